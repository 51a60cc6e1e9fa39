"""Reach a Flesch-Kincaid grade with the least damage: one integer program over a whole document."""

import logging
import time
from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.readability.formulas import GRADE_OFFSET, SENTENCE_WEIGHT, SYLLABLE_WEIGHT
from spacy_simplify.selection import solvers

logger = logging.getLogger(__name__)
ROUNDS = 4
GAP = 0.01
MARGIN = 1e-6


@dataclass(frozen=True)
class Size:
    """The counts of a text, or what a rewrite adds to them."""

    words: int = 0
    sentences: int = 0
    syllables: int = 0

    def plus(self, other: "Size", sign: int = 1) -> "Size":
        return Size(
            self.words + sign * other.words,
            self.sentences + sign * other.sentences,
            self.syllables + sign * other.syllables,
        )

    @property
    def grade(self) -> float:
        words, sentences = max(self.words, 1), max(self.sentences, 1)
        return SENTENCE_WEIGHT * words / sentences + SYLLABLE_WEIGHT * self.syllables / words + GRADE_OFFSET

    def slope(self, change: "Size") -> float:
        """What a change does to the grade, by the formula's tangent at this size."""
        words, sentences = max(self.words, 1), max(self.sentences, 1)
        length = (change.words - words / sentences * change.sentences) / sentences
        weight = (change.syllables - self.syllables / words * change.words) / words
        return SENTENCE_WEIGHT * length + SYLLABLE_WEIGHT * weight


@dataclass(frozen=True)
class Alternative:
    change: Size
    damage: float


Rows = Sequence[Sequence[Alternative]]
"""The alternatives of each sentence. The first of each row is the unchanged sentence."""


def reach(target: float, source: Size, rows: Rows, solver: str, seconds: float) -> list[int]:
    """One alternative for each row. If the target is out of reach, the easiest."""
    if source.grade <= target:
        return [0] * len(rows)
    easiest = _easiest(source, rows)
    if size_of(source, rows, easiest).grade > target:
        return easiest
    fallback = _greedy(target, source, rows, easiest)
    deadline, around, bound = time.monotonic() + seconds, size_of(source, rows, fallback), target
    for attempt in range(ROUNDS):
        left = deadline - time.monotonic()
        picks = _program(bound, source, around, rows, solver, left) if left > 0 else None
        if picks is None:
            break
        around = size_of(source, rows, picks)
        if around.grade <= target:
            return min(picks, fallback, key=lambda chosen: _damage(rows, chosen))
        # The tangent promised too much: linearise again at the solution, and next time aim lower too.
        bound -= (around.grade - target) * bool(attempt)
    logger.info("The integer program gave no solution at the target, so the greedy plan is used.")
    return fallback


def size_of(source: Size, rows: Rows, picks: Sequence[int]) -> Size:
    changes = [row[pick].change for row, pick in zip(rows, picks, strict=True) if pick]
    total = Size(*(sum(getattr(change, name) for change in changes) for name in Size.__match_args__))
    return source.plus(total)


def _damage(rows: Rows, picks: Sequence[int]) -> float:
    return sum(row[pick].damage for row, pick in zip(rows, picks, strict=True))


def _easiest(source: Size, rows: Rows) -> list[int]:
    """Improve one sentence at a time, by the true grade, until none can be."""
    picks, size, improved = [0] * len(rows), source, True
    while improved:
        improved = False
        for number, row in enumerate(rows):
            if len(row) > 1:
                rest = size.plus(row[picks[number]].change, -1)
                grades = [rest.plus(alternative.change).grade for alternative in row]
                best = grades.index(min(grades))
                if grades[best] < size.grade - 1e-12:
                    picks[number], size, improved = best, rest.plus(row[best].change), True
    return picks


def _greedy(target: float, source: Size, rows: Rows, easiest: list[int]) -> list[int]:
    """Take the easiest rewrites in order of gain for damage until the true grade is reached."""

    def worth(number: int) -> float:
        alternative = rows[number][easiest[number]]
        return source.slope(alternative.change) / alternative.damage

    picks, size = [0] * len(rows), source
    for number in sorted((number for number, pick in enumerate(easiest) if pick), key=worth):
        if size.grade <= target:
            break
        picks[number] = easiest[number]
        size = size.plus(rows[number][picks[number]].change)
    return picks


def _program(
    bound: float, source: Size, around: Size, rows: Rows, solver: str, seconds: float
) -> list[int] | None:
    """Minimise damage, with the grade's tangent at `around` at most `bound`.

    Sentences with the same alternatives are interchangeable, so they share their integer variables.
    """
    import pyomo.environ as pyomo

    groups: dict[tuple[tuple[float, float], ...], list[int]] = {}
    useful = [_undominated(row, around) for row in rows]
    for number, row in enumerate(useful):
        if row:
            groups.setdefault(tuple(row.values()), []).append(number)
    keys = [(group, place) for group, profile in enumerate(groups) for place in range(len(profile))]
    if not keys:
        return None
    profiles, members = list(groups), list(groups.values())
    model = pyomo.ConcreteModel()
    x = model.x = pyomo.Var(keys, domain=pyomo.NonNegativeIntegers)
    model.damage = pyomo.Objective(expr=pyomo.quicksum(profiles[g][p][1] * x[g, p] for g, p in keys))
    model.rules = pyomo.ConstraintList()
    for group, numbers in enumerate(members):
        model.rules.add(pyomo.quicksum(x[group, p] for p in range(len(profiles[group]))) <= len(numbers))
    # Scaled by the word count, so that the solver's tolerances are small beside one edit.
    room = (bound - MARGIN - around.grade - around.slope(source.plus(around, -1))) * around.words
    model.rules.add(pyomo.quicksum(profiles[g][p][0] * around.words * x[g, p] for g, p in keys) <= room)
    if not solvers.solve(model, solver, seconds=seconds, gap=GAP):
        return None
    picks = [0] * len(rows)
    for group, numbers in enumerate(members):
        places = [p for p in range(len(profiles[group])) for _ in range(round(x[group, p].value or 0))]
        for number, place in zip(numbers, places, strict=False):
            picks[number] = list(useful[number])[place]
    return picks


def _undominated(row: Sequence[Alternative], around: Size) -> dict[int, tuple[float, float]]:
    """The slope and damage of each alternative that gains more than every less damaging one."""
    kept, steepest = {}, 0.0
    for damage, slope, place in sorted((a.damage, around.slope(a.change), n) for n, a in enumerate(row)):
        if slope < steepest:
            kept[place], steepest = (slope, damage), slope
    return kept
