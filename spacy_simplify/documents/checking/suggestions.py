"""Word each change that the simplifier would make as a suggestion."""

from collections.abc import Iterator
from dataclasses import dataclass

from spacy_simplify.documents.batches.changes import group_changes
from spacy_simplify.documents.batches.rewriting import Rewrite
from spacy_simplify.documents.comparison import describe_change
from spacy_simplify.documents.formats.restoring import Restorer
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


def suggestions(restorer: Restorer, rewrite: Rewrite) -> Iterator[Suggestion]:
    """Each is the change made alone, so that a writer can take any one."""
    prose, starts = rewrite.comparison, rewrite.sentence_starts
    apart, ends = group_changes(rewrite.apart, starts), [*starts[1:], len(prose.text)]
    for (sentence, change), positions in group_changes(prose.edits, starts).items():
        shown, edits = ([own[position] for position in positions] for own in (prose.edits, rewrite.edits))
        if alone := [rewrite.apart[position] for position in apart.get((sentence, change), ())]:
            stop = starts[sentence] + len(prose.text[starts[sentence] : ends[sentence]].rstrip())
            shown, edits = alone, restorer.restore(starts[sentence], stop, alone) or edits
        first, end = edits[0], edits[-1].end_char
        yield Suggestion(
            first.start_char,
            end,
            apply_edits(restorer.raw[first.start_char : end], edits, first.start_char),
            next((rule for edit in edits for rule in edit.rules), "change"),
            describe_change(prose.text, shown),
            change or None,
            first.confidence,
        )
