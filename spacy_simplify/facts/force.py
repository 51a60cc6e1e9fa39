"""Negations, modals and conditions: the words that give a statement its force."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from spacy_simplify.facts.fact import Fact, Kind, fact
from spacy_simplify.facts.vocabulary import phrase_at
from spacy_simplify.facts.words import Word
from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.lexicon.tables import commonness

# For each kind, its values and their word classes.
FIRM: dict[Kind, tuple[str, ...]] = {
    "negation": ("denial",),
    "modal": ("obligation", "need", "advice", "possibility"),
    "condition": ("condition", "exception", "sole-condition", "concession"),
}
HINTED: dict[Kind, tuple[str, ...]] = {"modal": ("prediction",), "condition": ("earlier", "later")}
ROOT_LETTERS, ROOT_COMMONNESS = 4, 3.0


def read_force(words: Sequence[Word]) -> Iterator[Fact]:
    for kind in FIRM:
        table, start = _table(kind), 0
        while start < len(words):
            phrase, end = phrase_at(words, start, table)
            if phrase and table[phrase].values:
                yield _in_place(replace(table[phrase], start=start, end=end), words)
            elif not phrase and (hint := _affixed(kind, words[start].key)):
                yield fact(kind, hint, start, start + 1, is_firm=False)
            start = max(end, start + 1)


@cache
def _table(kind: Kind) -> dict[str, Fact]:
    table = dict.fromkeys(word_class("factless-phrases"), Fact(kind, frozenset(), 0, 0))
    classes = [(value, "hints") for value in (*FIRM[kind], *HINTED.get(kind, ()))]
    for value, strength in (*classes, *((value, "words") for value in FIRM[kind])):
        for phrase in word_class(f"{value}-{strength}"):
            values = table[phrase].values if phrase in table else frozenset()
            table[phrase] = Fact(kind, values | {value}, 0, 0, strength == "words")
    return table


def _affixed(kind: Kind, key: str) -> str | None:
    """ "Unpaid" and "harmless" hint at a negation, and "payable" at "can"."""
    if kind == "modal":
        return "possibility" if key.endswith(("able", "ible", "ably", "bility")) else None
    return "denial" if kind == "negation" and denied_roots(key) else None


def denied_roots(key: str) -> list[str]:
    """ "Paid" for "unpaid", but nothing for "input"."""
    if key.startswith(tuple(word_class("denial-lookalikes"))):
        return []
    roots = [key.removesuffix("less"), *map(key.removeprefix, sorted(word_class("denial-prefixes")))]
    return [
        root for root in roots if ROOT_LETTERS <= len(root) < len(key) and commonness(root) >= ROOT_COMMONNESS
    ]


def _in_place(found: Fact, words: Sequence[Word]) -> Fact:
    """What a word means among its neighbours."""
    word, following = words[found.start], words[found.start + 1 : found.start + 2]
    denials = word_class("denial-words")
    if "need" in found.values:
        nearby = words[max(found.start - 2, 0) : found.end]
        is_denied = any(other.key in denials and other.sentence == word.sentence for other in nearby)
        return replace(found, values=frozenset(["need"] if is_denied else ["obligation"]))
    if word.key == "where" and word.opens:
        return replace(found, is_firm=True)
    if word.key == "shall" and _declares(words[found.end : found.end + 4]):
        return replace(found, is_firm=False)
    if word.key == "no" and following and following[0].gap.startswith(".") and following[0].key.isdigit():
        return replace(found, is_firm=False)
    if found.kind == "condition" and phrase_at(words, found.start, word_class("resumed-conditions"))[0]:
        return replace(found, is_firm=False)
    if found.kind == "modal" and "possibility" in found.values and _is_supposed(words, found.start):
        return replace(found, is_firm=False)
    return found


def _declares(following: Sequence[Word]) -> bool:
    """ "This Act shall apply" obliges nobody."""
    keys = (word.key for word in following if word.key not in ("be", "not", "also", "to"))
    return next(keys, "") in word_class("declaring-words")


def _is_supposed(words: Sequence[Word], place: int) -> bool:
    """Whether the next sentence takes this one up as its condition."""
    later = (index for index in range(place, len(words)) if words[index].sentence > words[place].sentence)
    return bool(phrase_at(words, next(later, len(words)), word_class("resumed-conditions"))[0])
