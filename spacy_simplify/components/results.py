"""What a simplifier leaves on a Doc: plain data in `user_data`, typed objects from the getters."""

from bisect import bisect_left
from typing import Any

from spacy.tokens import Doc, Span

from spacy_simplify import storage
from spacy_simplify.components.plain_data import serialisable, setting
from spacy_simplify.components.simplification import (
    FORMAT_VERSION,
    GradeTarget,
    SentenceResult,
    Simplification,
    read_edit,
)
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.revisions import Patch, Revision, Run

__all__ = ["GradeTarget", "SentenceResult", "Simplification"]

KEY = "spacy_simplify.simplifications"
TEXT_ONLY = ""
"""The name of a record that holds only what `doc._.simplified` was set to."""


def store(doc: Doc, name: str, result: Simplification) -> None:
    """Keep a result under its pipe's name, as the latest."""
    _append(doc, name, {key: value for key, value in result.to_dict().items() if key != "source"})


def _append(doc: Doc, name: str, record: dict[str, Any]) -> None:
    earlier = [other for other in _records(doc) if other["name"] not in (name, TEXT_ONLY)]
    record |= {"name": name, "length": _length(doc)}
    doc.user_data[KEY] = {"format_version": FORMAT_VERSION, "results": [*earlier, record]}


def _records(doc: Doc) -> list[dict[str, Any]]:
    """`Span.as_doc` copies them to a Doc with less text, where they do not count."""
    stored = doc.user_data.get(KEY)
    if stored is None:
        return []
    storage.check_version(stored, FORMAT_VERSION, name="The simplification stored on this Doc")
    records = stored["results"] if stored["format_version"] > 1 else map(_from_version_1, stored["results"])
    return [record for record in records if record["length"] == _length(doc)]


def _length(doc: Doc) -> int:
    return doc[-1].idx + len(doc[-1].text_with_ws) if len(doc) else 0


def _from_version_1(record: dict[str, Any]) -> dict[str, Any]:
    """Its edits had no `change`. Each swap becomes one, and so do the other edits of a sentence together."""
    edits: list[dict[str, Any]] = []
    sentences, place = [], 0
    for sentence in record["sentences"]:
        start, changes = sentence["start_char"], dict[str, list[Edit]]()
        while (
            place < len(record["edits"])
            and (edit := read_edit(record["edits"][place])).end_char <= sentence["end_char"]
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
    growth = sum(len(edit["replacement"]) - edit["end_char"] + edit["start_char"] for edit in edits)
    return record | {"edits": edits, "sentences": sentences, "length": len(record["text"]) - growth}


def _result(record: dict[str, Any], doc: Doc) -> Simplification:
    return serialisable(
        Simplification.from_dict(record | {"format_version": FORMAT_VERSION, "source": doc.text})
    )


def _latest(doc: Doc) -> dict[str, Any] | None:
    records = _records(doc)
    return records[-1] if records and records[-1]["name"] != TEXT_ONLY else None


def simplifications(doc: Doc) -> dict[str, Simplification]:
    return {record["name"]: _result(record, doc) for record in _records(doc) if record["name"] != TEXT_ONLY}


def simplification(doc: Doc) -> Simplification | None:
    record = _latest(doc)
    return None if record is None else _result(record, doc)


def simplified(doc: Doc) -> str | None:
    records = _records(doc)
    return records[-1]["text"] if records else None


def simplified_span(span: Span) -> str | None:
    """A span's text with the edits that lie wholly inside it."""
    record = _latest(span.doc)
    if record is None:
        return None
    stored, inside = record["edits"], []
    position = bisect_left(stored, span.start_char, key=lambda edit: edit["start_char"])
    while position < len(stored) and stored[position]["end_char"] <= span.end_char:
        inside.append(read_edit(stored[position]))
        position += 1
    return apply_edits(span.text, inside, span.start_char)


def _given(doc: Doc, value: Any) -> Simplification:
    with setting("simplification"):
        result = value if isinstance(value, Simplification) else Simplification.from_dict(value)
    if result.source != doc.text:
        raise SimplifyError(
            "This simplification is of another text. Set it on the Doc that it was made from."
        )
    return result


def _set_simplifications(doc: Doc, values: Any) -> None:
    with setting("simplifications"):
        given = {name: _given(doc, value) for name, value in (values or {}).items()}
    if given:
        doc.user_data.pop(KEY, None)
    for name, result in given.items():
        store(doc, name, result)


def _set_simplification(doc: Doc, value: Any) -> None:
    if value is not None and (result := _given(doc, value)) != simplification(doc):
        store(doc, "simplifier", result)


def _set_simplified(doc: Doc, text: str | None) -> None:
    if not isinstance(text, str | None):
        raise SimplifyError(f"doc._.simplified takes a string, not {type(text).__name__}.")
    if text not in (None, simplified(doc)):
        _append(doc, TEXT_ONLY, {"text": text})


def register_extensions() -> None:
    """The setters are for `Doc.from_json`, which calls them in any order."""
    Doc.set_extension("simplified", getter=simplified, setter=_set_simplified, force=True)
    Doc.set_extension("simplification", getter=simplification, setter=_set_simplification, force=True)
    Doc.set_extension("simplifications", getter=simplifications, setter=_set_simplifications, force=True)
    Span.set_extension("simplified", getter=simplified_span, force=True)
