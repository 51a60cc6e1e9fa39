"""The unsupervised hidden Markov aligner of Bott and Saggion (2011), with a state for "no source"."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from spacy_simplify.alignment import terms
from spacy_simplify.alignment.lattice import JUMP_KINDS, NO_SOURCE, Lattice, best_path, count_jumps, posterior
from spacy_simplify.alignment.links import Link, group_matches
from spacy_simplify.alignment.text import Text

DISTORTION = 0.0075
UNLINKED_WORD = 0.025
# The paper's start: the four near jumps are even, and all far ones together weigh as one of them.
# Having no source is given the same share.
START = (1 / 12, 1 / 6, 1 / 6, 1 / 6, 1 / 6, 1 / 12, 1 / 6)
MAX_ITERATIONS = 10
NEVER = 1e-30
FAR = np.array([kind.startswith("far") for kind in JUMP_KINDS])


@dataclass(frozen=True)
class HmmAligner:
    stop_words: frozenset[str] = frozenset()
    transitions: tuple[float, ...] = START
    """The probability of each of `JUMP_KINDS`, then that of having no source."""
    as_published: bool = False
    """Every target sentence has a source, and long jumps weigh the same either way."""

    def align(self, source: Text, target: Text) -> list[Link]:
        lattice = self.lattice(*self.emissions(source, target))
        path, probabilities = best_path(lattice), posterior(lattice).linked
        return group_matches((i, j, probabilities[j, i]) for j, i in enumerate(path) if i != NO_SOURCE)

    def reestimate(self, pairs: Iterable[tuple[Text, Text]]) -> "HmmAligner":
        """Align, count the jumps, and repeat until the probabilities settle. No labels are needed."""
        emissions = [self.emissions(source, target) for source, target in pairs if source and target]
        model = self
        for _ in range(MAX_ITERATIONS if emissions else 0):
            counts = np.array(START) * len(START)
            for emission in emissions:
                path = best_path(model.lattice(*emission))
                counts += np.append(count_jumps(path), path.count(NO_SOURCE))
            if self.as_published:
                counts[:-1][FAR] = counts[:-1][FAR].mean()
            previous, model = model, replace(model, transitions=tuple((counts / counts.sum()).tolist()))
            if np.allclose(previous.transitions, model.transitions, atol=1e-4):
                break
        return model

    def lattice(self, linked: np.ndarray, unlinked: np.ndarray) -> Lattice:
        jumps = np.array(self.transitions[:-1]) / np.where(FAR, max(1, linked.shape[1] / 2), 1)
        return Lattice(linked, unlinked * self.transitions[-1], jumps)

    def emissions(self, source: Text, target: Text) -> tuple[np.ndarray, np.ndarray]:
        """Each target word multiplies a source sentence's weight by (1 - a) p + a (1 - p).

        Here p is the share of the word's uses in the source text that lie in that sentence, and a is the
        distortion. Under "no source", every word has the probability `UNLINKED_WORD`.
        """
        hard, easy = (
            [
                terms.stems(tuple(w for w in words if w not in self.stop_words) or words)
                for words in text.words
            ]
            for text in (source, target)
        )
        vectors = terms.term_counts(hard, easy)
        uses = vectors.source
        share = uses.data / np.bincount(uses.indices, uses.data)[uses.indices]
        uses.data = np.log(((1 - DISTORTION) * share + DISTORTION * (1 - share)) / DISTORTION)
        no_source = np.array(list(map(len, easy))) * np.log(UNLINKED_WORD / DISTORTION)
        linked, unlinked = np.empty((len(easy), len(hard)), np.float32), np.empty(len(easy))
        for rows in terms.blocks(len(easy), len(hard)):
            evidence = vectors.products(rows)
            greatest = np.maximum(evidence.max(axis=1), no_source[rows])
            linked[rows] = np.exp(evidence - greatest[:, None]) * (evidence > 0).any(axis=1, keepdims=True)
            unlinked[rows] = np.maximum(np.exp(no_source[rows] - greatest), NEVER)
            if self.as_published:
                linked[rows], unlinked[rows] = np.exp(evidence - evidence.max(axis=1, keepdims=True)), NEVER
        linked[:, [not words for words in hard]] = 0
        linked[[not words for words in easy]] = 0
        return linked, unlinked
