"""Pair the facts of a text with those of its rewrite, and tell what is left over."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from spacy_simplify.facts.fact import Fact, Kind
from spacy_simplify.facts.force import FIRM, denied_roots
from spacy_simplify.facts.reading import Reading
from spacy_simplify.facts.vocabulary import phrase_at
from spacy_simplify.facts.words import Wording, stem
from spacy_simplify.lexicon.classes import word_class

# Likeness of surroundings: a shared neighbour gives 1, a shared word two places off 1/2, and so on.
AGREEMENT = 2.0
"""What it is worth that two facts agree. Facts that disagree pair only if they are this much more alike."""
SAME_PLACE = 2.5
NEAR = 0.9
FAINT = 0.3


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
    found.sort(key=lambda each: (not each.source, (each.source or each.edited).start_char))  # type: ignore[union-attr]
    return list(_joined(found, old.text, new.text))


def _unmatched(
    old: Reading, new: Reading, known: frozenset[str]
) -> Iterator[tuple[Fact | None, Fact | None]]:
    likeness = _likeness(old, new)
    kept = {before for before in old.facts if _is_kept_hint(before, old, new)}
    kept_too = {after for after in new.facts if _is_kept_hint(after, new, old)}
    possible = [
        (before, after)
        for (before, after), alike in likeness.items()
        if _may_pair(before, after, alike) or _resumes(before, after, new)
        if not ((before in kept and after.is_firm) or (after in kept_too and before.is_firm))
    ]
    paired = _pair(possible, likeness)
    yield from ((before, after) for before, after in paired.items() if not _agree(before, after))
    alike = [pair for pair in likeness if _agree(*pair) and pair[0].is_firm and pair[1].is_firm]
    merged = (a for a, b in alike if _is_repeat(a, old, likeness[a, b], in_source=True))
    repeated = (b for a, b in alike if _is_repeat(b, new, likeness[a, b], in_source=False))
    lost = _missed(old, {*paired, *merged}, new, known)
    added = _missed(new, {*paired.values(), *repeated}, old, known)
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
    return before.is_firm == after.is_firm or likeness > (FAINT if before.kind in FIRM else 0)


def _is_kept_hint(found: Fact, own: Reading, other: Reading) -> bool:
    """A word that both texts have stands in for nothing: "is void" is not "is not void"."""
    word = own.stems[found.start]
    is_word = found.kind in FIRM and not found.is_firm and found.end == found.start + 1
    is_weakened = word in word_class("condition-words") | word_class("possibility-words")
    return is_word and not is_weakened and other.stems.count(word) >= own.stems.count(word)


def _resumes(before: Fact, after: Fact, new: Reading) -> bool:
    """ "If so" answers for a condition wherever that stood."""
    is_condition = before.kind == "condition" and before.is_firm and _agree(before, after)
    return is_condition and bool(phrase_at(new.words, after.start, word_class("resumed-conditions"))[0])


def _is_repeat(found: Fact, own: Reading, likeness: float, *, in_source: bool) -> bool:
    """Whether a mention needs no partner of its own, as when a split says "must" again."""
    if found.kind in ("number", "date", "unit"):
        return True
    if found.kind == "negation":
        return likeness >= SAME_PLACE or own.words[found.start].key in word_class("continued-denials")
    if in_source and found.kind in FIRM:
        return likeness >= SAME_PLACE
    subject = own.words[found.start - 1] if found.start else None
    carries_on = subject and subject.sentence and subject.key in word_class("resumed-subjects")
    return likeness >= NEAR or bool(found.kind == "modal" and carries_on)


def _pair(pairs: Sequence[tuple[Fact, Fact]], likeness: dict[tuple[Fact, Fact], float]) -> dict[Fact, Fact]:
    """The likest first, two hints last, and each fact once."""
    paired: dict[Fact, Fact] = {}
    taken: set[Fact] = set()

    def rank(pair: tuple[Fact, Fact]) -> tuple[bool, float]:
        return not (pair[0].is_firm or pair[1].is_firm), -likeness[pair] - AGREEMENT * _agree(*pair)

    for before, after in sorted(pairs, key=rank):
        if before not in paired and after not in taken:
            paired[before] = after
            taken.add(after)
    return paired


def _missed(own: Reading, answered: set[Fact], other: Reading, known: frozenset[str]) -> list[Fact]:
    left = (one for one in own.facts if one not in answered and (one.is_firm or _is_undone(one, own, other)))
    names = other.mentioned | known
    return [one for one in left if one.kind != "name" or one.values.isdisjoint(names)]


def _is_undone(found: Fact, own: Reading, other: Reading) -> bool:
    """ "Unsafe" has become "safe"."""
    roots = map(stem, denied_roots(own.words[found.start].key)) if found.kind == "negation" else ()
    return any(root in other.stems and root not in own.stems for root in roots)


def _joined(found: list[Difference], old: str, new: str) -> Iterator[Difference]:
    """The words of "3 May 2024" are three facts, but one loss."""
    last = None
    for one in found:
        if last and (last.kind, last.change) == (one.kind, one.change) and one.kind in ("date", "name"):
            source, edited = _run(old, last.source, one.source), _run(new, last.edited, one.edited)
            if (bool(source), bool(edited)) == (bool(one.source), bool(one.edited)):
                last = Difference(one.kind, source, edited)
                continue
        yield from [last] if last else ()
        last = one
    yield from [last] if last else ()


def _run(text: str, first: Mention | None, second: Mention | None) -> Mention | None:
    if not first or not second or text[first.end_char : second.start_char] not in (" ", ", ", "-"):
        return None
    return Mention(text[first.start_char : second.end_char], first.start_char, second.end_char)


def _mention(reading: Reading, found: Fact | None) -> Mention | None:
    if found is None:
        return None
    start, end = reading.words[found.start].start, reading.words[found.end - 1].end
    return Mention(reading.text[start:end], start, end)
