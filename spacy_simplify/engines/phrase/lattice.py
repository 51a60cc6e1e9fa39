"""The graph that the search leaves behind, and the n-best list that is read from it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import count
from operator import attrgetter
from typing import NamedTuple

from spacy_simplify.engines.phrase.features import DISTORTION, FEATURES, LANGUAGE_MODEL
from spacy_simplify.engines.phrase.options import Option
from spacy_simplify.engines.phrase.table import Words


class Arc(NamedTuple):
    score: float
    """Of the best hypothesis that ends with this arc."""
    previous: Node
    option: Option | None
    """None for the end of the sentence."""
    fluency: float
    jump: int


@dataclass(eq=False, slots=True)
class Node:
    score: float
    promise: float
    """`score`, with the estimate for the words still to translate."""
    arcs: list[Arc]
    """The ways here. The start has none."""
    state: tuple[int, int, Words]


@dataclass(frozen=True)
class Derivation:
    words: Words
    score: float
    arcs: tuple[Arc, ...]

    @property
    def options(self) -> list[Option]:
        """In output order."""
        return [arc.option for arc in self.arcs if arc.option]

    @property
    def features(self) -> list[float]:
        """Their weighted sum is `score`."""
        rows = (option.features for option in self.options)
        totals = [float(sum(column)) for column in zip([0.0] * len(FEATURES), *rows, strict=True)]
        totals[LANGUAGE_MODEL] = sum(arc.fluency for arc in self.arcs)
        totals[DISTORTION] = -sum(arc.jump for arc in self.arcs)
        return totals


def derivations(final: Node) -> Iterator[Derivation]:
    """The best derivation of each distinct output, best first.

    Paths grow backwards, in order of what they lose against the best. A path that comes to a node with
    the same words as an earlier one can only repeat that one's outputs, and is dropped.
    """
    seen: set[tuple[Node, Words]] = set()
    ranked: set[Node] = set()
    order = count()
    waiting: list[tuple[float, int, Node, int, Words, tuple[Arc, ...]]] = [
        (0.0, next(order), final, 0, (), ())
    ]
    while waiting:
        loss, _, node, rank, words, path = heappop(waiting)
        while node.arcs:
            if node not in ranked:
                ranked.add(node)
                node.arcs.sort(key=attrgetter("score"), reverse=True)
            arc = node.arcs[rank]
            if rank + 1 < len(node.arcs):
                further = loss + (arc.score - node.arcs[rank + 1].score)
                heappush(waiting, (further, next(order), node, rank + 1, words, path))
            node, rank, path = arc.previous, 0, (arc, *path)
            words = arc.option.target + words if arc.option else words
            if (node, words) in seen:
                break
            seen.add((node, words))
        else:
            yield Derivation(words, final.score - loss, path)
