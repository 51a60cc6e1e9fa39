"""Pair the facts of a text with those of its rewrite, and tell what is left over."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from spacy_simplify.facts.fact import Fact, Kind
from spacy_simplify.facts.reading import Reading
from spacy_simplify.facts.words import Wording

# Likeness of surroundings: a shared neighbour gives 1, a shared word two places off 1/2, and so on.
AGREEMENT = 2.0
"""What it is worth that two facts agree. Facts that disagree pair only if they are this much more alike."""
SAME_PLACE = 2.5
NEAR = 0.9


@dataclass(frozen=True)
class Mention:
    text: str
    start_char: int
    end_char: int


@dataclass(frozen=True)
class Difference:
    kind: Kind | Literal["sentence"]
    source: Mention | None
    edited: Mention | None

    @property
    def change(self) -> Literal["changed", "lost", "added"]:
        return "changed" if self.source and self.edited else "lost" if self.source else "added"


def differences(source: Wording, edited: Wording, *, context: Wording = "") -> list[Difference]:
    """The facts that differ between a few sentences and their rewrite.

    Offsets count in the text; tokens that are strings are joined by spaces. A name that `context` holds may
    replace a pronoun, or give way to one.
    """
    old, new = Reading(source), Reading(edited)
    if [word.key for word in old.words] == [word.key for word in new.words]:
        return []
    known = Reading(context).mentioned
    found = [
        Difference((before or after).kind, _mention(old, before), _mention(new, after))  # type: ignore[union-attr]
        for before, after in _unmatched(old, new, known)
    ]
    return sorted(found, key=lambda each: (not each.source, (each.source or each.edited).start_char))  # type: ignore[union-attr]


def _unmatched(
    old: Reading, new: Reading, known: frozenset[str]
) -> Iterator[tuple[Fact | None, Fact | None]]:
    likeness = _likeness(old, new)
    paired = _pair([pair for pair in likeness if _may_pair(*pair, likeness[pair])], likeness)
    yield from ((before, after) for before, after in paired.items() if not _agree(before, after))
    repeated = [pair for pair in likeness if _agree(*pair) and _is_repeat(*pair, likeness[pair])]
    lost = _missed(old, {*paired, *(pair[0] for pair in repeated)}, new.mentioned | known)
    added = _missed(new, {*paired.values(), *(pair[1] for pair in repeated)}, old.mentioned | known)
    changed = _pair([(a, b) for a in lost for b in added if likeness.get((a, b), 0) >= NEAR], likeness)
    yield from ((before, changed.get(before)) for before in lost)
    yield from ((None, after) for after in added if after not in changed.values())


def _likeness(old: Reading, new: Reading) -> dict[tuple[Fact, Fact], float]:
    """For each two facts of one kind, how alike their surroundings are."""
    around = {after: new.surroundings(after) for after in new.facts}
    likeness = {}
    for before in old.facts:
        weights = old.surroundings(before)
        for after, others in around.items():
            if before.kind == after.kind or {before.kind, after.kind} == {"number", "date"}:
                shared = sorted(weights.keys() & others.keys())
                likeness[before, after] = sum(min(weights[word], others[word]) for word in shared)
    return likeness


def _agree(before: Fact, after: Fact) -> bool:
    return not before.values.isdisjoint(after.values)


def _may_pair(before: Fact, after: Fact, likeness: float) -> bool:
    if not _agree(before, after):
        is_firm = before.is_firm and after.is_firm
        return likeness >= SAME_PLACE and (is_firm or before.kind != "name")
    return before.is_firm == after.is_firm or likeness > 0


def _is_repeat(before: Fact, after: Fact, likeness: float) -> bool:
    """Whether one mention can answer for a second, as when a split says "must" again."""
    if before.kind in ("number", "date", "unit"):
        return before.is_firm and after.is_firm
    return likeness >= NEAR and before.is_firm and after.is_firm


def _pair(pairs: Sequence[tuple[Fact, Fact]], likeness: dict[tuple[Fact, Fact], float]) -> dict[Fact, Fact]:
    """The likest first, and each fact once."""
    paired: dict[Fact, Fact] = {}
    for before, after in sorted(pairs, key=lambda pair: -likeness[pair] - AGREEMENT * _agree(*pair)):
        if before not in paired and after not in paired.values():
            paired[before] = after
    return paired


def _missed(reading: Reading, answered: set[Fact], names: frozenset[str]) -> list[Fact]:
    left = (each for each in reading.facts if each.is_firm and each not in answered)
    return [each for each in left if each.kind != "name" or each.values.isdisjoint(names)]


def _mention(reading: Reading, found: Fact | None) -> Mention | None:
    if found is None:
        return None
    start, end = reading.words[found.start].start, reading.words[found.end - 1].end
    return Mention(reading.text[start:end], start, end)
