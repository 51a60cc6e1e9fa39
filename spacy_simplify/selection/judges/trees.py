"""Boosted decision trees in flat arrays, so that a batch goes down all of them at once."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from spacy_simplify.selection.judges.evidence import Evidence

ARRAYS = {"roots": "<i4", "columns": "<i4", "limits": "<f4", "children": "<i4", "values": "<f4"}


@dataclass(frozen=True)
class Trees:
    """A leaf is its own child, so every path may be followed for `depth` steps."""

    names: Sequence[str]
    depth: int
    roots: np.ndarray
    columns: np.ndarray
    limits: np.ndarray
    children: np.ndarray
    """For each node, where values up to its limit go, and then where the others go."""
    values: np.ndarray
    calibration: Sequence[Sequence[float]] = ((-10.0, 10.0), (0.0, 1.0))
    """Scores, and the share of proposals that were correct at each."""

    @cached_property
    def _places(self) -> dict[str, int]:
        return {name: place for place, name in enumerate(self.names)}

    def scores(self, cases: Sequence[Evidence]) -> np.ndarray:
        table = as_table(cases, self._places)
        offsets = np.arange(len(cases))[:, None] * table.shape[1]
        nodes = np.broadcast_to(self.roots, (len(cases), len(self.roots)))
        for _ in range(self.depth):
            is_above = table.take(offsets + self.columns.take(nodes)) > self.limits.take(nodes)
            nodes = self.children.take(2 * nodes + is_above)
        return self.values.take(nodes).sum(axis=1, dtype=np.float64)

    def confidences(self, cases: Sequence[Evidence]) -> np.ndarray:
        return np.interp(self.scores(cases), self.calibration[0], self.calibration[1])

    def to_record(self) -> dict[str, Any]:
        arrays = {name: getattr(self, name).astype(kind).tobytes() for name, kind in ARRAYS.items()}
        return arrays | {"names": list(self.names), "depth": self.depth, "calibration": self.calibration}

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> "Trees":
        arrays = {name: np.frombuffer(record[name], kind) for name, kind in ARRAYS.items()}
        arrays |= {name: arrays[name].astype(np.intp) for name in ("roots", "columns", "children")}
        return cls(record["names"], record["depth"], calibration=record["calibration"], **arrays)


def as_table(cases: Sequence[Evidence], places: Mapping[str, int]) -> np.ndarray:
    """One more column takes the names that are unknown."""
    table = np.zeros((len(cases), len(places) + 1), np.float32)
    for row, case in zip(table, cases, strict=True):
        row[[places.get(name, -1) for name in case]] = list(case.values())
    return table
