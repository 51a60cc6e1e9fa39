"""CSV and TSV, as programs and spreadsheets save them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from spacy_simplify.documents.formats.decoding import MAX_LINE_CHARACTERS, TextFile
from spacy_simplify.documents.formats.rows import Row, find_name, list_names
from spacy_simplify.errors import SimplifyError

SUFFIXES = (".csv", ".tsv")
DELIMITERS = ",;\t|"
HEADER_WITHIN_LINES = 100
FORMULA = re.compile(r"'*\s*[=+\-@]|'*[\t\r]")
NUMBER = re.compile(r"[+-]?\d+([.,]\d+)?")


def escape_cell(text: str) -> str:
    """Put an apostrophe before what a spreadsheet would run: `=1+1` becomes `'=1+1`."""
    return "'" + text if FORMULA.match(text) and not NUMBER.fullmatch(text) else text


def unescape_cell(text: str) -> str:
    return text[1:] if text.startswith("'") and escape_cell(text[1:]) == text else text


def format_row(cells: Iterable[object], delimiter: str, ending: str = "\n") -> str:
    line = io.StringIO()
    csv.writer(line, delimiter=delimiter, lineterminator="\r\n").writerow(cells)
    return line.getvalue().removesuffix("\r\n") + ending


class Table:
    """A table whose header, the first row to hold all of `names`, may stand below a title."""

    def __init__(
        self,
        file: TextFile,
        names: Sequence[str],
        *,
        tabs: bool = False,
        remedy: str = "name it in the header",
    ) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))
        self.file, self.names = file, names
        self.delimiter, self.header_line, self.header = self._find_header(tabs, remedy)
        self.columns = [self._column(name) for name in names]
        self.quoted = self.delimiter != "\t" or self._quotes_are_markup()

    def rows(self) -> Iterator[Row]:
        lines = self.file.lines()
        for number, line in enumerate(islice(lines, self.header_line - 1), 1):
            yield Row(number, line)
        number = self.header_line
        pending: list[str] = []
        try:
            for cells in self._reader(_remembering(lines, pending)):
                yield self._row(number, "".join(pending), cells)
                number += len(pending)
                pending.clear()
        except csv.Error as error:
            raise SimplifyError(
                f"{self.file.name}, line {number} has a stray or unclosed quotation mark; "
                "put the cell in quotation marks and double those inside it."
            ) from error

    def offset(self, row: Row, position: int) -> int:
        """Where in the row a character of the first text stands."""
        cells, start = next(self._reader(io.StringIO(row.raw, newline=""))), 0
        column = self.columns[0]
        position += len(cells[column]) - len(row.texts[0])
        for cell in (*cells[:column], cells[column][:position]):
            is_quoted = self.quoted and row.raw.startswith('"', start)
            end = start + len(cell) + is_quoted * (1 + cell.count('"'))
            start = end + is_quoted + 1
        return end

    def write(self, row: Row, name: str, text: str) -> str:
        """The row with one cell set. A name that the header lacks is a new last column."""
        cells = next(self._reader(io.StringIO(row.raw, newline="")))
        column, cell = self._column(name), escape_cell(text)
        if cells[column : column + 1] == [cell]:
            return row.raw
        cells += [""] * (column + 1 - len(cells))
        cells[column] = cell
        ending = row.raw[len(row.raw.rstrip("\r\n")) :]
        return format_row(cells, self.delimiter, ending) if self.quoted else "\t".join(cells) + ending

    def _column(self, name: str) -> int:
        found = find_name(name, self.header)
        return len(self.header) if found is None else self.header.index(found)

    def _reader(self, lines: Iterable[str]) -> Iterator[list[str]]:
        if self.quoted:
            return csv.reader(lines, delimiter=self.delimiter, strict=True)
        return csv.reader(lines, delimiter=self.delimiter, quoting=csv.QUOTE_NONE)

    def _row(self, number: int, raw: str, cells: list[str]) -> Row:
        if number == self.header_line or not "".join(cells).strip():
            return Row(number, raw)
        fields = dict(zip(self.header, cells, strict=False))
        if len(cells) <= max(self.columns) or "".join(cells[len(self.header) :]).strip():
            problem = (
                f"does not fit the header (cells: {len(cells)}, columns: {len(self.header)}); "
                f"give every column a cell, and quote those that hold {self.delimiter!r}"
            )
            return Row(number, raw, fields, problem=problem)
        return Row(number, raw, fields, tuple(unescape_cell(cells[column]) for column in self.columns))

    def _find_header(self, tabs: bool, remedy: str) -> tuple[str, int, list[str]]:
        """Of the delimiters that yield the names, take the one under which the fewest rows overflow."""
        top = list(islice(self.file.lines(), HEADER_WITHIN_LINES))
        found, widest = [], list[str]()
        for delimiter in sorted(DELIMITERS, key=lambda delimiter: tabs and delimiter != "\t"):
            for number, end, cells in _top_rows(top, delimiter):
                if all(find_name(name, cells) is not None for name in self.names):
                    below = csv.reader(top[end:], delimiter=delimiter)
                    overflowing = sum(len(row) > len(cells) for row in below)
                    found.append(((number, overflowing), (delimiter, number, cells)))
                    break
                if len(widest) < 2 and len(cells) > len(widest):
                    widest = cells
        if not found:
            missing = " or ".join(repr(name) for name in self.names if find_name(name, widest) is None)
            raise SimplifyError(
                f"{self.file.name} has no column {missing} (it has {list_names(widest)}); {remedy}."
            )
        return min(found, key=lambda candidate: candidate[0])[1]

    def _quotes_are_markup(self) -> bool:
        """Spreadsheets quote the cells of a TSV file; scripts mostly write quotation marks as they come."""
        lines = islice(self.file.lines(), self.header_line - 1, None)
        try:
            for _ in csv.reader(lines, delimiter="\t", strict=True):
                pass
        except csv.Error:
            return False
        return True


def _top_rows(lines: list[str], delimiter: str) -> Iterator[tuple[int, int, list[str]]]:
    """Each row's first line, last line and cells. A line with a stray quotation mark is a row of its own."""
    end = 0
    while end < len(lines):
        start, reader = end, csv.reader(lines[end:], delimiter=delimiter, strict=True)
        try:
            cells = next(reader)
            end += reader.line_num
        except csv.Error:
            cells = next(csv.reader([lines[start]], delimiter=delimiter))
            end += 1
        yield start + 1, end, cells


def _remembering(lines: Iterable[str], seen: list[str]) -> Iterator[str]:
    for line in lines:
        seen.append(line)
        yield line
