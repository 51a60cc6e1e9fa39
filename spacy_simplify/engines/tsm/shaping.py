"""Decoding, second step: the best dropping and reordering at every node, by the DFT and RFT."""

import math
from collections.abc import Iterator, Set
from copy import copy as shallow_copy
from dataclasses import dataclass
from itertools import combinations

from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.tables import DFT, DROPPED, KEPT, RFT, Model
from spacy_simplify.engines.tsm.trees import Node, pattern_of
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Word

MOST_PATTERNS = 8
"""How many of a row's commonest outcomes are tried."""
MOST_DROPS = 3
"""How many licensed phrases may go from one node."""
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
Group = tuple[int, ...]
"""Children that are dropped as one phrase."""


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

    def __init__(self, model: Model, weights: Weights, guard: OpenGuard) -> None:
        self._model, self._weights, self._guard = model, weights, guard
        self._banned: Set[Change] = frozenset()
        self._unbanned: Shaper | None = None
        words = guard.sentence.words
        deletions = guard.deletions if guard.is_on else ()
        self._licensed = [{words[index] for index in phrase} for phrase in deletions]
        self._protected = {words[index] for run in guard.protected for index in run}
        self._may_drop = "delete" in guard.operations
        self._may_reorder = "reorder" in guard.operations and not guard.is_on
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
            is_open = self._has_licence(node) if self._guard.is_on else self._may_drop or self._may_reorder
            self._shapes[node] = self._search(node, copy) if is_open else Shape(node.words)
        return self._shapes[node]

    def _has_licence(self, node: Node) -> bool:
        return any(len(phrase) < len(node.words) and phrase.issubset(node.words) for phrase in self._licensed)

    def _search(self, node: Node, copy: Node | None) -> Shape:
        below = [self._best(child, copy) for child in node.children]
        if len(below) == 1:
            return below[0]
        everything, model = range(len(below)), self._model
        plain = model.dropping(node.pattern, KEPT * len(below)) + model.reordering(node.pattern, everything)
        best: Shape | None = None
        for groups in ((), *self._ways_to_drop(node, copy)):
            kept = [number for number in everything if not any(number in group for group in groups)]
            drops = [self._deletion(node, group) for group in groups]
            if not kept or not self._banned.isdisjoint(drops):
                continue
            bits = "".join(KEPT if number in kept else DROPPED for number in everything)
            order, score, moves = self._best_order(node, kept)
            score += model.dropping(node.pattern, bits) + sum(below[number].gain for number in kept)
            score += self._weights.drop_bias * math.log2(1 + self._modifier_words(node, kept))
            score += self._weights.licence_bias * len(drops) * self._guard.is_on
            if best is None or score - plain > best.gain:
                words = tuple(word for number in order for word in below[number].words)
                changes = (*drops, *moves, *(change for number in kept for change in below[number].changes))
                best = Shape(words, changes, score - plain)
        return best or Shape(node.words)

    def _modifier_words(self, node: Node, kept: list[int]) -> int:
        """How many words go, if all belong to modifiers. No bias helps a head or a complement to go."""
        gone = {word for n, child in enumerate(node.children) if n not in kept for word in child.words}
        tops = (
            word
            for word in gone
            if word.head not in gone and word.index not in self._guard.sentence.bracketed
        )
        return len(gone) if all(word.dep in MODIFIERS and word.head in node.words for word in tops) else 0

    def _ways_to_drop(self, node: Node, copy: Node | None) -> Iterator[tuple[Group, ...]]:
        if self._guard.is_on:
            groups = list(self._licensed_groups(node))
            for size in range(1, MOST_DROPS + 1):
                for chosen in combinations(groups, size):
                    if len(set().union(*chosen)) == sum(map(len, chosen)):
                        yield chosen
        elif self._may_drop:
            seen = list(self._model.row(DFT, node.pattern))[:MOST_PATTERNS]
            patterns = [tuple(n for n, bit in enumerate(bits) if bit == DROPPED) for bits in seen]
            for numbers in dict.fromkeys([*patterns, *((n,) for n in range(len(node.children)))]):
                if numbers and all(self._is_free(node.children[number], copy) for number in numbers):
                    yield tuple((number,) for number in numbers)

    def _is_free(self, child: Node, copy: Node | None) -> bool:
        return self._protected.isdisjoint(child.words) and (copy is None or copy not in child.walk())

    def _licensed_groups(self, node: Node) -> Iterator[Group]:
        for phrase in self._licensed:
            group = tuple(n for n, child in enumerate(node.children) if phrase.issuperset(child.words))
            if sum(len(node.children[number].words) for number in group) == len(phrase):
                yield group

    def _deletion(self, node: Node, group: Group) -> Change:
        children = [node.children[number] for number in group]
        words = tuple(word.index for child in children for word in child.words)
        return Change(f"tsm:drop:{node.label}:{' '.join(child.label for child in children)}", "delete", words)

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
