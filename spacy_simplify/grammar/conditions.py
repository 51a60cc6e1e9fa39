"""The tests that a rule's WHERE line may make of the source sentence."""

from collections.abc import Callable

from spacy_simplify.lexicon import classes, verbs
from spacy_simplify.selection.guard import voice
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word


def _bracketed(sentence: Sentence, word: Word) -> bool:
    return clauses.mark_before(word, sentence) == "(" and clauses.is_set_off(word, sentence)


def _after_stop(sentence: Sentence, first: Word, second: Word) -> bool:
    """Whether a semicolon, colon or dash stands between two words."""
    start, end = sorted((first.index, second.index))
    return any(word.text in (";", ":", *clauses.LONG_DASHES) for word in sentence.words[start:end])


def _true_agent(sentence: Sentence, verb: Word) -> bool:
    return voice.true_agent(verb, sentence) is not None


TESTS: dict[str, tuple[int, Callable[..., bool]]] = {
    "set-off": (1, lambda sentence, word: clauses.is_set_off(word, sentence)),
    "aside": (1, lambda sentence, word: clauses.is_aside(word, sentence)),
    "bracketed": (1, _bracketed),
    "opening": (1, lambda sentence, word: word.first == 0),
    "final": (1, lambda sentence, word: clauses.is_final(word, sentence)),
    "clause": (1, lambda sentence, word: clauses.is_full_clause(word)),
    "plural": (1, lambda sentence, word: clauses.is_plural(word)),
    "person": (1, lambda sentence, word: clauses.is_person(word)),
    "result": (1, lambda sentence, word: word.lemma in verbs.RESULTS),
    "speech": (1, lambda sentence, word: word.lemma in classes.SPEECH_VERBS),
    "before-day": (1, lambda sentence, word: clauses.preposition_for_date(word, sentence) == "on"),
    "before-year": (1, lambda sentence, word: clauses.preposition_for_date(word, sentence) == "in"),
    "true-agent": (1, _true_agent),
    "before": (2, lambda sentence, first, second: first.index < second.index),
    "semicolon": (2, _after_stop),
}
