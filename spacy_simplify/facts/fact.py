"""What the readers of facts give."""

from dataclasses import dataclass
from typing import Literal

Kind = Literal["number", "unit", "date", "name", "negation", "modal", "condition"]


@dataclass(frozen=True)
class Fact:
    kind: Kind
    values: frozenset[str]
    """What the words can mean. Two facts agree if they share a value: "shall" is "must" or "will"."""
    start: int
    end: int
    """Both count words."""
    is_firm: bool = True
    """False for a hint, which can stand in for a fact but is not missed: "lacks", or the pronoun "one"."""


def fact(kind: Kind, value: str, start: int, end: int, is_firm: bool = True) -> Fact:
    return Fact(kind, frozenset([value]), start, end, is_firm)
