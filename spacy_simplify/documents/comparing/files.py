"""One run of `spacy-simplify compare`, from files to findings."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, zip_longest
from typing import ClassVar

from spacy_simplify.documents.checking.findings import Finding
from spacy_simplify.documents.comparing.checker import compare_versions
from spacy_simplify.documents.comparing.versions import Version
from spacy_simplify.documents.formats.records import Record
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.errors import SimplifyError
from spacy_simplify.facts.differences import Difference, Mention
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.formulas import flesch_kincaid_grade

Report = Callable[[str], None]
LONGEST_QUOTED = 80


@dataclass(frozen=True)
class Place:
    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    text: str


@dataclass(frozen=True)
class FactFinding(Finding):
    """It stands in the rewrite, or in the source for what was lost."""

    source: Place | None = None
    edited: Place | None = None


@dataclass(frozen=True)
class Grades(Finding):
    level: ClassVar[str] = "note"
    grade_before: float | None = None
    grade_after: float | None = None


class _Part:
    """A whole document, or one record of a table."""

    def __init__(self, name: str, records: Iterable[Record]) -> None:
        self._name = name
        self._homes = [(record, number) for record in records for number in range(len(record.passages))]
        passages = [record.passages[number] for record, number in self._homes]
        self._starts = [0, *accumulate(len(passage.raw) for passage in passages[:-1])]
        self.version = Version(passages)

    def place(self, mention: Mention | None) -> Place | None:
        if mention is None:
            return None
        index = bisect_right(self._starts, mention.start_char) - 1
        (record, number), offset = self._homes[index], self._starts[index]
        first, last = (
            record.locate(edge - offset, number) for edge in (mention.start_char, mention.end_char)
        )
        return Place(self._name, *first, *last, mention.text)


def counterparts(
    sources: Sequence[Source], rewrites: Sequence[Source], report: Report
) -> list[tuple[Source, Source]]:
    """The files of two folders, matched by path."""
    old, new = ({file.relative: file for file in files} for files in (sources, rewrites))
    for path in sorted(old.keys() ^ new.keys()):
        report(f"{(old | new)[path].name} has no counterpart in the other folder.")
    return [(old[path], new[path]) for path in old if path in new]


def compare_files(source: Source, edited: Source, report: Report) -> Iterator[Finding]:
    """The differences, and then the grades."""
    before = after = Counts()
    for old, new in _parts(source, edited, report):
        before, after = before + old.version.counts, after + new.version.counts
        try:
            for found in compare_versions(old.version, new.version):
                yield _finding(found, old.place(found.source), new.place(found.edited))
        except SimplifyError as error:
            report(f"{source.name} and {edited.name} are not compared in full. {error}")
    grades = [
        None if grade is None else round(grade, 1) for grade in map(flesch_kincaid_grade, (before, after))
    ]
    message = "{} before, {} after".format(*("none" if grade is None else grade for grade in grades))
    yield Grades(edited.name, 1, 1, 1, 1, "grade", message, grade_before=grades[0], grade_after=grades[1])


def _parts(source: Source, edited: Source, report: Report) -> Iterator[tuple[_Part, _Part]]:
    if source.is_document or edited.is_document:
        yield _Part(source.name, source.records()), _Part(edited.name, edited.records())
        return
    for old, new in zip_longest(_rows(source), _rows(edited)):
        if old is None or new is None:
            name, line = (source.name, old.line) if old else (edited.name, new.line)
            report(
                f"{name} has more records than the other file, from line {line}. They are paired in order."
            )
            return
        for file, record in ((source, old), (edited, new)):
            if record.problem:
                report(f"{file.name}, line {record.line} {record.problem}.")
        if not (old.problem or new.problem):
            yield _Part(source.name, [old]), _Part(edited.name, [new])


def _rows(file: Source) -> Iterator[Record]:
    """Without a table's header and blank lines."""
    return (one for one in file.records() if one.passages or one.fields or one.problem or file.reading.lines)


def _finding(found: Difference, source: Place | None, edited: Place | None) -> FactFinding:
    place = edited or source
    assert place is not None
    if source and edited:
        message = f"{_quoted(source)} became {_quoted(edited)} ({source.file}:{source.line}:{source.column})"
    elif found.kind == "sentence":
        message = f"{_quoted(place)} has no counterpart in the {'rewrite' if source else 'source'}"
    else:
        message = f"{_quoted(place)} was {found.change}"
    rule = f"{found.change}:{found.kind}"
    return FactFinding(**vars(place), rule=rule, message=message, source=source, edited=edited)


def _quoted(place: Place) -> str:
    return f"“{place.text}”" if len(place.text) <= LONGEST_QUOTED else f"“{place.text[:LONGEST_QUOTED]}…”"
