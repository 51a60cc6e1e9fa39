"""When one instruction may become two."""

from spacy_simplify.lexicon import classes
from spacy_simplify.selection.guard import doubt, scope
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

# What follows one of these is done at the same time, or is part of the same wish.
HOLDING_ON = classes.word_set("hold keep press stay remain try let make be go come avoid imagine say")
LIMITS = classes.word_set("or until while when before after once only not never either")
SHORTEST_STEP = 5


def is_instruction(sentence: Sentence) -> bool:
    """Whether a sentence opens with a command, so that no condition or purpose stands over its steps."""
    verb = sentence.root
    if verb is None or verb.tag != "VB" or verb.dependent(*clauses.SUBJECTS, *clauses.AUXILIARIES):
        return False
    return all(word.lower in ("then", "next", "first", "now", ",") for word in sentence.words[: verb.index])


def next_step(verb: Word, sentence: Sentence) -> list[Wording]:
    """ "Open the lid of the printer, then pull the tray out." -> "Open the lid of the printer. Then ..." """
    first = verb.head
    if first is None or first is not sentence.root or verb.tag != "VB" or verb.index in sentence.bracketed:
        return []
    if verb.dependent(*clauses.SUBJECTS, *clauses.AUXILIARIES, "mark") or not clauses.is_final(
        verb, sentence
    ):
        return []
    conjunction = clauses.conjunction_before(verb, sentence)
    follows = sentence.lower_at(verb.first) == "then"
    if verb.index != verb.first + follows or (conjunction.lower != "and" if conjunction else not follows):
        return []
    end = conjunction.index if conjunction else verb.first
    if min(end, verb.last + 1 - verb.first) < SHORTEST_STEP or not _is_whole_step(first, verb, sentence):
        return []
    if not follows and (first.lemma in HOLDING_ON or not _ends_unshared(verb)):
        return []
    return [Wording(dropped=(conjunction.index,) if conjunction else (), adjacent=True)]


def _is_whole_step(first: Word, verb: Word, sentence: Sentence) -> bool:
    """Whether the first step has its own object, and no list, limit or verb that the second could join."""
    if not first.dependent("dobj") or scope.reports(first) or len(first.dependents("conj")) > 1:
        return False
    before = sentence.words[first.index + 1 : verb.first - 1]
    if any(word.is_verb and word.dep != "amod" or word.lower in LIMITS for word in before):
        return False
    hosts = doubt.open_phrases(verb, sentence)
    is_listing = any(word.text == "," for word in before[:-1])
    return first in hosts and not is_listing and hosts[0].tag not in ("IN", "TO", "DT")


def _ends_unshared(verb: Word) -> bool:
    """In "Wash the rice and soak the beans before you cook them", the last words tell of both steps."""
    has_object = verb.dependent("dobj") is not None
    return has_object and not any(word.is_verb or word.lower in LIMITS for word in verb.subtree()[1:])
