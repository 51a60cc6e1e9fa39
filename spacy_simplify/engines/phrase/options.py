"""The ways to translate each stretch of a sentence, as the table gives them."""

from collections.abc import Iterator
from dataclasses import dataclass

from spacy_simplify.engines.phrase.features import phrase_features
from spacy_simplify.engines.phrase.table import Entry, PhraseTable, Words
from spacy_simplify.syntax.candidate import Change, Pieces


@dataclass(frozen=True, slots=True, eq=False)
class Option:
    """Write `target` for the source words from `start` up to `end`."""

    start: int
    end: int
    target: Words
    features: tuple[float, ...]
    change: Change | None = None
    """With `pieces`, what it does to a parsed sentence. The decoder reads neither."""
    pieces: Pieces = ()


def table_options(words: Words, table: PhraseTable, limit: int) -> Iterator[Option]:
    """Up to `limit` entries for each phrase. Any word may be copied, so any sentence may stay as it is."""
    for start in range(len(words)):
        for end in range(start + 1, min(start + table.longest, len(words)) + 1):
            source = words[start:end]
            entries = table.entries(source, limit)
            if len(source) == 1 and (not entries or entries[0].target != source):
                entries.append(Entry(source, table.unseen(source)))
            for target, scores in entries:
                yield Option(start, end, target, phrase_features(scores, len(target)))


def shared_ends(source: Words, target: Words) -> tuple[int, int]:
    """How many words two phrases have in common at the start, and then at the end."""
    most, before, after = min(len(source), len(target)), 0, 0
    while before < most and source[before] == target[before]:
        before += 1
    while before + after < most and source[-1 - after] == target[-1 - after]:
        after += 1
    return before, after
