"""An input in its format, and its records."""

import os
import sys
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from spacy_simplify.documents.formats import folders, html
from spacy_simplify.documents.formats.decoding import STANDARD_INPUT, InputFile, TextFile, note, printable
from spacy_simplify.documents.formats.exclusions import EXCLUDED, Exclusions
from spacy_simplify.documents.formats.json_lines import JsonLines
from spacy_simplify.documents.formats.passages import Passage, cut_passages
from spacy_simplify.documents.formats.plain_text import text_segments
from spacy_simplify.documents.formats.records import Record, document_records
from spacy_simplify.documents.formats.registry import SUFFIXES, Format, format_named, format_of
from spacy_simplify.documents.formats.rows import Row
from spacy_simplify.documents.formats.switches import with_switches
from spacy_simplify.documents.formats.tables import Table
from spacy_simplify.errors import SimplifyError

MAX_DOCUMENT_BYTES = 200_000_000
DEFAULT_FIELD = "text"
NOT_AS_LINES = (".md", ".markdown", ".html", ".htm")
"""Documents that `--lines` reads only with `--input-format text`."""


@dataclass(frozen=True)
class Reading:
    """How to read the inputs."""

    format: str | None = None
    """A name in the table of formats. None goes by each file's name."""
    field: str | None = None
    output_field: str | None = None
    lines: bool = False
    exclude: tuple[tuple[str, str], ...] = ()
    """The setting of that name."""


class Source:
    """An input that has been checked as a whole. `relative` is its place in a folder of outputs."""

    def __init__(self, file: InputFile, reading: Reading, relative: Path | None = None) -> None:
        self.file, self.name, self.reading = file, file.name, reading
        self.relative = relative or Path(file.path.name)
        self.format = format_named(reading.format or _format(file, reading))
        self.field = reading.field or DEFAULT_FIELD
        self.rows: JsonLines | Table | None = None
        name = self.format.name
        if reading.lines and name != "text":
            raise SimplifyError(
                f"--lines is for plain text; to read {self.name} so, add --input-format text."
            )
        if name == "jsonl":
            self.rows = JsonLines(self.text_file, [self.field])
        elif name in ("csv", "tsv") and file.characters:
            self.rows = Table(self.text_file, [self.field], tabs=name == "tsv", remedy="name it with --field")
        if self.rows:
            self._check(self.rows.rows())

    @property
    def text_file(self) -> TextFile:
        if not isinstance(self.file, TextFile):
            raise SimplifyError(f"{self.name} is not text. Give -o a file to write it to.")
        return self.file

    @property
    def is_document(self) -> bool:
        """Whether the records are parts of one text."""
        return self.rows is None and not self.reading.lines

    def records(self) -> Iterator[Record]:
        if self.rows:
            return map(partial(self._row_record, self.rows), self.rows.rows())
        if self.reading.lines:
            lines = enumerate(self.text_file.lines(), 1)
            return (Record(number, line, _passages(line)) for number, line in lines)
        return self._document_records()

    def _check(self, rows: Iterable[Row]) -> None:
        """A file with no sound record is a mistake, not a batch with bad records."""
        first_bad, any_sound = None, False
        for row in rows:
            first_bad = first_bad or (row if row.problem else None)
            any_sound = any_sound or bool(row.texts)
            if any_sound and self.format.name == "jsonl":  # Only a table can break as a whole further down.
                break
        if first_bad and not any_sound:
            is_json = first_bad.fields and self.format.name == "jsonl"
            hint = ", or name another with --field" if is_json else ""
            raise SimplifyError(f"{self.name}, line {first_bad.line} {first_bad.problem}{hint}.")

    def _row_record(self, rows: JsonLines | Table, row: Row) -> Record:
        name = self.reading.output_field
        if name and isinstance(rows, Table) and row.line == rows.header_line:
            return Record(row.line, row.raw, write=lambda _: rows.write(row, name, name))
        if not row.texts:
            return Record(row.line, row.raw, write=lambda _: row.raw, problem=row.problem)
        write = partial(rows.write, row, name or self.field)
        return Record(
            row.line,
            row.raw,
            _passages(row.texts[0]),
            write,
            row.fields,
            offset_in_raw=partial(rows.offset, row),
        )

    def _document_records(self) -> Iterator[Record]:
        if self.format.unpack:
            segments = self.format.unpack(self.file.read_bytes(), self.name)
        elif self.format.read:
            segments = self.format.read("".join(self.text_file.lines()), self.name)
        else:
            segments = ()
        return document_records(with_switches(cut_passages(segments, syntax=self.format.syntax), self.name))


