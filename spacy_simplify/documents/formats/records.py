"""The parts of an input that are simplified one by one and written back in order."""

import re
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from spacy_simplify.documents.formats.passages import Passage

LINE_END = re.compile(r"\r\n?|\n")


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
    column: int = 1
    offset_in_raw: Callable[[int], int] = int
    """Where in `raw` a character of the passages stands. In a row, other fields and escapes come between."""

    def locate(self, offset: int, passage: int = 0) -> tuple[int, int]:
        """The file's line and column, both from 1, for an offset in the raw text of one of the passages."""
        offset += sum(len(earlier.raw) for earlier in self.passages[:passage])
        return self._position(self.offset_in_raw(offset))

    def _position(self, offset: int) -> tuple[int, int]:
        lines = bisect_right(self._line_starts, offset)
        return self.line + lines, offset - self._line_starts[lines - 1] + 1 if lines else offset + self.column

    @cached_property
    def _line_starts(self) -> list[int]:
        return [end.end() for end in LINE_END.finditer(self.raw)]


def document_records(passages: Iterable[Passage]) -> Iterator[Record]:
    line = column = 1
    for passage in passages:
        record = Record(line, passage.raw, (passage,), column=column)
        yield record
        line, column = record.locate(len(record.raw))
