"""Every proposal for a text, and what became of it."""

from collections.abc import Iterator
from dataclasses import dataclass

from spacy.tokens import Doc

from spacy_simplify.components.simplifier import Simplifier
from spacy_simplify.selection.planner import Plan
from spacy_simplify.selection.wording import Wording


@dataclass(frozen=True)
class Explanation:
    rule: str
    text: str | None
    """The sentence with this change alone. None if it could not be worded."""
    confidence: float | None
    refused: str | None
    """The name of the invariant, exception or threshold."""
    place: str
    """The rule's file and line."""
    kind: str
    change: str | None
    doubts: tuple[str, ...]
    sentence: str


def explain(simplifier: Simplifier, doc: Doc) -> Iterator[tuple[Plan, list[Explanation]]]:
    for plan in simplifier.plan(doc):
        made = {wording.proposal: wording for wording in plan.chosen.changes}
        found = []
        for proposal in plan.proposals:
            wording = (
                made.get(proposal)
                or proposal.candidate
                and Wording(proposal, proposal.candidate, plan.sentence)
            )
            refused = None if proposal in made else proposal.refused or "not-the-best-reading"
            text, change = (wording.text, wording.identity) if wording else (None, None)
            details = proposal.place, proposal.kind, change, proposal.doubts, plan.sentence.text
            found.append(Explanation(proposal.rule, text, proposal.confidence, refused, *details))
        yield plan, found
