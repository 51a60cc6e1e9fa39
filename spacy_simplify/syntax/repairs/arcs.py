"""Small questions and changes about arcs, before the spans of phrases are known."""

from spacy_simplify.syntax.word import Word


def start_of(word: Word) -> int:
    return min(other.index for other in word.subtree())


def has_tense(verb: Word) -> bool:
    return (verb.dependent("aux", "auxpass") or verb).tag in ("VBZ", "VBP", "VBD", "MD")


def is_year(word: Word) -> bool:
    return len(word.text) == 4 and word.text.isdigit() and word.dep in ("pobj", "nummod")


def is_decade(word: Word) -> bool:
    return len(word.text) == 5 and word.text[:4].isdigit() and word.text.endswith("0s")


def attach(word: Word, head: Word, dep: str) -> None:
    if word.head is not None:
        word.head.children.remove(word)
    word.head, word.dep = head, dep
    head.children = sorted([*head.children, word], key=lambda child: child.index)
