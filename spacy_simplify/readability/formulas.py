"""The classical readability formulas. Each gives None for a text without words."""

from bisect import bisect_right
from collections.abc import Callable
from functools import wraps
from math import sqrt

from spacy_simplify.readability.counts import Counts

# Flesch-Kincaid grade = SENTENCE_WEIGHT * words/sentences + SYLLABLE_WEIGHT * syllables/words + GRADE_OFFSET
SENTENCE_WEIGHT, SYLLABLE_WEIGHT, GRADE_OFFSET = 0.39, 11.8, -15.59
# The Lix at which school years 5 to 12 begin, on the scale of GNU `style` that Zhu et al. (2010) report.
LIX_YEARS = (34, 38, 41, 44, 48, 51, 54, 57)


def _formula(compute: Callable[[Counts], float]) -> Callable[[Counts], float | None]:
    @wraps(compute)
    def checked(counts: Counts) -> float | None:
        return compute(counts) if counts.words and counts.sentences else None

    return checked


@_formula
def flesch_kincaid_grade(counts: Counts) -> float:
    """0.39 words/sentences + 11.8 syllables/words - 15.59"""
    return (
        SENTENCE_WEIGHT * counts.words / counts.sentences
        + SYLLABLE_WEIGHT * counts.syllables / counts.words
        + GRADE_OFFSET
    )


@_formula
def flesch_reading_ease(counts: Counts) -> float:
    """206.835 - 1.015 words/sentences - 84.6 syllables/words"""
    return 206.835 - 1.015 * counts.words / counts.sentences - 84.6 * counts.syllables / counts.words


@_formula
def lix(counts: Counts) -> float:
    """words/sentences + 100 long_words/words"""
    return counts.words / counts.sentences + 100 * counts.long_words / counts.words


def lix_school_year(counts: Counts) -> int | None:
    """From 4, which stands for any year below 5, to 12, which stands for any above 11."""
    score = lix(counts)
    return None if score is None else 4 + bisect_right(LIX_YEARS, score)


@_formula
def coleman_liau(counts: Counts) -> float:
    """5.88 characters/words - 29.6 sentences/words - 15.8"""
    return (5.88 * counts.characters - 29.6 * counts.sentences) / counts.words - 15.8


@_formula
def automated_readability_index(counts: Counts) -> float:
    """4.71 characters/words + 0.5 words/sentences - 21.43"""
    return 4.71 * counts.characters / counts.words + 0.5 * counts.words / counts.sentences - 21.43


@_formula
def smog(counts: Counts) -> float:
    """1.043 sqrt(30 polysyllables/sentences) + 3.1291"""
    return 1.043 * sqrt(30 * counts.polysyllables / counts.sentences) + 3.1291


@_formula
def gunning_fog(counts: Counts) -> float:
    """0.4 (words/sentences + 100 complex_words/words)"""
    return 0.4 * (counts.words / counts.sentences + 100 * counts.complex_words / counts.words)


@_formula
def mean_word_length(counts: Counts) -> float:
    """characters/words"""
    return counts.characters / counts.words


@_formula
def mean_sentence_length(counts: Counts) -> float:
    """words/sentences"""
    return counts.words / counts.sentences
