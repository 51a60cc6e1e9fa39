"""Edits of the source text, as narrow as they can be."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

UNITS = re.compile(r"\w+|\s+|.", re.DOTALL)


@dataclass(frozen=True)
class Edit:
    """Replace `doc.text[start_char:end_char]` with `replacement`."""

    start_char: int
    end_char: int
    replacement: str
    kinds: tuple[str, ...]
    rules: tuple[str, ...]
    change: str = ""
    """Shared by the edits that are accepted or rejected together."""
    confidence: float | None = None
    """The judge's estimate that the change is correct. None if nothing judged it."""

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"kinds": list(self.kinds), "rules": list(self.rules)}


def apply_edits(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """Apply ordered edits to a text that starts at `offset` in its Doc."""
    parts, position = [], 0
    for edit in edits:
        parts += [text[position : edit.start_char - offset], edit.replacement]
        position = edit.end_char - offset
    return "".join([*parts, text[position:]])


def narrow(old: str, new: str, start: int, blank: Edit) -> list[Edit]:
    """Trim what both texts share at either end, and leave line breaks where they stand."""
    if "\n" in new:  # A list sets its own.
        return [replace(blank, start_char=start, end_char=start + len(old), replacement=new)]
    before, after = UNITS.findall(old), UNITS.findall(new)
    while before and after and _alike(before[0], after[0]) and not _needed_later(before, after):
        start += len(before.pop(0))
        del after[0]
    while before and after and _alike(before[-1], after[-1]):
        del before[-1], after[-1]
    line_break = next((unit for unit in before if "\n" in unit), None)
    if line_break is not None and " " in after:
        cut, space = before.index(line_break), after.index(" ")
        head = "".join(before[:cut])
        rest = "".join(before[cut + 1 :]), "".join(after[space + 1 :]), start + len(head) + len(line_break)
        return narrow(head, "".join(after[:space]), start, blank) + narrow(*rest, blank)
    if not before and not after:
        return []
    return [
        replace(blank, start_char=start, end_char=start + len("".join(before)), replacement="".join(after))
    ]


def _alike(old: str, new: str) -> bool:
    return old == new or (old.isspace() and new.isspace())


def _needed_later(before: list[str], after: list[str]) -> bool:
    """Whether the only space left should be a line break that comes further on."""
    return after == [" "] and "\n" not in before[0] and any("\n" in unit for unit in before)
