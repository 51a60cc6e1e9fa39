"""Fit a glossary's replacement to the place of its term: its number, tense, article and capitals."""

from collections.abc import Sequence

from spacy_simplify.glossary.entries import Entry
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.lexicon.inflection import base_form, finite_form, inflect, regular_form
from spacy_simplify.lexicon.tables import commonness, is_proper
from spacy_simplify.lexicon.terms import AS_WRITTEN, PLURAL, head_of, is_verb
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

ARTICLES = ("a", "an", "the")


def replacement(entry: Entry, form: str, words: Sequence[Word], sentence: Sentence) -> str | None:
    """None where the word is another part of speech than the row can mean, as in "you will benefit"."""
    new = inside_sentence(entry.replace, entry.term).split()
    first, term = words[0], entry.term.lower().split()
    is_verbal = first.is_verb and (is_verb(term[0]) or form not in (AS_WRITTEN, PLURAL))
    if is_verbal and first.tag != "VBG" or form not in (AS_WRITTEN, PLURAL):
        inflected = _as_verb(new, form, first, term[0])
    else:
        inflected = _as_noun(new, form, first, sentence)
    return inflected and _with_capitals(" ".join(inflected), entry, words, sentence) or None


def inside_sentence(text: str, term: str = "A") -> str:
    """Spreadsheets start their cells with capitals. That one goes if the term has it too, and is no name."""
    first, *rest = text.split()
    word = first.lower().strip(",;:").removesuffix("'s")
    is_habit = term[0].isupper() and first[1:] == first[1:].lower() and first != "I"
    is_name = is_proper(word) or (word not in ARTICLES and bool(rest) and rest[0][0].isupper())
    return text[0].lower() + text[1:] if is_habit and not is_name else text


def _as_verb(new: list[str], form: str, verb: Word, lemma: str) -> list[str] | None:
    tag = clauses.true_tag(verb) or verb.tag
    if form == AS_WRITTEN and (tag not in ("VB", "VBP") and inflect(lemma, tag) != lemma):
        return new
    if not (is_verb(new[0]) or not commonness(new[0])) or (form == "VBG" and not verb.is_verb):
        return None
    if form == PLURAL:
        tag = "VBZ"
    elif form == AS_WRITTEN and tag not in ("VBD", "VBN") and new[0] != "be":
        return new
    elif form != AS_WRITTEN and (not verb.is_verb or inflect(lemma, tag) != verb.lower and lemma != "be"):
        tag = form if verb.is_verb or form == "VBZ" else "VBN"
    if new[0] == "be" and tag in clauses.FINITE_TAGS:
        subject = clauses.subject_of(verb)
        is_i = subject is not None and subject.lower == "i"
        is_plural = tag == "VBP" or bool(subject and (clauses.is_plural(subject) or subject.lower == "you"))
        return [
            finite_form("be", past=tag == "VBD", plural=is_plural and not is_i, first_person=is_i),
            *new[1:],
        ]
    return [inflect(new[0], tag), *new[1:]]


def _as_noun(new: list[str], form: str, first: Word, sentence: Sentence) -> list[str]:
    before = sentence.words[first.index - 1] if first.index else None
    is_determined = before is not None and before.tag in ("DT", "PRP$", "POS", "JJ") and first.tag != "IN"
    if len(new) > 1 and new[0].lower() in ARTICLES and (is_determined or (form and new[0].lower() != "the")):
        new = new[1:]
    return _plural(new) if form == PLURAL else new


def _plural(words: list[str]) -> list[str]:
    """ "Person who is paid" gives "people who are paid"."""
    place, words = head_of(words), list(words)
    stem, hyphen, last = words[place].rpartition("-")
    if last.isupper():
        words[place] += "s"
    elif last.isalpha() and base_form(last.lower(), PLURAL) == last.lower():
        plural = inflect(last.lower(), PLURAL) if commonness(last) else regular_form(last.lower(), PLURAL)
        plural = "people" if plural == "persons" else plural
        words[place] = stem + hyphen + last[0] + plural[1:]
    if len(words) > place + 2 and words[place + 1] in ("who", "that", "which"):
        verb = words[place + 2]
        words[place + 2] = {"is": "are", "was": "were", "has": "have"}.get(verb) or base_form(verb, "VBZ")
    return words


def _with_capitals(text: str, entry: Entry, words: Sequence[Word], sentence: Sentence) -> str:
    old = sentence.text[words[0].start : words[-1].end]
    opens = all(word.is_punct for word in sentence.words[: words[0].index])
    if old.isupper() and len(old) > 1 and not entry.acronyms:
        return text.upper()
    # A defined term, as in "the Lessee", keeps its capitals.
    if old.istitle() and len(old.split()) > opens and not (entry.term.istitle() and len(words) > 1):
        parts = enumerate(text.split())
        return " ".join(
            word if n and word in FUNCTION_WORDS else word[0].upper() + word[1:] for n, word in parts
        )
    is_plain = text.split()[0].islower()
    return text[0].upper() + text[1:] if opens and old[0].isupper() and is_plain else text
