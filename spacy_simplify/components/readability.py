"""The `readability_scorer` component."""

import zlib
from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc, Span

from spacy_simplify import storage
from spacy_simplify.components import configs, results
from spacy_simplify.components.plain_data import serialisable, setting
from spacy_simplify.readability.abbreviations import checked
from spacy_simplify.readability.depth import tree_depths
from spacy_simplify.readability.scores import COUNTS, Readability, score_text
from spacy_simplify.readability.segments import find_words
from spacy_simplify.readability.vocabulary import Vocabulary

KEY, KIND, FORMAT_VERSION = "spacy_simplify.readability", "readability scorer", 1
SETTINGS_FILE = "scorer.msgpack.gz"


@Language.factory(
    "readability_scorer",
    default_config={"vocabulary": None, "abbreviations": []},
    assigns=["doc._.readability", "doc._.simplified_readability", "span._.readability"],
)
def make_readability_scorer(
    nlp: Language, name: str, vocabulary: list[str] | str | None, abbreviations: list[str]
) -> "ReadabilityScorer":
    given = configs.literal(nlp, name, {"vocabulary": vocabulary, "abbreviations": abbreviations})
    return ReadabilityScorer(name, **given)


class ReadabilityScorer:
    """Scores a text, and its simplification if there is one.

    `vocabulary` lists the basic words. By default they are the most frequent words of English.
    `abbreviations` adds to the words whose full stop need not end a sentence.
    """

    def __init__(
        self,
        name: str = "readability_scorer",
        *,
        vocabulary: Iterable[str] | None = None,
        abbreviations: Iterable[str] = (),
    ) -> None:
        self.name = name
        self.vocabulary = Vocabulary(vocabulary)
        self.abbreviations = sorted(checked(abbreviations))
        self._from_config, self._configured = configs.state_follows(), _fingerprint(self.vocabulary)
        register_extensions()

    def __call__(self, doc: Doc) -> Doc:
        text, simplified = doc.text, results.simplified(doc)
        record: dict[str, Any] = {
            "format_version": FORMAT_VERSION,
            "source": None,
            "simplified": None,
            "tokens": len(doc),
            "covers": None if simplified is None else _checksum(simplified),
        }
        # Spans are scored on demand, so the Doc carries the part of a user's list that they can need.
        found = (word for version in (text, simplified or "") for word in find_words(version))
        words = (part for word in found for part in {word, *word.split(".")} if part)
        if self.abbreviations:
            record["abbreviations"] = self.abbreviations
        doc.user_data[KEY] = record | {"vocabulary": self.vocabulary.entries_for(words)}
        # Beside a simplifier, the scores often go unread, so they wait for the first reader.
        if simplified is None:
            doc_readability(doc)
        return doc

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"abbreviations": [], "_from_config": False, "_configured": None} | state)
        register_extensions()

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        words = self.vocabulary.words
        state = {"vocabulary": None if words is None else sorted(words), "configured": self._configured}
        return storage.pack(KIND, FORMAT_VERSION, state)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "ReadabilityScorer":
        return self._restore(storage.unpack(data, KIND, FORMAT_VERSION))

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / SETTINGS_FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "ReadabilityScorer":
        return self._restore(storage.read(Path(path) / SETTINGS_FILE, KIND, FORMAT_VERSION))

    def _restore(self, state: dict[str, Any]) -> "ReadabilityScorer":
        saved = Vocabulary(state.get("vocabulary"))
        is_overridden = self._configured != state.get("configured", _fingerprint(saved))
        if not (self._from_config and is_overridden):
            self.vocabulary = saved
        return self


def _fingerprint(vocabulary: Vocabulary) -> int | None:
    return None if vocabulary.words is None else _checksum("\n".join(sorted(vocabulary.words)))


def doc_readability(doc: Doc) -> Readability | None:
    record = _record(doc)
    if record is None:
        return None
    # `Span.as_doc` copies `user_data` to a Doc with less text, and retokenising changes the trees.
    is_current = record.get("tokens", len(doc)) == len(doc)
    if is_current and record["source"] is None and "vocabulary" in record:
        record["source"] = _entry(_score(doc.text, record, depths=tree_depths(doc)))
    stored = _stored(record, "source", doc.text) if is_current else None
    return serialisable(stored or _span_score(doc[:], record))


def span_readability(span: Span) -> Readability | None:
    record = _record(span.doc)
    if record is None:
        return None
    return _span_score(span, record)


def _span_score(span: Span, record: dict[str, Any]) -> Readability:
    return _score(span.text, record, depths=tree_depths(span), start_char=span.start_char)


def _score(text: str, record: dict[str, Any], **details: Any) -> Readability:
    vocabulary = Vocabulary(record.get("vocabulary"))
    score = score_text(text, vocabulary=vocabulary, abbreviations=_own(record), **details)
    return score if "vocabulary" in record else replace(score, unfamiliar_words=None)


def simplified_readability(doc: Doc) -> Readability | None:
    record, text = _record(doc), results.simplified(doc)
    if record is None:
        return None
    if text is None:
        is_whole = (
            record.get("tokens") == len(doc) and (record["simplified"] or {}).get("checksum", 0) is None
        )
        return serialisable(_stored(record, "simplified", "")) if is_whole else None
    if record["simplified"] is None and record.get("covers") == _checksum(text):
        record["simplified"] = _entry(_score(text, record))
    if stored := _stored(record, "simplified", text):
        return serialisable(stored)
    # A simplifier ran after the scorer, so a user's list was never asked about its words.
    score = score_text(text, abbreviations=_own(record))
    return serialisable(
        score if record.get("vocabulary", []) is None else replace(score, unfamiliar_words=None)
    )


def _set_score(doc: Doc, value: Any, *, version: str) -> None:
    """For `Doc.from_json`. The JSON holds no vocabulary, so spans will not count unfamiliar words."""
    if value is None:
        return
    with setting("readability"):
        data = value if isinstance(value, dict) else value.to_dict()
        entry = {name: data[name] for name in COUNTS}
        Readability(**entry).to_dict()
    record = _record(doc) or {"format_version": FORMAT_VERSION, "source": None, "simplified": None}
    # The simplified text may be set after its score, or not at all.
    text = doc.text if version == "source" else results.simplified(doc)
    entry["checksum"] = None if text is None else _checksum(text)
    doc.user_data[KEY] = record | {version: entry, "tokens": len(doc)}


def register_extensions() -> None:
    Doc.set_extension(
        "readability", getter=doc_readability, setter=partial(_set_score, version="source"), force=True
    )
    Doc.set_extension(
        "simplified_readability",
        getter=simplified_readability,
        setter=partial(_set_score, version="simplified"),
        force=True,
    )
    Span.set_extension("readability", getter=span_readability, force=True)


def _record(doc: Doc) -> dict[str, Any] | None:
    record: dict[str, Any] | None = doc.user_data.get(KEY)
    if record is not None:
        storage.check_version(record, FORMAT_VERSION, name="The readability stored on this Doc")
    return record


def _entry(score: Readability) -> dict[str, Any]:
    return score.counts() | {"checksum": _checksum(score.text)}


def _own(record: dict[str, Any]) -> tuple[str, ...]:
    return tuple(record.get("abbreviations", ()))


def _stored(record: dict[str, Any], version: str, text: str) -> Readability | None:
    entry = record[version]
    if entry is None or entry["checksum"] not in (None, _checksum(text)):
        return None
    counts = {name: value for name, value in entry.items() if name != "checksum"}
    return Readability(**counts, text=text, abbreviations=_own(record))


def _checksum(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))
