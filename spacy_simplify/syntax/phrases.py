"""Phrase trees, in the shape of the Penn Treebank, with ST at the root."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from spacy_simplify.syntax.sentence import Sentence, Word


@dataclass(eq=False, slots=True)
class Phrase:
    """A node that spans the words `first` to `last`. A leaf is labelled with its word's tag."""

    label: str
    head: Word
    first: int
    last: int
    children: list[Phrase] = field(default_factory=list)

    def walk(self) -> Iterator[Phrase]:
        """This node and all below it, parents first."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))

    def __str__(self) -> str:
        return f"({self.label} {' '.join(map(str, self.children)) or self.head.text})"


def leaf(word: Word) -> Phrase:
    return Phrase(word.tag, word, word.index, word.index)


def branch(label: str, head: Word, children: list[Phrase]) -> Phrase:
    return Phrase(label, head, children[0].first, children[-1].last, children)


def tree_from_brackets(sentence: Sentence, root: Word) -> Phrase:
    """Build the tree that a constituency parser found, with heads from the dependency parse."""
    depth = {root: 0}
    for word in root.subtree():
        depth.update((child, depth[word] + 1) for child in word.children)
    nodes = [leaf(word) for word in sentence.words]
    for label, first, last in reversed(sentence.brackets):
        inside = [position for position, node in enumerate(nodes) if first <= node.first <= node.last <= last]
        if inside:
            children = nodes[inside[0] : inside[-1] + 1]
            head = min((child.head for child in children), key=lambda word: depth.get(word, len(depth)))
            nodes[inside[0] : inside[-1] + 1] = [branch(label, head, children)]
    whole = len(nodes) == 1 and nodes[0].label.startswith("S") and nodes[0].children
    return branch("ST", root, nodes[0].children if whole else nodes)
