"""Questions about clauses and noun phrases: subject, tense, number, what is set off."""

from spacy_simplify.lexicon import classes, nouns, verbs
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.syntax.repairs.arcs import is_year
from spacy_simplify.syntax.sentence import Sentence, Word

SUBJECTS = ("nsubj", "nsubjpass", "csubj", "csubjpass", "expl")
AUXILIARIES = ("aux", "auxpass")
FINITE_TAGS = ("VBZ", "VBP", "VBD", "MD")
DASHES = ("-", "--", "–", "—")
LONG_DASHES = ("–", "—", "--")
OPENERS = {"(": ")", "[": "]", "{": "}", "“": "”", "‘": "’", "«": "»"}
QUOTES = frozenset("\"'“”‘’«»") | {"``", "''"}


def own_subject(verb: Word) -> Word | None:
    return verb.dependent(*SUBJECTS)


def subject_of(verb: Word) -> Word | None:
    """The subject of a verb, its own or the one it shares with an earlier conjunct."""
    while (subject := own_subject(verb)) is None and verb.dep == "conj" and verb.head is not None:
        verb = verb.head
    return subject


def referent_of_subject(verb: Word) -> Word | None:
    """The subject of a verb, or the noun that its "who" or "which" stands for."""
    subject = subject_of(verb)
    if subject is None or subject.tag not in ("WP", "WDT"):
        return subject
    clause = subject.head
    return topic_of(clause) if clause is not None and clause.dep == "relcl" else None


def topic_of(phrase: Word) -> Word | None:
    """The noun that a phrase with no subject of its own says something about."""
    head = phrase.head
    if head is None or head.is_verb:
        return referent_of_subject(head or phrase)
    while head.dep == "conj" and head.head is not None and not is_definite(head):
        head = head.head
    if head.dep == "attr" and head.head is not None and not is_definite(head):
        return head.head.dependent("nsubj") or head
    return head


def predicate_start(verb: Word) -> int:
    """Where a subject would stand: before the auxiliaries and adverbs that lead up to a verb."""
    start = verb.index
    for child in reversed(verb.children):
        if child.index < verb.index:
            if child.dep not in (*AUXILIARIES, "neg", "advmod") or child.last != start - 1:
                break
            start = child.first
    return start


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


def describes_past(phrase: Word, sentence: Sentence) -> bool:
    """Whether an appositive or passive participle needs "was" and not "is" to stand alone."""
    if phrase.is_verb and any(word.lower in ("currently", "now", "presently") for word in phrase.children):
        return False
    if phrase.tag == "VBN" and any(word.lower == "in" and has_year(word) for word in phrase.children):
        return True
    if phrase.tag == "VBN" and phrase.lemma in verbs.PAST_EVENTS:
        lasting = phrase.lemma in verbs.LASTING_STATES and not phrase.dependent("agent")
        if not lasting:
            return True
    if phrase.is_verb and any(
        word.lower in ("formerly", "originally", "initially", "first", "previously", "once")
        for word in phrase.children
    ):
        return True
    if phrase.is_noun and any(word.tag in ("VBZ", "VBP") or word.lower == "now" for word in phrase.subtree()):
        return False
    if any(word.lemma in ("die", "kill", "murder") and word.tag == "VBN" for word in phrase.ancestors()):
        return True
    tense = governing_tense(phrase.head or phrase)
    # In news, whoever "said" something still holds the post.
    dated = any(word.tag == "CD" and len(word.text) == 4 for word in sentence.words)
    return tense is not None and tense.tag == "VBD" and (dated or tense.lemma not in classes.SPEECH_VERBS)


def has_year(phrase: Word) -> bool:
    """Whether a phrase holds a date like "in 2006"."""
    return any(
        word.dep == "pobj" and word.text.isdigit() and len(word.text) == 4 for word in phrase.subtree()
    )


def is_passive(verb: Word) -> bool:
    if verb.dependent("auxpass", "agent", "nsubjpass"):
        return True
    if verb.tag != "VBN" or verb.dependent("aux", "dobj", "nsubj"):
        return False
    return verb.dep != "conj" or (verb.head is not None and is_passive(verb.head))


def true_tag(word: Word) -> str:
    """A word's tag, with past tense and participle told apart by the parse, or "" if they cannot be."""
    # "Adorn" is no past tense, whatever its tag. "Fit" and "quit" may be.
    if (
        word.tag == "VBD"
        and word.lower == word.lemma != inflect(word.lemma, "VBD")
        and not word.lower.endswith("t")
    ):
        return ""
    if word.tag not in ("VBD", "VBN") or inflect(word.lemma, "VBD") != inflect(word.lemma, "VBN"):
        return word.tag
    if word.dependent(*AUXILIARIES):
        return "VBN"
    if word.dependent("nsubj"):
        return "VBD"
    if word.dep == "conj" and word.head is not None and word.head.is_verb:
        first = true_tag(word.head)
        if first == "VBN" and word.head.dependent("auxpass") and word.dependent("dobj"):
            return "VBD" if word.tag == "VBD" else ""
        return word.tag if first == word.tag or first in ("VBZ", "VBP") else ""
    return "VBN" if word.tag == "VBN" and word.dep in ("acl", "advcl", "xcomp", "acomp") else ""


def verb_number(verb: Word) -> str | None:
    """ "singular" or "plural", if the form of a clause's finite word shows it."""
    finite = finite_word(verb)
    if finite is None or (finite.tag == "VBP" and inflect(finite.lemma, "VBD") == finite.lower):
        return None
    if finite.tag == "VBZ" or finite.lower == "was":
        return "singular"
    return "plural" if finite.tag == "VBP" or finite.lower == "were" else None


