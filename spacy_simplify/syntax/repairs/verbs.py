"""Repairs to main verbs, and to where a clause hangs."""

from collections.abc import Sequence

from spacy_simplify.lexicon.classes import (
    EVENT_VERBS,
    INTRANSITIVE_VERBS,
    KIND_NOUNS,
    LASTING_VERBS,
    TIME_NOUNS,
    word_class,
)
from spacy_simplify.lexicon.inflection import base_form, inflect, is_known_verb
from spacy_simplify.lexicon.tables import word_tables
from spacy_simplify.syntax.repairs.arcs import attach, has_tense, is_decade, is_year, start_of
from spacy_simplify.syntax.word import Word

PARTICIPIAL = LASTING_VERBS | EVENT_VERBS


def root_to_verb(word: Word) -> None:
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


def relative_to_verb(word: Word) -> None:
    """In "a unit that monitors trade", "monitors" is a verb."""
    subject = word.dependent("nsubj")
    if subject is None or subject.tag not in ("WDT", "WP") or subject.index + 1 != word.index:
        return
    lemma = base_form(word.lower, "VBZ")
    if word.tag == "NNS" and word.dependent("dobj") and is_known_verb(lemma):
        word.tag, word.lemma = "VBZ", lemma


def bare_to_present(verb: Word) -> None:
    """In "Most cases improve", the verb has a subject and so a tense."""
    subject = verb.dependent("nsubj")
    if subject is None or subject.tag != "NNS" or subject.index > verb.index or verb.lower == "be":
        return
    if not verb.dependent("aux", "auxpass") and verb.lower != inflect(verb.lemma, "VBD"):
        verb.tag = "VBP"


def auxiliary_to_verb(auxiliary: Word, verb: Word) -> None:
    """A subject that hangs on "is" in "is scattered" belongs to the verb, with all that leads up to it."""
    if auxiliary.dependent("nsubj", "nsubjpass") and not verb.dependent("nsubj", "nsubjpass"):
        for child in list(auxiliary.children):
            attach(child, verb, child.dep)


def present_to_past(verb: Word) -> None:
    """A tagger that does not know "vetoed" may take it for a present tense."""
    lemma = base_form(verb.lower, "VBD")
    is_past = not is_known_verb(verb.lower) and is_known_verb(lemma) and inflect(lemma, "VBD") == verb.lower
    if is_past and verb.dependent("nsubj") and not verb.dependent("aux", "auxpass"):
        verb.tag, verb.lemma = "VBD", lemma


def raise_concession(verb: Word, words: Sequence[Word]) -> None:
    """In "They are told to invest, though few do", the last clause goes with "told"."""
    start, host = start_of(verb), verb.head
    if start < 2 or words[start - 1].text != "," or not has_tense(verb):
        return
    if any(mark.lower in ("although", "though") for mark in verb.dependents("mark")):
        while host is not None and host.dep == "xcomp" and host.index < start:
            host = host.head
        if host is not None and host is not verb.head and host.is_verb:
            attach(verb, host, "advcl")


def root_to_relative(verb: Word, words: Sequence[Word]) -> None:
    """In "The architect, whose designs were praised, won", the main verb is "won"."""
    subjects, main = verb.dependents("nsubj", "nsubjpass"), verb.dependent("conj")
    if len(subjects) != 2 or main is None or not main.is_verb or verb.dependent("cc"):
        return
    noun, start = subjects[0], start_of(subjects[1])
    if words[start].tag not in ("WP$", "WP", "WDT") or words[start - 1].text != ",":
        return
    if words[start_of(main) - 1].text == "," and has_tense(main) and not main.dependent("nsubj", "nsubjpass"):
        verb.children.remove(main)
        main.head, main.dep = None, "ROOT"
        attach(noun, main, "nsubjpass" if main.dependent("auxpass") else "nsubj")
        attach(verb, noun, "relcl")


def is_past_tense(verb: Word) -> bool:
    active = verb.dependent("nsubj") is not None and not verb.dependent("aux", "auxpass", "agent")
    has_past_conjunct = any(w.tag == "VBD" and not w.dependent("nsubj") for w in verb.dependents("conj"))
    is_intransitive = verb.lemma in INTRANSITIVE_VERBS or has_past_conjunct and verb.lemma not in PARTICIPIAL
    return (
        active
        and (verb.dependent("dobj", "ccomp", "xcomp", "prt") is not None or is_intransitive)
        and inflect(verb.lemma, "VBD") == verb.lower
    )


def with_to_clause(link: Word) -> None:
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
    attach(verb, host, "advcl")
    attach(link, verb, "mark")
    if complement is not verb:
        attach(complement, verb, "nsubjpass" if verb.dependent("auxpass") else "nsubj")


def clause_to_kind(verb: Word) -> None:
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
        and start_of(verb) == noun.index + 1
    ):
        attach(verb, kind, verb.dep)


def raise_clause(verb: Word, words: Sequence[Word]) -> None:
    """A clause with a tense is joined to another such clause, not to a noun or participle inside that one."""
    if verb.head is None or not has_tense(verb) or (verb.head.is_verb and verb.head.dep == "conj"):
        return
    if (
        verb.dependent("nsubj", "nsubjpass") is None
        and not verb.dependent("aux", "auxpass")
        and verb.lemma != "be"
    ):
        return
    host = next((other for other in verb.ancestors() if other.is_verb and has_tense(other)), None)
    if host is not None and host is not verb.head and host.index < verb.index:
        conjunctions = [word for word in verb.head.dependents("cc") if word.index == start_of(verb) - 1]
        for word in (*conjunctions, verb) if conjunctions else ():
            attach(word, host, word.dep)


def participle_to_predicate(verb: Word, words: Sequence[Word]) -> None:
    """In "Ely is a city in Cambridgeshire, located on a hill", it is the city that is located there."""
    start = start_of(verb)
    copula = next((other for other in verb.ancestors() if other.is_verb), None)
    if start < 2 or words[start - 1].text != "," or copula is None or copula.lemma != "be" or copula.head:
        return
    predicate = copula.dependent("attr")
    if (
        predicate is None
        or predicate.index > start
        or verb.lemma not in word_class("credit-verbs")
        or verb.head is None
    ):
        return
    if (verb.head is copula or verb.head.is_name) and max(
        word.index for word in predicate.subtree()
    ) >= start - 3:
        attach(verb, predicate, "acl")


def adverbial_to_relative(verb: Word, words: Sequence[Word]) -> None:
    """ "in 1962, when ..." and "to Leeds, where ..." are relative clauses."""
    start = start_of(verb)
    if start < 2 or verb.head is None or verb.head.index > start:
        return
    link, before = words[start].lower, words[start - 1]
    if not (before.text == "," or link == "when" and is_year(before) or link == "where" and before.is_name):
        return
    noun = words[start - 2] if words[start - 1].is_punct else words[start - 1]
    while noun.dep in ("nummod", "appos") and noun.head is not None and noun.head.index < noun.index:
        noun = noun.head
    opening = [word.lower for word in words[start : start + 2]]
    dated = opening[0] == "when" and (noun.tag == "CD" or noun.lemma in TIME_NOUNS or is_decade(noun))
    if (
        dated or (noun.is_noun and (opening[0] == "where" or "which" in opening))
    ) and noun not in verb.subtree():
        attach(verb, noun, "relcl")
