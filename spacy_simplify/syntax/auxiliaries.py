"""What a second verb shares with the first: "must be signed by a doctor and [must be] sent to us"."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Word


def first_verb(verb: Word) -> Word | None:
    """The nearest earlier conjunct that has a subject or an auxiliary of its own, or else the first."""
    first = verb.head if verb.dep == "conj" else None
    while first is not None and first.dep == "conj" and first.head is not None:
        if first.dependent(*clauses.AUXILIARIES, *clauses.SUBJECTS) or first.tag == "VBZ":
            break
        first = first.head
    return first


def shared_auxiliaries(verb: Word) -> list[Word]:
    """The words that a conjunct borrows. They go by its form, as a tagger often mistakes a second verb."""
    first = first_verb(verb)
    lead = verb.dependent(*clauses.AUXILIARIES) or verb
    if first is None or not first.is_verb or not verb.is_verb or lead.tag in ("VBZ", "MD", "TO"):
        return []
    given = first.dependents(*clauses.AUXILIARIES)
    if first.lemma == "be" and given and _may_be_passive(lead):
        given = [*given, first]
    selectors = [word for word in given if _selects(word, lead, first)]
    if not selectors or lead.lower in ("is", "are", "am", "was", "were", "had", "did"):
        return []
    group = (*given, *first.dependents("neg"))
    return sorted(
        (word for word in group if word.index <= selectors[-1].index or word.dep == "neg"), key=_place
    )


def _place(word: Word) -> int:
    return word.index


def _selects(auxiliary: Word, lead: Word, first: Word) -> bool:
    """Whether an auxiliary calls for the form that a verb has."""
    if auxiliary.tag in ("MD", "TO") or auxiliary.lemma == "do":
        return lead.lower == lead.lemma or lead.tag in ("VB", "VBP")
    if auxiliary.lemma == "have":
        return _is_participle(lead) and not (first.dependent("auxpass") and _may_be_passive(lead))
    if lead.lower.endswith("ing"):
        return first.tag == "VBG"
    return first.tag != "VBG" and _may_be_passive(lead)


def _is_participle(word: Word) -> bool:
    return word.lower == inflect(word.lemma, "VBN") and word.tag in ("VBN", "VBD") or word.tag == "VBN"


def _may_be_passive(word: Word) -> bool:
    if not _is_participle(word) or word.lemma == "be":
        return False
    if word.dependent("agent"):
        return True
    has_object = word.dependent("dobj", "ccomp") and word.lemma not in classes.word_class("two-object-verbs")
    return not has_object and (word.tag == "VBN" or word.lemma not in classes.INTRANSITIVE_VERBS)
