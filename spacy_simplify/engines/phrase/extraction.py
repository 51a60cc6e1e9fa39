"""Find every phrase pair that agrees with a word alignment, and weigh it by its words (Koehn et al. 2007).

The corpus is one long array for each side, so all phrases of one length are found at once.
"""

from array import array
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from spacy_simplify.engines.phrase.nulls import NULL, AlignedPair

BOUNDARY, NULL_ID, UNALIGNED = 0, 1, 2
RESERVED = ("\n", NULL, "\t")
"""The spellings of those three, which no token can have."""


@dataclass(frozen=True)
class Occurrences:
    """One row for each time that a phrase pair was seen, from the shortest source to the longest."""

    vocabulary: list[str]
    text: np.ndarray
    """The word numbers of all sources and then all targets, without the NULLs."""
    source: np.ndarray
    """Columns: the start in `text`, and the length."""
    target: np.ndarray
    lexical: np.ndarray
    """Columns: the logarithms of the direct and the inverse lexical weight."""


def extract(pairs: Iterable[AlignedPair], longest: int) -> Occurrences:
    """A NULL counts as a word here, and is then left out of the phrase, which may become empty."""
    ids = {word: number for number, word in enumerate(RESERVED)}
    source_ids, target_ids = array("i", [BOUNDARY]), array("i", [BOUNDARY])
    rows, columns = array("i"), array("i")
    for pair in pairs:
        for row, column in sorted(pair.links):
            rows.append(len(source_ids) + row)
            columns.append(len(target_ids) + column)
        source_ids.extend([*(ids.setdefault(word, len(ids)) for word in pair.source), BOUNDARY])
        target_ids.extend([*(ids.setdefault(word, len(ids)) for word in pair.target), BOUNDARY])
    source, target = np.array(source_ids, np.int64), np.array(target_ids, np.int64)
    links = np.array([rows, columns], np.int64)

    direct = _running(_word_weights(source, target, links[0], links[1], len(ids)))
    inverse = _running(_word_weights(target, source, links[1], links[0], len(ids)))
    place = _running(target != NULL_ID)
    size = sum(ranges.shape[1] for ranges in _consistent(source, target, links, longest))
    found = Occurrences(
        list(ids),
        np.concatenate([source, target[target != NULL_ID]]),
        *(np.empty((size, 2), kind) for kind in (np.int32, np.int32, np.float32)),
    )
    # Finding the ranges twice takes less memory than joining them.
    filled = slice(0, 0)
    for start, end, first, stop in _consistent(source, target, links, longest):
        filled = slice(filled.stop, filled.stop + len(start))
        found.source[filled] = np.column_stack([start, end - start])
        found.target[filled] = np.column_stack([len(source) + place[first], place[stop] - place[first]])
        found.lexical[filled] = np.column_stack([direct[stop] - direct[first], inverse[end] - inverse[start]])
    return found


def _consistent(
    source: np.ndarray, target: np.ndarray, links: np.ndarray, longest: int
) -> Iterator[np.ndarray]:
    """Source and target ranges that share a link, and that no link leaves."""
    lowest, highest = np.full(len(source), len(target)), np.full(len(source), -1)
    np.minimum.at(lowest, links[0], links[1])
    np.maximum.at(highest, links[0], links[1])
    source_links = _running(np.bincount(links[0], minlength=len(source)))
    target_links = _running(np.bincount(links[1], minlength=len(target)))
    is_free = (np.diff(target_links) == 0) & (target != BOUNDARY)

    start = np.arange(len(source))
    low, high = lowest, highest
    for length in range(1, longest + 1):
        inside = source[start + length - 1] != BOUNDARY
        start = start[inside]
        low = np.minimum(low[inside], lowest[start + length - 1])
        high = np.maximum(high[inside], highest[start + length - 1])
        ranges = np.stack([start, start + length, low, high + 1])[:, (high >= 0) & (high - low < longest)]
        held = source_links[ranges[1]] - source_links[ranges[0]]
        yield from _widened(
            ranges[:, held == target_links[ranges[3]] - target_links[ranges[2]]], is_free, longest
        )


def _widened(ranges: np.ndarray, is_free: np.ndarray, longest: int) -> Iterator[np.ndarray]:
    """The ranges, and each way to take in unaligned target words at their ends."""
    yield ranges
    while ranges.size:
        wider = ranges
        while (wider := wider[:, is_free[wider[3]] & (wider[3] - wider[2] < longest)]).size:
            wider[3] += 1
            yield wider
        ranges = ranges[:, is_free[ranges[2] - 1] & (ranges[3] - ranges[2] < longest)]
        ranges[2] -= 1
        yield ranges


def _word_weights(
    given: np.ndarray, produced: np.ndarray, given_at: np.ndarray, produced_at: np.ndarray, size: int
) -> np.ndarray:
    """For each produced word, the logarithm of its mean probability given each word that it is linked to."""
    lonely = np.flatnonzero((np.bincount(produced_at, minlength=len(produced)) == 0) & (produced != BOUNDARY))
    positions = np.concatenate([produced_at, lonely])
    causes = np.concatenate([given[given_at], np.full(len(lonely), UNALIGNED)])
    _, kinds, counts = np.unique(causes * size + produced[positions], return_inverse=True, return_counts=True)
    barren = given[np.bincount(given_at, minlength=len(given)) == 0]
    totals = np.bincount(causes, minlength=size) + np.bincount(barren, minlength=size)
    sums = np.bincount(positions, counts[kinds] / totals[causes], len(produced))
    shares = np.bincount(positions, minlength=len(produced))
    return np.log(np.where(shares > 0, sums / np.maximum(shares, 1), 1))


def _running(values: np.ndarray) -> np.ndarray:
    """Sums such that `sums[end] - sums[start]` is that of a range."""
    return np.concatenate([[0], np.cumsum(values)])
