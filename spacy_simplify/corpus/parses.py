"""Parsed pairs, cached as a DocBin in which each source is followed by its target."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from spacy.language import Language
from spacy.tokens import DocBin
from spacy.vocab import Vocab

from spacy_simplify.corpus.readers import Pair
from spacy_simplify.syntax.sentence import ParsedPair, read_sentence

ATTRIBUTES = ("ORTH", "TAG", "LEMMA", "HEAD", "DEP", "SPACY")


def parse_pairs(nlp: Language, pairs: Sequence[Pair]) -> bytes:
    """The bytes of a DocBin. A text that occurs twice is parsed once."""
    texts = list(dict.fromkeys(text for pair in pairs for text in (pair.source, pair.target)))
    docs = dict(zip(texts, nlp.pipe(texts, batch_size=128), strict=True))
    return DocBin(ATTRIBUTES, docs=(docs[t] for pair in pairs for t in (pair.source, pair.target))).to_bytes()


def read_parsed(data: bytes) -> Iterator[ParsedPair]:
    """The pairs whose source is one sentence."""
    docs = DocBin().from_bytes(data).get_docs(Vocab())
    for source, target in zip(docs, docs, strict=True):
        sources = [read_sentence(span) for span in source.sents]
        targets = [sentence for span in target.sents if (sentence := read_sentence(span)).root]
        if len(sources) == 1 and sources[0].root and targets:
            yield ParsedPair(sources[0], tuple(targets))


def read_cache(folder: Path) -> Iterator[ParsedPair]:
    for path in sorted(folder.glob("*.spacy")):
        yield from read_parsed(path.read_bytes())
