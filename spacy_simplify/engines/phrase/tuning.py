"""Minimum error rate training (Och 2003): the weights under which the best translations score best."""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from spacy_simplify.engines.phrase.features import FEATURES, NEVER_NEGATIVE, Weights
from spacy_simplify.engines.phrase.table import Words

NBest = Sequence[tuple[Words, Sequence[float]]]
"""One sentence's translations with their features, best first."""
Score = Callable[[np.ndarray], float]
"""A corpus score from summed sentence statistics."""
REACH = 1.0
"""How far one line search may move. The absolute weights sum to 1."""
PASSES, RESTARTS = 3, 2
NOISE = 0.05


def tune(
    decode: Callable[[Weights], Sequence[NBest]],
    statistics: Callable[[int, Words], Sequence[float]],
    score: Score,
    start: Weights,
    *,
    rounds: int,
    seed: int = 0,
) -> Iterator[tuple[float, Weights]]:
    """Decode, add the translations to a pool, optimise on the pool, and repeat.

    Yields the weights of each round with the score that they really decode to. Take the best.
    `statistics` is given a sentence's number and a translation.
    """
    generator = np.random.default_rng(seed)
    weights = _normalised(np.array(start))
    rows: dict[tuple[int, Words], Sequence[float]] = {}
    pools: dict[int, dict[tuple[float, ...], Sequence[float]]] = {}
    for remaining in reversed(range(rounds)):
        named = Weights(*weights.round(4).tolist())
        lists = decode(named)
        for number, translations in enumerate(lists):
            for words, features in translations:
                if (number, words) not in rows:
                    rows[number, words] = statistics(number, words)
                pools.setdefault(number, {}).setdefault(tuple(features), rows[number, words])
        yield score(np.sum([rows[number, found[0][0]] for number, found in enumerate(lists)], axis=0)), named
        if remaining:
            pool = Pool([list(entries.items()) for entries in pools.values()], score)
            starts = [weights, *(pool.nudged(weights, generator) for _ in range(RESTARTS))]
            weights = max((pool.optimise(each, generator) for each in starts), key=pool.value)


class Pool:
    """Every sentence's translations, as features and statistics. Shorter lists are padded with repeats."""

    def __init__(
        self, lists: Sequence[Sequence[tuple[Sequence[float], Sequence[float]]]], score: Score
    ) -> None:
        padding = np.arange(max(map(len, lists)))
        self._features, self._statistics = (
            np.stack(
                [np.array([entry[part] for entry in found], float)[padding % len(found)] for found in lists]
            )
            for part in (0, 1)
        )
        self._score = score
        self._sentences = np.arange(len(lists))
        self._varies = np.ptp(self._features, axis=1).max(axis=0) > 1e-9

    def value(self, weights: np.ndarray) -> float:
        return self._score(
            self._statistics[self._sentences, (self._features @ weights).argmax(axis=1)].sum(axis=0)
        )

    def nudged(self, weights: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        moved = weights + generator.normal(0, NOISE, len(weights)) * self._varies
        moved[NEVER_NEGATIVE] = np.abs(moved[NEVER_NEGATIVE])
        return _normalised(moved)

    def optimise(self, weights: np.ndarray, generator: np.random.Generator) -> np.ndarray:
        """Search along each feature that varies and a few random directions, until nothing is gained."""
        best = self.value(weights)
        for _ in range(PASSES):
            before = best
            random = generator.normal(0, 1, (3, len(FEATURES))) * self._varies
            for direction in (*generator.permutation(np.eye(len(FEATURES))[self._varies]), *random):
                moved = _normalised(weights + self.best_step(weights, direction) * direction)
                if (value := self.value(moved)) > best:
                    best, weights = value, moved
            if best == before:
                break
        return weights

    def best_step(self, weights: np.ndarray, direction: np.ndarray) -> float:
        """The exact optimum on a line: a sentence's winner changes only at corners of an upper envelope."""
        low, high = _bounds(weights, direction)
        heights, slopes = self._features @ weights, self._features @ direction
        winners = (heights + low * slopes).argmax(axis=1)
        totals = self._statistics[self._sentences, winners].sum(axis=0)
        corners, differences, active = [], [], self._sentences
        while len(active):
            current = winners[active]
            gain = slopes[active] - slopes[active, current][:, None]
            lead = heights[active, current][:, None] - heights[active]
            crossing = np.where(gain > 1e-9, lead / np.maximum(gain, 1e-9), np.inf)
            corner, successor = crossing.min(axis=1), crossing.argmin(axis=1)
            active, current, corner, successor = (
                each[corner < high] for each in (active, current, corner, successor)
            )
            corners.append(corner)
            differences.append(self._statistics[active, successor] - self._statistics[active, current])
            winners[active] = successor
        order = np.argsort(np.concatenate(corners), kind="stable")
        edges = np.concatenate([[low], np.concatenate(corners)[order], [high]])
        sums = np.cumsum(np.vstack([totals, np.concatenate(differences)[order]]), axis=0)
        middles = (edges[:-1] + edges[1:]) / 2
        wide = np.flatnonzero(np.diff(edges) > 1e-7)
        if not len(wide):
            return 0.0
        return float(middles[max(wide, key=lambda part: (self._score(sums[part]), -abs(middles[part])))])


def _bounds(weights: np.ndarray, direction: np.ndarray) -> tuple[float, float]:
    """The steps that keep the weights in `NEVER_NEGATIVE` so."""
    low, high = -REACH, REACH
    for feature in NEVER_NEGATIVE:
        if direction[feature] > 0:
            low = max(low, -weights[feature] / direction[feature])
        elif direction[feature] < 0:
            high = min(high, -weights[feature] / direction[feature])
    return low, high


def _normalised(weights: np.ndarray) -> np.ndarray:
    return weights / (np.abs(weights).sum() or 1)
