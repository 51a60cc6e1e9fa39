"""Paragraphs first, then dynamic programming over their sentences (Coster and Kauchak 2011)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby

import numpy as np
from scipy.sparse import csr_array

from spacy_simplify.alignment import terms
from spacy_simplify.alignment.links import Link, Match, group_matches
from spacy_simplify.alignment.text import Text

PARAGRAPH_THRESHOLD = 0.1
# How many source and target sentences each move takes.
MOVES = ((0, 1), (1, 1), (2, 1), (1, 2), (1, 0))
SKIP_SOURCE = MOVES.index((1, 0))


@dataclass(frozen=True)
class DpAligner:
    threshold: float

    def align(self, source: Text, target: Text) -> list[Link]:
        vectors = terms.content_tfidf(source, target)
        matches = []
        for sources, targets in _paragraph_pairs(source, target):
            part = terms.Vectors(vectors.source[sources], vectors.target[targets])
            matches += [(sources[i], targets[j], score) for i, j, score in self._align_in_order(part)]
        return group_matches(matches)

    def _align_in_order(self, vectors: terms.Vectors) -> Iterator[Match]:
        """The links that never cross and have the greatest sum of cosines above the threshold."""
        sources, targets = vectors.source.shape[0], vectors.target.shape[0]
        moves = np.zeros((targets + 1, sources + 1), np.int8)
        scores = np.zeros((targets + 1, sources + 1), np.float32)
        earlier = previous = np.zeros(sources + 1)
        for row, (single, merged, split) in enumerate(_cosine_rows(vectors), 1):
            cosines = np.zeros((SKIP_SOURCE, sources + 1))
            cosines[1, 1:], cosines[2, 2:], cosines[3, 1:] = single, merged, split
            options = np.where(cosines >= self.threshold, cosines, -np.inf)
            options[0] = previous
            options[1, 1:] += previous[:-1]
            options[2, 2:] += previous[:-2]
            options[3, 1:] += earlier[:-1]
            chosen, value = options.argmax(axis=0), options.max(axis=0)
            earlier, previous = previous, np.maximum.accumulate(value)
            moves[row] = np.where(value < previous, SKIP_SOURCE, chosen)
            scores[row] = cosines[chosen, np.arange(sources + 1)]
        while sources and targets:
            left, up = MOVES[moves[targets, sources]]
            for i in range(sources - left, sources):
                yield from ((i, j, scores[targets, sources]) for j in range(targets - up, targets))
            sources, targets = sources - left, targets - up


def _cosine_rows(vectors: terms.Vectors) -> Iterator[tuple[np.ndarray, np.ndarray, np.ndarray]]:
    """For each target sentence: its cosines with each source, with each two, and joined to the one before."""
    sources, targets = terms.squared_norms(vectors.source), terms.squared_norms(vectors.target)
    two_sources, two_targets = _joined_norms(vectors.source), _joined_norms(vectors.target)
    rows = chain.from_iterable(map(vectors.products, terms.blocks(len(targets), len(sources))))
    above = np.zeros(len(sources))
    for index, products in enumerate(rows):
        both = (products[:-1] + products[1:]) * (products[:-1] * products[1:] > 0)
        split = (above + products) * (above * products > 0)
        yield (
            products / np.sqrt(sources * targets[index]),
            both / np.sqrt(two_sources * targets[index]),
            split / np.sqrt(sources * two_targets[index - 1]) if index else split,
        )
        above = products


def _joined_norms(matrix: csr_array) -> np.ndarray:
    return terms.squared_norms(matrix[:-1] + matrix[1:])


def _paragraph_pairs(source: Text, target: Text) -> Iterator[tuple[list[int], list[int]]]:
    """The sentences of each target paragraph, after those of all the source paragraphs that are like it."""
    hard, easy = (
        [list(group) for _, group in groupby(range(len(text)), text.paragraphs.__getitem__)]
        for text in (source, target)
    )
    vectors = terms.tfidf(
        *(
            [[stem for index in group for stem in terms.stems(text.words[index])] for group in groups]
            for text, groups in ((source, hard), (target, easy))
        )
    )
    for rows in terms.blocks(len(easy), len(hard)):
        for targets, cosines in zip(easy[rows], terms.cosines(vectors, rows), strict=True):
            sources = [
                index for similar in np.flatnonzero(cosines >= PARAGRAPH_THRESHOLD) for index in hard[similar]
            ]
            if sources:
                yield sources, targets
