"""Which noun a relative clause, appositive or participle is surely about."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.lexicon.tables import is_proper
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

# After "as", "like" or "for", "a doctor" need be no particular one.
TO_A_THING = ("to", "into", "in", "at", "on", "from", "by", "with", "through")
RESUMING = classes.word_set("to into onto from for by through in on at as against because")
EITHER_NUMBER = ("data", "media", "series", "species", "staff", "headquarters")


def is_certain_host(phrase: Word, noun: Word, sentence: Sentence, *, person: bool = False) -> bool:
    """Whether no other noun before a phrase could be the one that it describes."""
    is_named_person = person and noun.is_name and noun.head is not None and clauses.is_person(noun.head)
    if noun.dep == "appos" and not (is_named_person and phrase.dep == "relcl"):
        return False
    if noun.dep == "conj" or noun.dependent("conj", "case") or noun.lemma in classes.TIME_NOUNS:
        return False
    if any(word.lower in ("as", "like", "including") for word in noun.dependents("prep")):
        return False
    if noun not in doubt.open_phrases(phrase, sentence) or (person and clauses.is_thing(noun)):
        return False
    number = clauses.verb_number(phrase) if phrase.dep == "relcl" and _has_relative_subject(phrase) else None
    if number is not None and (number == "plural") != clauses.is_plural(noun):
        return False
    for rival in doubt.rival_nouns(phrase, sentence):
        differs = number is not None and (number == "plural") != (rival.tag in ("NNS", "NNPS"))
        if differs and rival.lower not in EITHER_NUMBER:
            continue
        if rival.lemma in classes.TIME_NOUNS and (
            person or phrase.lemma not in ("span", "last", "begin", "end")
        ):
            continue
        if person and (is_no_person(rival) or rival.index > noun.index and is_place(rival)):
            continue
        # The nearest name is the host unless a noun further off is of the same sort.
        nearest_name = noun.is_name and rival.index < noun.index and not rival.is_name
        # "Guy II of Ponthieu" is one name, whatever its tags.
        if (
            nearest_name
            and rival.text.istitle()
            and any(w.index > rival.index for w in rival.dependents("nummod"))
        ):
            return False
        if nearest_name and (person or phrase.dep == "appos") and not _is_same_sort(rival, phrase, person):
            continue
        # Only "of" ties a name so closely to the noun before it that "who" may mean that noun.
        if (
            nearest_name
            and person
            and _is_personal_name(noun)
            and noun.head is not None
            and noun.head.lower != "of"
        ):
            continue
        if not person and rival.lemma in classes.PERSON_NOUNS and _has_relative_subject(phrase, "which"):
            continue
        return False
    return True


def _is_personal_name(noun: Word) -> bool:
    return (
        noun.tag == "NNP" and noun.first < noun.index and is_proper(noun.lower) and not noun.dependent("det")
    )


def _is_same_sort(rival: Word, phrase: Word, person: bool) -> bool:
    if person:
        return rival.lemma in classes.PERSON_NOUNS | classes.GROUP_NOUNS or rival.lemma.endswith(
            ("er", "or", "ist", "an")
        )
    return phrase.lemma not in classes.PLACE_NOUNS or rival.lemma in classes.PLACE_NOUNS


def _has_relative_subject(verb: Word, *words: str) -> bool:
    subject = clauses.own_subject(verb)
    return subject is not None and subject.lower in (words or ("which", "who", "that"))


def is_no_person(noun: Word) -> bool:
    return noun.lemma in classes.THING_NOUNS - classes.GROUP_NOUNS or clauses.is_thing(noun)


def is_place(noun: Word) -> bool:
    return noun.head is not None and noun.head.lower in ("in", "at", "from") and noun.is_name


def is_of_kind(noun: Word, kind: Word) -> bool:
    """Whether a noun is like "cancer" in "a type of cancer"."""
    link = noun.head
    return link is not None and link.lower == "of" and link.head is kind and noun.dependent("det") is None


def may_run_on(phrase: Word, sentence: Sentence) -> bool:
    """Whether what follows a phrase's closing comma may still belong to it."""
    # In "signed Quinn, who had been fired, to serve as coach", the purpose is the main verb's.
    inside = sentence.phrase(phrase)
    if any(_may_resume(word, phrase, sentence) for word in inside[1:]):
        return True
    following = next((word for word in sentence.words[phrase.last + 1 :] if not word.is_punct), None)
    if following is None:
        return False
    host = next((word for word in phrase.ancestors() if word.is_verb), None)
    return host is None or host.index < phrase.index


def _may_resume(word: Word, phrase: Word, sentence: Sentence) -> bool:
    """Whether the comma before a word may close the phrase, so that the word goes on with the main clause."""
    if sentence.lower_at(word.index - 1) != "," or word.index in sentence.bracketed:
        return False
    # In "A, which ..., and B", the comma before "and" is the clause's only one.
    if word.dep == "cc" and word.head is not None and not word.head.is_verb:
        return sum(other.text == "," for other in sentence.words[phrase.first : word.index]) == 1
    if word.tag == "VBG":
        return word.head is phrase and word.lower != "including" and clauses.is_passive(phrase)
    return word.tag == "TO" or word.lower in RESUMING or sentence.lower_at(word.index + 1) == "well"


