"""Count phrase pairs, and keep those worth a place in the table."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from spacy_simplify.alignment.words import Tokens
from spacy_simplify.engines.phrase.extraction import BOUNDARY, Occurrences
from spacy_simplify.engines.phrase.table import SCALE, PhraseTable


@dataclass(frozen=True)
class _Counted:
    """One row for each distinct phrase pair. `source` and `target` are phrase numbers."""

    example: np.ndarray
    """One of its occurrences."""
    source: np.ndarray
    target: np.ndarray
    count: np.ndarray
    source_count: np.ndarray
    scores: np.ndarray


def pruned_table(found: Occurrences, *, min_count: int, most_targets: int) -> PhraseTable:
    """The changes seen `min_count` times, the copies that compete with them, and copies of single words.

    Probabilities are those from before the pruning.
    """
    pairs = _count(found, _phrase_numbers(found.text, found.source, found.target))
    is_copy, is_common = pairs.source == pairs.target, pairs.count >= min_count
    is_word = found.source[pairs.example, 1] == 1
    kept_sources = pairs.source[is_common & (is_word | ~is_copy)]
    return _table(found, pairs, np.isin(pairs.source, kept_sources) & (is_common | is_copy), most_targets)


def filtered_table(found: Occurrences, sentences: Iterable[Tokens], *, most_targets: int) -> PhraseTable:
    """The unpruned table, as far as it applies to some sentences. Moses filters for a test set likewise."""
    ids = {word: number for number, word in enumerate(found.vocabulary)}
    added = [number for words in sentences for number in (*(ids.get(w, BOUNDARY) for w in words), BOUNDARY)]
    numbers = _phrase_numbers(
        np.concatenate([found.text, added]).astype(np.int64), found.source, found.target
    )
    pairs = _count(found, numbers)
    return _table(found, pairs, np.isin(pairs.source, numbers[:, len(found.text) :]), most_targets)


def _phrase_numbers(text: np.ndarray, *ranges: np.ndarray) -> np.ndarray:
    """By length and start, a number that equal phrases share. The empty phrase has 0."""
    longest = max(int(each[:, 1].max(initial=0)) for each in ranges)
    numbers, size = np.zeros((longest + 1, len(text)), np.int64), text.max() + 1
    for length in range(1, longest + 1):
        keys = numbers[length - 1] * size + np.roll(text, 1 - length)
        numbers[length] = np.unique(keys, return_inverse=True)[1] + numbers[length - 1].max() + 1
    return numbers


def _count(found: Occurrences, numbers: np.ndarray) -> _Counted:
    sources, targets = (numbers[side[:, 1], side[:, 0]] for side in (found.source, found.target))
    keys = sources * (numbers.max() + 1) + targets
    order = np.argsort(keys)
    starts = np.flatnonzero(np.diff(keys[order], prepend=-1))
    example, count = order[starts], np.diff(starts, append=len(keys))
    source, target = sources[example], targets[example]
    source_count, target_count = np.bincount(sources)[source], np.bincount(targets)[target]
    # A pair that was seen with several alignments takes the best lexical weights.
    lexical = np.maximum.reduceat(found.lexical[order], starts)
    scores = np.column_stack([np.log(count / source_count), np.log(count / target_count), lexical])
    return _Counted(example, source, target, count, source_count, scores)


def _table(found: Occurrences, pairs: _Counted, kept: np.ndarray, most_targets: int) -> PhraseTable:
    rows = np.flatnonzero(kept)
    is_change = pairs.source != pairs.target
    keys = (-pairs.scores[rows, 2].round(6), -pairs.count[rows], is_change[rows], pairs.source[rows])
    rows = rows[np.lexsort(keys)]
    rank = np.arange(len(rows)) - np.searchsorted(pairs.source[rows], pairs.source[rows])
    rows, firsts = rows[rank < most_targets], rows[rank == 0]
    words = [found.vocabulary[number] for number in found.text.tolist()]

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
