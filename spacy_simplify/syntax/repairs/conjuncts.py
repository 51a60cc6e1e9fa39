"""Repairs to verbs that are joined by "and" or "but"."""

from collections.abc import Sequence

from spacy_simplify.syntax.repairs.arcs import attach, has_tense, start_of
from spacy_simplify.syntax.word import Word


def chain_clauses(first: Word) -> None:
    """In "It rained and we left, but they stayed", each clause hangs from the one before it."""
    members = first.dependents("conj")
    if len(members) != 2 or not all(member.is_verb and has_tense(member) for member in members):
        return
    middle, last = members
    link = next((word for word in first.dependents("cc") if word.index == start_of(last) - 1), None)
    if link is not None and last.dependent("nsubj", "nsubjpass", "expl") and not middle.dependent("conj"):
        attach(link, middle, "cc")
        attach(last, middle, "conj")


def bare_to_present(verb: Word) -> None:
    """In "Males are bright and gather at dawn", the second verb has a tense too."""
    first = verb.head
    if first is None or first.tag != "VBP" or verb.dependent("aux", "auxpass") or verb.lower == "be":
        return
    is_only_verb = not any(word.is_verb and first.index < word.index < verb.index for word in first.subtree())
    if is_only_verb and first.dependent("nsubj") and verb.dependent("dobj", "prep", "xcomp"):
        verb.tag = "VBP"


def participle_to_last_verb(verb: Word, words: Sequence[Word]) -> None:
    """In "It rained and the river rose, closing the road", the participle goes on from "rose"."""
    first, start = verb.head, start_of(verb)
    if first is None or start != verb.index or words[start - 1].text != ",":
        return
    members = [word for word in first.dependents("conj") if word.index < start]
    if len(members) != 1 or not members[0].is_verb or members[0].dependent("conj"):
        return
    if has_tense(members[0]) and not members[0].dependent("nsubj", "nsubjpass"):
        attach(verb, members[0], "advcl")
