"""What a pattern may ask of the source sentence: tests of words, and links between words."""

from collections.abc import Callable, Iterable

from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.tables import word_tables
from spacy_simplify.syntax import auxiliaries, clauses, referents
from spacy_simplify.syntax.layout import is_opener
from spacy_simplify.syntax.sentence import Sentence, Word

LONGEST_SHORT_PHRASE = 8


def _bracketed(sentence: Sentence, word: Word) -> bool:
    return clauses.mark_before(word, sentence) == "(" and clauses.is_set_off(word, sentence)


def _after_stop(sentence: Sentence, first: Word, second: Word) -> bool:
    """Whether a semicolon, colon or dash stands between two words."""
    start, end = sorted((first.index, second.index))
    marks = (word.text for word in sentence.words[start:end] if word.index not in sentence.bracketed)
    return any(mark in (";", ":", *clauses.LONG_DASHES) for mark in marks)


def _leads(sentence: Sentence, word: Word) -> bool:
    """Whether a phrase starts the sentence, or follows only an opener such as "For example,"."""
    before = [other for other in word.head.children if other.index < word.first] if word.head else []
    return (
        word.head is sentence.root
        and word.index < (word.head or word).index
        and all(is_opener(other, sentence) for other in before)
    )


def _is_short(sentence: Sentence, word: Word) -> bool:
    phrase = sentence.phrase(word)
    is_flat = not any(
        other.is_punct and other.text != "-" or other.is_verb and other.index > word.index for other in phrase
    )
    return len(phrase) <= LONGEST_SHORT_PHRASE and is_flat


def _true_agent(sentence: Sentence, verb: Word) -> bool:
    """ "By Friday", "by 20 percent" and "by airmail" name no doer."""
    agent = next((noun for by in verb.dependents("agent") for noun in by.dependents("pobj")), None)
    if agent is None or agent.lemma in classes.TIME_NOUNS or any(w.tag == "CD" for w in agent.subtree()):
        return False
    is_counted = agent.tag != "NN" or agent.dependent("det", "poss") is not None
    return (
        is_counted
        and verb.lemma not in classes.word_class("passive-only-verbs")
        and _is_short(sentence, agent)
    )


def _in_term(sentence: Sentence, word: Word) -> bool:
    terms, following = word_tables().fixed_terms, sentence.words[word.index + 1 : word.index + 2]
    before = f"{sentence.lower_at(word.index - 1)} {word.lemma}"
    return before in terms or any(f"{word.lower} {other.lemma}" in terms for other in following)


TESTS: dict[str, tuple[int, Callable[..., bool]]] = {
    "set-off": (1, lambda sentence, word: clauses.is_set_off(word, sentence)),
    "aside": (1, lambda sentence, word: clauses.is_aside(word, sentence)),
    "bracketed": (1, _bracketed),
    "in-brackets": (1, lambda sentence, word: word.index in sentence.bracketed),
    "opening": (1, lambda sentence, word: word.first == 0),
    "leading": (1, _leads),
    "final": (1, lambda sentence, word: clauses.is_final(word, sentence)),
    "short": (1, _is_short),
    "long": (1, lambda sentence, word: word.last - word.first >= LONGEST_SHORT_PHRASE),
    "clause": (1, lambda sentence, word: clauses.is_full_clause(word)),
    "borrows": (1, lambda sentence, word: bool(auxiliaries.shared_auxiliaries(word))),
    "passive": (1, lambda sentence, word: clauses.is_passive(word)),
    "past": (1, lambda sentence, word: clauses.is_past(word)),
    "negated": (1, lambda sentence, word: clauses.is_negated(word)),
    "plural": (1, lambda sentence, word: clauses.is_plural(word)),
    "definite": (1, lambda sentence, word: clauses.is_definite(word)),
    "quantified": (1, lambda sentence, word: clauses.is_quantified(word)),
    "person": (1, lambda sentence, word: referents.is_person(word)),
    "in-term": (1, _in_term),
    "result": (1, lambda sentence, word: word.lemma in classes.word_class("result-verbs")),
    "speech": (1, lambda sentence, word: word.lemma in classes.SPEECH_VERBS),
    "before-day": (1, lambda sentence, word: clauses.preposition_for_date(word, sentence) == "on"),
    "before-year": (1, lambda sentence, word: clauses.preposition_for_date(word, sentence) == "in"),
    "true-agent": (1, _true_agent),
    "before": (2, lambda sentence, first, second: first.index < second.index),
    "semicolon": (2, _after_stop),
}


def _at(sentence: Sentence, index: int) -> tuple[Word, ...]:
    return sentence.words[index : index + 1] if index >= 0 else ()


def _objects(sentence: Sentence, verb: Word) -> Iterable[Word | None]:
    if not clauses.is_passive(verb):
        return verb.dependents("dobj")
    return [verb.head if verb.dep == "acl" else clauses.referent_of_subject(verb)]


Link = Callable[[Sentence, Word], Iterable[Word | None]]
LINKS: dict[str, Link] = {
    "is": lambda sentence, word: (word,),
    "next": lambda sentence, word: _at(sentence, word.index + 1),
    "previous": lambda sentence, word: _at(sentence, word.index - 1),
    "earlier": lambda sentence, word: sentence.words[: word.index],
    "later": lambda sentence, word: sentence.words[word.index + 1 :],
    "anywhere": lambda sentence, word: sentence.words,
    "opener": lambda sentence, word: _at(sentence, word.first),
    "before-phrase": lambda sentence, word: _at(sentence, word.first - 1),
    "after-phrase": lambda sentence, word: _at(sentence, word.last + 1),
    "inside": lambda sentence, word: (other for other in sentence.phrase(word) if other is not word),
    "above": lambda sentence, word: word.ancestors(),
    "head": lambda sentence, word: (word.head,),
    "child": lambda sentence, word: word.children,
    "main-verb": lambda sentence, word: (word.head if word.dep == "auxpass" else word,),
    "subject": lambda sentence, word: (clauses.referent_of_subject(word),),
    "doer": lambda sentence, word: () if clauses.is_passive(word) else (clauses.referent_of_subject(word),),
    "object": _objects,
}


def link_named(name: str) -> Link | None:
    """`head` and `child` may name a label of the parse, as in `child_prep`."""
    kind, _, label = name.partition("_")
    if label and kind == "child":
        return lambda sentence, word: word.dependents(label)
    if label and kind == "head":
        return lambda sentence, word: (word.head,) if word.dep == label else ()
    return LINKS.get(name)
