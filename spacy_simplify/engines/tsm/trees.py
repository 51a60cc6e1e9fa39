"""The trees that the model works on: phrase trees without their punctuation."""

from __future__ import annotations

from collections.abc import Iterator, Sequence, Set
from dataclasses import dataclass

from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import Sentence, Word

PAUSES = (",", ";", "--", "–", "—")
ROOT = "ST"
LEXICALISED = frozenset(("PP", "SBAR", "ADVP", "ADJP", "JJ", "JJR", "JJS", "RB"))


@dataclass(eq=False, slots=True)
class Node:
    """A leaf has one word and no children. Nodes never change, so trees share them."""

    label: str
    words: tuple[Word, ...]
    follows_pause: bool
    children: tuple[Node, ...] = ()
    pattern: str = ""
    """The label, then those of the children: "NP NP ,SBAR"."""

    def walk(self) -> Iterator[Node]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def __str__(self) -> str:
        return f"({self.label} {' '.join(map(str, self.children))})" if self.children else self.words[0].text


def branch(label: str, children: Sequence[Node]) -> Node:
    words = children[0].words if len(children) == 1 else tuple(w for child in children for w in child.words)
    return Node(label, words, children[0].follows_pause, tuple(children), pattern_of(label, children))


def pattern_of(label: str, children: Sequence[Node]) -> str:
    """A comma marks a child that is set off, which tells an aside from a phrase that restricts."""
    later = ("," + child.label if child.follows_pause else child.label for child in children[1:])
    return " ".join((label, children[0].label, *later))


def word_contexts(node: Node) -> Iterator[tuple[int, str]]:
    """The children whose first word has a row of its own in the DFT, by number: (1, "NP>PP of")."""
    for number, (child, label) in enumerate(zip(node.children, node.pattern.split(" ")[1:], strict=True)):
        if child.label in LEXICALISED:
            yield number, f"{node.label}>{label} {child.words[0].lower}"


def word_origin(word: Word) -> str:
    """A word's row of the SubFT: "retired/VBD"."""
    return f"{word.lower}/{word.tag}"


def text_of(words: Sequence[Word]) -> str:
    return " ".join([word.lower for word in words])


def cuts_a_compound(words: Sequence[Word], sentence: Sentence) -> bool:
    """Whether a hyphen ties a phrase to a neighbour, as "re" to "opened"."""
    return any(
        sentence.lower_at(index) == "-" and sentence.is_joined(index) and sentence.is_joined(index + 1)
        for index in (words[0].index - 1, words[-1].index + 1)
    )


def tree_of(sentence: Sentence) -> Node:
    """The tree of a sentence that has a root. What stands in brackets is always one PRN node."""
    tree = _convert(phrase_tree(sentence), sentence)
    if tree is None:
        raise ValueError("A sentence without words has no tree.")
    for aside in _asides(sentence):
        if aside and not any(node.label == "PRN" and node.words == aside for node in tree.walk()):
            inside, outside = restrict(tree, set(aside)), restrict(tree, set(tree.words) - set(aside))
            if inside and outside:
                tree = insert(outside, branch("PRN", [lowest(inside)]), aside[0].index)
    return tree


def _asides(sentence: Sentence) -> Iterator[tuple[Word, ...]]:
    """The words in each outermost pair of brackets."""
    opened = []
    for word in sentence.words:
        if word.text in ("(", "["):
            opened.append(word.index)
        elif word.text in (")", "]") and opened:
            start = opened.pop()
            if not opened:
                yield tuple(other for other in sentence.words[start : word.index] if not other.is_punct)


def _convert(phrase: Phrase, sentence: Sentence) -> Node | None:
    if phrase.children:
        children = [node for child in phrase.children if (node := _convert(child, sentence))]
        return branch(phrase.label, children) if children else None
    word = phrase.head
    if word.is_punct:
        return None
    return Node(phrase.label or "X", (word,), sentence.lower_at(word.index - 1) in PAUSES)


def restrict(node: Node, words: Set[Word]) -> Node | None:
    """What is left of a tree when only some of its words stay."""
    if words.isdisjoint(node.words):
        return None
    if all(word in words for word in node.words):
        return node
    children = [kept for child in node.children if (kept := restrict(child, words))]
    if len(children) == 1 and children[0].label == node.label:
        return children[0]
    return branch(node.label, children)


def lowest(node: Node) -> Node:
    """The lowest phrase that has all the words of a tree."""
    while len(node.children) == 1 and node.children[0].children:
        node = node.children[0]
    return node


def as_sentence(node: Node) -> Node:
    top = lowest(node)
    return top if top.label == ROOT else branch(ROOT, top.children if top.label == "S" else [top])


def insert(node: Node, new: Node, position: int) -> Node:
    """Put a phrase before the source word at `position`, as high in the tree as it will go."""
    children = list(node.children)
    place = sum(child.words[0].index < position for child in children)
    if place and children[place - 1].words[-1].index >= position:
        children[place - 1] = insert(children[place - 1], new, position)
    else:
        children.insert(place, new)
    return branch(node.label, children)


def phrases_above(word: Word, tree: Node) -> list[Node]:
    """The phrases that hold a word, from the root down to its direct constituent."""
    path = []
    while tree.children:
        path.append(tree)
        tree = next(child for child in tree.children if word in child.words)
    return path


def adjusted_constituent(word: Word, tree: Node) -> Node:
    """Algorithm 1: climb while the phrase is its parent's first child. "which" gives SBAR, not WHNP."""
    path = phrases_above(word, tree)
    while len(path) > 1 and path[-2].children[0] is path[-1]:
        path.pop()
    return path[-1]
