"""Sentences as sparse vectors of weighted terms."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain, count, pairwise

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


def term_counts(source: Sequence[Sequence[Hashable]], target: Sequence[Sequence[Hashable]]) -> Vectors:
    """How often each sentence has each term. The columns are in the order of first use."""
    columns: dict[Hashable, int] = defaultdict(count().__next__)
    indices = np.fromiter(map(columns.__getitem__, chain(*source, *target)), np.int32)
    return _counts(indices, list(map(len, chain(source, target))), len(source))


def _counts(indices: np.ndarray, lengths: list[int], sources: int) -> Vectors:
    """From the column of every term in both texts, and the number of terms in each sentence."""
    ends, width = np.cumsum([0, *lengths], dtype=np.int32), int(indices.max(initial=0)) + 1
    sides = []
    for part in (ends[: sources + 1], ends[sources:]):
        own = indices[part[0] : part[-1]].astype(np.int32)
        sides.append(csr_array((np.ones(len(own)), own, part - part[0]), shape=(len(part) - 1, width)))
        sides[-1].sum_duplicates()
    return Vectors(*sides)


def _weigh(vectors: Vectors) -> Vectors:
    sides = (vectors.source, vectors.target)
    uses = np.maximum(*(np.bincount(side.indices, minlength=side.shape[1]) for side in sides))
    rarity = np.log((max(side.shape[0] for side in sides) + UNSEEN_SENTENCES) / np.maximum(uses, 1))
    for side in sides:
        side.data = rarity[side.indices]
    return vectors


def tfidf(source: Sequence[Sequence[Hashable]], target: Sequence[Sequence[Hashable]]) -> Vectors:
    """Each term that a sentence has, weighted by its rarity among the sentences of the two texts.

    The sentence is the unit of document frequency. A term counts in the text that uses it more, so that
    being shared does not make it look common.
    """
    return _weigh(term_counts(source, target))


def content_tfidf(source: Text, target: Text) -> Vectors:
    """TF-IDF of stems. Short words weigh less, as a short text cannot show that they are function words."""
    hard, easy = list(map(stems, source.words)), list(map(stems, target.words))
    columns = dict.fromkeys(chain(*hard, *easy))
    short = np.array([len(stem) <= SHORT_WORD and not stem[0].isdigit() for stem in columns], bool)
    vectors = tfidf(hard, easy)
    for side in (vectors.source, vectors.target):
        side.data[short[side.indices]] *= SHORT_WORD_WEIGHT
    return vectors


def stem_pair_tfidf(source: Text, target: Text) -> Vectors:
    return tfidf(*([list(pairwise(stems(words))) for words in text.words] for text in (source, target)))


def letter_tfidf(source: Text, target: Text) -> Vectors:
    """TF-IDF of letter trigrams: "cat" has " ca", "cat" and "at "."""
    sentences = source.words + target.words
    letters = np.frombuffer(f" {' '.join(chain(*sentences))} ".encode("utf-32-le"), "<u4").astype(np.int64)
    trigrams = (letters[:-2] << 42 | letters[1:-1] << 21 | letters[2:])[letters[1:-1] != ord(" ")]
    columns = np.unique(trigrams, return_inverse=True)[1]
    return _weigh(_counts(columns, [sum(map(len, words)) for words in sentences], len(source)))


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
