"""The `sentence_aligner` component."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import takewhile
from pathlib import Path
from typing import TYPE_CHECKING, Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from spacy_simplify import storage
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.text import Text
from spacy_simplify.components import configs
from spacy_simplify.components.plain_data import serialisable, setting
from spacy_simplify.errors import ModelError, SimplifyError

if TYPE_CHECKING:
    from spacy_simplify.alignment.methods import Aligner

COUNTERPART_KEY, LINKS_KEY = "spacy_simplify.counterpart", "spacy_simplify.sentence_alignment"
KIND, FORMAT_VERSION, FILE_NAME = "sentence aligner", 1, "aligner.msgpack.gz"
# The field in which a method keeps what it has learned.
LEARNED = {"crf": "weights", "hmm": "transitions", "hmm_paper": "transitions"}
Alignable = Doc | str | Sequence[str] | Text


@Language.factory(
    "sentence_aligner",
    default_config={"method": "crf", "threshold": None, "encoder": "sentence-transformers/all-MiniLM-L6-v2"},
    requires=["token.is_sent_start"],
    assigns=["doc._.sentence_alignment", "doc._.counterpart_sentences"],
)
def make_sentence_aligner(
    nlp: Language, name: str, method: str, threshold: float | None, encoder: str
) -> "SentenceAligner":
    encoder = configs.literal(nlp, name, {"encoder": encoder})["encoder"]
    return SentenceAligner(nlp, name, method=method, threshold=threshold, encoder=encoder)


class SentenceAligner:
    """Links the sentences of a Doc to those of `doc._.counterpart`, its simpler version."""

    def __init__(
        self, nlp: Language, name: str, *, method: str, threshold: float | None, encoder: str
    ) -> None:
        # spaCy imports this module for every pipeline, and SciPy is slow to import.
        from spacy_simplify.alignment.meaning import load_encoder
        from spacy_simplify.alignment.methods import make_aligner

        self.nlp, self.name, self.method = nlp, name, method
        self.aligner: Aligner = make_aligner(
            method, threshold=threshold, encoder=encoder, stop_words=nlp.Defaults.stop_words
        )
        if method == "meaning":
            load_encoder(encoder)

    def __call__(self, doc: Doc) -> Doc:
        """A Doc without a counterpart passes through."""
        counterpart = _counterpart(doc)
        if counterpart is not None:
            target = self._text(counterpart)
            links = [link.to_dict() for link in self.align(doc, target)]
            _store(doc, sentences=list(target.sentences), links=links)
        return doc

    def align(self, source: Alignable, target: Alignable) -> list[Link]:
        """The links between two Docs, texts or lists of sentences, in the order of the target."""
        from spacy_simplify.alignment.methods import align_texts

        return align_texts(self.aligner, self._text(source), self._text(target))

    def fit(self, pairs: Iterable[tuple[Alignable, Alignable]]) -> None:
        """Re-estimate the `hmm` method's jump probabilities on unlabelled (hard, easy) pairs of texts."""
        from spacy_simplify.alignment.hmm import HmmAligner

        if not isinstance(self.aligner, HmmAligner):
            raise SimplifyError(f"The method {self.method!r} learns nothing from a corpus. Use 'hmm'.")
        self.aligner = self.aligner.reestimate((self._text(hard), self._text(easy)) for hard, easy in pairs)

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None
    ) -> None:
        """With the `hmm` method, fit to the reference Docs that have a counterpart."""
        if LEARNED.get(self.method) == "transitions":
            docs = (example.reference for example in get_examples())
            self.fit((doc, easy) for doc in docs if (easy := _counterpart(doc)) is not None)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        learned = list(getattr(self.aligner, LEARNED[self.method])) if self.method in LEARNED else []
        return storage.pack(KIND, FORMAT_VERSION, {"method": self.method, "learned": learned})

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> "SentenceAligner":
        return self._restore(data, "The aligner's data")

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        Path(path).mkdir(parents=True, exist_ok=True)
        Path(path, FILE_NAME).write_bytes(self.to_bytes())

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> "SentenceAligner":
        file = Path(path, FILE_NAME)
        return self._restore(storage.read_bytes(file), str(file))

    def _restore(self, data: bytes, name: str) -> "SentenceAligner":
        """What was learned under another method, which the config has overridden, does not apply."""
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        if self.method in LEARNED and record.get("method", self.method) == self.method:
            field, values = LEARNED[self.method], record.get("learned")
            lowest = 0 if field == "transitions" else -math.inf
            if not (
                isinstance(values, list | tuple)
                and len(values) == len(getattr(self.aligner, field))
                and all(isinstance(value, float) and lowest < value < math.inf for value in values)
            ):
                raise ModelError(f"{name} is damaged. Restore it from a copy, or save the pipeline again.")
            self.aligner = replace(self.aligner, **{field: tuple(values)})  # type: ignore[type-var]
        return self

    def _text(self, text: Alignable) -> Text:
        from spacy_simplify.alignment.methods import check_length

        if isinstance(text, Text):
            return text
        if isinstance(text, str | Doc):
            return Text.from_doc(self._split(text) if isinstance(text, str) else text)
        sentences = _sentence_list(text)
        check_length(len(sentences), "The list")
        return Text.from_sentences(sentences, self.nlp.tokenizer)

    def _split(self, text: str) -> Doc:
        """Run the pipes before this one as far as the last that marks sentences."""
        if len(text) > self.nlp.max_length:
            raise SimplifyError(
                f"The text has {len(text):,} characters, and nlp.max_length is {self.nlp.max_length:,}. "
                "Raise that, or give a list of sentences."
            )
        pipes = list(takewhile(lambda pipe: pipe[0] != self.name, self.nlp.pipeline))
        marking = [
            position
            for position, (name, _) in enumerate(pipes, 1)
            if "token.is_sent_start" in self.nlp.get_pipe_meta(name).assigns
        ]
        doc = self.nlp.make_doc(text)
        for _, pipe in pipes[: max(marking, default=len(pipes))]:
            doc = pipe(doc)
        return doc


