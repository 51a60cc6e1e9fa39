"""Word each change that the simplifier would make as a suggestion."""

from collections.abc import Iterator
from dataclasses import dataclass

from spacy_simplify.documents.batches.changes import group_changes
from spacy_simplify.documents.batches.rewriting import Rewrite
from spacy_simplify.documents.reports.comparison import describe_change
from spacy_simplify.syntax.edits import apply_edits


@dataclass(frozen=True)
class Suggestion:
    """The offsets count in a passage's raw text, and `replacement` keeps its markup."""

    start_char: int
    end_char: int
    replacement: str
    rule: str
    message: str
    change: str | None
    confidence: float | None


def suggestions(raw: str, rewrite: Rewrite) -> Iterator[Suggestion]:
    prose = rewrite.comparison
    for positions in group_changes(prose.edits, rewrite.sentence_starts):
        edits = [rewrite.edits[position] for position in positions]
        first, end = edits[0], edits[-1].end_char
        yield Suggestion(
            first.start_char,
            end,
            apply_edits(raw[first.start_char : end], edits, first.start_char),
            next((rule for edit in edits for rule in edit.rules), "change"),
            describe_change(prose.text, [prose.edits[position] for position in positions]),
            getattr(first, "change", None),
            getattr(first, "confidence", None),
        )
