"""When a phrase that only adds to a sentence, such as examples or a date of birth, may stand alone."""

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import START, Wording, mention, opening
from spacy_simplify.syntax import clauses, mentions
from spacy_simplify.syntax.sentence import Sentence, Word


def examples(including: Word, sentence: Sentence) -> list[Wording]:
    """ "She won many prizes, including two medals." -> "She won many prizes. These included two medals." """
    head, example = including.head, including.dependent("pobj")
    if (
        including.lower != "including"
        or head is None
        or example is None
        or including.first != including.index
    ):
        return []
    if clauses.mark_before(including, sentence) != "," or not clauses.is_final(including, sentence):
        return []
    nouns = [host for host in doubt.open_phrases(including, sentence) if host.is_noun]
    verb = next((word for word in including.ancestors() if word.is_verb), None)
    if (
        not nouns
        or verb is None
        or clauses.finite_word(verb) is None
        or not scope.is_asserted(verb, sentence)
    ):
        return []
    # "These" must find its plural at the very end of the sentence before.
    plural = next((noun for noun in nouns[:2] if noun.tag == "NNS"), None)
    if (
        plural is None
        or plural.lemma in classes.TIME_NOUNS
        or scope.has_modal(verb)
        or scope.is_negated(verb)
    ):
        return []
    if any(
        word.lower in classes.NEGATIONS or word.lower == "any" for word in sentence.words[: including.index]
    ):
        return []
    form = finite_form("include", past=clauses.is_past(verb), plural=True)
    return [Wording(opening("these"), forms=((including.index, form),), adjacent=True)]


def birth(born: Word, sentence: Sentence) -> list[Wording]:
    """ "Ames (born 4 May 1950) is a poet." -> "Ames is a poet. Ames was born on 4 May 1950." """
    noun = born.head
    if born.lower != "born" or noun is None or not noun.is_name or noun.head is not sentence.root:
        return []
    if (
        noun.dep not in clauses.SUBJECTS
        or born.first != born.index
        or mentions.short_form(noun, sentence) is None
    ):
        return []
    if sentence.lower_at(born.index - 1) != "(" or sentence.lower_at(born.last + 1) != ")":
        return []
    preposition = clauses.preposition_for_date(born, sentence)
    if preposition is None or any(word.is_verb or word.text == ";" for word in sentence.phrase(born)[1:]):
        return []
    added = [(START, (mention(noun), "was")), *([(born.index + 1, (preposition,))] if preposition else [])]
    return [Wording(tuple(added))]
