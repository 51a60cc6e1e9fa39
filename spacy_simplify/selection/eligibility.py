"""Why a sentence is left alone before any rule is tried."""

import re

from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence

LONGEST_SENTENCE = 120
"""In tokens."""
DEEPEST_BRACKETS = 4
BLANK_LINE = re.compile(r"\n[^\S\n]*\n")
FOREIGN_WORDS, ENGLISH_WORDS = word_class("foreign-words"), word_class("english-words")


def limit_reason(sentence: Sentence) -> str | None:
    """What stops a sentence from being rewritten even with the guard off."""
    if sentence.root is None:
        return "no words"
    if len(sentence.words) > LONGEST_SENTENCE:
        return f"longer than {LONGEST_SENTENCE} tokens"
    return "spans a blank line" if BLANK_LINE.search(sentence.text) else None


def skip_reason(sentence: Sentence) -> str | None:
    words = [word for word in sentence.words if word.text.isalpha()]
    if not words:
        return "no words"
    plain = [word.lower for word in words if word.text.islower()]
    foreign = sum(word in FOREIGN_WORDS or not commonness(word) for word in plain)
    if foreign > 0.4 * len(plain) and foreign > 2 * sum(word in ENGLISH_WORDS for word in plain):
        return "not English"
    if sentence.text.isupper() or (
        len(words) > 2
        and all(word.text[0].isupper() or len(word.text) < 4 for word in words)
        and not is_closed(sentence)
    ):
        return "heading"
    if not any(word.tag in clauses.FINITE_TAGS or (word.tag == "VB" and word.head is None) for word in words):
        return "fragment"
    depth = bracket_depth([word.text for word in sentence.words])
    if depth is None:
        return "unbalanced brackets"
    return f"brackets nested more than {DEEPEST_BRACKETS} deep" if depth > DEEPEST_BRACKETS else None


def is_closed(sentence: Sentence) -> bool:
    """Whether a sentence ends in a full stop, question mark or exclamation mark."""
    return sentence.text.rstrip("\"'”’)»*_").endswith((".", "!", "?"))


def is_whole(sentence: Sentence) -> bool:
    """Whether a sentence starts and ends as one, and is no piece that a parser cut from a longer one."""
    opener = next(word for word in sentence.words if not word.is_punct)
    return is_closed(sentence) and not opener.text.islower() and sentence.text[0] not in ",;:)"


def bracket_depth(tokens: list[str]) -> int | None:
    """How deep brackets nest, or None if they do not pair up."""
    awaited: list[str] = []
    deepest = 0
    for token in tokens:
        for character in token if not token.isalnum() else "":
            if character in "([{":
                awaited.append(clauses.OPENERS[character])
                deepest = max(deepest, len(awaited))
            elif character in ")]}" and (not awaited or awaited.pop() != character):
                return None
    return None if awaited else deepest
