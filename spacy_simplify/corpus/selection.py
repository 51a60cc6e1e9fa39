"""Choose the pairs worth learning from: whole, close to each other, new, and not held out."""

from collections import Counter
from collections.abc import Iterable

from spacy_simplify.corpus.cleaning import is_damaged, plain_words
from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.readers import Pair

SHORTEST, LONGEST = 4, 70
# The share of the target's words that the source must have, and the other way round.
TARGET_OVERLAP, SOURCE_OVERLAP = 0.55, 0.3


def select_pairs(pairs: Iterable[Pair], held_out: HeldOut | None = None) -> tuple[list[Pair], Counter[str]]:
    """The pairs to keep, and how many went for each reason."""
    kept: list[Pair] = []
    removed: Counter[str] = Counter()
    seen: set[tuple[str, str]] = set()
    for pair in pairs:
        source, target = plain_words(pair.source), plain_words(pair.target)
        key = " ".join(source), " ".join(target)
        if key in seen:
            removed["duplicate"] += 1
        elif held_out is not None and (held_out.leaks(pair.source) or held_out.leaks(pair.target)):
            removed["leak"] += 1
        elif is_damaged(pair.source) or is_damaged(pair.target):
            removed["damaged"] += 1
        elif not SHORTEST <= len(source) <= LONGEST or not SHORTEST <= len(target) <= LONGEST:
            removed["length"] += 1
        elif _is_loose(source, target):
            removed["loose"] += 1
        else:
            kept.append(pair)
        seen.add(key)
    return kept, removed


def _is_loose(source: list[str], target: list[str]) -> bool:
    shared = (Counter(source) & Counter(target)).total()
    return shared < TARGET_OVERLAP * len(target) or shared < SOURCE_OVERLAP * len(source)
