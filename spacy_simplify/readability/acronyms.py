"""Which words in capitals are said letter by letter: NHS and API are, NASA and WARNING are not."""

import re

from spacy_simplify.lexicon.tables import commonness, is_proper

ROMAN_NUMERAL = re.compile(r"(?=..)X{0,3}(?:IX|IV|V?I{0,3})")
TWO_LETTER_WORDS = frozenset(
    "am an as at be by do go he hi if in is me my no of oh on or so to up we".split()
)
ALSO_WORDS = frozenset(("US", "IT", "WHO", "ID", "SEC"))
"""Initials, except in a sentence that is all in capitals."""
ONSET = r"(?:[bcfgp]h?[lr]?|[dt]h?[rw]?|s(?:[cpt][lr]?|[hklmnqw]|ch)?|[jklmnqrvxyz]|h|[gk]n|w[hr]?)"
CODA = r"(?:[lmnr]?(?:[bdfgkmnpt]|[cst]h|[cs][kt]?|ft|pt|sp)|[lrvwxz]|ll|ss|ff|tt|ght|xt)s?"
SAYABLE = re.compile(rf"{ONSET}?[aeiouy](?:[a-z]*[aeiouy])?(?:{CODA})?")
ONE_CLOSED_SYLLABLE = re.compile(rf"{ONSET}[aeiou]{CODA}")
WORD_COMMONNESS = 3.3
LONGEST = 7


def is_spelled_out(capitals: str) -> bool:
    word = capitals.lower()
    if not 1 < len(word) <= LONGEST or ROMAN_NUMERAL.fullmatch(capitals):
        return False
    if len(word) == 2 or capitals in ALSO_WORDS:
        return word not in TWO_LETTER_WORDS
    if len(word) == 3:
        is_word = SAYABLE.fullmatch(word) and commonness(word) >= WORD_COMMONNESS and not is_proper(word)
        return not (is_word or ONE_CLOSED_SYLLABLE.fullmatch(word) or word in ("add", "odd", "own", "egg"))
    return not SAYABLE.fullmatch(word) and (is_proper(word) or not re.search("[aeiouy]", word))


def letter_syllables(capitals: str) -> int:
    """Each letter's name has one syllable, and "double-u" three."""
    return len(capitals) + 2 * capitals.count("W")
