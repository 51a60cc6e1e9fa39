"""A proposal in its sentence, worded once for the invariants, the judge and the planner."""

import hashlib
from dataclasses import dataclass, replace
from functools import cached_property

from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.syntax import patching
from spacy_simplify.syntax.candidate import Candidate, Change
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import apply_edits
from spacy_simplify.syntax.layout import Layout
from spacy_simplify.syntax.revisions import Revision
from spacy_simplify.syntax.sentence import Sentence


@dataclass(eq=False)
class Wording:
    proposal: Proposal
    candidate: Candidate
    sentence: Sentence
    occurrence: int = 0
    """How often the same sentence has stood in the document before."""

    @property
    def change(self) -> Change:
        return self.candidate.changes[0]

    @cached_property
    def layout(self) -> Layout:
        return Layout(self.sentence, self.candidate)

    @cached_property
    def revision(self) -> Revision:
        if self.proposal.order:
            return self.proposal.order
        is_swap = len(self.candidate.changes) == 1 and patching.is_swap(self.change)
        return patching.revision_of(self.sentence, self.candidate, None if is_swap else self.layout.tokens)

    @cached_property
    def text(self) -> str:
        return apply_edits(self.sentence.text, compose(self.sentence.text, [self.revision]))

    @cached_property
    def identity(self) -> str:
        """The same for the same change to the same sentence, however it is wrapped and wherever it stands."""
        change = self.change
        said = change.substitute if change.kind == "substitute" else change.rule
        key = repr((self.sentence.text.split(), change.kind, change.words, said))
        return hashlib.sha256(key.encode()).hexdigest()[:10] + (
            f"-{self.occurrence + 1}" if self.occurrence else ""
        )

    @cached_property
    def named_revision(self) -> Revision:
        return replace(self.revision, change=self.identity, confidence=self.proposal.confidence)
