"""When a last participle tells what came of its clause, so that "This" may be its subject."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.inflection import finite_form, inflect
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import Wording, opening
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

# The subject of one of these is as often the main clause's own: "She played well, winning the cup".
OF_THE_DOER = classes.word_set("win take earn turn keep set open show produce")
INFERRING = classes.SPEECH_VERBS | {"imply", "indicate", "prove"}
CAUSING = classes.word_set("make cause lead result allow enable force leave prevent mean")
MODALS = ("can", "could", "may", "might", "will", "would")


def is_result(verb: Word) -> bool:
    return verb.lemma in verbs.RESULTS - OF_THE_DOER


def result(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "The river rose, forcing the town to close." -> "The river rose. This forced the town to close." """
    main = verb.head
    if main is None or verb.tag != "VBG" or not is_result(verb) or not _ends_clause(verb, main, sentence):
        return []
    subject, tense = clauses.referent_of_subject(main), clauses.finite_word(main)
    members = [verb, *clauses.conjuncts(verb)]
    if subject is None or tense is None or not _is_of_the_clause(members, main, subject, sentence):
        return []
    # "A clot can block an artery. This can cause a stroke." "Prices have risen. This has led to protests."
    if tense.tag == "MD":
        if tense.lower not in MODALS or verb.lemma not in CAUSING - {"mean"}:
            return []
        added, forms = opening("this", tense.lower), [word.lemma for word in members]
    elif tense.lemma == "have" and tense is not main and verb.lemma not in INFERRING | {"mean"}:
        added = opening("this", "had" if tense.tag == "VBD" else "has")
        forms = [inflect(word.lemma, "VBN") for word in members]
    elif tense.tag != "VBD" and clauses.has_year(verb):
        return []
    else:
        added = opening("this")
        forms = [finite_form(word.lemma, past=tense.tag == "VBD", plural=False) for word in members]
    places = (word.index for word in members)
    return [Wording(added, forms=tuple(zip(places, forms, strict=True)), adjacent=True)]


def _ends_clause(verb: Word, main: Word, sentence: Sentence) -> bool:
    """Whether a bare participle follows a comma, ends the sentence, and has no nearer verb to go with."""
    if not main.is_verb or verb.dependent(*clauses.SUBJECTS, *clauses.AUXILIARIES, "mark", "neg"):
        return False
    opener = sentence.words[verb.first]
    if opener is not verb and (opener.tag != "RB" or opener.index + 1 != verb.index):
        return False
    if verb.last == verb.index or opener.lower in classes.HEDGES | classes.FOCUSING_ADVERBS:
        return False
    if clauses.mark_before(verb, sentence) != "," or not clauses.is_final(verb, sentence):
        return False
    hosts = doubt.open_phrases(verb, sentence)
    if main not in hosts or not scope.is_asserted(main, sentence) or scope.reports(main):
        return False
    # "This" takes in all that went before, so a nearer verb does no harm where it only describes a noun.
    nearer = [host for host in hosts[: hosts.index(main)] if host.is_verb]
    return not nearer or (
        verb.lemma in CAUSING and all(host.dep == "acl" and host.tag == "VBN" for host in nearer)
    )


def _is_of_the_clause(members: list[Word], main: Word, subject: Word, sentence: Sentence) -> bool:
    verb, inside = members[0], sentence.phrase(members[0])
    if any(w.tag != "VBG" or w.lemma not in verbs.RESULTS or w.dependent("aux", "auxpass") for w in members):
        return False
    if any(w.tag == "VBG" and w not in members and sentence.lower_at(w.index - 1) == "and" for w in inside):
        return False
    if any(word.lower == "or" and sentence.lower_at(word.index - 1) == "," for word in inside):
        return False
    if scope.is_negated(main) or main.tag == "VBG" or main.lemma == "die":
        return False
    if any(child.lower in classes.FREQUENCY_ADVERBS | classes.HEDGES for child in main.children):
        return False
    if (main.lemma == "be" or scope.is_quantified(subject)) and verb.lemma not in CAUSING:
        return False
    if main.lemma == "be" and main.dependent("attr") and verb.lemma != "make":
        return False
    # In "The disease is incurable, leading to death", it is the disease that leads there.
    if main.lemma == "be" and verb.lemma in ("cause", "lead", "result") and not clauses.is_past(main):
        return False
    # In "Xerxes withdrew, leaving a general to go on", it is Xerxes who leaves him.
    if verb.lemma == "leave" and (subject.is_name or clauses.is_person(subject)):
        return False
    # In "Darwin replied, suggesting that ...", it is Darwin who suggests.
    if verb.lemma in INFERRING and not clauses.is_thing(subject):
        return False
    if verb.lemma == "mean" and not any(clause.dependent("mark") for clause in verb.dependents("ccomp")):
        return False
    if verb.lemma in verbs.NOT_VERBAL - {"mean"} and not (verb.lemma == "give" and verb.dependent("dative")):
        return False
    # In "with people damaging reefs, causing floods and killing fish", the three are a list.
    before = sentence.words[main.index + 1 : verb.first]
    return len(members) == 1 or not any(word.lower.endswith("ing") for word in before[-4:])


def sequel(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "A film came out in 2004, followed by a book." -> "... in 2004. This was followed by a book." """
    main = verb.head
    if main is None or verb.lower != "followed" or verb.first != verb.index or verb.dependent("conj"):
        return []
    tense = clauses.finite_word(main)
    if tense is None or tense.tag != "VBD" or main.lemma in verbs.STATIVE or scope.is_negated(main):
        return []
    follower = next((noun for by in verb.dependents("agent") for noun in by.dependents("pobj")), None)
    # In "Spain came first, followed by Italy" and "He left, followed by his dog", no event follows.
    if follower is None or follower.is_name or clauses.is_person(follower) or follower.dependent("poss"):
        return []
    is_dated = all(clauses.has_year(part) for part in (verb, main)) and _ends_clause(verb, main, sentence)
    return [Wording(opening("this", "was"), adjacent=True)] if is_dated else []
