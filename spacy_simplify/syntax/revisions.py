"""One change as plain data about the text, so that any set of changes can be written without a parse."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

MOVED, REPEATED, NEW = "moved", "repeated", "new"


class Run(NamedTuple):
    """Text that a patch writes. Unless it is new, it is the source's from `start` to `end`."""

    text: str
    origin: str = NEW
    start: int = 0
    end: int = 0


class Patch(NamedTuple):
    start: int
    end: int
    runs: tuple[Run, ...]

    def holds(self, start: int, end: int) -> bool:
        return self.start <= start and end <= self.end

    def meets(self, other: Patch) -> bool:
        return self.start < other.end and other.start < self.end or self[:2] == other[:2]


class Respelling(NamedTuple):
    """A word that stays, with another capital or, if `tag` is given, in another form."""

    start: int
    end: int
    text: str
    tag: str = ""


@dataclass(frozen=True)
class Revision:
    """Offsets count from the start of the sentence."""

    rules: tuple[str, ...]
    kinds: tuple[str, ...]
    patches: tuple[Patch, ...]
    respellings: tuple[Respelling, ...] = ()
    verb: str = ""
    """The lemma of the verb that opens a substitute, which another change may put in another form."""
    change: str = ""
    confidence: float | None = None

    @property
    def is_swap(self) -> bool:
        return self.kinds == ("substitute",)

    def to_data(self) -> dict[str, Any]:
        """In lists, which msgpack and JSON both give back."""
        data = {field.name: getattr(self, field.name) for field in fields(self)}
        patches = [[start, end, list(map(list, runs))] for start, end, runs in self.patches]
        lists = {"rules": list(self.rules), "kinds": list(self.kinds), "patches": patches}
        return data | lists | {"respellings": list(map(list, self.respellings))}

    @classmethod
    def from_data(cls, data: Mapping[str, Any]) -> Revision:
        patches = tuple(
            Patch(start, end, tuple(Run(*run) for run in runs)) for start, end, runs in data["patches"]
        )
        respellings = tuple(Respelling(*row) for row in data["respellings"])
        details = data["verb"], data["change"], data["confidence"]
        return cls(tuple(data["rules"]), tuple(data["kinds"]), patches, respellings, *details)


def are_compatible(first: Revision, second: Revision) -> bool:
    """Whether two changes touch different text, or one lies wholly in text that the other moves."""
    return _has_room(first, second) and _has_room(second, first)


def _has_room(revision: Revision, other: Revision) -> bool:
    for patch in revision.patches:
        for rival in other.patches:
            if patch.meets(rival) and not _carries(revision, rival) and not _carries(other, patch):
                return False
        for word in other.respellings:
            if (
                word.start < patch.end
                and patch.start < word.end
                and not _carries(revision, Patch(*word[:2], ()))
            ):
                if not revision.is_swap or word.start != patch.start or word.tag and not revision.verb:
                    return False
        repeats = (run for rival in other.patches for run in rival.runs if run.origin == REPEATED)
        if patch.start == patch.end and _would_double(patch.start, other):
            return False
        for run in repeats:
            is_touched = run.start < patch.end and patch.start < run.end
            if is_touched and not (revision.is_swap and run.start <= patch.start and patch.end <= run.end):
                return False
    return {word.start for word in revision.respellings}.isdisjoint(word.start for word in other.respellings)


def _would_double(place: int, revision: Revision) -> bool:
    """Whether an insertion, such as a term's explanation, would be written twice."""
    runs = (run for patch in revision.patches for run in patch.runs if run.origin != NEW)
    return any(
        place in (run.start, run.end) or (run.origin == REPEATED and run.start < place < run.end)
        for run in runs
    )


def _carries(revision: Revision, inner: Patch) -> bool:
    runs = (run for patch in revision.patches for run in patch.runs if run.origin == MOVED)
    return any(run.start <= inner.start and inner.end <= run.end for run in runs)
