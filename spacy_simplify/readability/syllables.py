"""Syllable counts: the CMU dictionary, and spelling rules for the words it lacks."""

import re
import unicodedata
from functools import cache, lru_cache

from spacy_simplify import storage

KIND, FORMAT_VERSION = "syllable table", 1
TABLE = storage.DATA / "syllables.msgpack.gz"
VOWEL_GROUP = re.compile(r"[aeiouy]+")
SILENT = re.compile(
    r"[^aeiouy]e$|[^aeiouytd]ed$|[^aeiouyscxzgh]es$|[aeiou][^aeiouy]e(?=ly|ment|ful|less|ness|man)|[gq]ues?$"
)
SOUNDED = re.compile(
    r"[^aeiouyl]le[sd]?$|[^ctsgl]i[aou]|[ct]iat|[^qg]u[ao]|[aeiouy]ing|[^g]eo(?!u)|isms?$|^mc|ie(?=r|st$)"
)


def guess_syllables(word: str) -> int:
    """Count the syllables of a lower-case word from its spelling alone."""
    count = len(VOWEL_GROUP.findall(word)) - len(SILENT.findall(word)) + len(SOUNDED.findall(word))
    return max(1, count)


@lru_cache(maxsize=50_000)
def count_syllables(word: str) -> int:
    """Syllables in a word. Punctuation has none; a number counts as one."""
    if word.isascii() and word.isalpha():
        return _table().get(word.lower()) or guess_syllables(word.lower())
    if not any(character.isalnum() for character in word):
        return 0
    plain = unicodedata.normalize("NFKD", word.lower().replace("’", "'")).encode("ascii", "ignore").decode()
    table = _table()
    parts = re.findall(r"[a-z][a-z']*", plain)
    return table.get(plain) or max(1, sum(table.get(part) or guess_syllables(part) for part in parts))


@cache
def _table() -> dict[str, int]:
    """The dictionary's counts, for the words that `guess_syllables` gets wrong."""
    table: dict[str, int] = storage.read(TABLE, KIND, FORMAT_VERSION)["counts"]
    return table
