"""The neural judge: for each family of changes, a logistic model of two opinions."""

import json
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from scipy.special import expit, logit

from spacy_simplify import storage
from spacy_simplify.engines.neural.tracing import PREFIX
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.judges.fast import FAMILIES, FastJudge
from spacy_simplify.selection.wording import Wording

BUNDLED = storage.DATA / "adapter" / "judge.json"
HOPELESS = 0.45
"""The network is not asked about a rule's proposal in which the fast judge has less confidence."""
Stage = Mapping[str, Mapping[str, float]]
"""The weight of each feature, by family."""


@dataclass(frozen=True)
class NeuralJudge:
    fast: FastJudge
    gains: Callable[[Sequence[Wording]], Sequence[Evidence]]
    stage: Stage

    def confidences(self, proposals: Sequence[Wording]) -> list[float]:
        first = first_opinions(self.fast, proposals)
        # Where the stage has no weights, the fast judge decides, with its cap on what it does not know.
        found = list(self.fast.confidences(proposals))
        asked = [
            n for n, each in enumerate(proposals) if is_asked(each, first[n]) and family(each) in self.stage
        ]
        for n, gains in zip(asked, self.gains([proposals[n] for n in asked]), strict=True):
            found[n] = confidence(self.stage[family(proposals[n])], features(gains, first[n]))
        return found


def family(wording: Wording) -> str:
    """The network favours what it wrote itself, so its own swaps are weighed apart."""
    name = FAMILIES[wording.change.kind]
    return "own swaps" if name == "swaps" and wording.proposal.rule.startswith(PREFIX) else name


def is_asked(wording: Wording, first: float) -> bool:
    return first >= HOPELESS or wording.proposal.rule.startswith(PREFIX)


def first_opinions(fast: FastJudge, proposals: Sequence[Wording]) -> list[float]:
    """The fast judge's confidences without that cap."""
    found: dict[Wording, float] = {}
    for name, trees in fast.trees.items():
        if own := [each for each in proposals if FAMILIES[each.change.kind] == name]:
            found |= zip(own, trees.confidences([fast.evidence(each) for each in own]), strict=True)
    return [float(found.get(each, 0.0)) for each in proposals]


def features(gains: Evidence, first: float) -> Evidence:
    """Log probabilities are squashed, so that one very unlikely token does not decide alone."""
    odds = float(logit(min(max(first, 0.01), 0.999)))
    return {"bias": 1.0, "fast judge": odds} | {name: math.asinh(value) for name, value in gains.items()}


def confidence(weights: Mapping[str, float], found: Evidence) -> float:
    return float(expit(sum(weight * found[name] for name, weight in weights.items())))


def bundled_stage() -> Stage:
    return json.loads(storage.read_bytes(BUNDLED))
