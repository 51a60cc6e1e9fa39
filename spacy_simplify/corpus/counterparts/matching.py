"""Find the hard and the easy version of each document: in files, in folders, or in the rows of a corpus."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from spacy_simplify.documents.formats import json_lines, tables
from spacy_simplify.documents.formats.decoding import TextFile, read_text
from spacy_simplify.documents.formats.registry import format_of
from spacy_simplify.documents.formats.rows import Row, find_name
from spacy_simplify.errors import SimplifyError

MAX_BYTES = 5_000_000
Content = str | list[str]
"""A text, or its sentences."""


@dataclass(frozen=True)
class Version:
    place: str
    """Where it stands, for a message."""
    read: Callable[[], Content]


@dataclass(frozen=True)
class Fields:
    """The fields or columns of a corpus. None is the default."""

    hard: str | None = None
    easy: str | None = None
    id: str | None = None


@dataclass(frozen=True)
class Corpus:
    pairs: dict[str, tuple[Version, Version]]
    files: list[Path]
    unmatched: list[str] = field(default_factory=list)


def match_documents(hard: Path, easy: Path | None, fields: Fields, *, lines: bool = False) -> Corpus:
    paths = [hard, easy] if easy else [hard]
    for path in paths:
        if not path.exists():
            raise SimplifyError(f"There is no file or folder {path}. Check the path.")
    if all(map(_has_rows, paths)):
        return _match_rows(hard, easy, fields)
    if easy is None:
        raise SimplifyError(
            f"{hard} is no JSONL or table that holds both versions. Name the simpler one too."
        )
    if any(map(_has_rows, paths)) or fields != Fields():
        raise SimplifyError(
            f"{hard} and {easy} are not both JSONL or tables. Give two such files, or no field."
        )
    if hard.is_dir() != easy.is_dir():
        raise SimplifyError(f"Only one of {hard} and {easy} is a folder. Give two files or two folders.")
    files = [_members(path) if path.is_dir() else {hard.name: path} for path in paths]
    sides = [
        {name: Version(str(path), partial(_read_file, path, lines)) for name, path in side.items()}
        for side in files
    ]
    remedy = f"No document has the same name in {hard} and {easy}. Name each pair alike."
    return _by_name(sides, [path for side in files for path in side.values()], remedy)


def _by_name(sides: list[dict[str, Version]], files: list[Path], remedy: str) -> Corpus:
    hard, easy = sides
    pairs = {name: (version, easy[name]) for name, version in hard.items() if name in easy}
    if not pairs:
        raise SimplifyError(remedy)
    return Corpus(
        pairs, files, [one.place for side in sides for name, one in side.items() if name not in pairs]
    )


def _has_rows(path: Path) -> bool:
    return not path.is_dir() and path.suffix.lower() in (*json_lines.SUFFIXES, *tables.SUFFIXES)


def _members(folder: Path) -> dict[str, Path]:
    return {
        path.relative_to(folder).as_posix(): path
        for path in sorted(folder.rglob("*"))
        if path.is_file() and format_of(path) and not _has_rows(path)
        if not any(part.startswith((".", "~$")) for part in path.relative_to(folder).parts)
    }


def _read_file(path: Path, lines: bool) -> str:
    if path.stat().st_size > MAX_BYTES:
        raise SimplifyError(f"{path} is over {MAX_BYTES // 10**6} MB. Align it a chapter at a time.")
    form = format_of(path)
    if form and form.unpack:
        return "".join(part.shown for part in form.unpack(path.read_bytes(), str(path)))
    if form and form.read and form.name != "text" and not lines:
        return "".join(part.shown for part in form.read(read_text(path), str(path)))
    return read_text(path)


def _match_rows(hard: Path, easy: Path | None, fields: Fields) -> Corpus:
    """By id where both files have ids, or else by order."""
    paths = [hard, easy or hard]
    first = fields.hard or ("text" if easy else "source")
    names = [first, fields.easy or (first if easy else "target")]
    rows = [list(_rows(path, name)) for path, name in zip(paths, names, strict=True)]
    key = fields.id or "id"
    has_ids = fields.id or all(any(find_name(key, row.fields) for row in side) for side in rows)
    if not has_ids and len(rows[0]) != len(rows[1]):
        raise SimplifyError(
            f"{hard} has {len(rows[0])} documents and {easy} has {len(rows[1])}, so they cannot be matched "
            "by order. Give each an id, or name the field that holds it with --id-field."
        )
    sides: list[dict[str, Version]] = [{}, {}]
    for side, path, name, own in zip(sides, paths, names, rows, strict=True):
        for number, row in enumerate(own, 1):
            place = f"{path}, line {row.line}"
            label = _id(row, key, place) if has_ids else str(number)
            if label in side:
                raise SimplifyError(
                    f"{place} has the {key} {label!r} of {side[label].place}. Give each its own."
                )
            side[label] = Version(place, partial(_read_row, row, name, place))
    return _by_name(sides, paths, f"No document is in both {hard} and {paths[1]}. Give each pair one {key}.")


def _rows(path: Path, name: str) -> Iterator[Row]:
    file, suffix = TextFile(path), path.suffix.lower()
    if suffix in tables.SUFFIXES:
        rows = list(tables.Table(file, [name], tabs=suffix == ".tsv", remedy="name it with --field").rows())
    else:
        rows = list(json_lines.JsonLines(file, [name]).rows())
    if not any(find_name(name, row.fields) for row in rows):
        for row in (row for row in rows if row.problem):
            raise SimplifyError(f"{path}, line {row.line} {row.problem}, or name another with --field.")
    return (row for row in rows if row.texts or row.problem)


def _id(row: Row, key: str, place: str) -> str:
    value = row.fields.get(find_name(key, row.fields) or key)
    if not isinstance(value, str | int | float) or not str(value).strip():
        raise SimplifyError(f"{place} {row.problem or f'has no {key}; give every document one'}.")
    return str(value).strip()


def _read_row(row: Row, name: str, place: str) -> Content:
    if len(row.raw) > MAX_BYTES:
        raise SimplifyError(f"{place} is over {MAX_BYTES // 10**6} MB. Align it a chapter at a time.")
    value = row.fields.get(find_name(name, row.fields) or name)
    if isinstance(value, list) and all(
        isinstance(text, str) and not json_lines.SURROGATE.search(text) for text in value
    ):
        return value
    if row.problem:
        raise SimplifyError(f"{place} {row.problem}.")
    return row.texts[0]
