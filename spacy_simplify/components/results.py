"""What a simplifier leaves on a Doc: plain data in `user_data`, typed objects from the getters."""

from bisect import bisect_left
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from spacy.tokens import Doc, Span

from spacy_simplify import storage
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.positions import positions
from spacy_simplify.syntax.revisions import Patch, Revision, Run

KEY, FORMAT_VERSION = "spacy_simplify.simplifications", 2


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


@dataclass(frozen=True)
class GradeTarget:
    """The Flesch-Kincaid grade that was asked for, and the one that the result has."""

    asked: float
    reached: float | None

    @property
    def met(self) -> bool:
        return self.reached is None or self.reached <= self.asked


@dataclass(frozen=True)
class Simplification:
    text: str
    edits: tuple[Edit, ...]
    sentences: tuple[SentenceResult, ...]
    target: GradeTarget | None = None
    source: str = field(default="", repr=False)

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
                f"{start_char} to {end_char} is no stretch of the text. Give offsets from 0 to {len(self.source)}."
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


def store(doc: Doc, name: str, result: Simplification) -> None:
    """Keep a result under its pipe's name, as the latest."""
    earlier = [record for record in _records(doc) if record["name"] != name]
    record = {
        "name": name,
        "text": result.text,
        "edits": [vars(edit).copy() for edit in result.edits],
        "sentences": [
            vars(each) | {"revisions": [r.to_data() for r in each.revisions]} for each in result.sentences
        ],
        "target": result.target and asdict(result.target),
    }
    doc.user_data[KEY] = {"format_version": FORMAT_VERSION, "results": [*earlier, record]}


def _records(doc: Doc) -> list[dict[str, Any]]:
    stored = doc.user_data.get(KEY)
    if stored is None:
        return []
    storage.check_version(stored, FORMAT_VERSION, name="The simplification stored on this Doc")
    return list(
        stored["results"] if stored["format_version"] > 1 else map(_from_version_1, stored["results"])
    )


def _from_version_1(record: dict[str, Any]) -> dict[str, Any]:
    """Its edits had no `change`. Each swap becomes one, and so do all the other edits of a sentence together."""
    edits, sentences, place = [], [], 0
    for sentence in record["sentences"]:
        start, changes = sentence["start_char"], dict[str, list[Edit]]()
        while (
            place < len(record["edits"])
            and (edit := _edit(record["edits"][place])).end_char <= sentence["end_char"]
        ):
            name = f"swap-{place}" if edit.kinds == ("substitute",) else f"sentence-{start}"
            changes.setdefault(name, []).append(edit)
            edits.append(vars(edit) | {"change": name})
            place += 1
        revisions = [
            Revision(
                own[0].rules,
                own[0].kinds,
                tuple(
                    Patch(each.start_char - start, each.end_char - start, (Run(each.replacement),))
                    for each in own
                ),
                change=name,
            ).to_data()
            for name, own in changes.items()
        ]
        sentences.append(sentence | {"revisions": revisions})
    return record | {"edits": edits, "sentences": sentences}


def _edit(record: dict[str, Any]) -> Edit:
    fields: dict[str, Any] = record | {"kinds": tuple(record["kinds"]), "rules": tuple(record["rules"])}
    return Edit(**fields)


def _sentence(record: dict[str, Any]) -> SentenceResult:
    revisions = tuple(map(Revision.from_data, record["revisions"]))
    fields: dict[str, Any] = record | {"alternatives": tuple(record["alternatives"]), "revisions": revisions}
    return SentenceResult(**fields)


def _result(record: dict[str, Any], doc: Doc) -> Simplification:
    edits, sentences = tuple(map(_edit, record["edits"])), tuple(map(_sentence, record["sentences"]))
    target = GradeTarget(**record["target"]) if record["target"] else None
    return Simplification(record["text"], edits, sentences, target, doc.text)


def simplifications(doc: Doc) -> dict[str, Simplification]:
    return {record["name"]: _result(record, doc) for record in _records(doc)}


def simplification(doc: Doc) -> Simplification | None:
    records = _records(doc)
    return _result(records[-1], doc) if records else None


def simplified(doc: Doc) -> str | None:
    records = _records(doc)
    return records[-1]["text"] if records else None


def simplified_span(span: Span) -> str | None:
    """A span's text with the edits that lie wholly inside it."""
    records = _records(span.doc)
    if not records:
        return None
    stored, inside = records[-1]["edits"], []
    position = bisect_left(stored, span.start_char, key=lambda edit: edit["start_char"])
    while position < len(stored) and stored[position]["end_char"] <= span.end_char:
        inside.append(_edit(stored[position]))
        position += 1
    return apply_edits(span.text, inside, span.start_char)


def register_extensions() -> None:
    Doc.set_extension("simplified", getter=simplified, force=True)
    Doc.set_extension("simplification", getter=simplification, force=True)
    Doc.set_extension("simplifications", getter=simplifications, force=True)
    Span.set_extension("simplified", getter=simplified_span, force=True)
