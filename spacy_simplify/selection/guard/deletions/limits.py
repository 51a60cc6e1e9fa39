"""When even an optional phrase must stay, because the rest depends on it."""

from spacy_simplify.lexicon import classes
from spacy_simplify.selection.guard import scope
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.repairs.arcs import is_year
from spacy_simplify.syntax.sentence import Sentence, Word

# A phrase under one of these may be what makes the statement true: "the first to fly in 1903".
RANKING_WORDS = classes.word_set("only first second third last next same sole ever least most until")
PRONOUNS = classes.word_set("it its they their them there this these he his him she her such former latter")
SINCE_THEN = classes.word_set("later earlier thereafter afterwards afterward again following next same")
RESERVATIONS = (
    classes.NEGATIONS | classes.HEDGES | classes.word_set("except but only unless if excluding until")
)


def is_needed(word: Word, sentence: Sentence) -> bool:
    """Whether a phrase limits the rest, is glued to it, or may be what a later pronoun stands for."""
    phrase = sentence.phrase(word)
    before, after = sentence.lower_at(word.first - 1), sentence.lower_at(word.last + 1)
    if (
        before in ("-", "/")
        and sentence.is_joined(word.first)
        or after in ("-", "/")
        and sentence.is_joined(word.last + 1)
    ):
        return True
    if word.dep in ("prep", "advcl", "conj", "advmod") and any(
        other.lower in RESERVATIONS for other in phrase
    ):
        return True
    # With one of two dates gone, the other would be taken for both events.
    years = [
        other.index for other in sentence.words if is_year(other) and other.index not in sentence.bracketed
    ]
    if word.dep == "prep" and 0 < sum(word.first <= index <= word.last for index in years) < len(years):
        return True
    names_something = any(other.is_noun and other.lemma not in classes.TIME_NOUNS for other in phrase)
    later = sentence.words[word.last + 1 :]
    if word.dep in ("appos", "relcl", "acl") and word.head is not None and word.head.dep in clauses.SUBJECTS:
        return any(
            other.lower in ("there", "such", "former", "latter", "this", "these", "also") for other in later
        )
    if word.dep in ("prep", "advcl") and any(other.lower in SINCE_THEN for other in later):
        return True
    names_someone = any(other.is_name or clauses.is_person(other) for other in phrase if other.is_noun)
    pronouns = PRONOUNS if names_someone else PRONOUNS - {"he", "his", "him", "she", "her"}
    return names_something and any(other.lower in pronouns for other in later)


def in_plain_clause(word: Word, sentence: Sentence) -> bool:
    """Whether saying less at this word can only say something weaker."""
    for other in (word, *word.ancestors()):
        if other.dep in ("relcl", "acl", "csubj", "xcomp", "pcomp") and not clauses.is_set_off(
            other, sentence
        ):
            return False
        if other.is_verb and clauses.finite_word(other) is not None:
            subject = clauses.subject_of(other)
            limited = (
                scope.is_negated(other) or scope.has_modal(other) or other.lemma in classes.INTENSIONAL_WORDS
            )
            ranked = any(
                each.lower in RANKING_WORDS or each.tag in ("JJS", "RBS", "JJR", "RBR")
                for each in other.subtree()
            )
            if limited or ranked or subject is None or scope.is_quantified(subject):
                return False
            return scope.is_asserted(other, sentence)
        if other.lower in classes.NEGATIONS:
            return False
    return False
