"""What no rule mends: sentences far above the target grade, hard words and unexplained acronyms."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase

from spacy_simplify.configuration.advice import ACRONYM, HARD_SENTENCE, HARD_WORD
from spacy_simplify.documents.checking.acronyms import find_acronyms
from spacy_simplify.documents.comparison import Comparison
from spacy_simplify.documents.formats.passages import Passage, Role
from spacy_simplify.documents.formats.switches import is_off
from spacy_simplify.lexicon.tables import is_proper
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.difficulty import word_rating
from spacy_simplify.readability.english import LanguageTally
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.readability.segments import WORD, sentence_spans
from spacy_simplify.readability.vocabulary import Vocabulary
from spacy_simplify.syntax.edits import Edit, apply_edits

DEFAULT_GRADE, MARGIN = 10.0, 6.0
FEWEST_WORDS = 15
"""In a shorter sentence, two long words are enough for a high grade."""
HARD_RATING = 4.0
QUOTED = re.compile(r'“[^“”\n]*”|(?<!\S)"[^"\n]*"')


@dataclass(frozen=True)
class Advice:
    """The offsets count in a passage's prose."""

    start_char: int
    end_char: int
    rule: str
    message: str
    term: str | None = None
    """A word is flagged only where a document first uses it."""


@dataclass(frozen=True)
class Adviser:
    grade: float = DEFAULT_GRADE
    known: Vocabulary = Vocabulary(())
    disabled: tuple[str, ...] = ()

    def advise(self, passage: Passage, comparison: Comparison) -> Iterator[Advice]:
        for advice in self._advice(passage, comparison):
            is_disabled = any(fnmatchcase(advice.rule, pattern) for pattern in self.disabled)
            if not is_disabled and not is_off(passage, advice.start_char, advice.rule):
                yield advice

    def _advice(self, passage: Passage, comparison: Comparison) -> Iterator[Advice]:
        text, edits = comparison.text, comparison.edits
        starts, words = [edit.start_char for edit in edits], _open_words(passage, comparison)
        for start, end in sentence_spans(text):
            if LanguageTally(text[start:end]).is_english:
                own = edits[bisect_left(starts, start) : bisect_left(starts, end)]
                yield from self._sentence(text, start, end, own)
                yield from self._words(words[start:end], start)

    def _sentence(self, text: str, start: int, end: int, edits: tuple[Edit, ...]) -> Iterator[Advice]:
        """It is judged with its changes made, by the hardest of the sentences that it becomes."""
        new = apply_edits(text[start:end], edits, start)
        parts = (count_text(new[first:last]) for first, last in sentence_spans(new))
        rated = [(flesch_kincaid_grade(one) or 0, one.words) for one in parts if one.words >= FEWEST_WORDS]
        grade, words = max(rated, default=(self.grade, 0))
        if grade > self.grade + MARGIN:
            subject = "Even with the changes, a sentence" if edits else "This sentence"
            message = f"{subject} has {words} words at grade {grade:.0f}; the target is {self.grade:g}."
            yield Advice(start, end, HARD_SENTENCE, f"{message} Split it, or use shorter words.")

    def _words(self, text: str, offset: int) -> Iterator[Advice]:
        for match in WORD.finditer(text):
            word = match[0]
            is_plain = word.isalpha() and (word.islower() or (word.istitle() and _opens(match)))
            if is_plain and word_rating(word) >= HARD_RATING and self.known.count_unfamiliar([word]):
                message = f"“{word}” is a hard word. Explain it, or use an easier one."
                term = word.lower().removesuffix("s")
                yield Advice(offset + match.start(), offset + match.end(), HARD_WORD, message, term)
        for match in find_acronyms(text):
            if self.known.count_unfamiliar([match[1]]):
                message = f"“{match[1]}” is never spelled out. Do so here, or list it in abbreviations."
                yield Advice(offset + match.start(), offset + match.end(), ACRONYM, message, match[1])


def _opens(match: re.Match[str]) -> bool:
    return not match.start() and not is_proper(match[0].lower())


def _open_words(passage: Passage, comparison: Comparison) -> str:
    """The prose, with spaces for code, quotations and the words that a change replaces."""
    characters = list(comparison.text)
    swapped = ((edit.start_char, edit.end_char) for edit in comparison.edits if "substitute" in edit.kinds)
    quoted = (match.span() for match in QUOTED.finditer(comparison.text))
    for start, end in (*passage.spans(Role.CODE), *swapped, *quoted):
        characters[start:end] = " " * (end - start)
    return "".join(characters)
