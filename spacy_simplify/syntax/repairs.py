"""Bring the analyses that parsers vary between to one form. Only our copy of the parse changes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from spacy_simplify.lexicon.classes import KIND_NOUNS, TIME_NOUNS, word_set
from spacy_simplify.lexicon.inflection import base_form, inflect
from spacy_simplify.lexicon.tables import is_proper, word_tables

if TYPE_CHECKING:
    from spacy_simplify.syntax.sentence import Word


ABOUT_THE_SUBJECT = word_set("locate situate base release direct write publish produce headquarter")


def repair(words: Sequence[Word]) -> None:
    opener = words[0]
    if (
        opener.tag == "NN"
        and opener.text.istitle()
        and opener.dep.startswith("nsubj")
        and is_proper(opener.lower)
    ):
        opener.tag = "NNP"
    if opener.text in ('"', "“"):
        _title_to_name(words)
    elif opener.lower in ("a", "an") and opener.head is not None:
        _opening_description(opener.head, words)
    for word in words:
        if word.head is None and not word.is_verb and not word.is_punct:
            _root_to_verb(word)
        if word.dep == "relcl":
            _relative_to_subject(word)
        if word.lower == "with" and word.index > 1 and words[word.index - 1].text == ",":
            _with_to_clause(word)
        if word.dep in ("relcl", "acl"):
            _clause_to_kind(word)
        if len(subjects := word.dependents("nsubj", "nsubjpass")) == 2:
            _second_subject(*subjects, words=words)
        if word.lower == "including":
            word.tag, word.lemma = "VBG", "include"
        if word.tag == "VBN" and word.dep == "ROOT" and _is_past_tense(word):
            word.tag = "VBD"
        elif word.dep == "conj" and word.is_verb:
            _raise_clause(word, words)
        elif word.dep in ("acl", "advcl") and word.tag == "VBN":
            _participle_to_predicate(word, words)
        elif word.dep == "advcl":
            _adverbial_to_relative(word, words)
        elif word.dep in ("conj", "npadvmod", "nsubj", "nsubjpass") and word.is_noun:
            _noun_to_appositive(word, words)


def _start(word: Word) -> int:
    return min(other.index for other in word.subtree())


def _title_to_name(words: Sequence[Word]) -> None:
    """In '"Thank You" is a song', the words of the title are one name."""
    close = next((word.index for word in words[1:12] if word.text in ('"', "”")), 0)
    title = [word for word in words[1:close] if not word.is_punct]
    if (
        not title
        or close + 1 == len(words)
        or not all(word.text[0].isupper() for word in (title[0], title[-1]))
    ):
        return
    copula = words[close + 1]
    if copula.lemma != "be" or copula.head is not None or not copula.dependent("attr"):
        return
    if all(child in title for word in title for child in word.children):
        _attach(title[-1], copula, "nsubj")
        for word in title:
            word.tag = "NNP"
            if word is not title[-1]:
                _attach(word, title[-1], "compound")


def _opening_description(noun: Word, words: Sequence[Word]) -> None:
    """In "A keen sailor, Ames bought a boat", the subject is Ames, and the rest hangs from the verb."""
    verb = noun.head
    if verb is None or verb.head is not None or not verb.is_verb or noun.tag != "NN":
        return
    start = min((child.index for child in verb.dependents("aux", "auxpass")), default=verb.index)
    comma = next((word.index for word in reversed(words[:start]) if word.text == ","), 0)
    named = [word for word in words[comma + 1 : start] if word.tag != "RB"]
    if comma <= noun.index or not named or not all(word.tag in ("NNP", "PRP") for word in named):
        return
    subject, role = named[-1], "nsubjpass" if verb.dependent("auxpass") else "nsubj"
    if subject.head in (noun, verb) and all(word.head is subject for word in named[:-1]):
        _attach(subject, verb, role)
        _attach(noun, verb, "advcl")


def _root_to_verb(word: Word) -> None:
    """A word with a subject before it and a complement after it is a verb, whatever its tag."""
    subject = word.dependent("nsubj")
    if subject is None or not word.text.islower() or word.children[0].index > word.index:
        return
    if word.dependent("det", "amod", "compound", "poss", "aux") or not word.dependent(
        "dobj", "prep", "xcomp"
    ):
        return
    if word.lower.endswith("ed") or word.lower in word_tables().irregular["VBD"].values():
        word.tag = "VBD"
    elif word.tag == "NNS" and subject.tag in ("NN", "NNP"):
        word.tag = "VBZ"
    else:
        return
    word.lemma = base_form(word.lower, word.tag)


def _relative_to_subject(verb: Word) -> None:
    """An unlabelled "which" is the subject of a clause that has no other."""
    link = verb.dependent("dep")
    if link is not None and link.tag in ("WDT", "WP") and not verb.dependent("nsubj", "nsubjpass", "expl"):
        link.dep = "nsubjpass" if verb.dependent("auxpass") else "nsubj"


def _with_to_clause(link: Word) -> None:
    """ ", with prices rising" is a clause, which some parsers make a noun phrase."""
    host = link.head
    if host is None or not host.is_verb or link.dep != "prep" or len(link.children) != 1:
        return
    verb = complement = link.children[0]
    if complement.dep == "pobj":
        verb = complement.children[-1] if complement.children else complement
        if verb.dep != "acl" or (verb.dependent("aux", "auxpass") or verb).tag != "VBG":
            return
    elif complement.dep != "pcomp" or not complement.dependent("nsubj", "nsubjpass"):
        return
    _attach(verb, host, "advcl")
    _attach(link, verb, "mark")
    if complement is not verb:
        _attach(complement, verb, "nsubjpass" if verb.dependent("auxpass") else "nsubj")


def _clause_to_kind(verb: Word) -> None:
    """In "a type of cancer that starts in the skin", the clause says which type."""
    noun = verb.head
    link = noun.head if noun else None
    kind = link.head if link else None
    if noun is None or link is None or kind is None or link.lower != "of" or noun.dependent("det"):
        return
    if (
        kind.dep == "attr"
        and kind.lemma in KIND_NOUNS
        and noun.tag == "NN"
        and _start(verb) == noun.index + 1
    ):
        _attach(verb, kind, verb.dep)


def _second_subject(first: Word, second: Word, *, words: Sequence[Word]) -> None:
    """Of two subjects, one is often a date, half of "e-bikes", or a name that follows its description."""
    if (
        second.index == first.index + 2
        and first.end + 1 == second.start
        and words[first.index + 1].text == "-"
    ):
        _attach(first, second, "compound")
    elif (
        first.head is not None
        and (first.tag == "CD" or first.lemma in TIME_NOUNS)
        and second.index > first.index
    ):
        first.dep = "npadvmod"
    elif second.is_name and first.is_noun and _start(second) == first.index + 1:
        _attach(second, first, "appos")


def _is_past_tense(verb: Word) -> bool:
    active = verb.dependent("nsubj") is not None and not verb.dependent("aux", "auxpass", "agent")
    return (
        active
        and verb.dependent("dobj", "ccomp", "xcomp") is not None
        and inflect(verb.lemma, "VBD") == verb.lower
    )


def _has_tense(verb: Word) -> bool:
    return (verb.dependent("aux", "auxpass") or verb).tag in ("VBZ", "VBP", "VBD", "MD")


def _raise_clause(verb: Word, words: Sequence[Word]) -> None:
    """A clause with a tense is joined to another such clause, not to a noun or participle inside that one."""
    if verb.head is None or not _has_tense(verb) or (verb.head.is_verb and verb.head.dep == "conj"):
        return
    if (
        verb.dependent("nsubj", "nsubjpass") is None
        and not verb.dependent("aux", "auxpass")
        and verb.lemma != "be"
    ):
        return
    host = next((other for other in verb.ancestors() if other.is_verb and _has_tense(other)), None)
    if host is not None and host is not verb.head and host.index < verb.index:
        conjunctions = [word for word in verb.head.dependents("cc") if word.index == _start(verb) - 1]
        for word in (*conjunctions, verb) if conjunctions else ():
            _attach(word, host, word.dep)


def _participle_to_predicate(verb: Word, words: Sequence[Word]) -> None:
    """In "Ely is a city in Cambridgeshire, located on a hill", it is the city that is located there."""
    start = _start(verb)
    copula = next((other for other in verb.ancestors() if other.is_verb), None)
    if start < 2 or words[start - 1].text != "," or copula is None or copula.lemma != "be" or copula.head:
        return
    predicate = copula.dependent("attr")
    if (
        predicate is None
        or predicate.index > start
        or verb.lemma not in ABOUT_THE_SUBJECT
        or verb.head is None
    ):
        return
    if (verb.head is copula or verb.head.is_name) and max(
        word.index for word in predicate.subtree()
    ) >= start - 3:
        _attach(verb, predicate, "acl")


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
    if (
        dated or (noun.is_noun and (opening[0] == "where" or "which" in opening))
    ) and noun not in verb.subtree():
        _attach(verb, noun, "relcl")


def _noun_to_appositive(noun: Word, words: Sequence[Word]) -> None:
    """A noun phrase between a subject and its verb, in commas and with no "and", is an appositive."""
    head, start = noun.head, _start(noun)
    if head is None or start < 2 or words[start - 1].text != "," or noun.dependent("conj", "cc"):
        return
    subject = head if noun.dep == "conj" else head.dependent("nsubj", "nsubjpass")
    if (
        subject is None
        or subject is noun
        or not subject.dep.startswith("nsubj")
        or subject.head is None
        or subject.dependent("cc")
    ):
        return
    if (
        subject.index == start - 2
        and noun.index < subject.head.index
        and words[start].lower in ("a", "an", "both")
    ):
        _attach(noun, subject, "appos")


def _attach(word: Word, head: Word, dep: str) -> None:
    if word.head is not None:
        word.head.children.remove(word)
    word.head, word.dep = head, dep
    head.children = sorted([*head.children, word], key=lambda child: child.index)
