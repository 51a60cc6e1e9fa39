"""How to name something a second time, without guessing at anyone's gender."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import SUBJECT_CASE
from spacy_simplify.lexicon.tables import is_proper, word_tables
from spacy_simplify.syntax import clauses, referents
from spacy_simplify.syntax.sentence import Sentence, Word

Mention = list[Word | str]
LONGEST_NAME = 6
LONGEST_PHRASE = 7
DEMONSTRATIVES = ("this", "these", "that", "those")


def pronoun_for(noun: Word) -> str | None:
    """The subject pronoun for a noun phrase, if the sentence makes it certain."""
    if noun.lower in classes.PERSONAL_PRONOUNS and not noun.dependent("conj") and not noun.is_name:
        return "I" if noun.lower == "i" else SUBJECT_CASE.get(noun.lower, noun.lower)
    if _may_be_name(noun) or (noun.lemma in ("number", "couple", "lot") and noun.dependent("prep")):
        return None
    members = [noun, *clauses.conjuncts(noun)]
    if any(member.lower in ("i", "me", "we", "us", "you") for member in members):
        return None
    if any(child.lower in ("or", "nor") for member in members for child in member.children):
        return None
    # In "the skin of the hands and the feet", the conjunct may be the preposition's.
    if len(members) > 1 and noun.dependent("prep") and not (noun.head and clauses.verb_number(noun.head)):
        return None
    if clauses.is_plural(noun):
        return "they" if noun.tag != "NNPS" or len(members) > 1 or noun.dependent("det") else None
    is_thing = noun.lower in ("this", "that") or noun.dep == "csubj" or referents.is_thing(noun)
    return "it" if is_thing else referents.gendered_pronoun(noun)


def _may_be_name(noun: Word) -> bool:
    """In "Ricketts retired", only the tag says that the subject is a plural."""
    is_bare = noun.tag == "NNS" and noun.text.istitle() and not noun.children and is_proper(noun.lower)
    return is_bare and noun.head is not None and clauses.verb_number(noun.head) != "plural"


def short_form(noun: Word, sentence: Sentence) -> Mention | None:
    """A short, definite noun phrase: "a stone bridge over the river" gives "the bridge".

    None if no short phrase is sure to mean the same thing.
    """
    if noun.dependent("conj"):
        return None
    if _may_be_name(noun):
        return [noun]
    if noun.tag == "PRP":
        pronoun = pronoun_for(noun)
        return [pronoun] if pronoun else None
    if not noun.is_noun or noun.lemma in ("one", "other", "latter", "former") or is_cut_short(noun, sentence):
        return None
    core = core_phrase(noun, sentence)
    if any(word.is_punct and word.text != "-" for word in core) or clauses.is_quantified(noun):
        return None
    if noun.is_name:
        return _name(noun, core, sentence)
    # "Former player Kevin Johnson" is not "this player".
    if any(word.is_name and word.first == noun.index + 1 for word in noun.dependents("appos")):
        return None
    whole: Mention | None = list(core) if len(core) <= LONGEST_PHRASE else None
    determiner = noun.dependent("det")
    has_complement = any(word.lower == "of" for word in noun.dependents("prep"))
    if noun.dependent("poss") and not noun.dependent("appos") or _is_generic(noun, sentence):
        return whole
    if has_complement and noun.lemma in classes.PARTITIVE_NOUNS:
        return None
    # "Unlike the other islands, this one ..." speaks of a second island.
    namesakes = (word for word in sentence.words[: noun.last + 1] if word is not noun and word.is_noun)
    if any(word.lemma in (noun.lemma, "one") for word in namesakes):
        return whole if clauses.is_definite(noun) else None
    start = noun.index
    while start > noun.first and _belongs_to_term(sentence, start - 1, noun):
        start -= 1
    if any(word.tag == "CD" for word in sentence.words[start : noun.index]):
        return None
    return [_article(noun, determiner), *sentence.words[start : noun.index + 1]]


def is_cut_short(noun: Word, sentence: Sentence) -> bool:
    """Whether a noun phrase may go on past its supposed head: "the privacy [plugin]", "form [S]"."""
    following = sentence.words[min(noun.index + 1, len(sentence.words) - 1)]
    if following is noun or following.is_punct or noun.tag not in ("NN", "NNP"):
        return False
    is_unknown = following.tag != "CD" and following.text.islower() and is_proper(following.lower)
    return (
        following.tag in ("NN", "NNS")
        or is_unknown
        and not following.lower.endswith(("s", "ed", "ing", "ly"))
    )


def _article(noun: Word, determiner: Word | None) -> str:
    """ "The" would be heard as all such things, where the sentence has just brought in some."""
    if determiner is not None and determiner.lower in ("the", *DEMONSTRATIVES):
        return determiner.lower
    if noun.tag == "NNS":
        return "these"
    return (
        "the"
        if determiner is not None and (noun.dep in clauses.SUBJECTS or clauses.is_past(noun))
        else "this"
    )


def core_phrase(noun: Word, sentence: Sentence) -> tuple[Word, ...]:
    """A noun with all before it, and the "of" phrase or number that completes it."""
    last = noun.index
    for child in noun.children:
        follows = child.first == last + 1
        if follows and child.dep in ("nummod", "case"):
            last = child.last
        elif follows and child.dep == "prep" and (child.lower == "of" or _continues_name(noun, child)):
            complement = child.dependent("pobj")
            last = core_phrase(complement, sentence)[-1].index if complement else last
            if complement is not None and complement.dependent("conj"):
                last = complement.last
    return sentence.words[noun.first : last + 1]


def _continues_name(noun: Word, preposition: Word) -> bool:
    complement = preposition.dependent("pobj")
    is_link = preposition.lower in ("for", "on", "in", "upon")
    return noun.is_name and is_link and bool(complement and complement.is_name)


def _name(noun: Word, core: tuple[Word, ...], sentence: Sentence) -> Mention | None:
    """A name without the description before it: "the poet John Keats" gives "John Keats"."""
    if core[0].lower in ("a", "an") or len(noun.text) == 1 and len(core) > 1 and not core[-2].is_name:
        return None
    # "In 1998 Rau left" and "Now Rau is free" may be parsed with the first word in the name.
    if core[0].tag in ("CD", "RB") or core[0].lower in ("now", "then", "today", "later", "meanwhile"):
        return None
    following = sentence.words[min(core[-1].index + 1, len(sentence.words) - 1)]
    if following.text in (*clauses.QUOTES, "et") or not following.is_punct and not following.text.islower():
        return None
    described = [word for word in core if word.index < noun.index and word.is_noun and word.text.islower()]
    if described and not noun.dependent("poss"):
        if described[-1].lemma not in classes.PERSON_NOUNS | classes.THING_NOUNS:
            return None
        core = tuple(word for word in core if word.index > described[-1].index)
    # Relatives share a surname.
    is_kin = any(word.lemma in classes.word_class("kin") for word in described)
    if not is_kin and _has_surname(noun, core, sentence):
        return [noun]
    return list(core) if len(core) <= LONGEST_NAME else None


def _has_surname(noun: Word, name: tuple[Word, ...], sentence: Sentence) -> bool:
    """Whether a name is like "Marie Curie", so that "Curie" will do the second time."""
    if len(name) != 2 or name[1] is not noun or not referents.is_person(noun):
        return False
    given = name[0]
    if not all(word.text.isalpha() and word.text.istitle() and len(word.text) > 2 for word in name):
        return False
    is_title = given.lower in classes.PERSON_NOUNS or given.lower in classes.word_class("no-given-names")
    return is_proper(given.lower) and not is_title and sum(w.lower == noun.lower for w in sentence.words) == 1


def _is_generic(noun: Word, sentence: Sentence) -> bool:
    """Whether a noun names its whole kind, as in "Bees make honey", but not in "Bees that sting die"."""
    if noun.dependent("det", "nummod") or any(word.lower in classes.QUANTIFIERS for word in noun.children):
        return False
    later = (word for word in noun.children if word.index > noun.index and word.lower != "of")
    if not all(clauses.is_set_off(word, sentence) for word in later):
        return False
    return noun.tag == "NN" or noun.dep in clauses.SUBJECTS and not clauses.is_past(noun)


def _belongs_to_term(sentence: Sentence, index: int, noun: Word) -> bool:
    word = sentence.words[index]
    if sentence.is_joined(index + 1):
        return True
    term = f"{word.lemma} {sentence.words[index + 1].lemma}"
    return word.head is noun and term in word_tables().fixed_terms and word.dep in ("compound", "amod")
