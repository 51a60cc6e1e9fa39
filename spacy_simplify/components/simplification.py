"""A simplifier's result for one text."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from spacy_simplify import storage
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.positions import positions
from spacy_simplify.syntax.revisions import Revision

FORMAT_VERSION = 2


@dataclass(frozen=True)
class SentenceResult:
    """`text` stands for `doc.text[start_char:end_char]`."""

    start_char: int
    end_char: int
    text: str
    alternatives: tuple[str, ...]
    """Up to `n_best` wordings, the chosen one first."""
    skipped: str | None
    """Why no rule was tried on this sentence, or None."""
    revisions: tuple[Revision, ...] = field(default=(), repr=False)
    """Its changes, in the form from which any of them can be written without the others."""

    def to_dict(self) -> dict[str, Any]:
        revisions = [revision.to_data() for revision in self.revisions]
        return vars(self) | {"alternatives": list(self.alternatives), "revisions": revisions}


@dataclass(frozen=True)
class GradeTarget:
    """The Flesch-Kincaid grade that was asked for, and the one that the result has."""

    asked: float
    reached: float | None

    @property
    def met(self) -> bool:
        return self.reached is None or self.reached <= self.asked

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"met": self.met}


@dataclass(frozen=True)
class Simplification:
    text: str
    edits: tuple[Edit, ...]
    sentences: tuple[SentenceResult, ...]
    target: GradeTarget | None = None
    source: str = field(default="", repr=False)

    def to_dict(self) -> dict[str, Any]:
        """As data that JSON and msgpack both give back unchanged."""
        return {
            "format_version": FORMAT_VERSION,
            "source": self.source,
            "text": self.text,
            "edits": [edit.to_dict() for edit in self.edits],
            "sentences": [sentence.to_dict() for sentence in self.sentences],
            "target": self.target and self.target.to_dict(),
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> "Simplification":
        storage.check_version(dict(data), FORMAT_VERSION, name="This simplification")
        edits, sentences = tuple(map(read_edit, data["edits"])), tuple(map(_sentence, data["sentences"]))
        target = data["target"] and GradeTarget(data["target"]["asked"], data["target"]["reached"])
        return Simplification(data["text"], edits, sentences, target, data["source"])

    def apply(self, reject: Iterable[str] = ()) -> str:
        """The text without some changes, each named by the `change` of its edits."""
        return apply_edits(self.source, self.edits_without(reject))

    def edits_without(self, reject: Iterable[str]) -> list[Edit]:
        """Those that are left may be worded anew: a swap takes back its own form when its split goes."""
        rejected = {reject} if isinstance(reject, str) else set(reject)
        known = {revision.change for sentence in self.sentences for revision in sentence.revisions}
        if unknown := rejected - known:
            raise SimplifyError(
                f"There is no change {min(map(str, unknown))!r}. Give the `change` of this result's edits."
            )
        return [
            edit
            for each in self.sentences
            if (kept := [revision for revision in each.revisions if revision.change not in rejected])
            for edit in compose(self.source[each.start_char : each.end_char], kept, each.start_char)
        ]

    def project(self, start_char: int, end_char: int) -> list[tuple[int, int]]:
        """Where a stretch of the source stands in `text`: nowhere if dropped, in two places if repeated."""
        if not 0 <= start_char <= end_char <= len(self.source):
            raise SimplifyError(
                f"{start_char} to {end_char} is no stretch of the text. "
                f"Give offsets from 0 to {len(self.source)}."
            )
        found, position, shift = [], start_char, 0
        for each in (each for each in self.sentences if each.revisions and each.start_char < end_char):
            start, end = each.start_char, each.end_char
            if end > start_char:
                found += [(position + shift, start + shift)] if position < start else []
                places = positions(
                    self.source[start:end],
                    each.revisions,
                    each.text,
                    max(start_char - start, 0),
                    end_char - start,
                )
                if start_char <= start and end <= end_char:
                    places = [(0, len(each.text))]
                found += [(left + start + shift, right + start + shift) for left, right in places]
                position = end
            shift += len(each.text) - (end - start)
        found += [(position + shift, end_char + shift)] if position < end_char else []
        return _joined(found)


def _joined(places: list[tuple[int, int]]) -> list[tuple[int, int]]:
    joined = places[:1]
    for start, end in places[1:]:
        joined[-1:] = [(joined[-1][0], end)] if joined[-1][1] == start else [joined[-1], (start, end)]
    return joined


def read_edit(record: dict[str, Any]) -> Edit:
    fields: dict[str, Any] = record | {"kinds": tuple(record["kinds"]), "rules": tuple(record["rules"])}
    return Edit(**fields)


def _sentence(record: dict[str, Any]) -> SentenceResult:
    revisions = tuple(map(Revision.from_data, record["revisions"]))
    fields: dict[str, Any] = record | {"alternatives": tuple(record["alternatives"]), "revisions": revisions}
    return SentenceResult(**fields)
