"""Questions about clauses and noun phrases: subject, tense, number, what is set off."""

from spacy_simplify.lexicon import classes
from spacy_simplify.syntax.sentence import Sentence, Word

SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")
AUXILIARIES = ("aux", "auxpass")
FINITE_TAGS = ("VBZ", "VBP", "VBD", "MD")
DASHES = ("-", "--", "–", "—")
OPENERS = {"(": ")", "[": "]", "{": "}", "“": "”", "‘": "’", "«": "»"}
QUOTES = frozenset("\"'“”‘’«»") | {"``", "''"}


def own_subject(verb: Word) -> Word | None:
    return verb.dependent(*SUBJECTS)


def subject_of(verb: Word) -> Word | None:
    """The subject of a verb, its own or the one it shares with an earlier conjunct."""
    while (subject := own_subject(verb)) is None and verb.dep == "conj" and verb.head is not None:
        verb = verb.head
    return subject


def finite_word(verb: Word) -> Word | None:
    """The word that carries a clause's tense: its first auxiliary, or the verb itself."""
    first = verb.dependent(*AUXILIARIES) or verb
    return first if first.tag in FINITE_TAGS else None


def is_full_clause(verb: Word) -> bool:
    return own_subject(verb) is not None and finite_word(verb) is not None


def governing_tense(word: Word) -> Word | None:
    """The finite word of the nearest clause that holds a word."""
    for verb in (word, *word.ancestors()):
        if verb.is_verb and (finite := finite_word(verb)) is not None:
            return finite
    return None


def is_past(word: Word) -> bool:
    finite = governing_tense(word)
    return finite is not None and finite.tag == "VBD"


def conjuncts(word: Word) -> list[Word]:
    """The conjuncts that follow a word."""
    found = word.dependents("conj")
    for conjunct in found:
        found.extend(conjunct.dependents("conj"))
    return sorted(found, key=lambda conjunct: conjunct.index)


def is_plural(noun: Word) -> bool:
    """Number, by the verb if the noun is its subject, or else by the noun's own form."""
    if noun.dep in SUBJECTS and noun.head is not None and noun.lower != "i":
        finite = finite_word(noun.head)
        if finite is not None and (finite.tag in ("VBZ", "VBP") or finite.lemma == "be"):
            return finite.tag == "VBP" or finite.lower == "were"
    if any(conjunction.lower == "and" for word in (noun, *conjuncts(noun)) for conjunction in word.children):
        return True
    return noun.tag in ("NNS", "NNPS") or noun.lower in classes.PLURAL_WORDS


def relative_word(verb: Word, sentence: Sentence) -> Word | None:
    """The "which" or "where" that opens a relative clause, also after a preposition."""
    for word in sentence.words[verb.first : min(verb.index, verb.first + 4)]:
        if word.lower in classes.RELATIVE_WORDS:
            return word
    return None


def mark_before(word: Word, sentence: Sentence) -> str:
    """The punctuation mark that stands before a word's phrase, quotation marks aside."""
    index = word.first - 1
    while index >= 0 and sentence.words[index].is_punct:
        if sentence.words[index].text not in QUOTES:
            joins_words = sentence.words[index].text == "-" and sentence.is_joined(index)
            return "" if joins_words else sentence.words[index].text
        index -= 1
    return ""


def mark_after(word: Word, sentence: Sentence) -> str:
    """The punctuation mark that follows a word's phrase, past any that close within it."""
    inside = [other.text for other in sentence.phrase(word)]
    unclosed = inside.count("(") - inside.count(")")
    for other in sentence.words[word.last + 1 :]:
        if not other.is_punct:
            break
        if other.text == ")" and unclosed > 0:
            unclosed -= 1
        elif other.text not in QUOTES:
            return other.text
    return ""


def is_set_off(word: Word, sentence: Sentence) -> bool:
    """Whether commas, dashes or brackets fence a phrase off on both sides."""
    before, after = mark_before(word, sentence), mark_after(word, sentence)
    if before == "(":
        return after == ")"
    if before in DASHES:
        return after in (*DASHES, ".")
    return before == "," and after in (",", ".", ";")


def is_person(noun: Word) -> bool:
    """Whether the sentence itself shows that a noun stands for a person."""
    if noun.lower in ("he", "she", "i", "we", "you") or noun.lemma in classes.PERSON_NOUNS:
        return True
    return any(word.lower == "who" or word.lemma in classes.PERSON_NOUNS for word in _descriptions(noun))


def is_thing(noun: Word) -> bool:
    """Whether the sentence itself shows that a noun stands for something that "it" can name."""
    if is_person(noun):
        return False
    evidence = _descriptions(noun) if noun.is_name else [noun, *_descriptions(noun)]
    return any(
        word.lower == "which"
        or (
            word.tag == "NN"
            and word.dep != "compound"
            and (word.lemma in classes.THING_NOUNS or word.lemma.endswith(classes.THING_SUFFIXES))
        )
        for word in evidence
    )


def _descriptions(noun: Word) -> list[Word]:
    """Words that say what kind of thing a noun is: appositives, predicates, relative pronouns."""
    words = noun.dependents("appos")
    if noun.is_name:
        words += noun.dependents("compound")
    if noun.dep == "nsubj" and noun.head is not None and noun.head.lemma == "be":
        words += noun.head.dependents("attr")
    for clause in noun.dependents("relcl"):
        words += clause.dependents("nsubj", "nsubjpass", "dobj")[:1]
    return words
