"""How much of a text is not English. The scores mean nothing for the rest."""

import re
from functools import lru_cache

from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.readability.segments import find_words, sentence_spans

NOT_ENGLISH, PARTLY = 0.5, 0.2
"""Shares of a text's letters."""
LATIN_END = "\u0250"
LATIN_ADDITIONS = re.compile("[\u1e00-\u1eff\ufb00-\ufb06]")
FUNCTION_WORDS = frozenset(
    """the of and to is was are were that it for with by has have had be been this from at or not you
    which will can would they their we our your its but if when than these there he she his may must
    should""".split()
)
# Common in other languages, and common enough in English text to be in its word list.
FOREIGN_WORDS = frozenset(
    """le la les des du de une un est qui que dans pour avec se el los las del una es por con para y der
    die das und ist mit ein von zu den il di che della het een van uma os och att en et au ne pas sur lo su
    al da na em um ao dos e o si ou te je op er im ja ni sa ce aux sont ha som med til av og""".split()
)
NAME_PARTICLES = frozenset("van von der den de la le du da di del della dos al el y".split())
KNOWN = 3.0
FEWEST_WORDS = 3


class LanguageTally:
    """Counts the letters of a text that comes in parts, and those in sentences of another language."""

    def __init__(self, text: str = "") -> None:
        self.letters = self.foreign = 0
        self.add(text)

    def add(self, text: str) -> None:
        for start, end in sentence_spans(text):
            words = [word for word in find_words(text[start:end]) if word[0].isalpha()]
            size = sum(map(len, words))
            self.letters += size
            self.foreign += size * _is_foreign(words, size)

    @property
    def foreign_share(self) -> float:
        return self.foreign / self.letters if self.letters else 0.0

    @property
    def is_english(self) -> bool:
        return self.foreign_share < NOT_ENGLISH

    def warning(self, name: str) -> str | None:
        if self.foreign_share < PARTLY:
            return None
        return (
            f"{self.foreign_share:.0%} of {name} is not English"
            if self.is_english
            else f"{name} is not English"
        )


def _is_foreign(words: list[str], size: int) -> bool:
    english = sum(word.lower() in FUNCTION_WORDS for word in words)
    other_script = [word for word in words if not word.isascii() and _is_other_script(word)]
    if 2 * sum(map(len, other_script)) > size > 2 and len(other_script) > english:
        return True
    # Names say nothing about a language.
    plain = [word for word in words if word.islower() and word.isalpha()]
    strange = list(filter(_is_strange, plain))
    if len(plain) < FEWEST_WORDS or NAME_PARTICLES.issuperset(strange):
        return False
    return len(strange) > 0.45 * len(plain) and len(strange) > 3 * english


def _is_other_script(word: str) -> bool:
    return 2 * sum(letter >= LATIN_END for letter in LATIN_ADDITIONS.sub("a", word)) > len(word)


@lru_cache(maxsize=50_000)
def _is_strange(word: str) -> bool:
    if word in FOREIGN_WORDS:
        return True
    return not commonness(word) if len(word) > 5 else commonness(word) < KNOWN
