"""The judge of the core install: trees for swaps, for deletions, and for splits and reorderings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from spacy_simplify import storage
from spacy_simplify.selection.judges import evidence
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.judges.trees import Trees
from spacy_simplify.selection.judges.usage import NOTHING, Usage
from spacy_simplify.selection.wording import Wording

KIND, FORMAT_VERSION = "judge", 1
BUNDLED = storage.DATA / "judge.msgpack.gz"
FAMILIES = {"substitute": "swaps", "delete": "deletions", "split": "structures", "reorder": "structures"}
UNATTESTED = 0.3
"""The most confidence that a kind of change can have if no pair or label shows it."""


@dataclass(frozen=True)
class FastJudge:
    trees: Mapping[str, Trees]
    usage: Usage
    rules: frozenset[str]
    """The constructions that it has seen labelled."""

    def confidences(self, proposals: Sequence[Wording]) -> list[float]:
        found = [0.0] * len(proposals)
        for family, trees in self.trees.items():
            places = [place for place, each in enumerate(proposals) if FAMILIES[each.change.kind] == family]
            cases = [self.evidence(proposals[place]) for place in places]
            for place, case, confidence in zip(
                places, cases, trees.confidences(cases) if cases else (), strict=True
            ):
                is_known = (
                    proposals[place].proposal.rule in self.rules
                    or case.get("pairs swap for")
                    or case.get("labels swap for")
                    or "list plain" in case
                )
                found[place] = float(confidence if is_known else min(confidence, UNATTESTED))
        return found

    def evidence(self, wording: Wording) -> Evidence:
        return (
            self.usage.evidence(wording)
            if wording.change.kind == "substitute"
            else evidence.structure(wording)
        )

    def to_bytes(self) -> bytes:
        keys = sorted(self.usage.tallies)
        tallies = np.array([self.usage.tallies[key] for key in keys]).reshape(-1, len(NOTHING))
        content = {
            "trees": {family: trees.to_record() for family, trees in self.trees.items()},
            "keys": np.diff(keys, prepend=0).astype("<u4").tobytes(),
            "tallies": tallies.T.astype("<f2").tobytes(),
            "rules": sorted(self.rules),
        }
        return storage.pack(KIND, FORMAT_VERSION, content)

    @classmethod
    def from_bytes(cls, data: bytes) -> "FastJudge":
        record = storage.unpack(data, KIND, FORMAT_VERSION, name="The judge")
        keys = np.frombuffer(record["keys"], "<u4").cumsum().tolist()
        rows = zip(*np.frombuffer(record["tallies"], "<f2").reshape(len(NOTHING), -1).tolist(), strict=True)
        shared: dict[tuple, tuple] = {}
        tallies = {key: shared.setdefault(row, row) for key, row in zip(keys, rows, strict=True)}
        trees = {family: Trees.from_record(each) for family, each in record["trees"].items()}
        return cls(trees, Usage(tallies), frozenset(record["rules"]))


@cache
def bundled_judge() -> FastJudge:
    return FastJudge.from_bytes(storage.read_bytes(BUNDLED))
