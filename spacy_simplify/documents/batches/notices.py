"""What a run says on standard error: progress, bad records, and grades that were out of reach."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.english import LanguageTally
from spacy_simplify.readability.formulas import flesch_kincaid_grade

# Headings and fragments are skipped too, but nobody expects them to change.
NOTED_REASONS = ("longer than", "internal error")


class Notices:
    def __init__(self, target_grade: float | None = None) -> None:
        self.target_grade, self.problems = target_grade, 0

    def problem(self, message: str) -> None:
        self.problems += 1
        print(f"Warning: {message}", file=sys.stderr)

    def watch(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        for source, own in by_source(outcomes):
            after, missed, records = Counts(), 0, 0
            language = LanguageTally()
            for outcome in own:
                if outcome.problem:
                    self.problem(
                        f"{source.name}, line {outcome.record.line} {outcome.problem}. Passed through."
                    )
                _note_skips(outcome)
                for rewrite in outcome.rewrites:
                    language.add(rewrite.comparison.text)
                after += outcome.after
                records += bool(outcome.after.words)
                missed += any(rewrite.missed_target for rewrite in outcome.rewrites)
                yield outcome
            if warning := language.warning(source.name):
                print(f"Warning: {warning}. Only English is simplified.", file=sys.stderr)
            if missed:
                self._note_target(source, after, missed, records)

    def _note_target(self, source: Source, after: Counts, missed: int, records: int) -> None:
        reached = flesch_kincaid_grade(after)
        if (
            reached is None
            or self.target_grade is None
            or (source.is_document and reached <= self.target_grade)
        ):
            return
        extent = "" if source.is_document else f" for {missed} of {records} records"
        print(
            f"Note: {source.name}: grade {self.target_grade:g} is out of reach{extent}; "
            f"the result has grade {reached:.1f}.",
            file=sys.stderr,
        )


def _note_skips(outcome: Outcome) -> None:
    for passage, rewrite in enumerate(outcome.rewrites):
        for skip in rewrite.skips:
            if skip.reason.startswith(NOTED_REASONS):
                line, _ = outcome.record.locate(skip.start_char, passage)
                place = f"{outcome.source.name}, line {line}"
                print(f"Note: {place}: a sentence was passed through ({skip.reason}).", file=sys.stderr)


@contextmanager
def progress_bar(outcomes: Iterable[Outcome], characters: int, *, shown: bool) -> Iterator[Iterable[Outcome]]:
    """The same outcomes, which move a bar as they are taken."""
    if not shown:
        yield outcomes
        return
    columns = TextColumn("Simplifying"), BarColumn(), TaskProgressColumn(), TimeRemainingColumn()
    with Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("", total=characters)

        def advancing() -> Iterator[Outcome]:
            for outcome in outcomes:
                progress.advance(task, len(outcome.record.raw))
                yield outcome

        yield advancing()
