"""Find the second source of a sentence that was made from two."""

from collections.abc import Iterator, Sequence

from spacy_simplify.alignment.links import Match
from spacy_simplify.alignment.terms import Vectors, row_weights

MIN_TERMS = 3
MIN_TARGET_SHARE = 0.25
MIN_SOURCE_SHARE = 0.25


def find_merges(matches: Sequence[Match], vectors: Vectors) -> Iterator[Match]:
    """Match an unused source sentence beside a used one if it supplies what the target has in addition.

    "The bridge opened in 1932. It carries eight lanes." -> "The bridge opened in 1932 and has eight lanes."
    """
    used = {source for source, _, _ in matches}
    for source, target, score in matches:
        wanted = row_weights(vectors.target, target)
        missing = wanted.keys() - row_weights(vectors.source, source).keys()
        for neighbour in (source - 1, source + 1):
            if neighbour in used or not 0 <= neighbour < vectors.source.shape[0]:
                continue
            offered = row_weights(vectors.source, neighbour)
            supplied = missing & offered.keys()
            gain = sum(wanted[term] for term in supplied)
            if (
                len(supplied) >= MIN_TERMS
                and gain >= MIN_TARGET_SHARE * sum(wanted.values())
                and gain >= MIN_SOURCE_SHARE * sum(offered.values())
            ):
                used.add(neighbour)
                missing -= supplied
                yield neighbour, target, score
