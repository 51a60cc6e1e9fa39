"""The counts behind the readability formulas. They need only the text."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from spacy_simplify.readability.acronyms import ALSO_WORDS
from spacy_simplify.readability.segments import find_words, sentence_spans
from spacy_simplify.readability.syllables import count_syllables

LONG_WORD_LETTERS = 7
POLYSYLLABLE = 3
SYLLABIC_ENDINGS = ("ing", "ted", "ded", "ses", "ces", "xes", "zes", "ges", "ches", "shes")


@dataclass(frozen=True)
class Counts:
    """Counts add up: `count_text(a) + count_text(b)` is the count of two paragraphs."""

    words: int = 0
    sentences: int = 0
    syllables: int = 0
    characters: int = 0
    """Letters and digits."""
    long_words: int = 0
    """Words of seven or more characters."""
    polysyllables: int = 0
    """Words of three or more syllables."""
    complex_words: int = 0
    """Polysyllables, less names, compounds of short words, and those that only -ed, -es or -ing makes so."""

    def __add__(self, other: "Counts") -> "Counts":
        return Counts(*(getattr(self, name) + getattr(other, name) for name in Counts.__match_args__))

    def __sub__(self, other: "Counts") -> "Counts":
        return Counts(*(getattr(self, name) - getattr(other, name) for name in Counts.__match_args__))


def count_text(text: str) -> Counts:
    return count_sentences(find_words(text[start:end]) for start, end in sentence_spans(text))


def count_sentences(sentences: Iterable[Sequence[str]]) -> Counts:
    """Count sentences that are already cut into words."""
    rows, number = [], 0
    for words in sentences:
        number += 1
        first = words[0]
        if first.isupper() and len(words) > 2 and "".join(words).isupper():
            words = [word.title() if word in ALSO_WORDS else word for word in words]
        # The first word's capital does not make it a name.
        rows.append(_count_word(first.lower() if first[1:].islower() else words[0]))
        rows += map(_count_word, words[1:])
    return Counts(len(rows), number, *map(sum, zip(*rows, strict=True)))


@lru_cache(maxsize=100_000)
def _count_word(word: str) -> tuple[int, int, int, int, int]:
    syllables = count_syllables(word.replace(" ", ""))
    characters = len(word) if word.isalnum() else sum(map(str.isalnum, word))
    is_polysyllable = syllables >= POLYSYLLABLE
    is_complex = is_polysyllable and not word[0].isupper() and any(map(_is_complex, word.split("-")))
    return syllables, characters, characters >= LONG_WORD_LETTERS, is_polysyllable, is_complex


def _is_complex(part: str) -> bool:
    syllables = count_syllables(part)
    return syllables > POLYSYLLABLE or (syllables == POLYSYLLABLE and not part.endswith(SYLLABIC_ENDINGS))
