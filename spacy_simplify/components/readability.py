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
from spacy_simplify.components import results
from spacy_simplify.readability.abbreviations import checked
from spacy_simplify.readability.depth import tree_depths
from spacy_simplify.readability.scores import Readability, score_text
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
    return ReadabilityScorer(name, vocabulary=vocabulary, abbreviations=abbreviations)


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
        register_extensions()

    def __call__(self, doc: Doc) -> Doc:
        text, simplified = doc.text, results.simplified(doc)
        scored = partial(score_text, vocabulary=self.vocabulary, abbreviations=self.abbreviations)
        score = scored(text, depths=tree_depths(doc))
        record: dict[str, Any] = {
            "format_version": FORMAT_VERSION,
            "source": _entry(score),
            "simplified": None,
        }
        if simplified is not None:
            if simplified != text:
                score = scored(simplified)
            record["simplified"] = _entry(score) | {"parsed_sentences": 0, "depth_sum": 0}
        # Spans are scored on demand, so the Doc carries the part of a user's list that they can need.
        found = (word for version in (text, simplified or "") for word in find_words(version))
        words = (part for word in found for part in {word, *word.split(".")} if part)
        if self.abbreviations:
            record["abbreviations"] = self.abbreviations
        doc.user_data[KEY] = record | {"vocabulary": self.vocabulary.entries_for(words)}
        return doc

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"abbreviations": []} | state)
        register_extensions()

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        words = self.vocabulary.words
        return storage.pack(KIND, FORMAT_VERSION, {"vocabulary": None if words is None else sorted(words)})

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "ReadabilityScorer":
        self.vocabulary = Vocabulary(storage.unpack(data, KIND, FORMAT_VERSION).get("vocabulary"))
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / SETTINGS_FILE).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "ReadabilityScorer":
        record = storage.read(Path(path) / SETTINGS_FILE, KIND, FORMAT_VERSION)
        self.vocabulary = Vocabulary(record.get("vocabulary"))
        return self


def doc_readability(doc: Doc) -> Readability | None:
    record = _record(doc)
    if record is None:
        return None
    # `Span.as_doc` copies `user_data` to a Doc with less text.
    return _stored(record, "source", doc.text) or span_readability(doc[:])


def span_readability(span: Span) -> Readability | None:
    record = _record(span.doc)
    if record is None:
        return None
    vocabulary = Vocabulary(record["vocabulary"])
    return score_text(
        span.text,
        vocabulary=vocabulary,
        depths=tree_depths(span),
        start_char=span.start_char,
        abbreviations=_own(record),
    )


def simplified_readability(doc: Doc) -> Readability | None:
    record, text = _record(doc), results.simplified(doc)
    if record is None or text is None:
        return None
    if stored := _stored(record, "simplified", text):
        return stored
    # A simplifier ran after the scorer, so a user's list was never asked about its words.
    score = score_text(text, abbreviations=_own(record))
    return score if record["vocabulary"] is None else replace(score, unfamiliar_words=None)


def register_extensions() -> None:
    Doc.set_extension("readability", getter=doc_readability, force=True)
    Doc.set_extension("simplified_readability", getter=simplified_readability, force=True)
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
    if entry is None or entry["checksum"] != _checksum(text):
        return None
    counts = {name: value for name, value in entry.items() if name != "checksum"}
    return Readability(**counts, text=text, abbreviations=_own(record))


def _checksum(text: str) -> int:
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))
