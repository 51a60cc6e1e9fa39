"""How to name something a second time, without guessing at anyone's gender."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import SUBJECT_CASE
from spacy_simplify.lexicon.tables import is_proper, word_tables
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

Mention = list[Word | str]
LONGEST_NAME = 6
LONGEST_PHRASE = 7
# Titles, and family names that are written first.
NO_GIVEN_NAMES = classes.word_set(
    """sir dame mrs miss madame saint san don sheikh abu ibn bin van von kim lee park choi wang zhang liu chen
    yang huang zhao zhou sun mao deng lin guo gao luo zheng liang xie song tang han feng cao peng jiang
    yao chiang chan wong nguyen tran pham ban moon"""
)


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
        return "they" if noun.tag != "NNPS" or len(members) > 1 else None
    return (
        "it" if noun.lower in ("this", "that") or clauses.is_thing(noun) else clauses.gendered_pronoun(noun)
    )


def _may_be_name(noun: Word) -> bool:
    """In "Ricketts retired", only the tag says that the subject is a plural."""
    is_bare = noun.tag == "NNS" and noun.text.istitle() and not noun.children
    is_bare = is_bare and (is_proper(noun.lower) or noun.lemma not in classes.PERSON_NOUNS)
    return is_bare and noun.head is not None and clauses.verb_number(noun.head) != "plural"


def can_repeat(noun: Word, sentence: Sentence, *, as_topic: bool) -> bool:
    """Whether a noun phrase can be named again. A pronoun will do for the topic of the sentence before."""
    return short_form(noun, sentence) is not None or (as_topic and pronoun_for(noun) is not None)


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
    following = sentence.words[min(noun.index + 1, len(sentence.words) - 1)]
    is_cut_short = following is not noun and following.tag == "NN" and not noun.is_name
    # "Resolving conflicts" may be a clause, and "S" the end of a code.
    is_cut_short = (
        is_cut_short or sentence.words[noun.first].tag == "VBG" or len(noun.text) == 1 and not noun.is_name
    )
    if not noun.is_noun or noun.lemma in ("one", "other", "latter", "former") or is_cut_short:
        return None
    # "Property that is not claimed" is not all property.
    is_bare = not noun.dependent("det", "poss", "nummod") and noun.dep in clauses.SUBJECTS
    if is_bare and any(not clauses.is_set_off(word, sentence) for word in noun.dependents("relcl")):
        return None
    core = core_phrase(noun, sentence)
    if not _is_plain(core) or any(word.lower in classes.SCOPE_QUANTIFIERS for word in core):
        return None
    if noun.is_name:
        return _name(noun, core, sentence)
    determiner = noun.dependent("det")
    complement = next((word for word in noun.dependents("prep") if word.lower == "of"), None)
    namesake = any(word.lemma == noun.lemma and word is not noun for word in sentence.words)
    # "Unlike the other islands, this one ..." speaks of a second island.
    namesake = namesake or any(word.lemma == "one" and word.is_noun for word in sentence.words)
    if noun.dependent("poss") and not noun.dependent("appos"):
        return list(core) if len(core) <= LONGEST_PHRASE else None
    if determiner is None and not noun.dependent("nummod") and _is_generic(noun):
        return list(core) if len(core) <= LONGEST_PHRASE else None
    if determiner is not None and determiner.lower in ("a", "an") and _is_generic(noun):
        return None
    if complement is not None and noun.lemma in classes.PARTITIVE_NOUNS:
        return None
    definite = determiner is not None and determiner.lower in ("the", "this", "these", "that", "those")
    if namesake or (complement is not None and definite and len(core) <= LONGEST_PHRASE):
        return list(core) if definite and len(core) <= LONGEST_PHRASE else None
    start = noun.index
    while start > noun.first and _belongs_to_term(sentence, start - 1, noun):
        start -= 1
    if any(word.tag == "CD" for word in sentence.words[start : noun.index]):
        return None
    article = determiner.lower if determiner is not None and definite else "the"
    return [article, *sentence.words[start : noun.index + 1]]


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
    return (
        noun.is_name
        and preposition.lower in ("for", "on", "in", "upon")
        and bool(complement and complement.is_name)
    )


def _name(noun: Word, core: tuple[Word, ...], sentence: Sentence) -> Mention | None:
    """A name without the description before it: "the poet John Keats" gives "John Keats"."""
    if core[0].lower in ("a", "an") or len(noun.text) == 1 and len(core) > 1 and not core[-2].is_name:
        return None
    if sentence.lower_at(core[-1].index + 1) in clauses.QUOTES:
        return None
    # "In 1998 Rau left" and "Now Rau is free" may be parsed with the first word in the name.
    if core[0].tag in ("CD", "RB") or core[0].lower in ("now", "then", "today", "later", "meanwhile"):
        return None
    following = sentence.words[min(core[-1].index + 1, len(sentence.words) - 1)]
    if not following.is_punct and (not following.text.islower() or following.is_noun):
        return None
    described = [word for word in core if word.index < noun.index and word.is_noun and word.text.islower()]
    if described and not noun.dependent("poss"):
        if described[-1].lemma not in classes.PERSON_NOUNS | classes.THING_NOUNS:
            return None
        core = tuple(word for word in core if word.index > described[-1].index)
    # Relatives share a surname.
    is_kin = any(word.lemma in classes.KIN_NOUNS for word in described)
    if not is_kin and _has_surname(noun, core, sentence):
        return [noun]
    return list(core) if len(core) <= LONGEST_NAME else None


def _has_surname(noun: Word, name: tuple[Word, ...], sentence: Sentence) -> bool:
    """Whether a name is like "Marie Curie", so that "Curie" will do the second time."""
    if len(name) != 2 or name[1] is not noun or not clauses.is_person(noun):
        return False
    given = name[0]
    if not all(word.text.isalpha() and word.text.istitle() and len(word.text) > 2 for word in name):
        return False
    is_given_name = is_proper(given.lower) and given.lower not in classes.PERSON_NOUNS | NO_GIVEN_NAMES
    return is_given_name and sum(word.lower == noun.lower for word in sentence.words) == 1


def _is_plain(words: tuple[Word, ...]) -> bool:
    return not any(word.is_punct and word.text != "-" for word in words)


def _is_generic(noun: Word) -> bool:
    """Whether a noun without "the" names a kind, as in "Bees make honey"."""
    if noun.dep in clauses.SUBJECTS:
        return not clauses.is_past(noun) or (noun.tag == "NN" and not noun.dependent("det"))
    return noun.tag == "NN" and not noun.dependent("det")


def _belongs_to_term(sentence: Sentence, index: int, noun: Word) -> bool:
    word = sentence.words[index]
    if sentence.is_joined(index + 1):
        return True
    term = f"{word.lemma} {sentence.words[index + 1].lemma}"
    return word.head is noun and term in word_tables().fixed_terms and word.dep in ("compound", "amod")
