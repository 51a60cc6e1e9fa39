"""What an engine proposes: sentences of pieces, each traced to a source word or to a rule."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

from spacy_simplify.syntax.sentence import Sentence, Word

OPERATIONS = ("split", "reorder", "substitute", "delete")


@dataclass(frozen=True, slots=True)
class Change:
    """One use of one rule."""

    rule: str
    kind: str
    """One of `OPERATIONS`."""
    words: tuple[int, ...]
    """The source words that it replaces, drops, moves or puts in a new sentence."""
    substitute: tuple[str, ...] = ()
    """The words that a substitution writes, or those that a rule file spells out for any other change."""


class Origin(Enum):
    KEPT = auto()
    """A source word. Its text differs from the source only if a rule inflected it."""
    COPIED = auto()
    """A source word said a second time, such as a shared auxiliary."""
    SUBSTITUTED = auto()
    """Part of the substitute for the words of its change."""
    INSERTED = auto()
    """A function word or a punctuation mark."""
    MENTION = auto()
    """A second mention of the noun phrase headed by the source word. The realiser words it."""


@dataclass(frozen=True, slots=True)
class Piece:
    text: str
    origin: Origin
    source: int | None = None
    change: Change | None = None
    tag: str = ""
    """The form that a rule has put a verb in."""


Pieces = tuple[Piece, ...]


@dataclass(frozen=True, slots=True)
class Candidate:
    """One way to say a sentence. Commas at a cut, capitals and full stops are the realiser's job."""

    sentences: tuple[Pieces, ...]
    changes: tuple[Change, ...] = ()
    score: float = 0.0


def keep(words: Iterable[Word]) -> Pieces:
    return tuple(Piece(word.text, Origin.KEPT, word.index) for word in words)


def substitute(change: Change) -> Pieces:
    return tuple(Piece(text, Origin.SUBSTITUTED, change.words[0], change) for text in change.substitute)


def substitution(rule: str, words: Sequence[Word], target: Sequence[str]) -> Change:
    """The change from some words to others, less what both share at their ends. Neither is left empty."""
    while min(len(words), len(target)) > 1 and words[0].lower == target[0]:
        words, target = words[1:], target[1:]
    while min(len(words), len(target)) > 1 and words[-1].lower == target[-1]:
        words, target = words[:-1], target[:-1]
    return Change(rule, "substitute", tuple(word.index for word in words), tuple(target))


def unchanged(sentence: Sentence, score: float = 0.0) -> Candidate:
    return Candidate((all_kept(sentence),), (), score)


@lru_cache(maxsize=8)
def all_kept(sentence: Sentence) -> Pieces:
    return keep(sentence.words)


def applied(change: Change, sentence: Sentence) -> Candidate:
    """The sentence with one substitution or deletion."""
    pieces, first, last = all_kept(sentence), change.words[0], change.words[-1]
    if change.kind == "substitute":
        return Candidate(((*pieces[:first], *substitute(change), *pieces[last + 1 :]),), (change,))
    return Candidate((tuple(piece for piece in pieces if piece.source not in change.words),), (change,))


def covered(piece: Piece) -> tuple[int, ...]:
    """The source words whose meaning a piece carries, not counting repeats."""
    if piece.origin is Origin.KEPT and piece.source is not None:
        return (piece.source,)
    return piece.change.words if piece.origin is Origin.SUBSTITUTED and piece.change else ()
