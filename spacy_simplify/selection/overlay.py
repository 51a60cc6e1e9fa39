"""Lay substitutions and deletions over a restructured sentence, with no second parse."""

from collections.abc import Sequence

from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Candidate, Change, Origin, Pieces, substitute, unchanged
from spacy_simplify.syntax.sentence import Sentence

Scored = tuple[Change, float]


def overlay(candidate: Candidate, change: Change, gain: float, sentence: Sentence) -> Candidate | None:
    """None if an earlier change has inflected, replaced, dropped or parted the change's words."""
    first, last = change.words[0], change.words[-1]
    if change.kind == "delete":
        first, last = _with_brackets(first, last, sentence)
    for number, pieces in enumerate(candidate.sentences):
        sources = [p.source if p.origin is Origin.KEPT and p.change is None else None for p in pieces]
        if first in sources:
            start = sources.index(first)
            end = start + last - first + 1
            if sources[start:end] != list(range(first, last + 1)):
                return None
            changed: Pieces = (*pieces[:start], *substitute(change), *pieces[end:])
            sentences = (*candidate.sentences[:number], changed, *candidate.sentences[number + 1 :])
            return Candidate(sentences, (*candidate.changes, change), candidate.score + gain)
    return None


def _with_brackets(first: int, last: int, sentence: Sentence) -> tuple[int, int]:
    """Widen a deleted stretch over the brackets and quotation marks that belong to it."""
    words = sentence.words
    start, end = first, last
    while start > 0 and words[start - 1].is_punct:
        start -= 1
    while end + 1 < len(words) and words[end + 1].is_punct:
        end += 1
    closer = next((n for n in range(end, last, -1) if words[n].text in (")", "]")), None)
    opener = next((n for n in range(start, first) if words[n].text in ("(", "[")), None)
    if opener is not None and closer is not None:
        return opener, closer
    inside = [word.text for word in words[first : last + 1]]
    return first, closer if closer is not None and inside.count("(") > inside.count(")") else last


def ladder(
    structures: Sequence[Candidate], changes: Sequence[Scored], guard: OpenGuard, limit: int
) -> list[Candidate]:
    """The best `limit` combinations, then the unchanged sentence.

    `changes` come in order of preference. Each structure takes all that fit; the alternatives take fewer.
    """
    found: list[Candidate] = []
    for structure in structures:
        steps = [structure]
        for change, gain in changes:
            extended = overlay(steps[-1], change, gain, guard.sentence)
            # A substitution that the guard permits alone is safe in any structure.
            if extended is not None and (change.kind == "substitute" or guard.objection(extended) is None):
                steps.append(extended)
        found += steps if limit > 1 else steps[-1:]
    ranked = sorted((candidate for candidate in found if candidate.changes), key=lambda c: -c.score)
    chosen: list[Candidate] = []
    for candidate in ranked:
        if len(chosen) < limit and guard.objection(candidate) is None:
            chosen.append(candidate)
    return [*chosen, unchanged(guard.sentence)]
