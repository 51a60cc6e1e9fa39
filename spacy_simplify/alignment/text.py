"""A text as the aligners see it: sentences, their words, and their paragraphs."""

import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache

from spacy.tokens import Doc

from spacy_simplify.errors import SimplifyError

Tokenizer = Callable[[str], Doc]
Words = tuple[str, ...]


@dataclass(frozen=True)
class Text:
    sentences: tuple[str, ...]
    words: tuple[Words, ...]
    """For each sentence, its tokens without case, accents or punctuation."""
    paragraphs: tuple[int, ...]
    """For each sentence, the number of its paragraph."""

    def __len__(self) -> int:
        return len(self.sentences)

    def join(self, indices: Iterable[int]) -> str:
        return " ".join(self.sentences[index] for index in indices)

    @classmethod
    def from_sentences(
        cls, sentences: Iterable[str], tokenizer: Tokenizer, paragraphs: Iterable[int] | None = None
    ) -> "Text":
        """Without `paragraphs`, the sentences make one paragraph."""
        texts = tuple(sentences)
        words = tuple(_words(token.text for token in tokenizer(text)) for text in texts)
        return cls(texts, words, (0,) * len(texts) if paragraphs is None else tuple(paragraphs))

    @classmethod
    def from_doc(cls, doc: Doc) -> "Text":
        """Sentences are numbered as in `doc.sents`. A line break between two starts a paragraph."""
        if len(doc) > 1 and not doc.has_annotation("SENT_START"):
            raise SimplifyError(
                "The Doc has no sentence boundaries. Put a parser, or nlp.add_pipe('sentencizer'), "
                "before the aligner, or give lists of sentences."
            )
        sentences, words, paragraphs = [], [], []
        paragraph, gap = 0, ""
        # Reading the Doc as arrays makes no Token objects, and is several times as fast.
        tokens = list(map(doc.vocab.strings.as_string, doc.to_array("ORTH").tolist()))
        spaced = [
            token + " " * space for token, space in zip(tokens, doc.to_array("SPACY").tolist(), strict=True)
        ]
        for span in doc.sents:
            text = "".join(spaced[span.start : span.end])
            paragraph += "\n" in gap + text[: len(text) - len(text.lstrip())]
            gap = text[len(text.rstrip()) :]
            sentences.append(" ".join(text.split()))
            words.append(_words(tokens[span.start : span.end]))
            paragraphs.append(paragraph)
        return cls(tuple(sentences), tuple(words), tuple(paragraphs))


def _words(tokens: Iterable[str]) -> Words:
    return tuple(filter(None, map(fold, tokens)))


@lru_cache(maxsize=1 << 16)
def fold(token: str) -> str:
    """For matching: "Perú's" becomes "perus". Vowel signs, as in Hindi, are letters and stay."""
    return "".join(
        character
        for character in unicodedata.normalize("NFKD", token.casefold())
        if unicodedata.category(character)[0] in "LNM" and not "\u0300" <= character <= "\u036f"
    )