def _sentence_list(sentences: object) -> list[str]:
    if isinstance(sentences, Iterable) and not isinstance(sentences, bytes | dict):
        texts: list[Any] = [getattr(sentence, "text", sentence) for sentence in sentences]
        if all(isinstance(text, str) for text in texts):
            return texts
    raise SimplifyError(
        f"Cannot align this {type(sentences).__name__}. Give a string, a Doc, or a list of strings."
    )


def _stored(doc: Doc, key: str) -> dict[str, Any] | None:
    record = doc.user_data.get(key)
    if record is not None:
        storage.check_version(record, FORMAT_VERSION, name="The alignment stored on this Doc")
    return record


def _counterpart(doc: Doc) -> str | list[str] | None:
    record = _stored(doc, COUNTERPART_KEY)
    if record is None:
        return None
    return record["text"] if isinstance(record["text"], str) else list(record["text"])


def _set_counterpart(doc: Doc, value: Doc | str | Sequence[str] | None) -> None:
    """Links to the former counterpart go with it."""
    if isinstance(value, Doc):
        value = list(Text.from_doc(value).sentences) if value.has_annotation("SENT_START") else value.text
    if COUNTERPART_KEY in doc.user_data:
        doc.user_data.pop(LINKS_KEY, None)
    if value is None:
        doc.user_data.pop(COUNTERPART_KEY, None)
    else:
        text = value if isinstance(value, str) else _sentence_list(value)
        doc.user_data[COUNTERPART_KEY] = {"format_version": FORMAT_VERSION, "text": text}


def _store(doc: Doc, **parts: Any) -> None:
    record = _current(doc) or {"format_version": FORMAT_VERSION, "sentences": None, "links": None}
    doc.user_data[LINKS_KEY] = record | parts | {"ends": _sentence_ends(doc)}


def _current(doc: Doc) -> dict[str, Any] | None:
    """Links count sentences, so they hold only while the Doc has the same ones."""
    record = _stored(doc, LINKS_KEY)
    if record is None or "ends" not in record:
        return record
    return record if list(record["ends"]) == _sentence_ends(doc) else None


def _sentence_ends(doc: Doc) -> list[int]:
    return [sentence.end_char for sentence in doc.sents] if doc.has_annotation("SENT_START") else []


def _link(data: dict[str, Any]) -> Link:
    return Link(tuple(map(int, data["source"])), tuple(map(int, data["target"])), float(data["score"]))


def _links(doc: Doc) -> list[Link] | None:
    links = (_current(doc) or {}).get("links")
    return None if links is None else [serialisable(_link(link)) for link in links]


def _set_links(doc: Doc, links: Any) -> None:
    with setting("sentence_alignment"):
        data = links and [(_link(link) if isinstance(link, dict) else link).to_dict() for link in links]
    _store(doc, links=data)


def _counterpart_sentences(doc: Doc) -> list[str] | None:
    sentences = (_current(doc) or {}).get("sentences")
    return None if sentences is None else list(sentences)


def _set_sentences(doc: Doc, sentences: Sequence[str] | None) -> None:
    _store(doc, sentences=None if sentences is None else _sentence_list(sentences))


Doc.set_extension("counterpart", getter=_counterpart, setter=_set_counterpart, force=True)
Doc.set_extension("counterpart_sentences", getter=_counterpart_sentences, setter=_set_sentences, force=True)
Doc.set_extension("sentence_alignment", getter=_links, setter=_set_links, force=True)