def _passages(text: str) -> tuple[Passage, ...]:
    """A line, cell or field is plain text, unless it holds HTML."""
    if html.holds_html(text):
        return tuple(cut_passages(html.html_segments(text), syntax=html.SYNTAX))
    return tuple(cut_passages(text_segments(text)))


def _format(file: InputFile, reading: Reading) -> str:
    suffix, known = file.path.suffix.lower(), format_of(file.path)
    if known and known.name != "text":
        if not (reading.lines and known.read) or suffix in NOT_AS_LINES:
            return known.name
        note(
            f"--lines reads {file.name} as plain text, not as {known.name}, so markup in it counts as prose."
        )
    if suffix == ".xml":
        raise SimplifyError(f"{file.name} is XML; convert it to HTML, Markdown or plain text.")
    if suffix == ".json":
        return "jsonl"
    if reading.lines or not isinstance(file, TextFile):
        return "text"
    first_line = next(file.lines(), "").lstrip().lower()
    if reading.field:
        return "jsonl" if first_line.startswith("{") else "csv"
    if first_line.startswith(("<!doctype html", "<html")):
        return "html"
    if file.is_stored and not known:
        print(
            f"Warning: {file.name} is of no known format ({suffix or 'no suffix'}), so it is read as plain "
            "text, and code or markup in it as prose. Name its format with --input-format.",
            file=sys.stderr,
        )
    return "text"


def _open(path: Path, reading: Reading, relative: Path | None = None) -> Source:
    known = format_named(reading.format) if reading.format else format_of(path)
    is_parsed = known and known.name != "text" and (known.read or known.unpack) and not reading.lines
    if is_parsed and os.path.isfile(path) and path.stat().st_size > MAX_DOCUMENT_BYTES:
        raise SimplifyError(f"{printable(str(path))} has over {MAX_DOCUMENT_BYTES:,} bytes; break it up.")
    return Source(InputFile(path) if known and known.unpack else TextFile(path), reading, relative)


def open_sources(
    paths: Sequence[str | Path],
    reading: Reading,
    on_problem: Callable[[str], None] | None = None,
    *,
    ignore: Path | None = None,
    objection: Callable[[Format], str | None] = lambda _: None,
) -> list[Source]:
    """Open files, standard input (`-`) and the files of known formats below folders, other than `ignore`.

    One of several files that cannot be read goes to `on_problem`, if there is one, and is left out.
    `objection` may give a reason to leave out a folder's files of some format.
    """
    report, sources = on_problem or _refuse, []
    asked, excluded = format_named(reading.format) if reading.format else None, Exclusions(reading.exclude)

    def add(path: Path, reading: Reading, relative: Path | None = None) -> None:
        try:
            source = _open(path, reading, relative)
            if source.is_document and source.format.name != "text":  # Damage shows only on reading.
                deque(source.records(), maxlen=0)
            sources.append(source)
        except SimplifyError as error:
            report(str(error))

    def unwanted(found: Format) -> str | None:
        if asked and found is not asked and not (asked.in_place and found.in_place):
            return "of another format than --input-format"
        if reading.lines and not asked and not found.in_place:
            return "of another format than the plain text that --lines is for"
        return objection(asked or found)

    for path in map(Path, paths):
        if str(path) != STANDARD_INPUT and os.path.isdir(path):
            for member in folders.members(path, unwanted, report, ignore, excluded):
                own = replace(reading, format=reading.format or SUFFIXES[member.suffix.lower()].name)
                place = member.relative_to(path)
                add(member, own, place if len(paths) == 1 else path.resolve().name / place)
        elif os.path.isfile(path) and path in excluded:
            note(f"left out {printable(str(path))}, {EXCLUDED}.")
        elif len(paths) > 1 and os.path.isfile(path):
            add(path, reading)
        else:
            sources.append(_open(path, reading))
    return sources


def _refuse(message: str) -> None:
    raise SimplifyError(message)
