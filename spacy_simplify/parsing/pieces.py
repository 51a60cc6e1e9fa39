"""Cut a long Doc between sentences, so that the parser can take the pieces as a batch."""

from itertools import pairwise

import numpy as np
from spacy.attrs import IS_SPACE, IS_TITLE, ORTH, SENT_START, SPACY, TAG
from spacy.tokens import Doc

LONGEST = 1500
"""A Doc of up to so many tokens is parsed whole. No piece is longer."""
SHORTEST = 80


def cut(doc: Doc) -> list[Doc]:
    """Each piece keeps its part of the tensor, which was made with the words around it in view."""
    if len(doc) <= LONGEST:
        return [doc]
    words, spaces, starts = doc.to_array([ORTH, SPACY, SENT_START]).T
    pieces = []
    for start, end in pairwise(_edges(doc)):
        piece = Doc(doc.vocab, words=words[start:end].tolist(), spaces=(spaces[start:end] == 1).tolist())
        piece.from_array([SENT_START], starts[start:end])
        piece.tensor = doc.tensor[start:end]
        pieces.append(piece)
    return pieces


def _edges(doc: Doc) -> list[int]:
    """Cut at the first sure start of a sentence; failing that, at a line break; failing that, anywhere."""
    tags, spaces, is_space, is_title, starts = doc.to_array([TAG, SPACY, IS_SPACE, IS_TITLE, SENT_START]).T
    stop, after_break = tags == doc.vocab.strings["."], np.roll(is_space, 1) == 1
    after_stop = np.roll(stop & (spaces == 1), 1) | (np.roll(stop, 2) & after_break)
    free = (starts == 0) & (is_space == 0)
    sure = (starts == 1) | (free & after_stop & (is_title == 1))
    edges = [0]
    while len(doc) - edges[-1] > 2 * SHORTEST:
        first, last = edges[-1] + SHORTEST, edges[-1] + LONGEST
        window = slice(first, last)
        if sure[window].any():
            edges.append(first + int(sure[window].argmax()))
        elif last >= len(doc):
            break
        else:
            breaks = np.flatnonzero(free[window] & after_break[window])
            edges.append(first + int(breaks[-1]) if len(breaks) else last)
    return [*edges, len(doc)]
