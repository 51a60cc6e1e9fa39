"""What a simplifier leaves on a Doc: plain data in `user_data`, typed objects from the getters."""

from bisect import bisect_left
from dataclasses import asdict, dataclass
from typing import Any

from spacy.tokens import Doc, Span

from spacy_simplify import storage
from spacy_simplify.syntax.edits import Edit, apply_edits

KEY, FORMAT_VERSION = "spacy_simplify.simplifications", 1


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


def store(doc: Doc, name: str, result: Simplification) -> None:
    """Keep a result under its pipe's name, as the latest."""
    earlier = [record for record in _records(doc) if record["name"] != name]
    record = {
        "name": name,
        "text": result.text,
        "edits": [vars(edit).copy() for edit in result.edits],
        "sentences": [vars(sentence).copy() for sentence in result.sentences],
        "target": result.target and asdict(result.target),
    }
    doc.user_data[KEY] = {"format_version": FORMAT_VERSION, "results": [*earlier, record]}


def _records(doc: Doc) -> list[dict[str, Any]]:
    stored = doc.user_data.get(KEY)
    if stored is None:
        return []
    storage.check_version(stored, FORMAT_VERSION, name="The simplification stored on this Doc")
    return list(stored["results"])


def _edit(record: dict[str, Any]) -> Edit:
    fields: dict[str, Any] = record | {"kinds": tuple(record["kinds"]), "rules": tuple(record["rules"])}
    return Edit(**fields)


def _result(record: dict[str, Any]) -> Simplification:
    sentences = tuple(
        SentenceResult(**sentence | {"alternatives": tuple(sentence["alternatives"])})
        for sentence in record["sentences"]
    )
    target = GradeTarget(**record["target"]) if record["target"] else None
    return Simplification(record["text"], tuple(map(_edit, record["edits"])), sentences, target)


def simplifications(doc: Doc) -> dict[str, Simplification]:
    return {record["name"]: _result(record) for record in _records(doc)}


def simplification(doc: Doc) -> Simplification | None:
    records = _records(doc)
    return _result(records[-1]) if records else None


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
