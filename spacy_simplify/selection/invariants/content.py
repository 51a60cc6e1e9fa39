"""Invariant 1: nothing is lost or invented. A deletion may drop only a whole optional phrase."""

from collections.abc import Iterator

from spacy_simplify.lexicon.classes import FUNCTION_WORDS, NEGATIONS, word_class
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.layout import Layout
from spacy_simplify.syntax.sentence import Sentence, Word

REQUIRED = (
    *clauses.SUBJECTS,
    *clauses.AUXILIARIES,
    "dobj",
    "pobj",
    "pcomp",
    "attr",
    "acomp",
    "xcomp",
    "ccomp",
    "oprd",
    "nummod",
    "quantmod",
    "det",
    "prt",
    "mark",
)
SMALLEST_REMAINDER = 4


def faults(layout: Layout) -> Iterator[str]:
    sentence, changes = layout.sentence, layout.candidate.changes
    for change in changes:
        if change.kind == "substitute":
            yield from _replacement(change, sentence)
    if all(change.kind == "substitute" for change in changes):
        return
    if len(layout.home) != sum(len(part.kept) for part in layout.parts):
        yield "word-said-twice"
    if sentence.root is None or sentence.root.index not in layout.home:
        yield "main-verb-lost"
    deleted = {index for change in changes if change.kind == "delete" for index in change.words}
    if any(word.lower not in FUNCTION_WORDS and word.index not in deleted for word in layout.lost):
        yield "word-lost"
    named = {word.lower() for change in changes for word in change.substitute if word.islower()}
    if any(
        word not in FUNCTION_WORDS and word not in named and word.isalnum()
        for part in layout.parts
        for word in part.added
    ):
        yield "word-invented"
    if deleted:
        yield from _deletion([word for word in layout.lost if word.index in deleted], layout)


def _replacement(change: Change, sentence: Sentence) -> Iterator[str]:
    words = [sentence.words[index] for index in change.words]
    kept = {word.lower() for word in change.substitute}
    if any(
        not word.is_punct and word.lower not in kept and not is_vocabulary(word, sentence) for word in words
    ):
        yield "name-or-number"
    if any(any(map(str.isdigit, word)) for word in kept - {word.lower for word in words}):
        yield "number-invented"
    if all(word.text in ",.;:" for word in words) and any(map(str.isalpha, kept - {"and"})):
        yield "word-invented"


def is_vocabulary(word: Word, sentence: Sentence) -> bool:
    """Whether a word is used in its ordinary way, and is no name, number or part of a longer word."""
    if word.is_name or not word.text.replace("-", "").isalpha() or word.tag == "CD" and word.dep == "nummod":
        return False
    if word.text != word.lower:
        opens = all(other.is_punct for other in sentence.words[: word.index])
        following = sentence.words[min(word.index + 1, len(sentence.words) - 1)]
        titled = following.text[0].isupper() and (word.is_noun or word.tag == "JJ")
        if not opens or word.text[1:] != word.lower[1:] or titled:
            return False
    before, after = sentence.lower_at(word.index - 1), sentence.lower_at(word.index + 1)
    if len(before) > 1 and before.endswith("-") and before[0].isalpha():
        return False
    if before in ("-", "/") and (sentence.is_joined(word.index) or sentence.is_joined(word.index - 1)):
        return False
    is_glued = after in ("-", "/", "(") and sentence.is_joined(word.index + 1)
    return not is_glued and (
        before not in word_class("naming-words") or sentence.lower_at(word.index - 2) == "by"
    )


def _deletion(gone: list[Word], layout: Layout) -> Iterator[str]:
    sentence, home = layout.sentence, layout.home
    if len(home) < SMALLEST_REMAINDER:
        yield "too-little-left"
    # Whatever the parse makes of a bracket, it is one aside.
    loose = [word for word in gone if word.index not in sentence.bracketed]
    for word in loose:
        is_top = word.head is not None and word.head.index in home
        # A name may stand in for the noun that it names: "in [the town of] Brig".
        if any(each.index in home and each.is_name and each.dep == "pobj" for each in word.subtree()[1:]):
            continue
        if any(child.index in home for child in word.children) or is_top and word.dep in REQUIRED:
            yield "not-a-whole-optional-phrase"
        if is_top and (sentence.is_joined(word.first) or sentence.lower_at(word.last + 1) in ("-", "/")):
            yield "part-of-a-word"
    if any(word.lower in NEGATIONS and word.head is not None and word.head.index in home for word in gone):
        yield "negation-lost"
