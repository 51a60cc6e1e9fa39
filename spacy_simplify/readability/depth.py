"""How deep dependency trees are."""

from typing import cast

import numpy as np
from spacy.attrs import DEP, HEAD, IS_PUNCT, IS_SPACE, SENT_START
from spacy.tokens import Doc, Span


def tree_depths(text: Doc | Span) -> list[int]:
    """For each parsed sentence, the arcs on its longest path from the root to a word.

    "The cat sat on the mat." has depth 3: sat, on, mat, the. In a span, only arcs inside it count.
    """
    if len(text) == 0:
        return []
    # spaCy's type stubs leave out Span.to_array.
    columns = cast(Doc, text).to_array([HEAD, SENT_START, DEP, IS_PUNCT, IS_SPACE]).astype(np.int64)
    offsets, starts, labels, is_punctuation, is_space = columns.T
    positions = np.arange(len(text))
    heads = positions + offsets
    heads = np.where((heads >= 0) & (heads < len(text)), heads, positions)
    depths = (heads != positions).astype(np.int64)
    # Each round doubles the length of the path that a token has followed towards its root.
    for _ in range(len(text).bit_length()):
        further = depths[heads]
        if not further.any():
            break
        depths, heads = depths + further, heads[heads]
    depths[(labels == 0) | (is_punctuation != 0) | (is_space != 0)] = -1
    starts[0] = 1
    return [
        depth for depth in np.maximum.reduceat(depths, np.flatnonzero(starts == 1)).tolist() if depth >= 0
    ]
