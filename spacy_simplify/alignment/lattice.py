"""Inference over a chain that walks the source text while it reads the target text.

Each target sentence either jumps to a source sentence, or has no source and keeps the position. Position 0
is before the text and position i + 1 is source sentence i. All long jumps one way weigh the same, so a step
costs time in proportion to the number of positions, not to its square.
"""

from dataclasses import dataclass

import numpy as np

JUMP_KINDS = ("far_back", "back", "stay", "next", "skip", "far_ahead")
NO_SOURCE = -1


@dataclass(frozen=True)
class Lattice:
    """Weights, all of them non-negative, whose product scores a path."""

    linked: np.ndarray
    """For each target sentence, the weight of each source sentence."""
    unlinked: np.ndarray
    """For each target sentence, the weight of having no source. Never zero."""
    jumps: np.ndarray
    """The weight of each of `JUMP_KINDS`."""


@dataclass(frozen=True)
class Posterior:
    linked: np.ndarray
    """For each target sentence, the probability of each source sentence. The rest is that of none."""
    jumps: np.ndarray
    """The expected number of jumps of each kind; zeros unless they were asked for."""
    log_total: float


def jump_kind(distance: int) -> int:
    return min(max(distance + 2, 0), len(JUMP_KINDS) - 1)


def count_jumps(path: list[int]) -> np.ndarray:
    """How many jumps of each kind a path of source indices makes."""
    visited = [-1, *(source for source in path if source != NO_SOURCE)]
    kinds = [jump_kind(distance) for distance in np.diff(visited).tolist()]
    return np.bincount(np.array(kinds, int), minlength=len(JUMP_KINDS))


def _arrivals(weights: np.ndarray, combine: np.ufunc) -> np.ndarray:
    """For each kind of jump, the combined weight of the positions from which it reaches each position."""
    arrivals = np.zeros((len(JUMP_KINDS), len(weights)))
    arrivals[0, :-2] = combine.accumulate(weights[:1:-1])[::-1]
    arrivals[1, :-1] = weights[1:]
    arrivals[2] = weights
    arrivals[3, 1:] = weights[:-1]
    arrivals[4, 2:] = weights[:-2]
    arrivals[5, 3:] = combine.accumulate(weights[:-3])
    return arrivals


def posterior(lattice: Lattice, *, with_jumps: bool = False) -> Posterior:
    """The forward-backward algorithm."""
    targets, sources = lattice.linked.shape
    linked = np.empty_like(lattice.linked)
    scales, history = np.empty(targets), []
    forward = np.zeros(sources + 1)
    forward[0] = 1
    for target in range(targets):
        arrivals = _arrivals(forward, np.add)[:, 1:]
        if with_jumps:
            history.append(arrivals)
        jumped = lattice.jumps @ arrivals * lattice.linked[target]
        forward = forward * lattice.unlinked[target]
        forward[1:] += jumped
        scales[target] = forward.sum()
        forward /= scales[target]
        linked[target] = jumped / scales[target]
    backward, onward, jumps = np.ones(sources + 1), np.zeros(sources + 1), np.zeros(len(JUMP_KINDS))
    for target in reversed(range(targets)):
        linked[target] *= backward[1:]
        backward /= scales[target]
        onward[1:] = backward[1:] * lattice.linked[target]
        if with_jumps:
            jumps += history[target] @ onward[1:] * lattice.jumps
        # Leaving a position is arriving at it in the text read backwards.
        departures = lattice.jumps @ _arrivals(onward[::-1], np.add)
        backward = backward * lattice.unlinked[target] + departures[::-1]
    return Posterior(linked, jumps, float(np.log(scales).sum()))


def best_path(lattice: Lattice) -> list[int]:
    """The Viterbi algorithm: each target sentence's source index, or `NO_SOURCE`."""
    targets, sources = lattice.linked.shape
    best = np.zeros((targets + 1, sources + 1), np.float32)
    jumped = np.zeros((targets, sources + 1), bool)
    best[0, 0] = 1
    for target in range(targets):
        reached = (lattice.jumps[:, None] * _arrivals(best[target], np.maximum)).max(axis=0)
        reached *= np.append(0, lattice.linked[target])
        kept = best[target].astype(float) * lattice.unlinked[target]
        jumped[target] = reached > kept
        scores = np.maximum(reached, kept)
        best[target + 1] = scores / scores.max()
    path, position = [], int(best[-1].argmax())
    for target in reversed(range(targets)):
        if not jumped[target, position]:
            path.append(NO_SOURCE)
            continue
        path.append(position - 1)
        kinds = np.clip(position - np.arange(sources + 1) + 2, 0, len(JUMP_KINDS) - 1)
        position = int((best[target] * lattice.jumps[kinds]).argmax())
    return path[::-1]
