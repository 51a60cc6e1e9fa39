"""Decoding, second step: the best dropping and reordering at every node, by the DFT and RFT."""

import math
from collections.abc import Iterator, Set
from copy import copy as shallow_copy
from dataclasses import dataclass

from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.tables import DFT, DROPPED, KEPT, RFT, Model
from spacy_simplify.engines.tsm.trees import Node, pattern_of
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Word

MOST_PATTERNS = 8
"""How many of a row's commonest outcomes are tried."""
MODIFIERS = (
    "prep",
    "advmod",
    "amod",
    "npadvmod",
    "relcl",
    "acl",
    "appos",
    "advcl",
    "parataxis",
    "conj",
    "cc",
)


@dataclass(frozen=True)
class Shape:
    words: tuple[Word, ...]
    changes: tuple[Change, ...] = ()
    gain: float = 0.0
    """Its score, less that of leaving the phrase as it is."""


class Shaper:
    """Finds the best derivation of a tree exactly, from the leaves up.

    Each choice is scored against changing nothing at its node. Were the probability of all that a kept
    phrase holds counted too, dropping the largest phrase would nearly always win.
    """

    def __init__(self, model: Model, weights: Weights, task: Task) -> None:
        self._model, self._weights, self._task = model, weights, task
        self._banned: Set[Change] = frozenset()
        self._unbanned: Shaper | None = None
        self._protected = {task.sentence.words[index] for index in task.fixed}
        self._may_drop = "delete" in task.operations
        self._may_reorder = "reorder" in task.operations
        self._shapes: dict[Node, Shape] = {}

    def without(self, banned: Set[Change]) -> "Shaper":
        """A shaper that searches again only where this one's best shape makes a banned change."""
        other = shallow_copy(self)
        other._banned, other._unbanned, other._shapes = banned, self, {}
        return other

    def shape(self, part: Part) -> Shape:
        return self._best(part.tree, part.copy)

    def _best(self, node: Node, copy: Node | None) -> Shape:
        if not node.children:
            return Shape(node.words)
        if self._unbanned is not None:
            best = self._unbanned._best(node, copy)
            if self._banned.isdisjoint(best.changes):
                return best
        if node not in self._shapes:
            is_open = self._may_drop or self._may_reorder
            self._shapes[node] = self._search(node, copy) if is_open else Shape(node.words)
        return self._shapes[node]

    def _search(self, node: Node, copy: Node | None) -> Shape:
        below = [self._best(child, copy) for child in node.children]
        if len(below) == 1:
            return below[0]
        everything, model = range(len(below)), self._model
        plain = model.dropping(node.pattern, KEPT * len(below)) + model.reordering(node.pattern, everything)
        best: Shape | None = None
        for gone in ((), *self._ways_to_drop(node, copy)):
            kept = [number for number in everything if number not in gone]
            drops = [_deletion(node, node.children[number]) for number in gone]
            if not kept or not self._banned.isdisjoint(drops):
                continue
            bits = "".join(KEPT if number in kept else DROPPED for number in everything)
            order, score, moves = self._best_order(node, kept)
            score += model.dropping(node.pattern, bits) + sum(below[number].gain for number in kept)
            score += self._weights.drop_bias * math.log2(1 + self._modifier_words(node, kept))
            if best is None or score - plain > best.gain:
                words = tuple(word for number in order for word in below[number].words)
                changes = (*drops, *moves, *(change for number in kept for change in below[number].changes))
                best = Shape(words, changes, score - plain)
        return best or Shape(node.words)

    def _modifier_words(self, node: Node, kept: list[int]) -> int:
        """How many words go, if all belong to modifiers. No bias helps a head or a complement to go."""
        gone = {word for n, child in enumerate(node.children) if n not in kept for word in child.words}
        tops = (
            word for word in gone if word.head not in gone and word.index not in self._task.sentence.bracketed
        )
        return len(gone) if all(word.dep in MODIFIERS and word.head in node.words for word in tops) else 0

    def _ways_to_drop(self, node: Node, copy: Node | None) -> Iterator[tuple[int, ...]]:
        if self._may_drop:
            seen = list(self._model.row(DFT, node.pattern))[:MOST_PATTERNS]
            patterns = [tuple(n for n, bit in enumerate(bits) if bit == DROPPED) for bits in seen]
            for numbers in dict.fromkeys([*patterns, *((n,) for n in range(len(node.children)))]):
                if numbers and all(self._is_free(node.children[number], copy) for number in numbers):
                    yield numbers

    def _is_free(self, child: Node, copy: Node | None) -> bool:
        return self._protected.isdisjoint(child.words) and (copy is None or copy not in child.walk())

    def _best_order(self, node: Node, kept: list[int]) -> tuple[list[int], float, tuple[Change, ...]]:
        """The order of the kept children, its log-probability, and the change if it is a new order."""
        pattern = pattern_of(node.label, [node.children[number] for number in kept])
        score = self._model.reordering(pattern, range(len(kept)))
        likeliest = next(iter(self._model.row(RFT, pattern)), "")
        if self._may_reorder and likeliest and self._protected.isdisjoint(node.words):
            order = [int(place) for place in likeliest.split()]
            if (moved := self._model.reordering(pattern, order)) > score:
                words = tuple(word.index for number in kept for word in node.children[number].words)
                change = Change(f"tsm:reorder:{pattern}:{likeliest}", "reorder", words)
                if change not in self._banned:
                    return [kept[place] for place in order], moved, (change,)
        return kept, score, ()


def _deletion(node: Node, child: Node) -> Change:
    return Change(f"tsm:drop:{node.label}:{child.label}", "delete", tuple(word.index for word in child.words))
