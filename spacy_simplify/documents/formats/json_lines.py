"""JSONL: one object a line."""

import json
import re
from collections.abc import Iterator, Sequence

from spacy_simplify.documents.formats.decoding import TextFile
from spacy_simplify.documents.formats.rows import Row, find_name, list_names

SUFFIXES = (".jsonl", ".ndjson", ".json")
PUNCTUATION = re.compile(r"[\s{:,]*")
ESCAPE = re.compile(r"\\u[dD][89abAB]..\\u....|\\u....|\\.")
SURROGATE = re.compile("[\ud800-\udfff]")


class JsonLines:
    def __init__(self, file: TextFile, names: Sequence[str]) -> None:
        self.file, self.names = file, names

    def rows(self) -> Iterator[Row]:
        for number, line in enumerate(self.file.lines(), 1):
            yield self._row(number, line) if line.strip() else Row(number, line)

    def _row(self, number: int, line: str) -> Row:
        try:
            fields = json.loads(line)
        except RecursionError:
            return Row(number, line, problem="is nested too deeply; flatten it")
        except ValueError:
            fields = None
        if not isinstance(fields, dict):
            return Row(number, line, problem="is not a JSON object; put one whole object on each line")
        texts = []
        for wanted in self.names:
            name = find_name(wanted, fields)
            if name is None:
                problem = f"has no field {wanted!r} (it has {list_names(fields)}); add or rename the field"
                return Row(number, line, fields, problem=problem)
            if not isinstance(fields[name], str):
                return Row(number, line, fields, problem=f"has no text in {name!r}; make it a string")
            if SURROGATE.search(fields[name]):
                return Row(number, line, fields, problem=f"has half a character in {name!r}; remove it")
            texts.append(fields[name])
        return Row(number, line, fields, tuple(texts))

    def offset(self, row: Row, position: int) -> int:
        """Where in the line a character of the first text stands."""
        start, end = _value_spans(row.raw)[find_name(self.names[0], row.fields) or ""]
        for escape in ESCAPE.finditer(row.raw, start, end):
            if escape.start() > start + position:
                break
            position += len(escape[0]) - 1
        return start + 1 + position

    def write(self, row: Row, name: str, text: str) -> str:
        """The row with one field set. All else, the spelling of numbers included, stays as written."""
        value = json.dumps(text, ensure_ascii=row.raw.isascii())
        existing = find_name(name, row.fields)
        if existing is None:
            end = row.raw.rindex("}")
            return f"{row.raw[:end]}, {json.dumps(name)}: {value}{row.raw[end:]}"
        if row.fields[existing] == text:
            return row.raw
        start, end = _value_spans(row.raw)[existing]
        return row.raw[:start] + value + row.raw[end:]


def _value_spans(line: str) -> dict[str, tuple[int, int]]:
    """Where each value of a valid object stands."""
    decoder, spans, end = json.JSONDecoder(), {}, 0
    while line[start := _skip(line, end)] != "}":
        name, end = decoder.raw_decode(line, start)
        start = line.index(":", end) + 1
        while line[start].isspace():
            start += 1
        _, end = decoder.raw_decode(line, start)
        spans[name] = start, end
    return spans


def _skip(line: str, position: int) -> int:
    match = PUNCTUATION.match(line, position)
    return match.end() if match else position
