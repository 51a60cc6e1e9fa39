"""The word classes of `data/classes/facts.toml`, as tables to look words up in."""

from collections.abc import Container, Sequence
from functools import cache

from spacy_simplify.facts.words import Word, stem
from spacy_simplify.lexicon.classes import word_class

LONGEST_PHRASE = 3


@cache
def spellings(name: str) -> dict[str, str]:
    """From each spelling in a class to the first of its entry: "mg" gives "milligram"."""
    entries = (entry.split("=") for entry in word_class(name))
    return {spelling: entry[0] for entry in entries for spelling in entry}


def phrase_at(words: Sequence[Word], start: int, phrases: Container[str]) -> tuple[str, int]:
    """The longest of the phrases that begins at a word, and where it ends. If none does, "" and `start`."""
    found, keys = ("", start), list[str]()
    for end, word in enumerate(words[start : start + LONGEST_PHRASE], start + 1):
        if keys and not word.is_joined:
            break
        for last in (stem(word.key), word.key):
            if (phrase := " ".join([*keys, last])) in phrases:
                found = phrase, end
        keys.append(word.key)
    return found
