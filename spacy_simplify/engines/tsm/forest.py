"""The training trees of all pairs in flat arrays, with their inside and outside probabilities.

An item is a data node of the paper's training tree: a phrase and the target words that it must give. An
edge is one way to give them: a run of operation nodes, which names its table entries and the items below.
All probabilities are natural logarithms.
"""

from array import array
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

Entry = tuple[str, str, str]
"""A table, a context and an outcome."""


class Edge(NamedTuple):
    entries: Sequence[int]
    below: Sequence[int] = ()
    weight: float = 0.0
    """A factor that is not trained."""


class ForestBuilder:
    def __init__(self) -> None:
        self.entries: dict[Entry, int] = {}
        self.roots = array("i")
        self.heights = array("h")
        self.heads, self.weights = array("i"), array("d")
        self.uses, self.use_counts = array("i"), array("i")
        self.tails, self.tail_counts = array("i"), array("i")

    def entry(self, table: str, context: str, outcome: str) -> int:
        return self.entries.setdefault((table, context, outcome), len(self.entries))

    def item(self, edges: Sequence[Edge]) -> int | None:
        """Add the sum of some edges. None stands for an item that has no derivation."""
        if not edges:
            return None
        item, height = len(self.heights), 0
        for entries, below, weight in edges:
            self.heads.append(item)
            self.weights.append(weight)
            self.uses.extend(entries)
            self.use_counts.append(len(entries))
            self.tails.extend(below)
            self.tail_counts.append(len(below))
            for tail in below:
                height = max(height, self.heights[tail] + 1)
        self.heights.append(height)
        return item


class Forest:
    """Works on all items of one height at once."""

    def __init__(self, builder: ForestBuilder) -> None:
        self.entries = list(builder.entries)
        self.roots = np.array(builder.roots)
        self._size = len(builder.heights)
        self._heads, self._weights = np.array(builder.heads), np.array(builder.weights)
        edges = np.arange(len(self._heads), dtype=np.int32)
        self._uses, self._users = np.array(builder.uses), np.repeat(edges, builder.use_counts)
        tails, owners = np.array(builder.tails), np.repeat(edges, builder.tail_counts)
        heights = np.array(builder.heights)[self._heads]
        owner_heights = heights[owners]
        self._levels = [
            (edges[heights == height], owners[owner_heights == height], tails[owner_heights == height])
            for height in range(int(heights.max()) + 1)
        ]

    def inside(self, probabilities: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Algorithm 3: the inside probability of each item and of each edge, given that of each entry."""
        of_edges = self._weights + np.bincount(self._users, probabilities[self._uses], len(self._heads))
        of_items = np.full(self._size, -np.inf)
        for edges, owners, tails in self._levels:
            np.add.at(of_edges, owners, of_items[tails])
            np.logaddexp.at(of_items, self._heads[edges], of_edges[edges])
        return of_items, of_edges

    def outside(self, of_items: np.ndarray, of_edges: np.ndarray) -> np.ndarray:
        """Algorithm 4: the outside probability of each item, divided by the inside one of its root."""
        outside = np.full(self._size, -np.inf)
        outside[self.roots] = -of_items[self.roots]
        for _, owners, tails in reversed(self._levels):
            np.logaddexp.at(outside, tails, outside[self._heads[owners]] + of_edges[owners] - of_items[tails])
        return outside

    def expect(self, probabilities: np.ndarray) -> tuple[float, np.ndarray]:
        """The log-likelihood of the pairs, and how often each entry is expected to have been used."""
        of_items, of_edges = self.inside(probabilities)
        posteriors = np.exp(self.outside(of_items, of_edges)[self._heads] + of_edges)
        counts = np.bincount(self._uses, posteriors[self._users], len(self.entries))
        return float(of_items[self.roots].sum()), counts
