"""When a noun phrase that describes another may become a sentence."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.selection.guard import antecedents, doubt, scope
from spacy_simplify.selection.guard.wording import Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word

RARE = 3.2
LANDMARKS = classes.word_set(
    "city town village suburb island river lake mountain valley region county province country port volcano"
)
# Posts that need no article: "She is director of the museum".
OFFICES = classes.word_set(
    """president director head chairman chairwoman chair chief professor minister secretary manager editor
    executive governor mayor leader captain founder co-founder author owner"""
)
# Things that an appositive may name, besides those in `classes.THING_NOUNS`: ", a move that ...".
SUMMING_UP = classes.word_set(
    """move figure increase rise fall drop proportion feat position post role practice honour honor step view
    change trend finding claim approach total sum habit tradition phenomenon shortfall"""
)


def apposition(description: Word, sentence: Sentence) -> list[Wording]:
    """ "Baikal, the deepest lake, is in Siberia." -> "Baikal is the deepest lake. It is in Siberia." """
    noun = description.head
    if (
        noun is None
        or not clauses.is_set_off(description, sentence)
        or description.index in sentence.bracketed
    ):
        return []
    if not _describes(description, noun, sentence) or not scope.is_referential(noun, sentence):
        return []
    if len(noun.dependents("appos")) > 1 + sum(
        w.index in sentence.bracketed for w in noun.dependents("appos")
    ):
        return []
    if antecedents.may_run_on(description, sentence) or any(
        child.index > description.index and child.index not in sentence.bracketed for child in noun.children
    ):
        return []
    person = description.lemma in classes.PERSON_NOUNS
    if not antecedents.is_certain_host(description, noun, sentence, person=person):
        return []
    if not mentions.can_repeat(noun, sentence, as_topic=noun.dep in clauses.SUBJECTS):
        return []
    tense = clauses.governing_tense(noun)
    if tense is None:
        return []
    past = clauses.describes_past(description, sentence)
    # "Bath was a city" would say that it is one no longer.
    if past and description.lemma in LANDMARKS and noun.is_name:
        return []
    # In "Lee, the editor, recently spoke", Lee may or may not hold the post still.
    if past and person and any(word.lower in ("recently", "yesterday") for word in sentence.words):
        return []
    is_post = any(word.lower == "at" for word in description.children)
    if past and person and is_post and not any(clauses.has_year(w) for w in noun.ancestors()):
        return []
    # After "is named after Down, a doctor who lived in Kent", the doctor may be long dead.
    is_history = any(word.tag == "VBD" or clauses.has_year(word) for word in description.children)
    if person and not past and noun.dep == "pobj" and (is_history or _is_honoured(noun)):
        return []
    copula = finite_form("be", past=past, plural=clauses.is_plural(noun))
    return antecedents.both_orders(noun, Wording(opening(mention(noun), copula)), sentence)


def _is_honoured(noun: Word) -> bool:
    honours = ("name", "honor", "honour", "memory", "dedicate", "remember")
    return any(word.lemma in honours for word in noun.ancestors())


def comment(description: Word, sentence: Sentence) -> list[Wording]:
    """ "Sales hit 900, a record for the firm." -> "Sales hit 900. This was a record for the firm."

    "This" leaves open, as the source did, which of the words before is meant.
    """
    noun, opener = description.head, sentence.lower_at(description.first)
    if (
        noun is None
        or opener not in ("a", "an")
        or description.tag != "NN"
        or description.last - description.first < 4
    ):
        return []
    if description.lemma in classes.PARTITIVE_NOUNS - {"proportion"} - classes.KIND_NOUNS:
        return []
    if description.lemma not in SUMMING_UP and not clauses.is_thing(description):
        return []
    if clauses.mark_before(description, sentence) not in (",", *clauses.DASHES) or description.dependent(
        "conj", "cc"
    ):
        return []
    hosts = doubt.open_phrases(description, sentence)
    # A noun with the same article before it may be the start of a list: "a flat, a house in the north".
    if any(host.dep in ("appos", "conj") and not host.is_name and not host.is_verb for host in hosts):
        return []
    verb = next((host for host in hosts if host.is_verb), None)
    if verb is None or clauses.finite_word(verb) is None or not scope.is_asserted(verb, sentence):
        return []
    if scope.is_negated(verb) or scope.has_modal(verb) or not clauses.is_final(description, sentence):
        return []
    is_unlike = clauses.is_plural(noun) and description.lemma not in SUMMING_UP
    if noun.dep == "attr" or is_unlike or not scope.is_referential(noun, sentence):
        return []
    past = clauses.describes_past(description, sentence)
    if past and description.lemma in LANDMARKS:
        return []
    return [Wording(opening("this", finite_form("be", past=past, plural=False)), adjacent=True)]


def opening_description(description: Word, sentence: Sentence) -> list[Wording]:
    """ "A keen sailor, she bought a boat." -> "She was a keen sailor. She bought a boat." """
    main = description.head
    subject = main.dependent("nsubj", "nsubjpass") if main is not None and main.head is None else None
    if (
        main is None
        or subject is None
        or description.tag != "NN"
        or description.first
        or description.last < 2
    ):
        return []
    if (
        sentence.lower_at(0) not in ("a", "an")
        or subject.first != description.last + 2
        or scope.has_modal(main)
    ):
        return []
    # "A year later, she left" tells when.
    if not (clauses.is_person(description) or clauses.is_thing(description)) or clauses.is_plural(subject):
        return []
    if description.lemma in classes.TIME_NOUNS or subject.lower in ("i", "you"):
        return []
    if (subject.lower == "it") == clauses.is_person(description) and subject.tag == "PRP":
        return []
    if not mentions.can_repeat(subject, sentence, as_topic=True):
        return []
    copula = finite_form("be", past=clauses.describes_past(description, sentence), plural=False)
    return [Wording(opening(mention(subject), copula), first=True)]


def _is_titled_post(description: Word, noun: Word, sentence: Sentence) -> bool:
    """In "Ann Lee, the Mayor of Ely, spoke", the post has capitals but is no second name."""
    return (
        description.tag == "NNP"
        and description.lower in OFFICES | {"premier", "commissioner", "chancellor", "dean", "speaker"}
        and sentence.lower_at(description.first) == "the"
        and not description.dependent("conj", "cc", "appos")
        and noun.is_name
        and noun.dep in clauses.SUBJECTS
        and not clauses.is_plural(noun)
    )


def _describes(description: Word, noun: Word, sentence: Sentence) -> bool:
    """Whether a phrase says what the noun is, and is no list item, place or second name."""
    opener = sentence.words[description.first]
    head = description
    if opener.text in ("The", "A", "An"):
        return False
    is_ranked = opener.lower == "the" and (description.tag == "JJS" or description.lower in ("first", "last"))
    if (
        (description.lower == "one" or is_ranked)
        and (part := description.dependent("prep"))
        and part.lower == "of"
    ):
        return noun.is_name and not clauses.is_plural(noun)
    if _is_titled_post(description, noun, sentence):
        return True
    if description.tag not in ("NN", "NNS") or not noun.is_noun or description.first == description.last:
        return False
    if (head.tag == "NNS") != clauses.is_plural(noun) or scope.is_quantified(description):
        return False
    for member in clauses.conjuncts(description):
        if member.lemma not in classes.PERSON_NOUNS or noun.dep not in clauses.SUBJECTS:
            return False
    if description.dependent("cc", "appos", "neg") and not description.dependent("conj"):
        return False
    role = description.lemma in classes.PERSON_NOUNS
    # In "found mould at Ely, a trace of lead in a well and rats in a barn", the phrase goes on a list.
    listing = any(
        word.dep == "conj" and word.tag in ("NN", "NNS") and word.children for word in description.subtree()
    )
    is_known = role or description.lemma.endswith(("er", "or", "ist", "ian")) or clauses.is_thing(description)
    # A list would need an "and" before its end.
    is_last = clauses.is_final(description, sentence) and not any(
        w.dep == "cc" for w in description.subtree()
    )
    is_known = is_known or (is_last and opener.lower in ("a", "an") and noun.is_name)
    if is_last and opener.lower in ("a", "an", "the") and _is_term(noun) and not clauses.is_past(noun):
        return description.last - description.first > 3
    if noun.dep not in clauses.SUBJECTS and (listing and not role or not is_known):
        return False
    if noun.is_name:
        is_post = description.lemma in OFFICES or (
            role and sentence.lower_at(description.index + 1) in ("of", "for")
        )
        is_post = is_post and description.lemma not in classes.KIN_NOUNS
        if role and clauses.is_thing(noun):
            return False
        return (
            opener.lower in ("a", "an", "the")
            or description.dependent("poss") is not None
            or (is_post and opener.tag in ("NN", "JJ", "NNP"))
        )
    if noun.dep not in clauses.SUBJECTS:
        return False
    # "Insulin, a hormone made in the pancreas, lowers ..." defines its subject.
    if noun.first == 0 and noun.tag == "NN" and not noun.dependent("det", "poss", "prep"):
        return opener.lower in ("a", "an", "the") and not clauses.is_past(noun) and not role
    return clauses.is_definite(noun) and opener.lower in ("a", "an", "both")


def _is_term(noun: Word) -> bool:
    """Whether a noun is a rare word that a writer would explain: "the asthenosphere", "teff"."""
    is_bare = all(child.dep == "appos" or child.lower == "the" for child in noun.children)
    return noun.tag == "NN" and noun.text.islower() and is_bare and commonness(noun.lower) < RARE
