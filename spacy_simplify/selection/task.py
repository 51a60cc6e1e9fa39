"""What an engine is given, and what a paper's decoder gives back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

from spacy_simplify.syntax.candidate import OPERATIONS, Candidate, Change
from spacy_simplify.syntax.sentence import Sentence


@dataclass(frozen=True, eq=False)
class Task:
    """One sentence, with the limits that the user set. They hold whether or not the guard is on."""

    sentence: Sentence
    operations: Collection[str] = OPERATIONS
    protected: Sequence[range] = ()
    """Runs of words that stay together and as they are."""

    @cached_property
    def fixed(self) -> frozenset[int]:
        return frozenset(index for run in self.protected for index in run)

    def permits(self, change: Change) -> bool:
        """A quick screen, to save an engine work. The planner checks again."""
        moves_only = change.kind in ("split", "reorder")
        return change.kind in self.operations and (moves_only or self.fixed.isdisjoint(change.words))


class GaveUp(Exception):
    """A decoder found no result. The message goes into `skipped`."""


class Decoder(Protocol):
    """A model that rewrites a whole sentence at once."""

    @property
    def vouched(self) -> bool:
        """Whether a user trained it, so that no judge vetoes its changes."""
        ...

    def decode(self, task: Task, limit: int) -> list[Candidate]:
        """Up to `limit` rewrites, best first. The first has no changes if the sentence is best left."""
        ...

    def worth(self, offer: Candidate, task: Task) -> float:
        """What the model makes of one change from the bundled grammar. It is taken if this is positive."""
        ...
