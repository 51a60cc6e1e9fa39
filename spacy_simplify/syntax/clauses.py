"""Questions about clauses and noun phrases: subject, tense, number, what is set off."""

from spacy_simplify.lexicon import classes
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
    if phrase.tag == "VBN" and phrase.lemma in classes.EVENT_VERBS:
        lasting = phrase.lemma in classes.LASTING_VERBS and not phrase.dependent("agent")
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
    return "on" if day and not classes.word_class("months").isdisjoint(following) else None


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
    return noun.tag in ("NNS", "NNPS") or noun.lower in classes.word_class("plural-words")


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
            word.lemma in classes.word_class("place") or word.lower in ("a", "an", "the") for word in before
        )
    return not any(word.is_noun or word.tag == "DT" for word in before)


def is_quantified(noun: Word) -> bool:
    """Whether a phrase is like "few applicants" or "any driver", and so picks out nobody."""
    limiting = classes.word_class("limiting-quantifiers")
    before = (word for child in noun.children if child.index < noun.index for word in child.subtree())
    return any(
        word.lower in limiting
        and word.head is not None
        and word.dep != "advmod"
        or word.lower in ("only", "not")
        for word in (noun, *before)
    )


def is_negated(verb: Word) -> bool:
    return any(
        child.dep == "neg"
        or child.lower in classes.NEGATIONS
        and child.dep != "prep"
        or child.lower in classes.word_class("near-negations")
        or child.dep != "conj"
        and any(word.lower in ("no", "neither") for word in child.children)
        for child in verb.children
    )


def open_phrases(word: Word, sentence: Sentence) -> list[Word]:
    """The heads of the phrases that end just before this one, innermost first: its possible hosts.

    In "the mayor of the town, who ..." they are "town", "of" and "mayor".
    """
    index = word.first - 1
    while index >= 0 and (
        sentence.words[index].is_punct or sentence.words[index].dep == "cc" or index in sentence.bracketed
    ):
        index -= 1
    if index < 0:
        return []
    last = sentence.words[index]
    return [other for other in (last, *last.ancestors()) if other.index <= index]


def is_unbroken(word: Word, sentence: Sentence) -> bool:
    """Whether a phrase holds every word between its ends."""
    return len(word.subtree()) == sum(not other.is_punct for other in sentence.phrase(word))


def is_condition(phrase: Word, sentence: Sentence) -> bool:
    """Whether a phrase says when its clause holds: "if it rains", "when you pay", "should it fail"."""
    if phrase.dep not in ("advcl", "prep", "ccomp") or phrase.head is None:
        return False
    opening = [word.lower for word in sentence.words[phrase.first : phrase.first + 4]]
    opener = opening[1] if opening[0] in ("even", "only", "but", "and") and opening[1:] else opening[0]
    if phrase.dep != "prep" and any(
        word.dep == "advcl" and word.first == phrase.first for word in phrase.children
    ):
        return False
    if opener in ("when", "where", "once", "until", "whether") and phrase.dep != "prep":
        return phrase.dep == "advcl" and not is_past(phrase.head)
    is_phrase = " ".join(opening[:3]) in classes.word_class("condition-words") or opening[:2] in (
        ["in", "case"],
        ["subject", "to"],
    )
    return opener in classes.CONDITIONALS or is_phrase
