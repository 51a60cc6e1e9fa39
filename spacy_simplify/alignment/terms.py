"""Sentences as sparse vectors of weighted terms."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, count, pairwise
from typing import Any

import numpy as np
from scipy.sparse import csr_array

from spacy_simplify.alignment.text import Text, Words

STEM_LENGTH = 5
# Sentences imagined to be there besides the real ones, so that words have weight in a text of one line.
UNSEEN_SENTENCES = 5
SHORT_WORD, SHORT_WORD_WEIGHT = 3, 0.5
BLOCK_CELLS = 500_000


@dataclass(frozen=True)
class Vectors:
    """One row for each sentence of two texts, over the same columns."""

    source: csr_array
    target: csr_array

    def products(self, rows: slice = slice(None)) -> np.ndarray:
        """Dot products: a row for each target sentence in `rows`, a column for each source sentence."""
        if (
            self.target.shape[0] * self.target.shape[1] <= BLOCK_CELLS // 5
        ):  # Small enough that dense is faster.
            return (self.source @ self.target.toarray()[rows].T).T
        return (self.source @ self.target[rows].T).toarray().T


def stems(words: Words) -> list[str]:
    """Word beginnings, which stand for lemmas in any language that inflects by suffix."""
    return [word if word[0].isdigit() else word[:STEM_LENGTH] for word in words]


def stem_pairs(words: Words) -> list[tuple[str, str]]:
    return list(pairwise(stems(words)))


def letter_trigrams(words: Words) -> list[str]:
    return list(chain.from_iterable(map(_trigrams, words)))


@lru_cache(maxsize=1 << 15)
def _trigrams(word: str) -> tuple[str, ...]:
    padded = f" {word} "
    return tuple(padded[start : start + 3] for start in range(len(word)))


def _distinct(source: Sequence[Sequence[Any]], target: Sequence[Sequence[Any]]) -> Iterable[Any]:
    """The terms in the order of their columns."""
    return dict.fromkeys(chain(*source, *target))


def term_counts(source: Sequence[Sequence[object]], target: Sequence[Sequence[object]]) -> Vectors:
    """How often each sentence has each term."""
    columns = dict(zip(_distinct(source, target), count()))

    def matrix(sentences: Sequence[Sequence[object]]) -> csr_array:
        indices = np.fromiter(map(columns.__getitem__, chain(*sentences)), np.int32)
        ends = np.cumsum([0, *map(len, sentences)], dtype=np.int32)
        shape = (len(sentences), max(1, len(columns)))
        counts = csr_array((np.ones(len(indices)), indices, ends), shape=shape)
        counts.sum_duplicates()
        return counts

    return Vectors(matrix(source), matrix(target))


def tfidf(source: Sequence[Sequence[object]], target: Sequence[Sequence[object]]) -> Vectors:
    """Each term that a sentence has, weighted by its rarity among the sentences of the two texts.

    The sentence is the unit of document frequency. A term counts in the text that uses it more, so that
    being shared does not make it look common.
    """
    vectors = term_counts(source, target)
    sides = (vectors.source, vectors.target)
    uses = np.maximum(*(np.bincount(side.indices, minlength=side.shape[1]) for side in sides))
    rarity = np.log((max(len(source), len(target)) + UNSEEN_SENTENCES) / np.maximum(uses, 1))
    for side in sides:
        side.data = rarity[side.indices]
    return vectors


def content_tfidf(source: Text, target: Text) -> Vectors:
    """TF-IDF of stems. Short words weigh less, as a short text cannot show that they are function words."""
    sides = list(map(stems, source.words)), list(map(stems, target.words))
    short = np.array([len(stem) <= SHORT_WORD and not stem[0].isdigit() for stem in _distinct(*sides)], bool)
    vectors = tfidf(*sides)
    for side in (vectors.source, vectors.target):
        side.data[short[side.indices]] *= SHORT_WORD_WEIGHT
    return vectors


def row_weights(matrix: csr_array, row: int) -> dict[int, float]:
    span = slice(matrix.indptr[row], matrix.indptr[row + 1])
    return dict(zip(matrix.indices[span].tolist(), matrix.data[span].tolist(), strict=True))


def squared_norms(matrix: csr_array) -> np.ndarray:
    """Never zero, so that a sentence without terms has a cosine of 0 with any other."""
    rows = np.repeat(np.arange(matrix.shape[0]), np.diff(matrix.indptr))
    return np.maximum(np.bincount(rows, matrix.data**2, matrix.shape[0]), 1e-9)


def cosines(vectors: Vectors, rows: slice = slice(None)) -> np.ndarray:
    norms = np.outer(squared_norms(vectors.target)[rows], squared_norms(vectors.source))
    return vectors.products(rows) / np.sqrt(norms)


def blocks(targets: int, sources: int) -> Iterable[slice]:
    """Runs of target sentences, each small enough to compare with every source sentence at once."""
    size = max(1, BLOCK_CELLS // max(1, sources))
    return [slice(start, min(targets, start + size)) for start in range(0, targets, size)]
