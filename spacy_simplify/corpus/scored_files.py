"""The files that `evaluate` reads: sources, their references, and systems' outputs."""

import json
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from spacy_simplify.corpus.pair_files import clean
from spacy_simplify.documents.formats import json_lines, tables
from spacy_simplify.documents.formats.decoding import TextFile, read_lines
from spacy_simplify.documents.formats.rows import Row, find_name, list_names
from spacy_simplify.errors import SimplifyError

REFERENCE = re.compile(r"\s*(target|reference|simplification)s?[ _.-]?\d*\s*", re.IGNORECASE)
OUTPUT_FIELDS = ("simplified", "output", "text")


class ScoredFiles:
    """A test set, and other files that go with it line for line."""

    def __init__(self, source: Path, references: Sequence[Path]) -> None:
        self.path = source
        if not references:
            self.sources, self.references = _read_pair_file(source)
            return
        rows = _rows(source, ("source", "text"))
        self.sources = [row.texts[0] for row in rows] if rows else _without_blank_end(read_lines(source), 0)
        self.references = [self._fitted(read_lines(path), path) for path in references]

    def outputs(self, path: Path, field: str | None) -> list[str]:
        """From lines, or from a field of JSONL or a table, such as `simplify` writes."""
        rows = _rows(path, [field] if field else OUTPUT_FIELDS, insist=bool(field))
        if rows is None:
            return self._fitted(read_lines(path), path)
        texts = [row.texts[0] for row in rows]
        if rows and all({"format_version", "source", "simplified"} <= row.fields.keys() for row in rows):
            if _letters([str(row.fields["source"]) for row in rows]) != _letters(self.sources):
                raise SimplifyError(f"{path} was made from other text than {self.path}. Simplify that again.")
            if len(rows) < len(self.sources):  # Without --lines, a record holds many lines.
                texts = [line for text in texts for line in text.splitlines() if line.strip()]
        return self._fitted(texts, path)

    def n_best(self, path: Path) -> list[list[str]]:
        lists = [_list(line) for line in self._fitted(read_lines(path), path)]
        if None in lists:
            raise SimplifyError(
                f'{path}, line {lists.index(None) + 1} is not a list of strings. Write ["best", "next"].'
            )
        return [texts for texts in lists if texts]

    def _fitted(self, lines: list[str], path: Path) -> list[str]:
        lines = _without_blank_end(lines, len(self.sources))
        if len(lines) != len(self.sources):
            raise SimplifyError(
                f"{path} has {len(lines)} lines, but {self.path} has {len(self.sources)} sources. "
                "Give one line per source, with the sentences of a split on one line."
            )
        return lines


def _read_pair_file(path: Path) -> tuple[list[str], list[list[str]]]:
    """References are a `target`, a list under that name or `references`, or numbered fields."""
    try:
        rows = _rows(path, ["source"], insist=True) or []
    except SimplifyError as error:
        raise SimplifyError(
            f"{error} If it is not a pair file, name the reference files after it."
        ) from error
    rewrites = [_references(row, path) for row in rows]
    for row, texts in zip(rows, rewrites, strict=True):
        if len(texts) != len(rewrites[0]):
            raise SimplifyError(
                f"{path}, line {row.line} has {len(texts)} references, but line {rows[0].line} has "
                f"{len(rewrites[0])}. Give each source the same number."
            )
    sources, references = [clean(row.texts[0]) for row in rows], list(map(list, zip(*rewrites, strict=True)))
    for name, texts in (("source", sources), *(("target", texts) for texts in references)):
        if texts and not any(texts):
            raise SimplifyError(f"{path} has no text under {name!r}. Fill that column or field.")
    return sources, references


def _references(row: Row, path: Path) -> list[str]:
    texts = []
    for name in filter(REFERENCE.fullmatch, row.fields):
        value = row.fields[name]
        if listed := _list(value):
            texts += listed
        elif isinstance(value, str):
            texts.append(value if row.raw.lstrip().startswith("{") else tables.unescape_cell(value))
        else:
            raise SimplifyError(f"{path}, line {row.line} has no text in {name!r}. Give one or more strings.")
    if not texts:
        raise SimplifyError(
            f"{path}, line {row.line} has no 'target' or 'references' (it has {list_names(row.fields)}). "
            "Add or rename the field, or name the reference files after it."
        )
    return list(map(clean, texts))


def _rows(path: Path, names: Sequence[str], *, insist: bool = False) -> list[Row] | None:
    """The records with the first of these fields that the file has; None for a file of plain lines."""
    file, suffix = TextFile(path), path.suffix.lower()
    first = _json(next((line for line in file.lines() if line.strip()), ""))
    reader: json_lines.JsonLines | tables.Table | None = None
    if isinstance(first, dict) or suffix == ".jsonl":
        found = [name for name in names if isinstance(first, dict) and find_name(name, first)]
        if not found and not insist:
            raise SimplifyError(
                f"{path} has none of the fields {list_names(names)}. For outputs, name theirs with --field."
            )
        reader = json_lines.JsonLines(file, (found or names)[:1])
    elif insist:
        reader = tables.Table(file, names)
    elif suffix in tables.SUFFIXES:
        reader = next(filter(None, (_table(file, name) for name in names)), None)
    if reader is None:
        return None
    rows = list(reader.rows())
    for row in rows:
        if row.problem:
            raise SimplifyError(f"{path}, line {row.line} {row.problem}.")
    return [row for row in rows if row.texts]


def _table(file: TextFile, name: str) -> tables.Table | None:
    try:
        return tables.Table(file, [name])
    except SimplifyError:
        return None


def _json(text: str) -> Any:
    try:
        return json.loads(text)
    except (ValueError, RecursionError):
        return None


def _list(value: Any) -> list[str] | None:
    value = _json(value) if isinstance(value, str) else value
    return value if isinstance(value, list) and {type(text) for text in value} == {str} else None


def _letters(texts: Sequence[str]) -> str:
    return "".join(clean("".join(texts)).split())


def _without_blank_end(lines: list[str], at_least: int) -> list[str]:
    end = len(lines)
    while end > at_least and not lines[end - 1].strip():
        end -= 1
    return lines[:end]
