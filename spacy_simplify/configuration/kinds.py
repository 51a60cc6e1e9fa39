"""The kinds of value that a setting can have, and how a value is checked."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any


@dataclass(frozen=True)
class Kind:
    """`read` takes a value and the folder that its paths start from. It raises ValueError for a wrong one."""

    wanted: str
    flag_type: Any
    metavar: str | None
    read: Callable[[Any, Path], Any]
    adds_up: bool = False


def _exactly(value: Any, *types: type) -> Any:
    if type(value) not in types:
        raise ValueError(value)
    return value


def _number(value: Any) -> float:
    if not math.isfinite(_exactly(value, int, float)):
        raise ValueError(value)
    return float(value)


def _count(value: Any, folder: Path) -> int:
    if _exactly(value, int) < 0:
        raise ValueError(value)
    return int(value)


def _texts(value: Any, folder: Path) -> tuple[str, ...]:
    return tuple(_exactly(one, str) for one in _exactly(value, list, tuple))


def _names(value: Any, folder: Path) -> tuple[str, ...]:
    return tuple(name.strip() for names in _texts(value, folder) for name in names.split(","))


def _path(value: Any, folder: Path) -> str:
    return str((folder / _exactly(value, str)).resolve())


def _name_or_folder(value: Any, folder: Path) -> str:
    path = _path(value, folder)
    is_saved = any(Path(path, name).is_file() for name in ("config.cfg", "config.json"))
    return path if is_saved else str(value)


def _weights(value: Any, folder: Path) -> tuple[tuple[str, float], ...]:
    if isinstance(value, dict):
        return tuple((name, _number(weight)) for name, weight in value.items())
    pairs = (pair.partition("=") for pair in _names(value, folder))
    return tuple((name.strip(), _number(float(weight))) for name, _, weight in pairs)


SWITCH = Kind("true or false", bool, None, lambda value, _: _exactly(value, bool))
NUMBER = Kind("a number", float, "N", lambda value, _: _number(value))
GRADE = Kind("a number such as 8", float, "N", lambda value, _: _number(value))
COUNT = Kind("a whole number", int, "N", _count)
NAME = Kind("a name in quotes", str, "NAME", lambda value, _: _exactly(value, str))
NAME_OR_FOLDER = Kind("a name or a folder in quotes", str, "NAME", _name_or_folder)
FILE = Kind("a file's path in quotes", str, "FILE", _path)
FOLDER = Kind("a folder's path in quotes", str, "FOLDER", _path)
SELECTION = Kind('a list, such as ["a", "b"]', list[str], "LIST", _names)
TERMS = Kind('a list, such as ["a", "b"]', list[str], "TERM", _texts, adds_up=True)
LABELS = Kind('a list, such as ["a", "b"]', list[str], "LABEL", _names, adds_up=True)
PATTERNS = Kind('a list, such as ["a", "b"]', list[str], "PATTERN", _texts, adds_up=True)
FILES = Kind(
    "a list of paths",
    list[str],
    "FILE",
    lambda value, folder: tuple(_path(one, folder) for one in _texts(value, folder)),
    adds_up=True,
)
PATH_PATTERNS = Kind(
    'a list, such as ["drafts/", "*.csv"]',
    list[str],
    "PATTERN",
    lambda value, folder: tuple((str(folder.resolve()), one) for one in _texts(value, folder)),
    adds_up=True,
)
WEIGHTS = Kind("names with numbers, such as words=0.5", list[str], "NAME=N", _weights, adds_up=True)
