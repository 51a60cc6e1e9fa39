"""Align two versions of some wiki prose."""

from collections.abc import Iterator, Sequence

import spacy

from spacy_simplify.alignment.text import Tokenizer
from spacy_simplify.corpus.articles import ScoredPair, article_text, confident_pairs
from spacy_simplify.corpus.mining.markup import is_whole


class ProseAligner:
    """Owns a tokenizer and renews it now and then, as spaCy's keeps every word that it has ever seen."""

    MAX_VOCABULARY = 200_000

    def __init__(self) -> None:
        self._tokenizer = _new_tokenizer()

    def pairs(self, source: Sequence[str], target: Sequence[str]) -> Iterator[ScoredPair]:
        """The confident pairs of two lists of paragraphs, less those that the markup has damaged."""
        if len(self._tokenizer("").vocab) > self.MAX_VOCABULARY:
            self._tokenizer = _new_tokenizer()
        texts = (article_text("\n".join(side), self._tokenizer) for side in (source, target))
        return (pair for pair in confident_pairs(*texts) if is_whole(pair.source) and is_whole(pair.target))


def _new_tokenizer() -> Tokenizer:
    return spacy.blank("en").tokenizer