def is_definite(noun: Word) -> bool:
    determiner = noun.dependent("det")
    if determiner is not None:
        return determiner.lower in ("the", "this", "these", "that", "those")
    return noun.is_name or noun.tag == "PRP" or noun.lower == "this" or noun.dependent("poss") is not None


def is_final(word: Word, sentence: Sentence) -> bool:
    """Whether only punctuation follows a word's phrase."""
    return all(other.is_punct for other in sentence.words[word.last + 1 :])


def preposition_for_date(verb: Word, sentence: Sentence) -> str | None:
    """What "born" needs before what follows it: "on" for a day, "in" for a year, "" if it has one."""
    following = [sentence.lower_at(verb.index + offset) for offset in (1, 2)]
    if following[0] in ("on", "in"):
        return ""
    if len(following[0]) == 4 and following[0].isdigit():
        return "in"
    day = any(word.isdigit() and len(word) < 3 for word in following)
    return "on" if day and not classes.MONTHS.isdisjoint(following) else None


def conjunction_before(conjunct: Word, sentence: Sentence) -> Word | None:
    """The "and", "but" or "so" that introduces a conjunct."""
    opener = sentence.words[conjunct.first]
    if opener.dep == "cc":
        return opener
    before = next((word for word in reversed(sentence.words[: conjunct.first]) if not word.is_punct), None)
    if before is not None and before.dep == "cc":
        return before
    return opener if opener.lower in ("so", "yet") and opener.head is conjunct else None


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


def is_aside(clause: Word, sentence: Sentence) -> bool:
    """Whether a relative clause only adds to its noun: it is set off, or ends the sentence after a name."""
    if is_set_off(clause, sentence):
        return True
    if sentence.lower_at(clause.first) == "when" and is_year(sentence.words[clause.first - 1]):
        return is_final(clause, sentence)
    name = clause.head
    if name is None or name.tag != "NNP" or clause.first != name.index + 1 or not is_final(clause, sentence):
        return False
    link = sentence.lower_at(clause.first)
    if link not in ("who", "which", "where") or name.dependent("det") and link != "where":
        return False
    # With another noun before the name, the clause may pick out that one: "the king of Spain who ...".
    verb = name.head.head if name.dep == "pobj" and name.head is not None else name.head
    if (
        verb is None
        or not verb.is_verb
        or verb.dep not in ("ROOT", "conj")
        or name.dep not in ("pobj", "dobj")
    ):
        return False
    before = sentence.words[verb.index + 1 : name.first]
    if link == "where" and verb.lemma != "be":
        return not any(
            word.lemma in classes.PLACE_NOUNS or word.lower in ("a", "an", "the") for word in before
        )
    return not any(word.is_noun or word.tag == "DT" for word in before)


def is_person(noun: Word) -> bool:
    """Whether the sentence itself shows that a noun stands for a person."""
    if noun.lower in ("he", "she", "i", "we", "you") or noun.lemma in classes.PERSON_NOUNS:
        return True
    return any(word.lower == "who" or word.lemma in classes.PERSON_NOUNS for word in _descriptions(noun))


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
    found = {pronoun for pronoun, words in nouns.GENDERED.items() if lemmas & words}
    opener = noun.dependent("compound")
    if noun.is_name and opener is not None and opener.lower in nouns.TITLES:
        found.add(nouns.TITLES[opener.lower])
    return found.pop() if len(found) == 1 else None


def _may_be_another(description: Word) -> bool:
    """As in "is not the king", or "a friend of the king and queen"."""
    sign = {"attr": "neg", "conj": "prep"}.get(description.dep)
    return bool(sign and description.head and description.head.dependent(sign))


def is_thing(noun: Word) -> bool:
    """Whether the sentence itself shows that a noun stands for something that "it" can name."""
    if is_person(noun):
        return False
    if noun.tag == "NNP" and noun.lemma in classes.THING_NOUNS and noun.dependent("det"):
        return True
    if noun.tag == "NN" and noun.lemma in nouns.NEUTER:
        return True
    # A word for a person needs an article, so a bare noun is a substance or a notion: "zinc deficiency".
    if (
        noun.tag == "NN"
        and noun.text.islower()
        and noun.dep in SUBJECTS
        and not noun.dependent("det", "poss")
    ):
        if noun.lemma not in classes.QUANTIFIERS and not noun.lemma.endswith(("er", "or", "ist", "man")):
            return True
    evidence = _descriptions(noun) if noun.is_name else [noun, *_descriptions(noun)]
    return any(
        word.lower == "which"
        or (
            word.tag == "NN"
            and word.dep != "compound"
            and (word is noun or word.lemma not in nouns.PRAISE)
            and (word.lemma in classes.THING_NOUNS or word.lemma.endswith(classes.THING_SUFFIXES))
        )
        for word in evidence
    )


def _descriptions(noun: Word) -> list[Word]:
    """Words that say what kind of thing a noun is: appositives, predicates, relative pronouns."""
    words = [each for word in noun.dependents("appos") for each in (word, *conjuncts(word))]
    if noun.is_name:
        words += noun.dependents("compound")
    if noun.dep == "nsubj" and noun.head is not None and noun.head.lemma == "be":
        words += noun.head.dependents("attr")
    described = [
        noun,
        *(word for word in words if word.dep == "attr" and word.lemma not in classes.PERSON_NOUNS),
    ]
    for clause in (clause for word in described for clause in word.dependents("relcl")):
        words += [word for word in clause.dependents("nsubj", "nsubjpass", "dobj")[:1] if word.tag[0] == "W"]
    return words
