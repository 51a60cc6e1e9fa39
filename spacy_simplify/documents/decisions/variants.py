"""A sentence's edits for any choice of its changes, worked out beforehand for the report's script."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from spacy_simplify.documents.decisions.sentences import Sentence
from spacy_simplify.syntax.edits import Edit

MOST_APART = 8
"""In a larger group, the changes from this one on are accepted or rejected together."""


@dataclass(frozen=True)
class Group:
    """Changes that reword each other's edits, as a swap does in a subject that a split repeats."""

    bits: dict[str, int]
    variants: list[list[Edit]]
    """At the sum of the bits of the changes that are made."""


def groups_of(sentence: Sentence) -> list[Group]:
    """A group's edits do not depend on any other group."""
    changes = [one.change for one in sentence.changes]
    linked = {change: {change} for change in changes}
    for first, second in combinations(changes, 2):
        if linked[first] is not linked[second] and not _add_up(sentence, [[first], [second]]):
            joined = linked[first] | linked[second]
            linked |= dict.fromkeys(joined, joined)
    parts = list(dict.fromkeys(tuple(sorted(linked[change], key=changes.index)) for change in changes))
    return [_group(sentence, part) for part in (parts if _add_up(sentence, parts) else [tuple(changes)])]


def _add_up(sentence: Sentence, parts: Sequence[Sequence[str]]) -> bool:
    apart = [edit for part in parts for edit in sentence.edits_with(part)]
    apart.sort(key=lambda edit: (edit.start_char, edit.end_char))
    return apart == sentence.edits_with([change for part in parts for change in part])


def _group(sentence: Sentence, changes: Sequence[str]) -> Group:
    bits = {change: 1 << min(place, MOST_APART - 1) for place, change in enumerate(changes)}
    choices = ([change for change in changes if bits[change] & made] for made in range(2 * bits[changes[-1]]))
    return Group(bits, list(map(sentence.edits_with, choices)))
