"""Every readability score of one text, with the counts behind it."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from heapq import nlargest
from itertools import chain
from math import exp, fsum
from typing import Any

from spacy_simplify.readability import formulas
from spacy_simplify.readability.abbreviations import own_abbreviations
from spacy_simplify.readability.counts import Counts, count_sentences
from spacy_simplify.readability.difficulty import level_name, on_scale, sentence_difficulty
from spacy_simplify.readability.english import LanguageTally
from spacy_simplify.readability.hardest import HardSentence, HardWord, rate_sentences, rate_words
from spacy_simplify.readability.language_model import bundled_model, tokenize
from spacy_simplify.readability.segments import find_words, sentence_spans
from spacy_simplify.readability.vocabulary import Vocabulary

SCORES = (
    "flesch_kincaid_grade",
    "flesch_reading_ease",
    "lix",
    "lix_school_year",
    "coleman_liau",
    "automated_readability_index",
    "smog",
    "gunning_fog",
    "mean_word_length",
    "mean_sentence_length",
    "unfamiliar_share",
    "perplexity",
    "parse_depth",
    "cefr",
    "cefr_level",
)
FREQUENT_WORDS = Vocabulary()


@dataclass(frozen=True)
class Readability(Counts):
    """Each score is computed from the fields, and is None for a text without words."""

    unfamiliar_words: int | None = 0
    """Words outside the basic vocabulary."""
    model_tokens: int = 0
    """What the language model predicted: words, punctuation and the end of each sentence."""
    log_probability: float = 0.0
    cefr_sum: float = 0.0
    """Each sentence's level times its words."""
    parsed_sentences: int = 0
    depth_sum: int = 0
    text: str = field(default="", repr=False)
    start_char: int = field(default=0, repr=False, compare=False)
    """Where `text` starts in its Doc."""
    abbreviations: tuple[str, ...] = field(default=(), repr=False, compare=False)

    @property
    def is_english(self) -> bool:
        """False if most of the text is in another language, for which the scores mean nothing."""
        return LanguageTally(self.text).is_english

    @property
    def flesch_kincaid_grade(self) -> float | None:
        return formulas.flesch_kincaid_grade(self)

    @property
    def flesch_reading_ease(self) -> float | None:
        return formulas.flesch_reading_ease(self)

    @property
    def lix(self) -> float | None:
        return formulas.lix(self)

    @property
    def lix_school_year(self) -> int | None:
        return formulas.lix_school_year(self)

    @property
    def coleman_liau(self) -> float | None:
        return formulas.coleman_liau(self)

    @property
    def automated_readability_index(self) -> float | None:
        return formulas.automated_readability_index(self)

    @property
    def smog(self) -> float | None:
        return formulas.smog(self)

    @property
    def gunning_fog(self) -> float | None:
        return formulas.gunning_fog(self)

    @property
    def mean_word_length(self) -> float | None:
        return formulas.mean_word_length(self)

    @property
    def mean_sentence_length(self) -> float | None:
        return formulas.mean_sentence_length(self)

    @property
    def unfamiliar_share(self) -> float | None:
        """unfamiliar_words/words"""
        return (
            self.unfamiliar_words / self.words if self.words and self.unfamiliar_words is not None else None
        )

    @property
    def perplexity(self) -> float | None:
        """exp(-log_probability/model_tokens)"""
        return exp(-self.log_probability / self.model_tokens) if self.model_tokens else None

    @property
    def parse_depth(self) -> float | None:
        """depth_sum/parsed_sentences"""
        return self.depth_sum / self.parsed_sentences if self.parsed_sentences else None

    @property
    def cefr(self) -> float | None:
        """cefr_sum/words, from 1 (A1) to 6 (C2)"""
        return on_scale(self.cefr_sum / self.words) if self.words else None

    @property
    def cefr_level(self) -> str | None:
        return None if self.cefr is None else level_name(self.cefr)

    def hardest_sentences(self, number: int = 5) -> list[HardSentence]:
        """The sentences with the highest CEFR estimate, hardest first."""
        with own_abbreviations(self.abbreviations):
            rated = nlargest(number, rate_sentences(self.text, self.start_char), key=lambda pair: pair[0])
        return [sentence for _, sentence in rated]

    def hardest_words(self, number: int = 10) -> list[HardWord]:
        """The words that people would rate hardest, names and numbers aside, hardest first."""
        with own_abbreviations(self.abbreviations):
            return nlargest(number, rate_words(self.text, self.start_char), key=lambda word: word.rating)

    def counts(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in COUNTS}

    def to_dict(self) -> dict[str, Any]:
        """The scores and the counts, as plain data."""
        return {name: getattr(self, name) for name in (*SCORES, *COUNTS)}


COUNTS = tuple(field.name for field in fields(Readability) if field.repr)


def score_text(
    text: str,
    *,
    vocabulary: Vocabulary = FREQUENT_WORDS,
    depths: Sequence[int] = (),
    start_char: int = 0,
    abbreviations: Sequence[str] = (),
) -> Readability:
    """Score a string. `depths` are those of its parse trees, where it has been parsed."""
    with own_abbreviations(abbreviations):
        pieces = [unicodedata.normalize("NFC", text[start:end]) for start, end in sentence_spans(text)]
    sentences, tokenized = list(map(find_words, pieces)), list(map(tokenize, pieces))
    return Readability(
        **vars(count_sentences(sentences)),
        unfamiliar_words=vocabulary.count_unfamiliar(chain.from_iterable(sentences)),
        model_tokens=sum(len(tokens) + 1 for tokens in tokenized),
        log_probability=fsum(map(bundled_model().score, tokenized)),
        cefr_sum=fsum(len(words) * on_scale(sentence_difficulty(words)) for words in sentences),
        parsed_sentences=len(depths) if sentences else 0,
        depth_sum=sum(depths) if sentences else 0,
        text=text,
        start_char=start_char,
        abbreviations=tuple(abbreviations),
    )
