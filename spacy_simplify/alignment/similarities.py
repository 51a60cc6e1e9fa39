"""Measures of how alike two sentences are, from 0 to 1."""

from collections.abc import Sequence
from itertools import chain
from typing import Protocol

import numpy as np
from rapidfuzz.distance import Levenshtein
from rapidfuzz.process import cdist

from spacy_simplify.alignment import terms
from spacy_simplify.alignment.text import Text


class Similarity(Protocol):
    def matrix(self, rows: slice) -> np.ndarray:
        """A row for each target sentence in `rows`, a column for each source sentence."""

    def joined(self, source: int, targets: Sequence[int]) -> float:
        """A source sentence against several target sentences read as one."""


class Cosine:
    def __init__(self, vectors: terms.Vectors) -> None:
        self._vectors = vectors

    def matrix(self, rows: slice) -> np.ndarray:
        return terms.cosines(self._vectors, rows)

    def joined(self, source: int, targets: Sequence[int]) -> float:
        hard = terms.row_weights(self._vectors.source, source)
        easy = {}
        for target in targets:
            easy.update(terms.row_weights(self._vectors.target, target))
        norms = np.linalg.norm(list(hard.values())) * np.linalg.norm(list(easy.values()))
        return float(sum(weight * easy.get(term, 0) for term, weight in hard.items()) / (norms or 1))


def tfidf_cosine(source: Text, target: Text) -> Cosine:
    return Cosine(terms.content_tfidf(source, target))


def word_overlap(source: Text, target: Text) -> Cosine:
    """Shared words, over the geometric mean of the two sentences' numbers of different words."""
    return Cosine(terms.term_counts(*([sorted(set(words)) for words in t.words] for t in (source, target))))


class EditSimilarity:
    """One minus the words inserted, deleted or replaced, over the longer sentence's length."""

    def __init__(self, source: Text, target: Text) -> None:
        self._source, self._target = source.words, target.words

    def matrix(self, rows: slice) -> np.ndarray:
        scores = cdist(self._target[rows], self._source, scorer=Levenshtein.normalized_similarity)
        return scores * np.array([bool(words) for words in self._source])

    def joined(self, source: int, targets: Sequence[int]) -> float:
        words = tuple(chain.from_iterable(self._target[target] for target in targets))
        return Levenshtein.normalized_similarity(self._source[source], words)
