"""The evidence that the default aligner weighs. None of it depends on the language."""

import re
from itertools import chain

import numpy as np
from scipy.ndimage import maximum_filter1d

from spacy_simplify.alignment import terms
from spacy_simplify.alignment.lattice import JUMP_KINDS
from spacy_simplify.alignment.text import Text, fold

PAIR_FEATURES = (
    "letters",
    "letters_root",
    "stems",
    "stem_pairs",
    "target_covered",
    "source_covered",
    "behind_other_target",
    "completes_neighbour",
    "context",
    "both_first",
    "new_names",
    "first_new_names",
    "far_down",
    "shared_weight",
    "target_weight",
    "source_weight",
)
# Brings logarithms near the range of the other features, so that one penalty suits all weights.
LOG_SCALE = 0.25
CONTEXT_SENTENCES = 7
WORD = re.compile(r"\w+")


class Evidence:
    """What two texts have in common, sentence by sentence and as wholes."""

    def __init__(self, source: Text, target: Text) -> None:
        self.stems = terms.content_tfidf(source, target)
        self.letters = terms.letter_tfidf(source, target)
        self.stem_pairs = terms.stem_pair_tfidf(source, target)
        self.blocks = terms.blocks(len(target), len(source))
        self._cosines = np.empty((len(target), len(source)), np.float32)
        for rows in self.blocks:
            self._cosines[rows] = terms.cosines(self.letters, rows)
        self._source_best = self._cosines.max(axis=0)
        # How much of each text is found in the other: near 1 for a rewrite, low for two articles on a topic.
        self.parallel = float(np.sqrt(self._source_best.mean() * self._cosines.max(axis=1).mean()))
        self._new_names = _new_names(source, target)[:, None]
        self._source_norms = terms.squared_norms(self.stems.source)
        self._target_norms = terms.squared_norms(self.stems.target)[:, None]

    def pairs(self, rows: slice) -> np.ndarray:
        """`PAIR_FEATURES` for the target sentences in `rows` against every source sentence."""
        letters, shared = self._cosines[rows], self.stems.products(rows)
        target_covered, source_covered = shared / self._target_norms[rows], shared / self._source_norms
        both_first = np.zeros_like(letters)
        both_first[0, 0] = rows.start == 0
        # A summary draws mostly on the top of its source; a full rewrite draws on all of it.
        far_down = np.log1p(np.arange(letters.shape[1])) * (1 - self.parallel)
        sizes = np.broadcast_arrays(
            far_down, np.log1p(shared), np.log1p(self._target_norms[rows]), np.log1p(self._source_norms)
        )
        return np.stack(
            [
                letters,
                np.sqrt(letters),
                np.sqrt(target_covered * source_covered),
                np.sqrt(terms.cosines(self.stem_pairs, rows)),
                target_covered,
                source_covered,
                self._source_best - letters,
                np.sqrt(self._neighbours(rows, 1) * target_covered),
                maximum_filter1d(self._neighbours(rows, 2), CONTEXT_SENTENCES, mode="constant"),
                both_first,
                np.broadcast_to(self._new_names[rows], letters.shape),
                both_first * self._new_names[0],
                *(size * LOG_SCALE for size in sizes),
            ]
        )

    def jumps(self) -> np.ndarray:
        """A row of features for each kind of jump. A long jump is one of many, the more so in a long text."""
        kinds = np.eye(len(JUMP_KINDS))
        far = np.array([kind.startswith("far") for kind in JUMP_KINDS])
        return np.column_stack([kinds, kinds * self.parallel, far * np.log(self._cosines.shape[1])])

    def _neighbours(self, rows: slice, reach: int) -> np.ndarray:
        """For each source sentence, its likeness to the likest other target sentence within `reach`."""
        indices, best = np.arange(rows.start, rows.stop), np.zeros_like(self._cosines[rows])
        for step in (*range(-reach, 0), *range(1, reach + 1)):
            inside = (indices + step >= 0) & (indices + step < len(self._cosines))
            best[inside] = np.maximum(best[inside], self._cosines[indices[inside] + step])
        return best


def _new_names(source: Text, target: Text) -> np.ndarray:
    """For each target sentence, the share of its names and numbers that are nowhere in the source."""
    known = set(terms.stems(tuple(set(chain(*source.words)))))
    shares = []
    for sentence, words in zip(target.sentences, target.words, strict=True):
        marked = {fold(word) for word in WORD.findall(sentence)[1:] if word[0].isupper() or word[0].isdigit()}
        names = set(terms.stems(tuple(marked.intersection(words))))
        shares.append(len(names - known) / (len(names) + 1))
    return np.array(shares)
