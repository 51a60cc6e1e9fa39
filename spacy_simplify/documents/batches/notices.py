"""What a run says on standard error: progress, bad records, and grades that were out of reach."""

import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn, TimeRemainingColumn

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.decisions.honouring import WORDING_REFUSED
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.documents.target import grade_text, is_met
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.english import LanguageTally
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.terminal import console

# Headings and fragments are skipped too, but nobody expects them to change.
NOTED_REASONS = ("longer than", "internal error")


class Notices:
    def __init__(self, target_grade: float | None = None, *, notes_undecided: bool = False) -> None:
        self.target_grade, self.notes_undecided, self.problems = target_grade, notes_undecided, 0

    def problem(self, message: str) -> None:
        self.problems += 1
        print(f"Warning: {message}", file=sys.stderr)

    def watch(self, outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
        for source, own in by_source(outcomes):
            after, missed, records, honoured = Counts(), list[float](), 0, list[int]()
            language = LanguageTally()
            for outcome in own:
                if outcome.problem:
                    self.problem(
                        f"{source.name}, line {outcome.record.line} {outcome.problem}. Passed through."
                    )
                _note_skips(outcome)
                self._note_unmet(outcome)
                for rewrite in outcome.rewrites:
                    language.add(rewrite.comparison.text)
                    honoured += [rewrite.honoured.undecided] if rewrite.honoured else []
                after += outcome.after
                records += bool(outcome.after.words)
                missed += self._above_target(outcome.after)
                yield outcome
            if warning := language.warning(source.name):
                print(f"Warning: {warning}. Only English is simplified.", file=sys.stderr)
            if sum(honoured) and self.notes_undecided:
                print(
                    f"Note: {source.name}: changes that are not reviewed: {sum(honoured)}.", file=sys.stderr
                )
            if missed := self._above_target(after) if source.is_document else missed:
                self._note_target(source, missed, records, is_decided=bool(honoured))

    def _above_target(self, counts: Counts) -> list[float]:
        grade, target = flesch_kincaid_grade(counts), self.target_grade
        return [] if grade is None or target is None or is_met(grade, target) else [grade]

    def _note_target(self, source: Source, missed: list[float], records: int, *, is_decided: bool) -> None:
        extent = "" if source.is_document else f" for {len(missed)} of {records} records"
        print(
            f"Note: {source.name}: grade {self.target_grade:g} is out of reach{extent}"
            f"{' with these decisions' if is_decided else ''}; the {'hardest' if extent else 'result'} "
            f"has grade {grade_text(max(missed), self.target_grade)}.",
            file=sys.stderr,
        )

    def _note_unmet(self, outcome: Outcome) -> None:
        for number, rewrite in enumerate(outcome.rewrites):
            for unmet in rewrite.honoured.unmet if rewrite.honoured else ():
                start, _ = Restorer(outcome.record.passages[number]).raw_range(
                    unmet.start_char, unmet.end_char
                )
                message = (
                    f"{outcome.source.name}, line {outcome.record.locate(start, number)[0]}: {unmet.reason}."
                )
                if unmet.reason == WORDING_REFUSED:
                    self.problem(message)
                else:
                    print(f"Note: {message}", file=sys.stderr)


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
    with Progress(*columns, console=console(), transient=True, redirect_stdout=False) as progress:
        task = progress.add_task("", total=characters)

        def advancing() -> Iterator[Outcome]:
            for outcome in outcomes:
                progress.advance(task, len(outcome.record.raw))
                yield outcome

        yield advancing()
