"""Which words belong to a basic vocabulary, inflected or not."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache

from spacy_simplify.errors import SimplifyError
from spacy_simplify.lexicon.tables import commonness, word_tables

BASIC_COMMONNESS = 4.5
"""About 32 uses in a million words."""
CLITIC = re.compile(r" ?(?:n't|'(?:s|re|ve|ll|d|m))$")
PARTS = re.compile(r"[-‐‑]")
CLOSED_FORMS = {"can't": "can", "cannot": "can", "won't": "will", "shan't": "shall", "an": "a"}
# An inflectional ending, and what the base form has in its place.
ENDINGS = [
    (re.compile(ending), replacement)
    for ending, replacement in [
        (r"(?<=\w[^s])s$", ""),
        (r"(?<=\w[sxzho])es$", ""),
        (r"(?<=\w)i(?:es|ed|er|est)$", "y"),
        (r"(?<=\w\w)(?:ed|ing|er|est)$", ""),
        (r"(?<=\w\w)(?:ed|ing|er|est)$", "e"),
        (r"(?<=\w\w)(\w)\1(?:ed|ing|er|est)$", r"\1"),
    ]
]


class Vocabulary:
    """A list of basic words, or by default the most frequent words of English."""

    def __init__(self, words: Iterable[str] | None = None) -> None:
        if isinstance(words, str):
            raise SimplifyError(
                f"The vocabulary is the single string {words[:40]!r}. Give a list of words, "
                "such as Path(file).read_text().split()."
            )
        self.words = None if words is None else frozenset(_fold(word.strip()) for word in words)

    def count_unfamiliar(self, words: Iterable[str]) -> int:
        """A number is familiar. So is a form of a listed word, and a compound of such words."""
        if self.words is None:
            return sum(map(_is_rare, words))
        listed = self.words
        return sum(
            _fold(word) not in listed and any(map(listed.isdisjoint, _base_forms(word))) for word in words
        )

    def entries_for(self, words: Iterable[str]) -> list[str] | None:
        """The part of a user's list that bears on these words."""
        if self.words is None:
            return None
        forms = {
            form for word in set(words) for part in ((_fold(word),), *_base_forms(word)) for form in part
        }
        return sorted(forms & self.words)


def word_parts(word: str) -> list[str]:
    """ "Well-known" gives well and known, "doesn't" gives does, and "3.50" nothing."""
    folded = _fold(word)
    parts = PARTS.split(CLOSED_FORMS.get(folded) or CLITIC.sub("", folded))
    return [part for part in parts if part[:1].isalpha()]


def _fold(word: str) -> str:
    return word.lower().replace("’", "'").replace("\u00ad", "")


@lru_cache(maxsize=100_000)
def _is_rare(word: str) -> bool:
    return any(
        commonness(part) < BASIC_COMMONNESS and max(map(commonness, _bases(part))) < BASIC_COMMONNESS
        for part in word_parts(word)
    )


@lru_cache(maxsize=100_000)
def _base_forms(word: str) -> tuple[tuple[str, ...], ...]:
    """For each part of a word, the dictionary forms that it may have."""
    return tuple(map(_bases, word_parts(word)))


def _bases(part: str) -> tuple[str, ...]:
    regular = (ending.sub(replacement, part) for ending, replacement in ENDINGS if ending.search(part))
    return (part, *_irregular_bases().get(part, ()), *regular)


@cache
def _irregular_bases() -> dict[str, list[str]]:
    bases = {form: ["be"] for form in ("am", "is", "are", "was", "were")}
    for forms in word_tables().irregular.values():
        for lemma, form in forms.items():
            bases.setdefault(form, []).append(lemma)
    return bases
