"""The rows of a glossary, from CSV, TSV or Excel as spreadsheets save them."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path

from spacy_simplify.errors import SimplifyError
from spacy_simplify.glossary.entries import Entry, Glossary

COLUMNS = ("term", "replace", "explain")
DELIMITERS = ",;\t|"
HEADER_WITHIN = 100
MAX_BYTES, MAX_UNPACKED_BYTES, MAX_ROWS, MAX_COLUMNS = 20_000_000, 100_000_000, 50_000, 100
SAVE_AGAIN = "Save it as an Excel workbook (.xlsx), or as CSV."
Rows = Sequence[Sequence[str]]


def read_glossary(path: str | Path) -> Glossary:
    try:
        with Path(path).open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise SimplifyError(f"Cannot read the glossary {path}: {error.strerror}. Check the path.") from error
    if len(data) > MAX_BYTES:
        raise SimplifyError(f"The glossary {path} has over {MAX_BYTES:,} bytes. Keep only its terms in it.")
    name = Path(path).name
    sheets = (
        _workbook(data, name) if data.startswith(b"PK\x03\x04") else {"": _table(_text(data, name), name)}
    )
    tables = {title: rows for title, rows in sheets.items() if _header(rows) is not None}
    if not tables:
        raise SimplifyError(
            f"The glossary {name} has no column 'term'. Head its columns term, replace and explain."
        )
    places = {title: f"{name}, sheet {title!r}" if len(tables) > 1 else name for title in tables}
    return Glossary(entry for title, rows in tables.items() for entry in _entries(rows, places[title]))


def _names(row: Sequence[str]) -> list[str]:
    return [cell.strip().casefold() for cell in row]


def _header(rows: Rows) -> int | None:
    """A title may stand above it."""
    return next((place for place, row in enumerate(rows[:HEADER_WITHIN]) if "term" in _names(row)), None)


def _entries(rows: Rows, place: str) -> Iterator[Entry]:
    if len(rows) > MAX_ROWS:
        raise SimplifyError(f"The glossary {place} has over {MAX_ROWS:,} rows. Keep the terms that you use.")
    top = _header(rows) or 0
    names = _names(rows[top])
    for name in names:
        meant = next((column for column in COLUMNS[1:] if name.startswith(column[:5])), None)
        if (name in COLUMNS and names.count(name) > 1) or (meant and meant not in names):
            raise SimplifyError(
                f"The glossary {place} has a column {name!r}. Name one column {meant or name!r}."
            )
    for number, row in enumerate(rows[top + 1 :], top + 2):
        if "".join(row[len(names) :]).strip():
            raise SimplifyError(
                f"{place}, row {number} has more cells than the header. "
                "Put a cell that holds the separator in quotation marks."
            )
        cells = dict(zip(names, (" ".join(cell.split()) for cell in row), strict=False))
        term, replace, explain = (cells.get(column, "") for column in COLUMNS)
        if term or replace or explain:
            yield Entry(term, replace, explain, f"{place}, row {number}")


def _text(data: bytes, name: str) -> str:
    try:
        text = data.decode("utf-16" if data.startswith((b"\xff\xfe", b"\xfe\xff")) else "utf-8-sig")
    except UnicodeDecodeError:
        text = data.decode("cp1252", "replace")
    if "\0" in text:
        raise SimplifyError(f"The glossary {name} is an old or encrypted workbook, or no table. {SAVE_AGAIN}")
    return text


def _table(text: str, name: str) -> Rows:
    """The separator is the one that gives the header the most of its columns."""

    def rows(delimiter: str, *, strict: bool) -> Iterator[list[str]]:
        return csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=strict)

    def fit(delimiter: str) -> tuple[int, int, bool]:
        top = list(islice(rows(delimiter, strict=False), HEADER_WITHIN))
        names = _names(top[place]) if (place := _header(top)) is not None else []
        # A single column has no separator, so any that its terms lack will do.
        return sum(column in names for column in COLUMNS), len(names), delimiter not in text

    found: list[list[str]] = []
    try:
        delimiter = max(DELIMITERS, key=fit)
        found.extend(islice(rows(delimiter, strict=delimiter != "\t"), MAX_ROWS + 1))
    except csv.Error as error:
        raise SimplifyError(
            f"{name}, row {len(found) + 1} has a stray or unclosed quotation mark. "
            "Put the cell in quotation marks and double those inside it."
        ) from error
    return found


def _workbook(data: bytes, name: str) -> dict[str, Rows]:
    """The sheets that are not hidden. A formula counts as the value that was saved with it."""
    import openpyxl

    try:
        size = sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(data)).infolist())
        if size <= MAX_UNPACKED_BYTES:
            with warnings.catch_warnings(action="ignore"):  # About styles and other things that are not read.
                book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
                shown = (sheet for sheet in book.worksheets if sheet.sheet_state == "visible")
                return {
                    sheet.title: _cells(sheet.iter_rows(1, MAX_ROWS * 2, 1, MAX_COLUMNS, True))
                    for sheet in shown
                }
    except Exception as error:  # openpyxl has no error of its own for a broken file.
        raise SimplifyError(f"The glossary {name} is damaged, or no Excel workbook. {SAVE_AGAIN}") from error
    raise SimplifyError(
        f"The glossary {name} unpacks to over {MAX_UNPACKED_BYTES:,} bytes. Keep only its terms in it."
    )


def _cells(rows: Iterable[Sequence[object]]) -> Rows:
    """Without the empty rows at the end, which formatting leaves."""
    found = [["" if value is None else str(value) for value in row] if any(row) else [] for row in rows]
    while found and not found[-1]:
        found.pop()
    return found
