"""The phrase table: what each source phrase may become, with four scores."""

from dataclasses import dataclass
from functools import cached_property
from math import log
from typing import Any, NamedTuple, Self

import numpy as np

Words = tuple[str, ...]
Scores = tuple[float, ...]
"""ln p(simple | normal), ln p(normal | simple), and the lexical weights in the same two directions."""
SCALE = 50
"""A cost is a negative natural logarithm, stored as a whole number of fiftieths."""
SCORES = 4


class Entry(NamedTuple):
    target: Words
    """Empty for a deletion rule."""
    scores: Scores


@dataclass(frozen=True, eq=False)
class PhraseTable:
    """Phrases are lower-cased tokens joined by spaces. The entries of one source lie together."""

    sources: list[str]
    counts: np.ndarray
    """How often each source was extracted, with any target."""
    fanout: np.ndarray
    """How many entries each source has."""
    targets: list[str | None]
    """None where a phrase stays as it is."""
    costs: np.ndarray

    def __post_init__(self) -> None:
        if not len(self.sources) == len(self.counts) == len(self.fanout):
            raise ValueError("The source columns of a phrase table differ in length.")
        if not self.fanout.sum() == len(self.targets) == len(self.costs):
            raise ValueError("The target columns of a phrase table differ in length.")

    @cached_property
    def _numbers(self) -> dict[str, int]:
        return dict(zip(self.sources, range(len(self.sources)), strict=True))

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *np.cumsum(self.fanout).tolist()]

    @cached_property
    def longest(self) -> int:
        """The number of words in the longest source."""
        return 1 + max((source.count(" ") for source in self.sources), default=0)

    def entries(self, source: Words, limit: int | None = None) -> list[Entry]:
        """The copy first, if the table has it, then the others from likeliest to least likely."""
        number = self._numbers.get(" ".join(source))
        if number is None:
            return []
        start, end = self._starts[number : number + 2]
        rows = slice(start, end if limit is None else min(end, start + limit))
        return [
            Entry(source if target is None else tuple(target.split()), tuple(scores))
            for target, scores in zip(self.targets[rows], (self.costs[rows] / -SCALE).tolist(), strict=True)
        ]

    def unseen(self, source: Words) -> Scores:
        """Scores for a target that the table lacks: the more often the source was seen, the lower."""
        number = self._numbers.get(" ".join(source))
        return (-log(2 + (0 if number is None else int(self.counts[number]))),) * SCORES

    def to_record(self) -> dict[str, Any]:
        return {
            "sources": self.sources,
            "counts": self.counts.astype("<u4").tobytes(),
            "fanout": self.fanout.astype("<u4").tobytes(),
            "targets": self.targets,
            "costs": self.costs.T.astype("<u2").tobytes(),
        }

    @classmethod
    def from_record(cls, record: dict[str, Any]) -> Self:
        counts, fanout = (np.frombuffer(record[name], "<u4") for name in ("counts", "fanout"))
        costs = np.frombuffer(record["costs"], "<u2").reshape(SCORES, -1).T
        return cls(record["sources"], counts, fanout, record["targets"], costs)
