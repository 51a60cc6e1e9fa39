"""Inputs, and their records: the parts that are simplified one by one and written back in order."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from spacy_simplify.documents.formats.decoding import STANDARD_INPUT, TextFile
from spacy_simplify.documents.formats.json_lines import JsonLines
from spacy_simplify.documents.formats.markdown import markdown_segments
from spacy_simplify.documents.formats.passages import Passage, cut_passages
from spacy_simplify.documents.formats.plain_text import text_segments
from spacy_simplify.documents.formats.rows import Row
from spacy_simplify.documents.formats.tables import Table
from spacy_simplify.errors import SimplifyError

FORMATS = {
    ".txt": "text",
    ".md": "markdown",
    ".markdown": "markdown",
    ".jsonl": "jsonl",
    ".ndjson": "jsonl",
    ".csv": "csv",
    ".tsv": "tsv",
}
UNREADABLE_MARKUP = (".html", ".htm", ".xml")
DEFAULT_FIELD = "text"
LINE_END = re.compile(r"\r\n?|\n")


@dataclass(frozen=True)
class Reading:
    """How to read the inputs."""

    format: str | None = None
    """One of the values of `FORMATS`. None goes by each file's name."""
    field: str | None = None
    output_field: str | None = None
    lines: bool = False


@dataclass(frozen=True)
class Record:
    """A line, a row, or a long stretch of a document."""

    line: int
    raw: str
    passages: tuple[Passage, ...] = ()
    write: Callable[[str], str] = str
    """From the new text of the passages to the record's new form."""
    fields: Mapping[str, Any] | None = None
    problem: str | None = None


class Source:
    """An input that has been checked as a whole. `relative` is its place in a folder of outputs."""

    def __init__(self, file: TextFile, reading: Reading, relative: Path | None = None) -> None:
        self.file, self.name, self.reading = file, file.name, reading
        self.relative = relative or Path(file.path.name)
        self.format = reading.format or _format(file, reading)
        self.field = reading.field or DEFAULT_FIELD
        self.rows: JsonLines | Table | None = None
        if reading.lines and self.format != "text":
            raise SimplifyError(
                f"--lines is for plain text; to read {self.name} so, add --input-format text."
            )
        if self.format == "jsonl":
            self.rows = JsonLines(file, [self.field])
        elif self.format in ("csv", "tsv") and file.characters:
            self.rows = Table(file, [self.field], tabs=self.format == "tsv", remedy="name it with --field")
        if self.rows:
            self._check(self.rows.rows())

    @property
    def is_document(self) -> bool:
        """Whether the records are parts of one text."""
        return self.rows is None and not self.reading.lines

    def records(self) -> Iterator[Record]:
        if self.rows:
            return map(partial(self._row_record, self.rows), self.rows.rows())
        if self.reading.lines:
            return (Record(number, line, _passages(line)) for number, line in enumerate(self.file.lines(), 1))
        return self._document_records()

    def _check(self, rows: Iterable[Row]) -> None:
        """A file with no sound record is a mistake, not a batch with bad records."""
        first_bad, any_sound = None, False
        for row in rows:
            first_bad = first_bad or (row if row.problem else None)
            any_sound = any_sound or bool(row.texts)
            if any_sound and self.format == "jsonl":  # Only a table can break as a whole further down.
                break
        if first_bad and not any_sound:
            hint = ", or name another with --field" if first_bad.fields and self.format == "jsonl" else ""
            raise SimplifyError(f"{self.name}, line {first_bad.line} {first_bad.problem}{hint}.")

    def _row_record(self, rows: JsonLines | Table, row: Row) -> Record:
        name = self.reading.output_field
        if name and isinstance(rows, Table) and row.line == rows.header_line:
            return Record(row.line, row.raw, write=lambda _: rows.write(row, name, name))
        if not row.texts:
            return Record(row.line, row.raw, write=lambda _: row.raw, problem=row.problem)
        write = partial(rows.write, row, name or self.field)
        return Record(row.line, row.raw, _passages(row.texts[0]), write, row.fields)

    def _document_records(self) -> Iterator[Record]:
        text, line, markdown = "".join(self.file.lines()), 1, self.format == "markdown"
        segments = markdown_segments(text, self.name) if markdown else text_segments(text)
        for passage in cut_passages(segments, markdown=markdown):
            raw = passage.raw
            yield Record(line, raw, (passage,))
            line += len(LINE_END.findall(raw))


def _passages(text: str) -> tuple[Passage, ...]:
    return tuple(cut_passages(text_segments(text)))


def _format(file: TextFile, reading: Reading) -> str:
    suffix = file.path.suffix.lower()
    if suffix in UNREADABLE_MARKUP:
        raise SimplifyError(f"{file.name} is HTML or XML; convert it to Markdown or plain text.")
    if suffix == ".json":
        return "jsonl"
    if FORMATS.get(suffix, "text") != "text" or not reading.field:
        return FORMATS.get(suffix, "text")
    return "jsonl" if next(file.lines(), "").lstrip().startswith("{") else "csv"


def open_sources(
    paths: Sequence[str | Path],
    reading: Reading,
    on_problem: Callable[[str], None] | None = None,
    *,
    ignore: Path | None = None,
) -> list[Source]:
    """Open files, standard input (`-`) and the files of known formats below folders, other than `ignore`.

    A file in a folder that cannot be read goes to `on_problem`, if there is one, and is left out.
    """
    sources = []
    for path in map(Path, paths):
        if str(path) == STANDARD_INPUT or not path.is_dir():
            sources.append(Source(TextFile(path), reading))
            continue
        for member in _members(path, ignore):
            own = replace(reading, format=reading.format or FORMATS[member.suffix.lower()])
            place = member.relative_to(path)
            try:
                sources.append(
                    Source(TextFile(member), own, place if len(paths) == 1 else path.resolve().name / place)
                )
            except SimplifyError as error:
                if on_problem is None:
                    raise
                on_problem(str(error))
    return sources


def _members(folder: Path, ignore: Path | None) -> list[Path]:
    inside = (
        ignore and ignore.resolve() != folder.resolve() and ignore.resolve().is_relative_to(folder.resolve())
    )
    members = [
        path
        for path in sorted(folder.rglob("*"))
        if path.suffix.lower() in FORMATS
        and path.is_file()
        and not any(part.startswith(".") for part in path.relative_to(folder).parts)
        and not (ignore and inside and ignore.resolve() in path.resolve().parents)
    ]
    if not members:
        raise SimplifyError(
            f"The folder {folder} has no file ending in {', '.join(FORMATS)}; name the files."
        )
    return members
