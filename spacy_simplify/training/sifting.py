"""Which of a user's pairs to learn from, and an account of the others."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from textwrap import shorten

from spacy_simplify.corpus.cleaning import plain_words
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.corpus.selection import LONGEST, select_pairs

SMALL_SET = 500
"""A set of up to this many pairs is taken to be written or checked by hand."""
SMALL_SET_OVERLAP = 0.25
REASONS = {
    "empty": "a side has no words",
    "duplicate": "a repeat of an earlier pair",
    "damaged": "debris of a wrong encoding",
    "length": "too short or too long",
    "loose": "the two sides share too few words",
}


def sift(pairs: Sequence[Pair]) -> tuple[list[Pair], dict[str, list[Pair]]]:
    """The pairs to keep, and the others by reason. A small set keeps its short and freely reworded pairs."""
    kept: list[Pair] = []
    removed: dict[str, list[Pair]] = defaultdict(list)
    seen = set()
    for pair in pairs:
        key = source, target = tuple(plain_words(pair.source)), tuple(plain_words(pair.target))
        if not source or not target:
            reason = "empty"
        elif key in seen:
            reason = "duplicate"
        else:
            reason = next(iter(select_pairs([pair])[1]), "")
        if reason in ("length", "loose") and len(pairs) <= SMALL_SET and max(map(len, key)) <= LONGEST:
            shared = (Counter(source) & Counter(target)).total()
            reason = "" if shared >= SMALL_SET_OVERLAP * len(target) else "loose"
        (removed[reason] if reason else kept).append(pair)
        seen.add(key)
    return kept, dict(removed)


def describe(removed: dict[str, list[Pair]]) -> list[str]:
    """A line for each reason, with the first pair that it applied to."""
    return [
        f'Left out {len(pairs):,}: {REASONS.get(reason, reason)}, as in "{_opening(pairs[0])}"'
        for reason, pairs in sorted(removed.items(), key=lambda item: -len(item[1]))
    ]


def _opening(pair: Pair) -> str:
    return shorten(pair.source or pair.target, 60, placeholder="...")
