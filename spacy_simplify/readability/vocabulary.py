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
ENDINGS = (
    ("s", ""),
    ("es", ""),
    *((ending, "y") for ending in ("ies", "ied", "ier", "iest")),
    *((ending, replacement) for ending in ("ed", "ing", "er", "est") for replacement in ("", "e")),
)
ANY_ENDING = tuple(ending for ending, _ in ENDINGS)
SHORTEST_STEM = 2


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
    """The parts of well-known are well and known; of doesn't, does; 3.50 has none."""
    folded = _fold(word)
    if folded.isalpha():
        return [CLOSED_FORMS.get(folded, folded)]
    parts = PARTS.split(CLOSED_FORMS.get(folded) or CLITIC.sub("", folded))
    return [part for part in parts if part[:1].isalpha()]


def _fold(word: str) -> str:
    return word.lower().replace("’", "'").replace("\u00ad", "")


@lru_cache(maxsize=100_000)
def _is_rare(word: str) -> bool:
    return commonness(word) < BASIC_COMMONNESS and any(
        commonness(part) < BASIC_COMMONNESS and max(map(commonness, _bases(part))) < BASIC_COMMONNESS
        for part in word_parts(word)
    )


@lru_cache(maxsize=100_000)
def _base_forms(word: str) -> tuple[tuple[str, ...], ...]:
    """For each part of a word, the dictionary forms that it may have."""
    return tuple(map(_bases, word_parts(word)))


def _bases(part: str) -> tuple[str, ...]:
    bases = [part, *_irregular_bases().get(part, ())]
    for ending, replacement in ENDINGS if part.endswith(ANY_ENDING) else ():
        if part.endswith(ending) and len(part) - len(ending) >= SHORTEST_STEM:
            stem = part.removesuffix(ending)
            bases.append(stem + replacement)
            if ending != "s" and not replacement and stem[-1] == stem[-2]:
                bases.append(stem[:-1])
    return tuple(bases)


@cache
def _irregular_bases() -> dict[str, list[str]]:
    bases = {form: ["be"] for form in ("am", "is", "are", "was", "were")}
    for forms in word_tables().irregular.values():
        for lemma, form in forms.items():
            bases.setdefault(form, []).append(lemma)
    return bases
