"""The default aligner: a conditional random field over word evidence and sentence order."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from spacy_simplify import storage
from spacy_simplify.alignment.features import Evidence
from spacy_simplify.alignment.lattice import Lattice, posterior
from spacy_simplify.alignment.links import Link, Match, group_matches
from spacy_simplify.alignment.merges import find_merges
from spacy_simplify.alignment.text import Text

KIND, FORMAT_VERSION = "sentence alignment weights", 1
BUNDLED = storage.DATA / "aligner.msgpack.gz"
BUNDLED_FOR_MEANING = storage.DATA / "aligner_meaning.msgpack.gz"
# Under a half, because a sentence that repeats several sources shares its probability among them.
WORTH_LINKING = 0.33


@cache
def bundled_weights(path: Path = BUNDLED) -> tuple[float, ...]:
    return tuple(storage.read(path, KIND, FORMAT_VERSION)["weights"])


def write_weights(path: Path, weights: tuple[float, ...]) -> None:
    storage.write(path, KIND, FORMAT_VERSION, {"weights": list(weights)})


@dataclass(frozen=True)
class CrfAligner:
    """Links each target sentence to its most probable source, if that is probable enough."""

    weights: tuple[float, ...]
    """Those of `Evidence.pairs`, then those of `Evidence.jumps`."""
    evidence: Callable[[Text, Text], Evidence] = Evidence

    def align(self, source: Text, target: Text) -> list[Link]:
        evidence = self.evidence(source, target)
        pair_weights, jump_weights = np.split(np.array(self.weights), [-evidence.jumps().shape[1]])
        linked = np.empty((len(target), len(source)), np.float32)
        for rows in evidence.blocks:
            linked[rows] = np.exp(np.tensordot(pair_weights, evidence.pairs(rows), 1))
        linked[[not words for words in target.words]] = 0
        linked[:, [not words for words in source.words]] = 0
        lattice = Lattice(linked, np.ones(len(target)), np.exp(evidence.jumps() @ jump_weights))
        matches: list[Match] = []
        for index, probabilities in enumerate(posterior(lattice).linked):
            best = int(probabilities.argmax())
            if probabilities[best] > min(WORTH_LINKING, 1 - probabilities.sum()):
                matches.append((best, index, probabilities[best]))
        return group_matches([*matches, *find_merges(matches, evidence.stems)])
