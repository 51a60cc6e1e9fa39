"""Take back the changes that a target grade does not need."""

from collections.abc import Sequence
from dataclasses import replace

from spacy_simplify.readability.counts import count_text
from spacy_simplify.selection import discourse, grade
from spacy_simplify.selection.planner import Plan
from spacy_simplify.selection.rewrite import Rewrite, rewrite
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.wording import Wording

DAMAGE = {"substitute": 1.0, "reorder": 1.5, "split": 2.0, "delete": 2.0}
DAMAGE_PER_DELETED_WORD = 0.5
MOST_OPTIONS = 8


def at_grade(target: float, text: str, plans: Sequence[Plan], settings: Settings) -> list[Plan]:
    options = [_options(plan) for plan in plans]
    size = _size(text)
    for plan, row in zip(plans, options, strict=True):
        size = size.plus(_size(row[0].text)).plus(_size(plan.sentence.text), -1) if row[0].edits else size
    rows = [_alternatives(row) for row in options]
    picks = grade.reach(target, size, rows, settings.grade_solver, settings.grade_seconds)
    chosen = [row[pick] for row, pick in zip(options, picks, strict=True)]
    # A term that is replaced anywhere is replaced wherever it can be.
    used = {discourse.term_of(change) for each in chosen for change in each.changes} - {None}
    return [_taking(plan, pick.changes, used) for plan, pick in zip(plans, chosen, strict=True)]


def _options(plan: Plan) -> list[Rewrite]:
    """What is required, and with it ever more of the rest: the swaps alone, or all in order."""
    free = [change for change in plan.chosen.changes if change not in plan.required]
    swaps = [change for change in free if change.change.kind == "substitute"]
    steps = [free[:size] for size in range(len(free) + 1)]
    sets = dict.fromkeys(
        map(tuple, (steps[0], steps[-1], *steps[1:3], swaps, swaps[:1], swaps[:2], *steps[3:]))
    )
    return [rewrite(plan.sentence, (*plan.required, *extra)) for extra in list(sets)[:MOST_OPTIONS]]


def _taking(plan: Plan, changes: Sequence[Wording], terms: set[tuple[str, str] | None]) -> Plan:
    kept = [each for each in plan.chosen.changes if each in changes or discourse.term_of(each) in terms]
    for each in plan.chosen.changes:
        each.proposal.refused = None if each in kept else "target_grade"
    return replace(plan, chosen=rewrite(plan.sentence, kept), alternatives=(plan.chosen, *plan.alternatives))


def _size(text: str) -> grade.Size:
    counts = count_text(text)
    return grade.Size(counts.words, counts.sentences, counts.syllables)


def _alternatives(rewrites: Sequence[Rewrite]) -> list[grade.Alternative]:
    least = _size(rewrites[0].text) if len(rewrites) > 1 else grade.Size()
    others = (
        grade.Alternative(_size(r.text).plus(least, -1), _damage(r) - _damage(rewrites[0]))
        for r in rewrites[1:]
    )
    return [grade.Alternative(grade.Size(), 0.0), *others]


def _damage(option: Rewrite) -> float:
    changes = [change for each in option.changes for change in each.candidate.changes]
    deleted = sum(len(change.words) for change in changes if change.kind == "delete")
    return sum(DAMAGE[change.kind] for change in changes) + DAMAGE_PER_DELETED_WORD * deleted
