"""A text as a row of words, cut the same way whichever tokenizer it has been through."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from spacy_simplify.lexicon.inflection import base_form
from spacy_simplify.readability.segments import sentence_spans

Wording = str | Iterable[Any]
"""A text, or its tokens: strings, or a spaCy Doc or Span."""

WORD = re.compile(
    r"""(?<![\d/])[1-3]/[2-8](?![\d/])                  # 1/2
    | (?:(?<![^\s(])[-−])? (?:\d+(?:,\d{3}(?!\d))*(?:\.\d+)* | (?<![^\s($])\.\d+) (?:(?:st|nd|rd|th)\b)?
    | (?:[^\W\d_]\.){2,} | [ap]\.m\b                    # U.S.
    | [^\W\d_]+?(?=n['’]t\b) | n['’]t\b | can(?=not\b) | ['’](?:s|d|m|ll|re|ve)\b
    | [^\W\d_][^\W\d_\u0300-\u036f]*(?:[\u0300-\u036f]+[^\W\d_]*)*
    | [%$€£¥¢°<>≤≥]""",
    re.VERBOSE | re.IGNORECASE,
)
OPENING = re.compile(r"""[:"“‘(\[•\n]|\s'""")


@dataclass(frozen=True)
class Word:
    text: str
    key: str
    """In lower case, without accents or the stops of an abbreviation."""
    start: int
    end: int
    sentence: int
    gap: str
    """What stands between the word before and this one."""
    opens: bool
    """Whether any word would have a capital here."""

    @property
    def is_joined(self) -> bool:
        return self.gap.strip() in ("", "-", "‑") and not self.opens


def text_of(wording: Wording) -> str:
    if isinstance(wording, str):
        return wording
    return "".join(f"{token} " if isinstance(token, str) else token.text_with_ws for token in wording)


def read_words(text: str) -> list[Word]:
    words: list[Word] = []
    previous = 0
    for sentence, span in enumerate(sentence_spans(text)):
        for place, match in enumerate(WORD.finditer(text, *span)):
            gap, previous = text[previous : match.start()], match.end()
            opens = not place or bool(OPENING.search(gap))
            words.append(Word(match[0], _key(match[0]), *match.span(), sentence, gap, opens))
    return words


@lru_cache(maxsize=50_000)
def _key(word: str) -> str:
    letters = unicodedata.normalize("NFD", word.lower().replace("’", "'").replace("−", "-"))
    plain = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return plain.replace(".", "") if plain[0].isalpha() else plain


@lru_cache(maxsize=50_000)
def stem(key: str) -> str:
    """ "Requires", "required" and "requiring" all give "require"."""
    for ending, tag in (("s", "NNS"), ("s", "VBZ"), ("ed", "VBD"), ("ing", "VBG")):
        if key.endswith(ending) and len(key) > 3 and (base := base_form(key, tag)) != key:
            return base
    return key
