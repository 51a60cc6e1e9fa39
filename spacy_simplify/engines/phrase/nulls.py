"""The paper's two changes to a word alignment, from which deletion rules are learned."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import groupby

from spacy_simplify.alignment.words import Links, Tokens

NULL = ""
"""Stands on the simple side for words that were deleted. No real token is empty."""


@dataclass(frozen=True)
class AlignedPair:
    source: Tokens
    target: Tokens
    links: Collection[tuple[int, int]]


def align_to_null(pair: AlignedPair) -> AlignedPair:
    """Link each run of unaligned source words to a NULL, put after what the word before the run became.

    "Garcia , aka Rodri , is" with "Garcia is" gets the target "Garcia NULL is".
    """
    links = _without_passengers(pair)
    last_target = dict(sorted(links))
    # A slot sorts a NULL, known by the start of its run, after the target word that it follows.
    slots: dict[tuple[int, int], list[int]] = {(position, -1): [] for position in range(len(pair.target))}
    for source, target in links:
        slots[target, -1].append(source)
    for is_linked, group in groupby(range(len(pair.source)), key=last_target.__contains__):
        if not is_linked:
            run = list(group)
            slots[last_target.get(run[0] - 1, -1), run[0]] = run
    order = sorted(slots)
    return AlignedPair(
        pair.source,
        [pair.target[position] if run_start < 0 else NULL for position, run_start in order],
        {(source, position) for position, slot in enumerate(order) for source in slots[slot]},
    )


def _without_passengers(pair: AlignedPair) -> Links:
    """Where a word is linked to itself, unlink the others: "President" from "Obama"."""
    copies = {target for source, target in pair.links if pair.source[source] == pair.target[target]}
    return {
        (source, target)
        for source, target in pair.links
        if target not in copies or pair.source[source] == pair.target[target]
    }
