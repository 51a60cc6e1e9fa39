"""Word alignment learned by EM: IBM Model 1, then a hidden Markov model, in both directions."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

import numpy as np

Tokens = Sequence[str]
Links = set[tuple[int, int]]
"""Pairs of a source position and a target position."""

EMPTY_WORD = 0
EMPTY_PROBABILITY = 0.2
"""The chance that a word comes from no word of the other sentence."""
HEAD_START = 100.0
"""Both sides are English, so EM starts with a word this many times likelier to give itself than another."""
FLOOR = 1e-12
BATCH = 128
SHARES = 8
NEIGHBOURS = ((-1, 0), (0, -1), (1, 0), (0, 1), (-1, -1), (-1, 1), (1, -1), (1, 1))


def align_words(pairs: Sequence[tuple[Tokens, Tokens]], *, iterations: int = 4) -> Iterator[Links]:
    """The links of each pair. No sentence may be empty. Each model gets `iterations` rounds of EM."""
    if not pairs:
        return
    directions = []
    for oriented in (pairs, [(target, source) for source, target in pairs]):
        model = DirectedModel(oriented)
        for ordered in (False, True):
            for _ in range(iterations):
                model.improve(ordered=ordered)
        directions.append(model.origins())
        del model  # Two at once would double the memory.
    for forward, backward in zip(*directions, strict=True):
        yield symmetrise(
            {(source, target) for target, source in enumerate(forward) if source >= 0},
            {(source, target) for source, target in enumerate(backward) if target >= 0},
        )


def symmetrise(forward: Links, backward: Links) -> Links:
    """Moses's grow-diag-final-and: the shared links, their neighbours, then links between free words."""
    links, disputed = forward & backward, sorted(forward ^ backward)
    sources, targets = {source for source, _ in links}, {target for _, target in links}

    def add(source: int, target: int) -> None:
        links.add((source, target))
        sources.add(source)
        targets.add(target)

    size = -1
    while size < len(links):
        size = len(links)
        for source, target in disputed:
            is_free = source not in sources or target not in targets
            if is_free and any((source + down, target + across) in links for down, across in NEIGHBOURS):
                add(source, target)
    for source, target in disputed:
        if source not in sources and target not in targets:
            add(source, target)
    return links


@dataclass(frozen=True)
class _Batch:
    """Pairs whose sources are equally long. Arrays run over target position, pair and source position."""

    members: list[int]
    word_pairs: np.ndarray
    """The distinct pairs of a source word and a target word that meet in this batch.

    The model turns them into their places in its own table.
    """
    cells: np.ndarray
    """Indices into `word_pairs`. Source position 0 is the empty word."""
    present: np.ndarray
    """False where a target is padded."""


class DirectedModel:
    """Explains each target word by one source word, or by none."""

    def __init__(self, pairs: Sequence[tuple[Tokens, Tokens]]) -> None:
        words = dict.fromkeys(word for pair in pairs for sentence in pair for word in sentence)
        ids = {word: number for number, word in enumerate(words, EMPTY_WORD + 1)}
        self._size = len(pairs)
        self._batches = list(_batches(pairs, ids))
        keys = _union([batch.word_pairs for batch in self._batches])
        for number, batch in enumerate(self._batches):
            places = np.searchsorted(keys, batch.word_pairs).astype(np.int32)
            self._batches[number] = replace(batch, word_pairs=places)
        width = len(ids) + 1
        starts = np.unique(np.searchsorted(keys, np.arange(width + 1) * width))
        self._starts, self._sizes = starts[:-1], np.diff(starts)
        """Where the row of each source word lies in the table."""
        keys %= width + 1  # Zero where a word meets itself.
        self._translation = np.where(keys == 0, HEAD_START, 1.0)
        self._translation /= HEAD_START + len(ids)
        self._longest = max(len(source) for source, _ in pairs)
        self._jumps = 1 / (1 + np.abs(np.arange(-self._longest, self._longest + 1) - 1.0)) ** 2

    def improve(self, *, ordered: bool) -> float:
        """A round of EM for the hidden Markov model or for Model 1. Returns the log likelihood before it."""
        counts, jumps = np.zeros_like(self._translation), np.ones_like(self._jumps)
        likelihood = 0.0
        for batch in self._batches:
            emission = self._emission(batch)
            if ordered:
                widths = self._widths(emission.shape[2] - 1)
                posterior, moves, scales = forward_backward(emission, self._transition(widths), batch.present)
                jumps += np.bincount(widths.ravel(), moves.ravel(), len(jumps))
            else:
                totals = emission.sum(axis=2)
                posterior, scales = emission / totals[..., None], totals / emission.shape[2]
            posterior[~batch.present] = 0
            counts[batch.word_pairs] += np.bincount(
                batch.cells.ravel(), posterior.ravel(), len(batch.word_pairs)
            )
            likelihood += float(np.log(scales[batch.present]).sum())
        self._translation = counts
        counts /= np.repeat(np.maximum(np.add.reduceat(counts, self._starts), FLOOR), self._sizes)
        np.maximum(counts, FLOOR, out=counts)
        if ordered:
            self._jumps = jumps
        return likelihood

    def origins(self) -> list[list[int]]:
        """For each pair and target word, the likeliest source position, or -1 for the empty word."""
        found: list[list[int]] = [[]] * self._size
        for batch in self._batches:
            emission = self._emission(batch)
            transition = self._transition(self._widths(emission.shape[2] - 1))
            best = forward_backward(emission, transition, batch.present)[0].argmax(axis=2) - 1
            for column, member in enumerate(batch.members):
                found[member] = best[batch.present[:, column], column].tolist()
        return found

    def _emission(self, batch: _Batch) -> np.ndarray:
        emission = self._translation[batch.word_pairs][batch.cells]
        emission[~batch.present] = 1
        return emission

    def _widths(self, length: int) -> np.ndarray:
        """Indices into the jump table, from the start and from each word to each word."""
        return np.arange(1, length + 1) - np.arange(length + 1)[:, None] + self._longest

    def _transition(self, widths: np.ndarray) -> np.ndarray:
        weights = self._jumps[widths]
        return (1 - EMPTY_PROBABILITY) * weights / weights.sum(axis=1, keepdims=True)


