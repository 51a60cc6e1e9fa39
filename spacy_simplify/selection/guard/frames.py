"""Opening phrases that limit everything after them, and so hold a sentence together."""

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

FRAMELESS = ("since", "like", "unlike", "due", "because", "besides", "along", "following", "as")
LINKING_NOUNS = classes.word_set(
    "addition fact reality actuality comparison response turn contrast result course end meantime return"
)


def has_frame(verb: Word) -> bool:
    """Whether an opening phrase, such as "In children," or "When it rains,", also limits what follows."""
    while True:
        subject = clauses.own_subject(verb)
        for child in verb.children:
            if subject is None or child.index > subject.index:
                break
            if child.dep in ("advcl", "prep") and not _only_describes(child):
                finite = clauses.finite_word(verb)
                episode = finite is not None and finite.tag == "VBD"
                dated = child.lower in FRAMELESS or subject.is_name or subject.lower in ("he", "she")
                dated = dated or _sets_the_scene(child)
                if (
                    (not episode and (child.dep == "advcl" or not dated))
                    or child.lower in ("without", "under")
                    or any(word.lower == "common" for word in child.children)
                    or child.tag == "VB"
                ):
                    return True
            if child.lower in classes.FREQUENCY_ADVERBS:
                return True
        if verb.dep != "conj" or verb.head is None:
            return False
        verb = verb.head


def _only_describes(opener: Word) -> bool:
    """ "Named after a surgeon," and "Despite its size," hold whatever follows."""
    is_bare = opener.tag == "VBN" and opener.first == opener.index and not opener.dependent("mark", "conj")
    is_fact = is_bare and opener.lemma in verbs.PAST_EVENTS | {"name", "locate", "situate", "headquarter"}
    return is_fact or opener.lower in ("for", "despite", "born")


def has_own_frame(verb: Word, first: Word, sentence: Sentence) -> bool:
    """In "In children it is mild, but in adults it can kill", each clause says when it holds."""
    conjunction, opener = clauses.conjunction_before(verb, sentence), sentence.words[0]
    # "At first A, but B": the contrast is with what came later.
    if conjunction is not None and conjunction.lower == "but" and opener.lower in ("initially", "originally"):
        return opener.head is first and first.children[1] is clauses.own_subject(first)
    openers = [
        [child for child in clause.children if child.first == clause.first and child.dep == "prep"]
        for clause in (first, verb)
    ]
    subject = clauses.own_subject(first)
    if not all(openers) or subject is None or clauses.own_subject(verb) is None:
        return False
    if sentence.lower_at(verb.first - 2) != ",":
        return False
    return openers[0][0].lower == openers[1][0].lower and first.children[1] is subject


def _sets_the_scene(preposition: Word) -> bool:
    """A reader carries "In 1990," or "In Japan," on to the next sentence, and "In fact," limits nothing."""
    noun = preposition.dependent("pobj")
    return noun is not None and (
        noun.lemma in LINKING_NOUNS
        or (preposition.lower in ("in", "on", "at", "by", "after") and (noun.is_name or noun.tag == "CD"))
    )
