"""What the readers of JSONL and of tables share: rows with named fields."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Row:
    """A record as it stands in the file. Titles, headers and empty rows have no fields."""

    line: int
    raw: str
    fields: Mapping[str, Any] = field(default_factory=dict)
    texts: tuple[str, ...] = ()
    """The text of each field that was asked for."""
    problem: str | None = None
    """Why the record cannot be read, worded to follow "FILE, line N"."""


def find_name(wanted: str, names: Iterable[str]) -> str | None:
    """The field called `wanted`; failing that, one that differs only in case or surrounding space."""
    names = list(names)
    if wanted in names:
        return wanted
    return next((name for name in names if name.strip().casefold() == wanted.strip().casefold()), None)


def list_names(names: Iterable[str]) -> str:
    shown = [repr(name[:30]) for name in names]
    return ", ".join(shown[:10]) + (" and more" if len(shown) > 10 else "") or "none"
