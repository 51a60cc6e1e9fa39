"""What the planner asks of an engine."""

from typing import Protocol

from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Candidate


class Engine(Protocol):
    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        """Up to `limit` rewrites of `guard.sentence` that the guard accepts, and the unchanged sentence.

        They come best first.
        """
        ...
