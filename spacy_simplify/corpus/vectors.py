"""Word vectors for the parser, from the words that stand next to each word in plain text."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import svds

OFFSETS = (-2, -1, 1, 2)
CONTEXT_WORDS = 3000
SUFFIXES = ("ing", "ed", "ly", "s", "tion", "al", "er", "")
SMOOTHING = 0.75


def build_vectors(
    sentences: Sequence[Sequence[str]], *, rows: int, width: int
) -> tuple[list[str], NDArray[np.float32]]:
    """Factorise a smoothed pointwise mutual information between words and positioned contexts.

    Contexts keep their position, so words come out close when they behave alike in syntax.
    A rare context word counts as its shape.
    """
    stream = [word for sentence in sentences for word in (*sentence, "")]
    ranked = [word for word, _ in Counter(word.lower() for word in stream).most_common()]
    words = [word for word in ranked if word][:rows]
    row_of = {word: row for row, word in enumerate(words)}
    column_of = {word: column for column, word in enumerate(ranked[:CONTEXT_WORDS])}
    targets = np.array([row_of.get(word.lower(), -1) for word in stream])
    contexts = np.array([column_of.get(word.lower(), -1) for word in stream])
    shapes = np.array([_shape(word) for word in stream])
    classes = np.where((contexts >= 0) & (contexts < 150), contexts, 150 + shapes)
    known = targets >= 0
    blocks = []
    for features in [shapes, *(np.roll(f, -offset) for offset in OFFSETS for f in (contexts, classes))]:
        seen = known & (features >= 0)
        cells = (np.ones(seen.sum()), (targets[seen], features[seen]))
        blocks.append(_information(sparse.coo_matrix(cells, shape=(len(words), features.max() + 1))))
    matrix = sparse.hstack(blocks).tocsr()
    matrix = sparse.diags(1 / np.sqrt(matrix.multiply(matrix).sum(axis=1).A1 + 1e-9)) @ matrix
    left, strengths, _ = svds(matrix, k=width, random_state=0)
    vectors = left * np.sqrt(strengths)
    vectors -= vectors.mean(axis=0)
    vectors *= 0.5 * np.sqrt(width) / np.linalg.norm(vectors, axis=1, keepdims=True)
    return words, vectors.astype(np.float32)


def _shape(word: str) -> int:
    if word[:1].isdigit() or word[:1].isupper():
        return len(SUFFIXES) + word[:1].isdigit()
    return next(number for number, suffix in enumerate(SUFFIXES) if word.endswith(suffix))


def _information(counts: sparse.coo_matrix) -> sparse.coo_matrix:
    counts.sum_duplicates()
    row_totals = counts.sum(axis=1).A1
    column_shares = counts.sum(axis=0).A1 ** SMOOTHING
    column_shares /= column_shares.sum()
    ratio = counts.data / row_totals[counts.row] / column_shares[counts.col]
    # Cells seen once or twice are mostly chance, so they are discounted.
    counts.data = np.log1p(ratio) * counts.data / (counts.data + 1)
    return counts
