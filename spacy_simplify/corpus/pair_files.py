"""Files of sentence pairs: JSONL, CSV or TSV with the fields `source` and `target`."""

import json
import unicodedata
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from spacy_simplify.corpus.readers import Pair
from spacy_simplify.documents.formats import tables
from spacy_simplify.documents.formats.decoding import TextFile
from spacy_simplify.documents.formats.json_lines import JsonLines
from spacy_simplify.documents.output import open_output
from spacy_simplify.errors import SimplifyError

FIELDS = ("source", "target")


def read_pairs(path: str | Path) -> list[Pair]:
    """The content, not the file's name, tells JSONL from a table."""
    file = TextFile(path)
    first = next((line for line in file.lines() if line.strip()), "{")
    is_json = first.lstrip().startswith(("{", "[")) or file.path.suffix.lower() == ".jsonl"
    pairs = []
    for row in (JsonLines if is_json else tables.Table)(file, FIELDS).rows():
        if row.problem:
            raise SimplifyError(f"{file.name}, line {row.line} {row.problem}.")
        if row.texts:
            pairs.append(Pair(*map(clean, row.texts)))
    return pairs


def clean(text: str) -> str:
    """No-break spaces become spaces, and an accent is joined to its letter."""
    text = unicodedata.normalize("NFC", text)
    return text.replace("\r\n", "\n").replace("\xa0", " ").replace("\u202f", " ").strip()


def write_pairs(path: str | Path | None, rows: Iterable[Mapping[str, Any]]) -> int:
    """Write a table if the name ends in .csv or .tsv, else JSONL, and return the number of rows.

    A table has the columns of the first row. None is standard output.
    """
    suffix = Path(path or "").suffix.lower()
    is_table, count = suffix in tables.SUFFIXES, 0
    delimiter, columns = "\t" if suffix == ".tsv" else ",", list(FIELDS)
    # Without a byte-order mark, Excel reads CSV in a legacy code page.
    with open_output(path, encoding="utf-8-sig" if suffix == ".csv" else "utf-8") as stream:
        for count, row in enumerate(rows, 1):
            if not is_table:
                stream.write(json.dumps(dict(row), ensure_ascii=False) + "\n")
                continue
            if count == 1:
                columns = list(row)
                stream.write(tables.format_row(map(_cell, columns), delimiter))
            stream.write(tables.format_row((_cell(row.get(name)) for name in columns), delimiter))
        if is_table and not count:
            stream.write(tables.format_row(columns, delimiter))
    return count


def _cell(value: Any) -> object:
    if isinstance(value, list | tuple | dict):
        return json.dumps(value, ensure_ascii=False)
    return tables.escape_cell(value) if isinstance(value, str) else value
