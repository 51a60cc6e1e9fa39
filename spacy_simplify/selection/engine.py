"""What the planner asks of an engine."""

from typing import Protocol

from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.selection.task import Decoder, GaveUp, Task
from spacy_simplify.syntax.candidate import Candidate, unchanged


class Engine(Protocol):
    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        """Up to `limit` rewrites of `guard.sentence` that the guard accepts, and the unchanged sentence.

        They come best first.
        """
        ...


class Decoding:
    """A decoder as an engine."""

    def __init__(self, decoder: Decoder) -> None:
        self.decoder = decoder

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        try:
            found = self.decoder.decode(Task(guard.sentence, guard.operations, guard.protected), limit)
        except GaveUp:
            found = []
        return [*(each for each in found if guard.objection(each) is None), unchanged(guard.sentence)]