def both_orders(noun: Word, wording: Wording, sentence: Sentence) -> list[Wording]:
    """What is said of an opening subject may come first; all else follows its sentence."""
    leads = noun.dep in clauses.SUBJECTS and noun.head is sentence.root and noun.first == 0
    leads = leads and sentence.lower_at(0) not in ("so", "but", "yet", "thus", "then")
    if leads and not noun.dependent("conj") and mentions.can_repeat(noun, sentence, as_topic=True):
        return [Wording(wording.added, wording.dropped, wording.forms, first=True), wording]
    return [wording] if mentions.short_form(noun, sentence) else []


def described_subject(phrase: Word, noun: Word, sentence: Sentence) -> Word | None:
    """In "Leeds is a city that ...", the one thing that the clause is true of: "Leeds"."""
    while noun.dep == "conj" and noun.head is not None and noun.lemma in classes.PERSON_NOUNS:
        noun = noun.head
    copula = noun.head
    if copula is None or copula.head is not None:
        return None
    if not scope.describes_named_subject(noun) and not _follows_unique_predicate(phrase, noun, sentence):
        return None
    subject = copula.dependents("nsubj")[0]
    if any(other.index < phrase.index for other in copula.dependents("conj")) or not scope.is_asserted(
        copula, sentence
    ):
        return None
    if not clauses.is_final(phrase, sentence):
        return None
    informative = noun.dependent("amod", "compound", "prep", "nummod") or noun.lemma in classes.PERSON_NOUNS
    informative = informative or (subject.is_name and phrase.last - phrase.first > 5)
    if noun.lemma == subject.lemma or _has_second_predicate(phrase):
        return None
    vague = classes.PARTITIVE_NOUNS - classes.KIND_NOUNS | {"man", "woman", "person", "term", "name"}
    if not informative or noun.lemma in vague:
        return None
    if noun.dependent("conj") and noun.lemma not in classes.PERSON_NOUNS:
        return None
    return subject if mentions.can_repeat(subject, sentence, as_topic=True) else None


def _has_second_predicate(phrase: Word) -> bool:
    """In "is a city located in Kent and the seat of a bishop", the seat is no place that the city is in."""
    return any(
        word.dep == "conj" and word.lemma in classes.SEAT_NOUNS and word.dependent("det")
        for word in phrase.subtree()
    )


def _follows_unique_predicate(phrase: Word, noun: Word, sentence: Sentence) -> bool:
    """In "Bad is the third album by Ames, released in 1987", the comma shows that nothing is picked out."""
    copula = noun.head
    subject = copula.dependent("nsubj") if copula is not None and noun.dep == "attr" else None
    if copula is None or subject is None or copula.lemma != "be" or copula.dependent("neg", "aux", "advmod"):
        return False
    if phrase.tag != "VBN" or phrase.lemma not in verbs.OF_THE_SUBJECT or not clauses.is_definite(subject):
        return False
    # After "from Thriller,", the date may be that album's.
    makers = all(rival.head and rival.head.lower == "by" for rival in doubt.rival_nouns(phrase, sentence))
    return clauses.is_set_off(phrase, sentence) and (makers or phrase.lemma in ("locate", "situate"))


def introduces(phrase: Word, noun: Word, sentence: Sentence) -> bool:
    """Whether a clause brings in one particular thing, which a last phrase goes on to tell of."""
    link = noun.head
    if link is None or not (_is_one_new_thing(noun) or _are_new_things(noun)):
        return False
    verb = link.head if noun.dep == "pobj" and link.lower in TO_A_THING else link
    if verb is None or noun.dep not in ("dobj", "pobj") or not _tells_of_one_case(verb, sentence):
        return False
    if noun.lemma in classes.PARTITIVE_NOUNS | classes.EMPTY_NOUNS | classes.TIME_NOUNS:
        return False
    is_known = noun.lemma in classes.THING_NOUNS | classes.PERSON_NOUNS | classes.GROUP_NOUNS
    if noun.dependent("conj", "prep") or not (is_known or noun.dependent("amod", "compound")):
        return False
    return (
        clauses.is_final(phrase, sentence)
        and phrase.first == noun.index + 1
        and phrase.last - phrase.first > 3
        and not doubt.rival_nouns(phrase, sentence)
        and scope.is_referential(noun, sentence)
        and mentions.short_form(noun, sentence) is not None
    )


def _is_one_new_thing(noun: Word) -> bool:
    return noun.tag == "NN" and any(word.lower in ("a", "an") for word in noun.dependents("det"))


def _are_new_things(noun: Word) -> bool:
    """ "The cells release toxic granules": a verb of making shows that such things exist."""
    is_bare = noun.tag == "NNS" and noun.dep == "dobj" and not noun.dependent("det", "poss", "nummod")
    is_made = noun.head is not None and noun.head.lemma in verbs.YIELDING - {"include"}
    return is_bare and is_made and noun.dependent("amod", "compound") is not None


def _tells_of_one_case(verb: Word, sentence: Sentence) -> bool:
    """Whether a clause is about a past event or one named thing, and is no general truth."""
    if not verb.is_verb or verb.lemma in verbs.PREDICATING or not scope.is_asserted(verb, sentence):
        return False
    subject = clauses.referent_of_subject(verb)
    if subject is None or any(child.lower in classes.FREQUENCY_ADVERBS for child in verb.children):
        return False
    is_one = clauses.is_definite(subject) and subject.lower != "you" and not clauses.is_plural(subject)
    return clauses.is_past(verb) or verb.lemma in verbs.YIELDING or (is_one and verb.lemma in verbs.HOLDING)
