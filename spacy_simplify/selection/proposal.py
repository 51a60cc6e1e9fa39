"""One change that an engine would make, and what becomes of it."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from spacy_simplify.syntax.candidate import Candidate
from spacy_simplify.syntax.revisions import Revision


@dataclass(eq=False)
class Proposal:
    rule: str
    kind: str
    draft: Callable[[], Candidate | None]
    """Makes the sentence with this change alone. One that an exception refuses is seldom drafted."""
    place: str = ""
    """Where the rule stands: a file and a line, or a model's file."""
    own: bool = False
    """A user wrote or trained it, so no judge vetoes it. The invariants still do."""
    exception: str | None = None
    doubts: tuple[str, ...] = ()
    reading: int = 0
    """Which of a decoder's n best rewrites it comes from."""
    confidence: float | None = None
    refused: str | None = None
    """The name of the invariant, exception or threshold."""
    order: Revision | None = None
    """What a glossary or `lists` has decided already. It is written as it is, whatever the target grade."""

    @cached_property
    def candidate(self) -> Candidate | None:
        return self.draft()
