"""Word tables built at training time: inflections, fixed terms and how common each word is."""

from dataclasses import dataclass
from functools import cache

from spacy_simplify import storage

KIND, FORMAT_VERSION = "word tables", 1
MEDICAL_ENDINGS = ("itis", "osis", "aemia", "pathy", "ectomy", "algia", "plasia", "phobia")
TABLES = storage.DATA / "words.msgpack.gz"


@dataclass(frozen=True)
class WordTables:
    irregular: dict[str, dict[str, str]]
    """By Penn tag, the forms that the spelling rules do not give."""
    fixed_terms: frozenset[str]
    """Pairs such as "primary school", as lemmas."""
    zipf: dict[str, int]
    """Ten times the base-10 logarithm of a word's frequency per billion words."""
    proper: frozenset[str]
    """Words such as "french" that keep their capital inside a sentence."""


@cache
def word_tables() -> WordTables:
    record = storage.read(TABLES, KIND, FORMAT_VERSION)
    return WordTables(
        record["irregular"], frozenset(record["fixed_terms"]), record["zipf"], frozenset(record["proper"])
    )


def commonness(word: str) -> float:
    """A word's Zipf frequency: about 7 for "the", 4 for "obtain", 0 for a word not listed."""
    return word_tables().zipf.get(word.lower(), 0) / 10


def is_proper(word: str) -> bool:
    """Whether a lower-cased word is written with a capital, or is too rare to tell."""
    if word.endswith(MEDICAL_ENDINGS):
        return False
    return word in word_tables().proper or word not in word_tables().zipf
