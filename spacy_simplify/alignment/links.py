"""Links between the sentences of a text and those of its simpler version."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

Match = tuple[int, int, float]
"""A source sentence's index, a target sentence's index, and a score."""


@dataclass(frozen=True)
class Link:
    """Sentences that say the same. A split has several targets, a merge several sources."""

    source: tuple[int, ...]
    target: tuple[int, ...]
    score: float

    def to_dict(self) -> dict[str, Any]:
        return {"source": list(self.source), "target": list(self.target), "score": self.score}


def group_matches(matches: Iterable[Match]) -> list[Link]:
    """Join matches that share a sentence into links, in target order. A link scores as its weakest match."""
    parents: dict[int, int] = {}

    def root(node: int) -> int:
        while parents.setdefault(node, node) != node:
            parents[node] = parents[parents[node]]
            node = parents[node]
        return node

    matches = list(matches)
    for source, target, _ in matches:
        parents[root(~target)] = root(source)
    groups: dict[int, list[Match]] = defaultdict(list)
    for match in matches:
        groups[root(match[0])].append(match)
    links = [
        Link(
            tuple(sorted({int(source) for source, _, _ in group})),
            tuple(sorted({int(target) for _, target, _ in group})),
            round(min(1.0, *(float(score) for _, _, score in group)), 4),
        )
        for group in groups.values()
    ]
    return sorted(links, key=lambda link: link.target)


def index_pairs(links: Iterable[Link]) -> set[tuple[int, int]]:
    """Every (source, target) pair of sentences that the links join."""
    return {(source, target) for link in links for source in link.source for target in link.target}
