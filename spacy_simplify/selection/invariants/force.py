"""Invariant 2: what stood under a negation, a modal, a condition, a question or a claim still does.

Cause, contrast and time keep a connective, and a restricting clause stays with its noun.
"""

from collections.abc import Iterator

from spacy_simplify.lexicon.classes import HEDGES, NEGATIONS, word_class
from spacy_simplify.lexicon.inflection import base_form, inflect, is_known_verb
from spacy_simplify.selection.invariants import scope
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.layout import Layout
from spacy_simplify.syntax.sentence import Sentence, Word

FORCES = {
    "negation": ("denial",),
    "modal": ("obligation", "need", "advice", "possibility"),
    "condition": ("condition", "exception"),
}
FORCE_WORDS = {
    word for values in FORCES.values() for value in values for word in word_class(f"{value}-words")
}
KIN = {"obligation": "need", "need": "obligation"}
LINK_CLASSES = ("cause-links", "contrast-links", "time-links", "choice-links")
LIMITS = NEGATIONS | HEDGES | word_class("exceptives") | {"if"}


def faults(layout: Layout) -> Iterator[str]:
    sentence, changes = layout.sentence, layout.candidate.changes
    for change in changes:
        if change.kind == "substitute":
            yield from _replacement(change, sentence)
    kinds = {change.kind for change in changes} - {"substitute"}
    if kinds and any(word.text == "?" for word in sentence.words):
        yield "question"
    if kinds - {"delete"}:
        yield from _links(layout)
    for word, _ in layout.cuts if "split" in kinds else ():
        yield from scope.freed(word, layout)
    if "delete" in kinds:
        yield from _deletion(layout)


def _replacement(change: Change, sentence: Sentence) -> Iterator[str]:
    """A word of force may give way only to another of its class: "shall" to "must", but not to "may"."""
    words = [sentence.words[index] for index in change.words]
    following = sentence.lower_at(words[-1].index + 1)
    old = _terms([word.lower for word in words], following) | {word.lemma for word in words}
    new = _terms([word.lower() for word in change.substitute], following)
    for fault, values in FORCES.items() if not FORCE_WORDS.isdisjoint(old ^ new) else ():
        for value in values:
            for one, other in ((old, new), (new, old)):
                if not (one - other).isdisjoint(word_class(f"{value}-words")) and not _hints(value, other):
                    yield fault
    if len(words) == 1 and change.substitute and _loses_tense(words[0], change.substitute[0].lower()):
        yield "tense"


def _loses_tense(word: Word, new: str) -> bool:
    """Whether a bare verb stands in for an inflected one, as "buy" for "purchased"."""
    if word.tag not in ("VBD", "VBZ") or new in FORCE_WORDS:
        return False
    return is_known_verb(new) and base_form(new, word.tag) == new != inflect(new, word.tag)


def _terms(words: list[str], following: str) -> set[str]:
    """The words, and the runs of two or three that start among them."""
    row = [*words, following]
    return {" ".join(row[start : start + size]) for start in range(len(words)) for size in (1, 2, 3)}


def _hints(value: str, terms: set[str]) -> bool:
    names = [
        f"{each}-{strength}" for each in (value, KIN.get(value, value)) for strength in ("words", "hints")
    ]
    if any(not terms.isdisjoint(word_class(name)) for name in names):
        return True
    prefixes = tuple(word_class("denial-prefixes"))
    return value == "denial" and any(term.startswith(prefixes) and len(term.split()[0]) > 5 for term in terms)


def _links(layout: Layout) -> Iterator[str]:
    added = {word for part in layout.parts for word in part.added}
    if added & NEGATIONS or any(word.lower in NEGATIONS for word in layout.lost):
        yield "negation"
    if any(not added.isdisjoint(word_class(f"{value}-words")) for value in FORCES["modal"]):
        yield "modal"
    for word in layout.lost:
        # ", while" may only add, as "and" does, and the "as" of "such as" or "as well as" links no clauses.
        is_link = (
            word.dep in ("mark", "cc") or word.tag == "WRB" or word.lower in ("after", "before", "however")
        )
        if (
            not is_link
            or word.lower in ("while", "whilst")
            or word.lower == "as"
            and word.dep != "mark"
            or word.lower == "when"
            and "case" in added
        ):
            continue
        classes = [word_class(name) for name in LINK_CLASSES if word.lower in word_class(name)]
        if classes and all(added.isdisjoint(words) for words in classes) and not added & {"suppose"}:
            yield "connective-lost"


def _deletion(layout: Layout) -> Iterator[str]:
    """Saying less must only say something weaker."""
    sentence = layout.sentence
    for word in layout.lost:
        if word.head is None or word.head.index not in layout.home:
            continue
        is_aside = word.index in sentence.bracketed or clauses.is_set_off(word, sentence)
        inside = sentence.phrase(word) if not is_aside or word.dep not in ("relcl", "appos") else ()
        if any(other.lower in LIMITS for other in inside) or clauses.is_condition(word, sentence):
            yield "limit-lost"
        elif not is_aside and not (word.dep == "advmod" and word.head.is_verb and not word.children):
            yield from _widened(word, sentence)


def _widened(phrase: Word, sentence: Sentence) -> Iterator[str]:
    """Without its last words, "Do not drive after surgery" or "Staff who work late get paid" says more."""
    host = phrase.head
    if (
        host is not None
        and phrase.dep in ("relcl", "acl")
        and (clauses.is_definite(host) or host.dep in clauses.SUBJECTS)
    ):
        yield "restricting-clause"
    for word in phrase.ancestors():
        subject = clauses.own_subject(word)
        if clauses.is_negated(word) or clauses.is_quantified(subject or word):
            yield "negation"
        if clauses.is_condition(word, sentence):
            yield "condition"
        if any(child.lower in ("must", "shall", "may", "should") for child in word.children):
            yield "modal"
