"""Rate each sentence and word of a text, so that a writer knows where to start."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from spacy_simplify.readability import difficulty
from spacy_simplify.readability.counts import count_sentences
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.readability.segments import WORD, find_words, sentence_spans


@dataclass(frozen=True)
class HardSentence:
    text: str
    start_char: int
    end_char: int
    cefr: float
    flesch_kincaid_grade: float | None

    def to_dict(self) -> dict[str, Any]:
        return vars(self).copy()


@dataclass(frozen=True)
class HardWord:
    text: str
    start_char: int
    """Where the word is first used."""
    end_char: int
    rating: float
    """From 1, very simple, to 6, very complex."""
    count: int

    def to_dict(self) -> dict[str, Any]:
        return vars(self).copy()


def rate_sentences(text: str, offset: int = 0) -> Iterator[tuple[float, HardSentence]]:
    """Each sentence, with a difficulty that goes on rising where the CEFR scale ends."""
    for start, end in sentence_spans(text):
        words = find_words(text[start:end])
        level, grade = difficulty.sentence_difficulty(words), flesch_kincaid_grade(count_sentences([words]))
        yield (
            level,
            HardSentence(text[start:end], offset + start, offset + end, difficulty.on_scale(level), grade),
        )


def rate_words(text: str, offset: int = 0) -> list[HardWord]:
    """Each different word, other than names and numbers, which a writer cannot replace."""
    first_use: dict[str, tuple[int, int]] = {}
    uses: Counter[str] = Counter()
    ordinary = set()
    for start, end in sentence_spans(text):
        matches = list(WORD.finditer(text, start, end))
        words = difficulty.without_opening_capital([match[0] for match in matches])
        for word, match in zip(words, matches, strict=True):
            first_use.setdefault(word.lower(), match.span())
            uses[word.lower()] += 1
            if difficulty.word_kind(word) == "word":
                ordinary.add(word.lower())
    return [
        HardWord(text[start:end], offset + start, offset + end, difficulty.word_rating(word), uses[word])
        for word, (start, end) in first_use.items()
        if word in ordinary
    ]
