"""Syllable counts: the CMU dictionary, and spelling rules for the words it lacks."""

import re
import unicodedata
from functools import cache, lru_cache

from spacy_simplify import storage
from spacy_simplify.readability.acronyms import is_spelled_out, letter_syllables

KIND, FORMAT_VERSION = "syllable table", 1
TABLE = storage.DATA / "syllables.msgpack.gz"
VOWEL_GROUP = re.compile(r"[aeiouy]+")
SILENT = re.compile(
    r"[^aeiouy]e$|[^aeiouytd]ed$|[^aeiouyscxzgh]es$|[aeiou][^aeiouy]e(?=ly|ment|ful|less|ness|man)|[gq]ues?$"
)
SOUNDED = re.compile(
    r"[^aeiouyl]le[sd]?$|[^ctsgl]i[aou]|[ct]iat|[^qg]u[ao]|[aeiouy]ing|[^g]eo(?!u)|isms?$|^mc|ie(?=r|st$)"
)
CAPITALS = re.compile(r"(?<![A-Z])([A-Z]{2,}+)(?:'?s|'S)?(?!'?[A-Za-z])")


def guess_syllables(word: str) -> int:
    """Count the syllables of a lower-case word from its spelling alone."""
    count = len(VOWEL_GROUP.findall(word)) - len(SILENT.findall(word)) + len(SOUNDED.findall(word))
    return max(1, count)


@lru_cache(maxsize=50_000)
def count_syllables(word: str) -> int:
    """Syllables in a word. Punctuation has none; a number counts as one; NHS has three."""
    if not word.islower() and (spelled := _with_initials(word)):
        return spelled
    if word.isascii() and word.isalpha():
        return _table().get(word.lower()) or guess_syllables(word.lower())
    if not any(character.isalnum() for character in word):
        return 0
    plain = unicodedata.normalize("NFKD", word.lower().replace("’", "'")).encode("ascii", "ignore").decode()
    table = _table()
    parts = re.findall(r"[a-z][a-z']*", plain)
    return table.get(plain) or max(1, sum(table.get(part) or guess_syllables(part) for part in parts))


def _with_initials(word: str) -> int | None:
    """The count for NHS, APIs, mRNA or NHS-funded. None if no part is said letter by letter."""
    plain = unicodedata.normalize("NFKD", word.replace("’", "'")).encode("ascii", "ignore").decode()
    runs = [run for run in CAPITALS.finditer(plain) if is_spelled_out(run[1])]
    if not runs:
        return None
    count = 0
    for run in reversed(runs):
        listed = _table().get(run[1].lower(), 0)
        count += listed if listed > 1 and len(run[1]) > 3 else letter_syllables(run[1])
        plain = f"{plain[: run.start()]} {plain[run.end() :]}"
    return count + sum(count_syllables(part.lower()) for part in re.findall(r"[A-Za-z][A-Za-z']*", plain))


@cache
def _table() -> dict[str, int]:
    """The dictionary's counts, for the words that `guess_syllables` gets wrong."""
    table: dict[str, int] = storage.read(TABLE, KIND, FORMAT_VERSION)["counts"]
    return table
