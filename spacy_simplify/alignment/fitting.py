"""Fit the default aligner's weights to gold links, by maximum conditional likelihood."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from spacy_simplify.alignment.features import Evidence
from spacy_simplify.alignment.gold import GoldPair
from spacy_simplify.alignment.lattice import NO_SOURCE, Lattice, count_jumps, posterior
from spacy_simplify.alignment.text import Text

WEIGHT_VARIANCE = 20.0


@dataclass(frozen=True)
class Example:
    pairs: np.ndarray
    jumps: np.ndarray
    observed: np.ndarray
    """The features summed along the gold path."""

    @classmethod
    def from_gold(cls, gold: GoldPair, weigh: Callable[[Text, Text], Evidence] = Evidence) -> "Example":
        """Of a merge's sources, the path takes the one most like the target."""
        evidence = weigh(gold.source, gold.target)
        pairs, jumps = evidence.pairs(slice(0, len(gold.target))), evidence.jumps()
        path, observed = [NO_SOURCE] * len(gold.target), np.zeros(len(pairs))
        for source, target in sorted(gold.pairs, key=lambda pair: pairs[0, pair[1], pair[0]]):
            path[target] = source
        for target, source in enumerate(path):
            if source != NO_SOURCE:
                observed += pairs[:, target, source]
        return cls(pairs, jumps, np.append(observed, count_jumps(path) @ jumps))


def fit_weights(examples: Sequence[Example]) -> tuple[float, ...]:
    start = np.zeros(len(examples[0].observed))
    result = minimize(_loss, start, args=(examples,), jac=True, method="L-BFGS-B", tol=1e-6)
    return tuple(round(float(weight), 3) for weight in result.x)


def _loss(weights: np.ndarray, examples: Sequence[Example]) -> tuple[float, np.ndarray]:
    loss, gradient = weights @ weights / (2 * WEIGHT_VARIANCE), weights / WEIGHT_VARIANCE
    pair_weights, jump_weights = np.split(weights, [len(examples[0].pairs)])
    for example in examples:
        linked = np.exp(np.tensordot(pair_weights, example.pairs, 1))
        lattice = Lattice(linked, np.ones(len(linked)), np.exp(example.jumps @ jump_weights))
        found = posterior(lattice, with_jumps=True)
        expected = np.append(np.tensordot(example.pairs, found.linked, 2), found.jumps @ example.jumps)
        loss += found.log_total - weights @ example.observed
        gradient += expected - example.observed
    return float(loss), gradient
