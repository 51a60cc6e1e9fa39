"""The entries of a glossary, checked against each other."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spacy_simplify.errors import SimplifyError
from spacy_simplify.lexicon.terms import AS_WRITTEN, PLURAL, Key, Terms, Use, forms, key_of

ACRONYM = re.compile(r"\b[A-Z][A-Z\d&]+(?=s?\b)")
ERROR_VALUE = re.compile(r"#(?:N/A|(?:REF|VALUE|NULL|NUM|DIV/0)!|NAME\?)")
LONGEST_ACRONYM, LONGEST_TERM, LONGEST_CELL = 5, 200, 2000


class Entry(NamedTuple):
    term: str
    replace: str = ""
    explain: str = ""
    place: str = ""
    """The file and row."""

    @property
    def is_kept(self) -> bool:
        """Whether the row only protects its term."""
        return not (self.replace or self.explain)

    @property
    def acronyms(self) -> list[str]:
        """These match only in capitals: "US" is not "us"."""
        return [word for word in ACRONYM.findall(self.term) if len(word) <= LONGEST_ACRONYM]


class Glossary:
    def __init__(self, rows: Iterable[Entry]) -> None:
        self.rows = [_checked(row) for row in rows]
        merged: dict[tuple[Key, bool], Entry] = {}
        for place, row in ((_identity(row), row) for row in self.rows):
            merged[place] = _merged(merged[place], row) if place in merged else row
        for entry in merged.values():
            _check_against(entry, merged)
        self._entries = {entry.term: entry for entry in merged.values()}
        self._terms = Terms(self._entries)

    def uses(self, text: str) -> Iterator[tuple[Use, Entry]]:
        """Where terms overlap, the first and then the longest counts."""
        reached = 0
        for use in self._terms.uses(text):
            entry = self._entries[use.term]
            if use.start >= reached and all(word in text[use.start : use.end] for word in entry.acronyms):
                if not (entry.acronyms and use.form not in (AS_WRITTEN, PLURAL)):
                    reached = use.end
                    yield use, entry


def _checked(row: Entry) -> Entry:
    if not row.term:
        raise SimplifyError(f"{row.place} has no term. Give it one, or remove the row.")
    if len(row.term) > LONGEST_TERM or max(map(len, row[:3])) > LONGEST_CELL:
        raise SimplifyError(
            f"{row.place} is too long. A term may have {LONGEST_TERM} characters, a cell {LONGEST_CELL:,}."
        )
    if broken := next(filter(ERROR_VALUE.fullmatch, row[:3]), None):
        raise SimplifyError(f"{row.place} holds {broken}. Mend the cell's formula.")
    return row._replace(replace="") if row.replace == row.term else row


def _identity(entry: Entry) -> tuple[Key, bool]:
    return key_of(entry.term), bool(entry.acronyms)


def _merged(first: Entry, second: Entry) -> Entry:
    """One row may replace a term and another explain it."""
    pairs = (first.replace, second.replace), (first.explain, second.explain)
    differ = any(one and other and key_of(one) != key_of(other) for one, other in pairs)
    if differ or (first.is_kept and second.replace) or (second.is_kept and first.replace):
        raise _contradiction(first, second)
    wording = first if first.replace or not second.replace else second
    return wording._replace(explain=first.explain or second.explain)


def _check_against(entry: Entry, entries: dict[tuple[Key, bool], Entry]) -> None:
    """A term covers its plural, and a replacement must not itself be replaced."""
    for spelling, tag in forms(entry.term):
        other = entries.get((key_of(spelling), bool(entry.acronyms))) if tag == PLURAL else None
        if other and ((entry.is_kept and other.replace) or (other.is_kept and entry.replace)):
            raise _contradiction(entry, other)
    other = entries.get(_identity(Entry(entry.replace)))
    if other and other is not entry and other.replace:
        raise _contradiction(entry, other)


def _contradiction(*rows: Entry) -> SimplifyError:
    first, second = (f"{row.place} {_says(row)}" for row in rows)
    return SimplifyError(f"The glossary contradicts itself: {first}, but {second}. Change or remove one.")


def _says(row: Entry) -> str:
    said = [f"replaces {row.term!r} with {row.replace!r}"] if row.replace else []
    said += [f"explains {row.term!r} as {row.explain!r}"] if row.explain else []
    return " and ".join(said) or f"keeps {row.term!r}"
