"""What a noun stands for, as far as its own sentence shows: a person, a man or a woman, or a thing."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.tables import is_proper
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Word

PERSON_ENDINGS = tuple(classes.word_class("person-endings"))
GENDERS = {"she": "women", "he": "men"}


def is_person(noun: Word) -> bool:
    if noun.lower in classes.PERSONAL_PRONOUNS:
        return noun.lower not in ("it", "they", "them")
    words = (noun, *_descriptions(noun))
    return any(word.lower == "who" or word.lemma in classes.PERSON_NOUNS for word in words)


def is_thing(noun: Word) -> bool:
    """Whether "it" can name a noun. A name needs a sign: an article, a description or all capitals."""
    if is_person(noun) or not noun.is_noun:
        return False
    if noun.is_name and not noun.dependent("det") and not (noun.text.isupper() and len(noun.text) > 2):
        return any(word.lower == "which" or _names_thing(word) for word in _descriptions(noun))
    return _names_thing(noun) or noun.text.isupper()


def _names_thing(noun: Word) -> bool:
    if not noun.is_noun or noun.dep == "compound" and noun.is_name:
        return False
    if noun.lemma in classes.THING_NOUNS or noun.lemma in classes.GROUP_NOUNS:
        return True
    return not noun.lemma.endswith(PERSON_ENDINGS) and not (noun.is_name and is_proper(noun.lower))


def gendered_pronoun(noun: Word) -> str | None:
    """ "He" or "she", where a word such as "aunt" or "Mr" settles it."""
    # "The Queen Mary" may be a ship, and "the honey bee queen" is no woman.
    if noun.dependent("det") and (noun.is_name or noun.dependent("compound")):
        return None
    # After "His father gave him a trumpet", "he" could be either.
    if any(word.lower in ("his", "her") for word in noun.dependents("poss")):
        return None
    lemmas = {
        word.lemma
        for word in (noun, *_descriptions(noun))
        if word.tag == "NN" and word.text.islower() and not _may_be_another(word)
    }
    title = noun.dependent("compound") if noun.is_name else None
    found = [
        pronoun
        for pronoun, name in GENDERS.items()
        if lemmas & classes.word_class(name)
        or title
        and title.lower in classes.word_class(f"titles-of-{name}")
    ]
    return found[0] if len(found) == 1 else None


def _may_be_another(description: Word) -> bool:
    """As in "is not the king", or "a friend of the king and queen"."""
    sign = {"attr": "neg", "conj": "prep"}.get(description.dep)
    return bool(sign and description.head and description.head.dependent(sign))


def _descriptions(noun: Word) -> list[Word]:
    """Words that say what kind of thing a noun is: appositives, predicates, relative pronouns."""
    words = [each for word in noun.dependents("appos") for each in (word, *clauses.conjuncts(word))]
    if noun.is_name:
        words += noun.dependents("compound")
    if noun.dep == "nsubj" and noun.head is not None and noun.head.lemma == "be":
        words += noun.head.dependents("attr")
    predicates = (word for word in words if word.dep == "attr" and word.lemma not in classes.PERSON_NOUNS)
    for clause in [clause for word in (noun, *predicates) for clause in word.dependents("relcl")]:
        words += [word for word in clause.dependents("nsubj", "nsubjpass", "dobj")[:1] if word.tag[0] == "W"]
    return words
