"""How a phrase may be worded once it is a sentence of its own."""

from dataclasses import dataclass

from spacy_simplify.syntax.sentence import Word

START = -1
END = 10_000


@dataclass(frozen=True)
class Wording:
    """One safe way to detach a phrase. Positions are source word indices, and words are in lower case."""

    added: tuple[tuple[int, tuple[str, ...]], ...] = ()
    """The words that the new sentence gains, each run with the position that it stands before."""
    dropped: tuple[int, ...] = ()
    forms: tuple[tuple[int, str], ...] = ()
    """Words that take a new inflection."""
    moved: tuple[int, ...] = ()
    """Words that go to the end of the new sentence."""
    host_opening: tuple[str, ...] = ()
    """The connective that opens the sentence left behind."""
    first: bool = False
    """The new sentence comes before the one left behind."""
    adjacent: bool = False
    """The later of the two points back ("This", "But"), so no other sentence may come between."""


def mention(noun: Word) -> str:
    """Stands in `Wording.added` for a second mention of a noun phrase."""
    return f"@{noun.index}"


def opening(*words: str) -> tuple[tuple[int, tuple[str, ...]], ...]:
    return ((START, words),) if words else ()
