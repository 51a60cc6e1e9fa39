"""Repairs to subjects, names and appositives."""

from collections.abc import Sequence

from spacy_simplify.lexicon.classes import PERSON_NOUNS, THING_NOUNS, TIME_NOUNS
from spacy_simplify.lexicon.tables import MEDICAL_ENDINGS, is_proper
from spacy_simplify.syntax.repairs.arcs import attach, has_tense, start_of
from spacy_simplify.syntax.word import Word

PARTS = (["of", "which"], ["of", "whom"])


def retag_opener(opener: Word) -> None:
    """A capital says nothing at the start: "Insulin" and "Nephritis" are no names, and "Ames" is one."""
    if opener.tag not in ("NN", "NNP") or not opener.dep.startswith("nsubj"):
        return
    # A short word may be a surname as well: "Wood".
    is_substance = opener.lower in THING_NOUNS and len(opener.lower) > 6 and not opener.children
    if opener.lower.endswith(MEDICAL_ENDINGS) or (is_substance and not is_proper(opener.lower)):
        opener.tag = "NN"
    elif opener.text.istitle() and is_proper(opener.lower):
        opener.tag = "NNP"


def title_to_name(words: Sequence[Word]) -> None:
    """In '"Thank You" is a song', the words of the title are one name."""
    close = next((word.index for word in words[1:12] if word.text in ('"', "”")), 0)
    title = [word for word in words[1:close] if not word.is_punct]
    if (
        not title
        or close + 1 == len(words)
        or not all(word.text[0].isupper() for word in (title[0], title[-1]))
    ):
        return
    copula = words[close + 1]
    if copula.lemma != "be" or copula.head is not None or not copula.dependent("attr"):
        return
    if all(child in title for word in title for child in word.children):
        attach(title[-1], copula, "nsubj")
        for word in title:
            word.tag = "NNP"
            if word is not title[-1]:
                attach(word, title[-1], "compound")


def opening_description(noun: Word, words: Sequence[Word]) -> None:
    """In "A keen sailor, Ames bought a boat", the subject is Ames, and the rest hangs from the verb."""
    verb = noun.head
    if verb is None or verb.head is not None or not verb.is_verb or noun.tag != "NN":
        return
    start = min((child.index for child in verb.dependents("aux", "auxpass")), default=verb.index)
    comma = next((word.index for word in reversed(words[:start]) if word.text == ","), 0)
    named = [word for word in words[comma + 1 : start] if word.tag != "RB"]
    if comma <= noun.index or not named or not all(word.tag in ("NNP", "PRP") for word in named):
        return
    subject, role = named[-1], "nsubjpass" if verb.dependent("auxpass") else "nsubj"
    if subject.head in (noun, verb) and all(word.head is subject for word in named[:-1]):
        attach(subject, verb, role)
        attach(noun, verb, "advcl")


def second_subject(first: Word, second: Word, *, words: Sequence[Word]) -> None:
    """Of two subjects, one is often a date, half of "e-bikes", or a name that follows its description."""
    if (
        second.index == first.index + 2
        and first.end + 1 == second.start
        and words[first.index + 1].text == "-"
    ):
        attach(first, second, "compound")
    elif (
        first.head is not None
        and (first.tag == "CD" or first.lemma in TIME_NOUNS)
        and second.index > first.index
    ):
        first.dep = "npadvmod"
    elif second.is_name and first.is_noun and start_of(second) == first.index + 1:
        attach(second, first, "appos")


def relative_subject(noun: Word, words: Sequence[Word]) -> None:
    """In "each of which elects" and "whose books survive", the phrase before the verb is its subject."""
    verb = noun.head
    if verb is None or not verb.is_verb or noun.index > verb.index or verb.dependent("nsubj", "nsubjpass"):
        return
    is_part = [word.lower for word in words[noun.index + 1 : noun.index + 3]] in PARTS
    if (is_part or words[start_of(noun)].lower == "whose") and has_tense(verb):
        noun.dep = "nsubjpass" if verb.dependent("auxpass") else "nsubj"


def second_object(first: Word, second: Word) -> None:
    """In "met actress Jodie Foster", the first object is the second one's title."""
    is_title = first.tag == "NN" and first.lemma in PERSON_NOUNS and not first.dependent("det", "poss")
    if is_title and second.is_name and start_of(second) == first.index + 1:
        attach(first, second, "compound")


def noun_to_appositive(noun: Word, words: Sequence[Word]) -> None:
    """A noun phrase between a subject and its verb, in commas and with no "and", is an appositive."""
    head, start = noun.head, start_of(noun)
    if head is None or start < 2 or words[start - 1].text != "," or noun.dependent("conj", "cc"):
        return
    subject = head if noun.dep == "conj" else head.dependent("nsubj", "nsubjpass")
    if (
        subject is None
        or subject is noun
        or not subject.dep.startswith("nsubj")
        or subject.head is None
        or subject.dependent("cc")
    ):
        return
    if (
        subject.index == start - 2
        and noun.index < subject.head.index
        and words[start].lower in ("a", "an", "both")
    ):
        attach(noun, subject, "appos")


def last_noun_to_appositive(noun: Word, words: Sequence[Word]) -> None:
    """In "stops at Stromness, a small port", the port is Stromness and no object."""
    start = start_of(noun)
    if start < 2 or words[start - 1].text != "," or words[start].lower not in ("a", "an"):
        return
    before = words[start - 2]
    if noun.head is not None and before.is_noun and noun.lemma not in TIME_NOUNS:
        if noun.head.index < before.index and before.dep == "pobj" and noun.head in before.ancestors():
            attach(noun, before, "appos")
