"""Decoding, second step: the best dropping and reordering at every node, by the DFT and RFT."""

from collections.abc import Set
from copy import copy as shallow_copy
from dataclasses import dataclass

from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.dropping import Dropper, Gone, deletions, ways_to_drop
from spacy_simplify.engines.tsm.tables import RFT, order_outcome
from spacy_simplify.engines.tsm.trees import Node, pattern_of
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Word

FEWEST_WORDS = 4
"""No split or drop leaves a shorter sentence."""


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

    def __init__(self, dropper: Dropper, task: Task) -> None:
        self._dropper, self._model, self._task = dropper, dropper.model, task
        self._banned: Set[Change] = frozenset()
        self._unbanned: Shaper | None = None
        self._may_drop = "delete" in task.operations
        self._may_reorder = "reorder" in task.operations
        self._shapes: dict[Node, Shape] = {}

    def without(self, banned: Set[Change]) -> "Shaper":
        """A shaper that searches again only where this one's best shape makes a banned change."""
        other = shallow_copy(self)
        other._banned, other._unbanned, other._shapes = banned, self, {}
        return other

    def shape(self, part: Part) -> Shape:
        shape = self._best(part.tree, part.copy)
        drops = [change for change in shape.changes if change.kind == "delete"]
        if len(shape.words) >= FEWEST_WORDS or not drops:
            return shape
        return self.without({*self._banned, max(drops, key=lambda drop: len(drop.words))}).shape(part)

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
        best = self._arrange(node, (), below)
        for gone in ways_to_drop(self._model, node) if self._may_drop else ():
            if all(self._is_free(node.children[number], copy) for number in gone):
                shape = self._arrange(node, gone, below)
                if shape.gain > best.gain and self._banned.isdisjoint(shape.changes):
                    best = shape
        return best

    def _arrange(self, node: Node, gone: Gone, below: list[Shape]) -> Shape:
        kept = [number for number in range(len(below)) if number not in gone]
        order, gain, moves = self._best_order(node, kept)
        gain += sum(below[number].gain for number in kept) + (self._dropper.gain(node, gone) if gone else 0.0)
        changes = (*deletions(node, gone), *moves, *(c for number in kept for c in below[number].changes))
        return Shape(tuple(word for number in order for word in below[number].words), changes, gain)

    def _is_free(self, child: Node, copy: Node | None) -> bool:
        return self._is_unprotected(child) and (copy is None or copy not in child.walk())

    def _is_unprotected(self, node: Node) -> bool:
        return self._task.fixed.isdisjoint(range(node.words[0].index, node.words[-1].index + 1))

    def _best_order(self, node: Node, kept: list[int]) -> tuple[list[int], float, tuple[Change, ...]]:
        """The order of the kept children, its gain, and the change if it is a new order."""
        pattern, same = pattern_of(node.label, [node.children[n] for n in kept]), range(len(kept))
        likeliest = next((each for each in self._model.row(RFT, pattern) if each != order_outcome(same)), "")
        if self._may_reorder and likeliest and self._is_unprotected(node):
            order = [int(place) for place in likeliest.split()]
            gain = self._model.reordering(pattern, order) - self._model.reordering(pattern, same)
            gain += self._dropper.weights.reorder_bias
            words = tuple(word.index for number in kept for word in node.children[number].words)
            change = Change(f"tsm:reorder:{pattern}:{likeliest}", "reorder", words)
            if gain > 0 and change not in self._banned:
                return [kept[place] for place in order], gain, (change,)
        return kept, 0.0, ()
