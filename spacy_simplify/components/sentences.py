"""From a Doc to the sentences that engines work on."""

import re
from collections.abc import Iterator

from spacy.tokens import Doc, Span

from spacy_simplify.components import constituents
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.sentence import BULLETS, Sentence, read_sentence

BLANK_LINE = re.compile(r"\n[^\S\n]*\n")
UNIVERSAL_LABELS = frozenset(("obj", "obl", "cop", "nsubj:pass", "acl:relcl", "root"))


def require_english(lang: str, name: str) -> None:
    if lang != "en":
        raise SimplifyError(
            f"{name} rewrites English only, but this pipeline's language is {lang!r}. "
            "Add it to an English pipeline, such as spacy_simplify.load_parser()."
        )


def read_sentences(doc: Doc, name: str) -> list[Sentence]:
    if not doc.text.strip():
        return []
    missing = [part for part, mark in (("tagger", "TAG"), ("parser", "DEP")) if not doc.has_annotation(mark)]
    if missing:
        raise SimplifyError(
            f"{name} needs a {' and a '.join(missing)} before it in the pipeline. "
            "Start from spacy_simplify.load_parser() or a pipeline such as en_core_web_sm."
        )
    sentences = [
        read_sentence(part, constituents.brackets(span)) for span in doc.sents for part in _parts(span)
    ]
    if any(word.dep in UNIVERSAL_LABELS for sentence in sentences[:20] for word in sentence.words):
        raise SimplifyError(
            f"{name} reads the dependency labels of spaCy's English pipelines, but this parse has those of "
            "Universal Dependencies. Use spacy_simplify.load_parser() or a pipeline such as en_core_web_sm."
        )
    return [sentence for sentence in sentences if sentence.words]


def _parts(span: Span) -> Iterator[Span]:
    """Cut where a parser has run on over a blank line or into a list item."""
    start = span.start
    if "\n" in span.text:
        for token in span[:-1]:
            is_item = "\n" in token.text and token.nbor().text in BULLETS and token.nbor().whitespace_
            if token.is_space and (is_item or BLANK_LINE.search(token.text)):
                yield span.doc[start : token.i + 1]
                start = token.i + 1
    yield span.doc[start : span.end]
