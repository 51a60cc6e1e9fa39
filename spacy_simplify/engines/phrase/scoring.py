"""Count phrase pairs, and keep those worth a place in the table."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from spacy_simplify.alignment.words import Tokens
from spacy_simplify.engines.phrase.extraction import BOUNDARY, Occurrences
from spacy_simplify.engines.phrase.table import SCALE, PhraseTable


class _Counted(NamedTuple):
    """One row for each distinct phrase pair. `source` and `target` are phrase numbers."""

    example: np.ndarray
    """One of its occurrences."""
    source: np.ndarray
    target: np.ndarray
    times: np.ndarray
    source_count: np.ndarray
    scores: np.ndarray

    def only(self, rows: np.ndarray) -> "_Counted":
        return _Counted(*(column[rows] for column in self))


def pruned_table(found: Occurrences, *, min_count: int, most_targets: int) -> PhraseTable:
    """The changes seen `min_count` times, the copies that compete with them, and copies of single words.

    Probabilities are those from before the pruning.
    """
    kept = []
    for pairs in _count(found, _phrase_numbers(found.text, found.source, found.target)):
        is_copy, is_common = pairs.source == pairs.target, pairs.times >= min_count
        is_word = found.source[pairs.example, 1] == 1
        sources = pairs.source[is_common & (is_word | ~is_copy)]
        kept.append(pairs.only(np.isin(pairs.source, sources) & (is_common | is_copy)))
    return _table(found, kept, most_targets)


def filtered_table(found: Occurrences, sentences: Iterable[Tokens], *, most_targets: int) -> PhraseTable:
    """The unpruned table, as far as it applies to some sentences. Moses filters for a test set likewise."""
    ids = {word: number for number, word in enumerate(found.vocabulary)}
    added = [number for words in sentences for number in (*(ids.get(w, BOUNDARY) for w in words), BOUNDARY)]
    numbers = _phrase_numbers(
        np.concatenate([found.text, added]).astype(np.int64), found.source, found.target
    )
    wanted = numbers[:, len(found.text) :]
    kept = [pairs.only(np.isin(pairs.source, wanted)) for pairs in _count(found, numbers)]
    return _table(found, kept, most_targets)


def _phrase_numbers(text: np.ndarray, *ranges: np.ndarray) -> np.ndarray:
    """By length and start, a number that equal phrases share. The empty phrase has 0."""
    longest = max(int(each[:, 1].max(initial=0)) for each in ranges)
    numbers, size = np.zeros((longest + 1, len(text)), np.int32), text.max() + 1
    for length in range(1, longest + 1):
        keys = numbers[length - 1].astype(np.int64) * size + np.roll(text, 1 - length)
        numbers[length] = np.unique(keys, return_inverse=True)[1] + numbers[length - 1].max() + 1
    return numbers


def _count(found: Occurrences, numbers: np.ndarray) -> Iterator[_Counted]:
    """The pairs of each length of source in turn, which keeps the memory small."""
    size = int(numbers.max()) + 1
    edges = np.searchsorted(found.source[:, 1], np.arange(1, len(numbers) + 2))
    parts = [slice(start, end) for start, end in zip(edges, edges[1:], strict=False)]
    target_counts = np.zeros(size, np.int32)
    for part in parts:
        np.add.at(target_counts, numbers[found.target[part, 1], found.target[part, 0]], 1)
    for part in parts:
        sources, targets = (numbers[side[part, 1], side[part, 0]] for side in (found.source, found.target))
        keys = sources.astype(np.int64) * size + targets
        order = np.argsort(keys)
        starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
        example, times = order[starts], np.diff(starts, append=len(keys))
        source, target, ranked = sources[example], targets[example], sources[order]
        source_count = np.searchsorted(ranked, source, "right") - np.searchsorted(ranked, source)
        # A pair that was seen with several alignments takes the best lexical weights.
        lexical = np.maximum.reduceat(found.lexical[part][order], starts)
        shares = np.log([times / source_count, times / target_counts[target]], dtype=np.float32)
        scores = np.column_stack([*shares, lexical])
        yield _Counted(example + part.start, source, target, times, source_count, scores)


def _table(found: Occurrences, kept: list[_Counted], most_targets: int) -> PhraseTable:
    pairs = _Counted(*map(np.concatenate, zip(*kept, strict=True)))
    is_change = pairs.source != pairs.target
    rows = np.lexsort((-pairs.scores[:, 2].round(4), -pairs.times, is_change, pairs.source))
    rank = np.arange(len(rows)) - np.searchsorted(pairs.source[rows], pairs.source[rows])
    rows, firsts = rows[rank < most_targets], rows[rank == 0]
    words = np.array(found.vocabulary, object)[found.text]

    def spell(ranges: np.ndarray) -> list[str]:
        return [" ".join(words[start : start + length]) for start, length in ranges.tolist()]

    targets = zip(spell(found.target[pairs.example[rows]]), is_change[rows], strict=True)
    return PhraseTable(
        spell(found.source[pairs.example[firsts]]),
        pairs.source_count[firsts],
        np.unique(pairs.source[rows], return_counts=True)[1],
        [target if differs else None for target, differs in targets],
        np.clip(np.rint(-SCALE * pairs.scores[rows]), 0, 2**16 - 1).astype(np.uint16),
    )