def forward_backward(
    emission: np.ndarray, transition: np.ndarray, present: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The posterior of each link, the expected use of each transition, and each word's probability.

    A state is the last source position used, 0 being the start. The empty word leaves the state as it is.
    """
    steps, size, states = emission.shape
    empty = EMPTY_PROBABILITY * emission[:, :, :1]
    forward = np.zeros((steps + 1, size, states))
    forward[0, :, 0] = 1
    posterior, scales = np.zeros_like(emission), np.zeros((steps, size))
    for step in range(steps):
        posterior[step, :, 1:] = forward[step] @ transition * emission[step, :, 1:]
        reached = posterior[step] + forward[step] * empty[step]
        scales[step] = reached.sum(axis=1)
        forward[step + 1] = reached / scales[step, :, None]
    backward, moves = np.ones((size, states)), np.zeros_like(transition)
    for step in reversed(range(steps)):
        backward /= scales[step, :, None]
        arriving, staying = backward[:, 1:] * emission[step, :, 1:], backward * empty[step]
        posterior[step] *= backward
        posterior[step, :, 0] = (forward[step] * staying).sum(axis=1)
        moves += (forward[step] * present[step, :, None]).T @ arriving
        backward = arriving @ transition.T + staying
    return posterior, moves * transition, scales


def _union(arrays: list[np.ndarray]) -> np.ndarray:
    """The distinct numbers in order. They are gathered a share at a time, to save memory."""
    shares = []
    for remainder in range(SHARES):
        share = np.sort(np.concatenate([each[each & (SHARES - 1) == remainder] for each in arrays]))
        shares.append(share[np.diff(share, prepend=-1) > 0])
    union = np.concatenate(shares)
    union.sort()
    return union


def _batches(pairs: Sequence[tuple[Tokens, Tokens]], ids: dict[str, int]) -> Iterator[_Batch]:
    order = sorted(range(len(pairs)), key=lambda number: tuple(map(len, pairs[number])))
    for _, group in groupby(order, key=lambda number: len(pairs[number][0])):
        numbers = list(group)
        for start in range(0, len(numbers), BATCH):
            members = numbers[start : start + BATCH]
            sources = np.array([[EMPTY_WORD, *map(ids.__getitem__, pairs[n][0])] for n in members], np.int64)
            targets = np.full((len(pairs[members[-1]][1]), len(members)), EMPTY_WORD, np.int64)
            for column, number in enumerate(members):
                targets[: len(pairs[number][1]), column] = [ids[word] for word in pairs[number][1]]
            keys = sources * (len(ids) + 1) + targets[..., None]
            word_pairs, cells = np.unique(keys, return_inverse=True)
            yield _Batch(
                members,
                word_pairs,
                cells.reshape(keys.shape).astype(np.min_scalar_type(len(word_pairs))),
                targets != EMPTY_WORD,
            )
