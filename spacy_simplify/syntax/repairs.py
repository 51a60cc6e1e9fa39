"""Bring the analyses that parsers vary between to one form. Only our copy of the parse changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from spacy_simplify.lexicon.classes import TIME_NOUNS
from spacy_simplify.lexicon.tables import is_proper

if TYPE_CHECKING:
    from spacy_simplify.syntax.sentence import Word


def repair(words: Sequence[Word]) -> None:
    opener = words[0]
    if opener.tag == "NN" and opener.text.istitle() and opener.dep.startswith("nsubj") and is_proper(opener.lower):
        opener.tag = "NNP"
    for word in words:
        if word.dep == "advcl":
            _adverbial_to_relative(word, words)
        elif word.dep in ("conj", "npadvmod", "nsubj", "nsubjpass") and word.is_noun:
            _noun_to_appositive(word, words)


def _start(word: Word) -> int:
    return min(other.index for other in word.subtree())


def _adverbial_to_relative(verb: Word, words: Sequence[Word]) -> None:
    """ "in 1962, when ..." and "to Leeds, where ..." are relative clauses."""
    start = _start(verb)
    if start < 2 or words[start - 1].text != "," or verb.head is None or verb.head.index > start:
        return
    noun = words[start - 2]
    while noun.dep in ("nummod", "appos") and noun.head is not None and noun.head.index < noun.index:
        noun = noun.head
    opening = [word.lower for word in words[start : start + 2]]
    dated = opening[0] == "when" and (noun.tag == "CD" or noun.lemma in TIME_NOUNS)
    if (dated or (noun.is_noun and (opening[0] == "where" or "which" in opening))) and noun not in verb.subtree():
        _attach(verb, noun, "relcl")


def _noun_to_appositive(noun: Word, words: Sequence[Word]) -> None:
    """A second noun phrase between a subject and its verb, in commas and with no "and", describes the first."""
    head, start = noun.head, _start(noun)
    if head is None or start < 2 or words[start - 1].text != "," or noun.dependent("conj", "cc"):
        return
    subject = head if noun.dep == "conj" else head.dependent("nsubj", "nsubjpass")
    if subject is None or subject is noun or not subject.dep.startswith("nsubj") or subject.head is None or subject.dependent("cc"):
        return
    if subject.index == start - 2 and noun.index < subject.head.index and words[start].lower in ("a", "an", "both"):
        _attach(noun, subject, "appos")


def _attach(word: Word, head: Word, dep: str) -> None:
    if word.head is not None:
        word.head.children.remove(word)
    word.head, word.dep = head, dep
    head.children = sorted([*head.children, word], key=lambda child: child.index)
