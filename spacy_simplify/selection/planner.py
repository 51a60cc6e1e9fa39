"""Choose one rewrite for each sentence of a document."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.counts import count_text
from spacy_simplify.selection import discourse, eligibility, grade
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.guard import Guard, OpenGuard
from spacy_simplify.selection.overlay import overlay
from spacy_simplify.selection.protection import Protection
from spacy_simplify.selection.rewrite import Rewrite, write_out
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.candidate import Candidate, unchanged
from spacy_simplify.syntax.sentence import Sentence

logger = logging.getLogger(__name__)
WIDE_SEARCH = 8
"""How many candidates an engine is asked for when its best one may not be the one that is wanted."""
DAMAGE = {"substitute": 1.0, "reorder": 1.5, "split": 2.0, "delete": 2.0}
DAMAGE_PER_DELETED_WORD = 0.5


@dataclass(frozen=True)
class Plan:
    """What becomes of one sentence."""

    sentence: Sentence
    rewrites: tuple[Rewrite, ...]
    """The chosen one first. The unchanged sentence is always among them."""
    skipped: str | None = None

    def choosing(self, rewrite: Rewrite) -> "Plan":
        return replace(self, rewrites=_distinct((rewrite, *self.rewrites)))


class Planner:
    """Plans one document."""

    def __init__(self, text: str, engine: Engine, protection: Protection, settings: Settings) -> None:
        self._text, self._engine, self._protection, self._settings = text, engine, protection, settings
        self._plans: list[Plan] = []
        self._terms: dict[str, str] = {}
        """The substitute that each noun was given when it was first replaced."""

    def plan(self, sentences: Sequence[Sentence]) -> list[Plan]:
        for sentence, following in zip(sentences, [*sentences[1:], None], strict=False):
            self._plans.append(self._plan_sentence(sentence, following))
            for noun, substitute in _terms(self._plans[-1]).items():
                self._terms.setdefault(noun, substitute)
        target = self._settings.target_grade
        return self._plans if target is None or not self._plans else self._at_grade(target)

    def _plan_sentence(self, sentence: Sentence, following: Sentence | None) -> Plan:
        settings = self._settings
        reason = eligibility.limit_reason(sentence) or (
            eligibility.skip_reason(sentence) if settings.guard else None
        )
        if reason is None:
            try:
                return Plan(sentence, self._rewrites(sentence, following))
            except SimplifyError:
                raise
            except Exception:
                # One sentence never costs the document.
                logger.exception("A sentence at character %d could not be rewritten.", sentence.offset)
                reason = "internal error"
        return Plan(sentence, (write_out(sentence, unchanged(sentence)),), reason)

    def _rewrites(self, sentence: Sentence, following: Sentence | None) -> tuple[Rewrite, ...]:
        settings, protected = self._settings, self._protection.ranges(sentence)
        guard = (Guard if settings.guard else OpenGuard)(sentence, settings.allowed, protected, self._terms)
        wide = max(settings.n_best, WIDE_SEARCH)
        for limit in dict.fromkeys((settings.n_best if settings.target_grade is None else wide, wide)):
            rewrites = [write_out(sentence, candidate) for candidate in self._engine.propose(guard, limit)]
            coherent = [
                r for r in rewrites if not settings.guard or self._is_coherent(r, sentence, following)
            ]
            if coherent[0] is rewrites[0]:
                break
        return _distinct(coherent)

    def _is_coherent(self, rewrite: Rewrite, sentence: Sentence, following: Sentence | None) -> bool:
        before = [plan.rewrites[0].text for plan in self._plans[-2:]]
        return not (
            discourse.steals_referent(rewrite.candidate, sentence, following)
            or discourse.parts_a_speech(rewrite.candidate, following)
            or discourse.repeats_opening(rewrite, before, following)
        )

    def _at_grade(self, target: float) -> list[Plan]:
        settings = self._settings
        ordered = [sorted(plan.rewrites, key=lambda rewrite: bool(rewrite.edits)) for plan in self._plans]
        rows = [_alternatives(rewrites) for rewrites in ordered]
        picks = grade.reach(target, _size(self._text), rows, settings.grade_solver, settings.grade_seconds)
        chosen = [
            plan.choosing(row[pick]) for plan, row, pick in zip(self._plans, ordered, picks, strict=True)
        ]
        used = {term for plan in chosen for term in _terms(plan).items()}
        return [_with_terms(plan, best, used) for plan, best in zip(chosen, self._plans, strict=True)]


def _distinct(rewrites: Iterable[Rewrite]) -> tuple[Rewrite, ...]:
    first: dict[str, Rewrite] = {}
    for rewrite in rewrites:
        first.setdefault(rewrite.text, rewrite)
    return tuple(first.values())


def _terms(plan: Plan) -> dict[str, str]:
    terms = (discourse.term_of(change, plan.sentence) for change in plan.rewrites[0].candidate.changes)
    return dict(filter(None, terms))


def _with_terms(plan: Plan, fullest: Plan, used: set[tuple[str, str]]) -> Plan:
    """A term that is replaced anywhere is replaced wherever it can be."""
    candidate = plan.rewrites[0].candidate
    for change in fullest.rewrites[0].candidate.changes:
        if change not in candidate.changes and discourse.term_of(change, plan.sentence) in used:
            candidate = overlay(candidate, change, 0.0, plan.sentence) or candidate
    return (
        plan
        if candidate is plan.rewrites[0].candidate
        else plan.choosing(write_out(plan.sentence, candidate))
    )


def _size(text: str) -> grade.Size:
    counts = count_text(text)
    return grade.Size(counts.words, counts.sentences, counts.syllables)


def _alternatives(rewrites: Sequence[Rewrite]) -> list[grade.Alternative]:
    source = _size(rewrites[0].text) if len(rewrites) > 1 else grade.Size()
    others = (grade.Alternative(_size(r.text).plus(source, -1), _damage(r.candidate)) for r in rewrites[1:])
    return [grade.Alternative(grade.Size(), 0.0), *others]


def _damage(candidate: Candidate) -> float:
    deleted = sum(len(change.words) for change in candidate.changes if change.kind == "delete")
    return sum(DAMAGE[change.kind] for change in candidate.changes) + DAMAGE_PER_DELETED_WORD * deleted
