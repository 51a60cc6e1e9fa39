"""Find a user's terms in a text, in any of their forms."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.lexicon.inflection import base_form, inflect, regular_form
from spacy_simplify.lexicon.tables import commonness

TOKEN = re.compile(r"\w+|\S")
SAME = str.maketrans("’‘‐‑", "''--")
AS_WRITTEN, PLURAL = "", "NNS"
VERB_TAGS = ("VBZ", "VBD", "VBN", "VBG")
BE = {"am": "VBP", "are": "VBP", "is": "VBZ", "was": "VBD", "were": "VBD", "been": "VBN", "being": "VBG"}
LATIN_PLURALS = {"ix": "ices", "ex": "ices", "sis": "ses", "um": "a", "us": "i"}
SHORTEST_LATIN = 5
Key = tuple[str, ...]


class Use(NamedTuple):
    start: int
    end: int
    term: str
    form: str
    """`AS_WRITTEN`, or the Penn tag of the first inflection that gives this spelling."""


def key_of(term: str) -> Key:
    return tuple(TOKEN.findall(term.translate(SAME).casefold()))


def head_of(words: list[str]) -> int:
    """Which word of a noun phrase takes the plural: "power of attorney", "amount owed", "tax return"."""
    for place, word in enumerate(words[1:]):
        is_participle = place == len(words) - 2 and word.endswith("ed") and base_form(word, "VBN") != word
        if is_participle or word[0] == "(" or word in word_class("postmodifier-openers"):
            return place
    return len(words) - 1


def is_verb(word: str) -> bool:
    """Whether English uses a word's -ing form."""
    return commonness(inflect(word.lower(), "VBG")) > 0


def forms(term: str) -> Iterator[tuple[str, str]]:
    """Each inflected spelling with its tag. Those that are no English never match."""
    words = term.lower().split()
    for place in dict.fromkeys((head_of(words), len(words) - 1)):
        stem, hyphen, last = words[place].rpartition("-")
        latin = (last.removesuffix(old) + new for old, new in LATIN_PLURALS.items() if last.endswith(old))
        long_enough = latin if len(last) >= SHORTEST_LATIN else ()
        for plural in (inflect(last, PLURAL), regular_form(last, PLURAL), f"{last}s", *long_enough):
            yield " ".join([*words[:place], stem + hyphen + plural, *words[place + 1 :]]), PLURAL
    if term.split()[0][1:].islower():
        verbs = BE.items() if words[0] == "be" else ((inflect(words[0], tag), tag) for tag in VERB_TAGS)
        yield from ((" ".join([verb, *words[1:]]), tag) for verb, tag in verbs)


class Terms:
    """Whole words, in any case and across line breaks. A term as written goes before another's form."""

    def __init__(self, terms: Iterable[str]) -> None:
        terms = [term for term in terms if term.strip()]
        self._table: dict[Key, list[tuple[str, str]]] = {}
        for term in terms:
            self._table.setdefault(key_of(term), []).append((term, AS_WRITTEN))
        for term in terms:
            for spelling, tag in forms(term):
                self._table.setdefault(key_of(spelling), []).append((term, tag))
        self._openings = {key[:size] for key in self._table for size in range(1, len(key) + 1)}

    def uses(self, text: str) -> Iterator[Use]:
        """All of them, in the order of the text. Of those that start together, the longest is first."""
        tokens = list(TOKEN.finditer(text)) if self._table else []
        keys = [token[0].translate(SAME).casefold() for token in tokens]
        for start, token in enumerate(tokens):
            end = start
            while end < len(keys) and tuple(keys[start : end + 1]) in self._openings:
                end += 1
            for stop in range(end, start, -1):
                for term, form in self._table.get(tuple(keys[start:stop]), ()):
                    yield Use(token.start(), tokens[stop - 1].end(), term, form)
