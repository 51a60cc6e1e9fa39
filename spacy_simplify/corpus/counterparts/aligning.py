"""Hard and easy versions of the same documents, from their text to links."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import spacy

from spacy_simplify.alignment.hmm import HmmAligner
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.meaning import DEFAULT_ENCODER
from spacy_simplify.alignment.methods import align_texts, check_length, make_aligner
from spacy_simplify.alignment.segmentation import segment
from spacy_simplify.alignment.text import Text, Tokenizer
from spacy_simplify.corpus.counterparts.matching import Version
from spacy_simplify.errors import SimplifyError


@dataclass(frozen=True)
class AlignedDocument:
    name: str
    source: Text
    target: Text
    links: tuple[Link, ...]

    def rows(self) -> Iterator[dict[str, object]]:
        """`kind` is written "1 to 2", as a spreadsheet would turn "1-2" into a date."""
        for link in self.links:
            yield {
                "source": self.source.join(link.source),
                "target": self.target.join(link.target),
                "score": link.score,
                "kind": f"{len(link.source)} to {len(link.target)}",
                "document": self.name,
                "source_sentences": link.source,
                "target_sentences": link.target,
            }


def align_documents(
    pairs: Mapping[str, tuple[Version, Version]],
    *,
    language: str,
    lines: bool,
    min_score: float,
    method: str,
    threshold: float | None,
    encoder: str | None,
) -> tuple[list[AlignedDocument], list[str]]:
    """The documents, and why others could not be read. The HMM is fitted to them all."""
    try:
        nlp = spacy.blank(language)
    except ImportError as error:
        raise SimplifyError(
            f"spaCy cannot tokenise {language!r}. Give a code such as en or es, or xx for any language "
            f"with spaces. {str(error).splitlines()[0]}"
        ) from error
    aligner = make_aligner(
        method, threshold=threshold, encoder=encoder or DEFAULT_ENCODER, stop_words=nlp.Defaults.stop_words
    )
    texts, failures = {}, []
    for name, (hard, easy) in pairs.items():
        try:
            texts[name] = _read(hard, nlp.tokenizer, lines), _read(easy, nlp.tokenizer, lines)
        except SimplifyError as error:
            failures.append(str(error))
    if not texts:
        raise SimplifyError("\n".join(failures))
    if isinstance(aligner, HmmAligner):
        aligner = aligner.reestimate(texts.values())
    documents = [
        AlignedDocument(
            name, *pair, tuple(link for link in align_texts(aligner, *pair) if link.score >= min_score)
        )
        for name, pair in texts.items()
    ]
    return documents, failures


def _read(version: Version, tokenizer: Tokenizer, lines: bool) -> Text:
    content = version.read()
    if isinstance(content, str):
        if not lines:
            text = segment(content, tokenizer)
            check_length(len(text), version.place)
            return text
        content = [line.strip() for line in content.split("\n") if line.strip()]
    check_length(len(content), version.place)
    return Text.from_sentences(content, tokenizer)
