"""Word each change that the simplifier would make as a suggestion."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.documents.batches.changes import group_changes
from spacy_simplify.documents.batches.rewriting import Rewrite
from spacy_simplify.syntax.edits import Edit, apply_edits

NEIGHBOUR = re.compile(r"\s?\S*")
LONGEST_NEIGHBOUR = 40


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
            _message(prose.text, [prose.edits[position] for position in positions]),
            getattr(first, "change", None),
            getattr(first, "confidence", None),
        )


def _message(text: str, edits: Sequence[Edit]) -> str:
    """A swap is shown alone, and anything else with a word on each side: “rose, but it” → “rose. But it”."""
    start, end = edits[0].start_char, edits[-1].end_char
    if not (start < end and all(edit.kinds == ("substitute",) and edit.replacement for edit in edits)):
        start -= _reach(text[max(0, start - LONGEST_NEIGHBOUR) : start][::-1])
        end += _reach(text[end : end + LONGEST_NEIGHBOUR])
    return f"“{text[start:end].strip()}” → “{apply_edits(text[start:end], edits, start).strip()}”"


def _reach(text: str) -> int:
    match = NEIGHBOUR.match(text)
    return match.end() if match else 0
