"""Bring the analyses that parsers vary between to one form. Only our copy of the parse changes."""

from collections.abc import Sequence

from spacy_simplify.syntax.repairs import conjuncts, nouns, verbs
from spacy_simplify.syntax.word import Word


def repair(words: Sequence[Word]) -> None:
    opener = words[0]
    nouns.retag_opener(opener)
    if opener.text in ('"', "“"):
        nouns.title_to_name(words)
    elif opener.lower in ("a", "an") and opener.head is not None:
        nouns.opening_description(opener.head, words)
    for word in words:
        if word.head is None and not word.is_verb and not word.is_punct:
            verbs.root_to_verb(word)
        if word.dep == "relcl" and word.is_noun:
            verbs.relative_to_verb(word)
        if word.tag == "VB" and word.dep == "ROOT":
            verbs.bare_to_present(word)
        if word.tag in ("VB", "VBP") and word.lower.endswith("ed"):
            verbs.present_to_past(word)
        if word.tag == "VB" and word.dep == "conj":
            conjuncts.bare_to_present(word)
        if word.dep in ("aux", "auxpass") and word.head is not None:
            verbs.auxiliary_to_verb(word, word.head)
        if word.dep == "dep":
            nouns.relative_subject(word, words)
        if word.is_verb and len(objects := word.dependents("dobj")) == 2:
            nouns.second_object(*objects)
        if word.tag == "PRP" and word.dependent("det"):
            word.tag = "NN"
        if word.lower == "born" and word.head is not None and word.head.is_name and word.dep == "parataxis":
            word.dep = "acl"
        if word.dep in ("dobj", "npadvmod") and word.tag == "NN":
            nouns.last_noun_to_appositive(word, words)
        if word.dep == "ROOT" and word.is_verb:
            verbs.root_to_relative(word, words)
        if word.lower == "with" and word.index > 1 and words[word.index - 1].text == ",":
            verbs.with_to_clause(word)
        if word.dep in ("relcl", "acl"):
            verbs.clause_to_kind(word)
        if len(subjects := word.dependents("nsubj", "nsubjpass")) == 2:
            nouns.second_subject(*subjects, words=words)
        if word.lower == "including":
            word.tag, word.lemma = "VBG", "include"
        if word.tag == "VBN" and word.dep == "ROOT" and verbs.is_past_tense(word):
            word.tag = "VBD"
        elif word.dep == "conj" and word.is_verb:
            verbs.raise_clause(word, words)
        elif word.dep in ("acl", "advcl") and word.tag == "VBN":
            verbs.participle_to_predicate(word, words)
        elif word.dep == "advcl":
            verbs.raise_concession(word, words)
            verbs.adverbial_to_relative(word, words)
        elif word.dep in ("conj", "npadvmod", "nsubj", "nsubjpass") and word.is_noun:
            nouns.noun_to_appositive(word, words)
    for word in words:
        if word.is_verb and word.dep == "ROOT":
            conjuncts.chain_clauses(word)
        elif word.tag == "VBG" and word.dep == "advcl":
            conjuncts.participle_to_last_verb(word, words)
