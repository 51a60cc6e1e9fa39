"""Choose the changes for each sentence of a document."""

import logging
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice

from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection import discourse, eligibility, screening
from spacy_simplify.selection.conflicts import conflict
from spacy_simplify.selection.engine import BatchEngine, Engine, Together
from spacy_simplify.selection.judges import Judge
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.protection import Protection
from spacy_simplify.selection.rewrite import Rewrite, rewrite
from spacy_simplify.selection.screening import Case, Verdict
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.task import GaveUp, Task
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.sentence import Sentence

logger = logging.getLogger(__name__)
BATCH = 64
"""How many sentences are judged at once."""
PRECEDENCE = ("split", "delete", "reorder", "substitute")
WORTH_OF_A_SYLLABLE = 0.004


@dataclass(frozen=True)
class Machinery:
    """What a simplifier is made of."""

    engine: Engine
    judge: Judge | None = None
    disabled_rules: Sequence[str] = ()


@dataclass(frozen=True)
class Plan:
    """What becomes of one sentence."""

    sentence: Sentence
    chosen: Rewrite
    alternatives: tuple[Rewrite, ...] = ()
    """Other wordings, for `n_best`."""
    required: tuple[Wording, ...] = ()
    """The changes that a reviewer has accepted, and orders."""
    proposals: Sequence[Proposal] = ()
    skipped: str | None = None


class Planner:
    """Plans one document."""

    def __init__(
        self,
        machinery: Machinery,
        protection: Protection,
        settings: Settings,
        verdict: Verdict | None = None,
        orders: Sequence[Engine] = (),
    ) -> None:
        self._orders = Together(orders)
        self._machinery, self._protection, self._settings, self._verdict = (
            machinery,
            protection,
            settings,
            verdict,
        )
        self._occurrences: Counter[tuple[str, ...]] = Counter()
        self._earlier: list[str] = []
        self._terms: dict[str, str] = {}
        """The substitute that each noun was given when it was first replaced."""

    def plan(self, sentences: Sequence[Sentence]) -> Iterator[Plan]:
        settings = self._settings
        judge = self._machinery.judge if settings.guard else None
        for start in range(0, len(sentences), BATCH):
            cases = [self._empty_case(sentence) for sentence in sentences[start : start + BATCH]]
            engine = self._machinery.engine
            if isinstance(engine, BatchEngine):
                engine = engine.prepared([case.task for case in cases if case.skipped is None])
            cases = [self._case(case, engine) for case in cases]
            screening.judge_all(cases, judge, settings.min_confidence, self._verdict)
            for place, case in enumerate(cases, start + 1):
                plan = self._plan(case, sentences[place] if place < len(sentences) else None)
                self._earlier = [*self._earlier[-1:], plan.chosen.text]
                self._terms = dict(filter(None, map(discourse.term_of, plan.chosen.changes))) | self._terms
                yield plan

    def _case(self, case: Case, engine: Engine) -> Case:
        words = tuple(case.task.sentence.text.split())
        case, occurrence = self._engine_case(case, engine, self._occurrences[words]), self._occurrences[words]
        self._occurrences[words] += 1
        if case.skipped not in ("no words", "not English"):
            screening.add_orders(
                case, self._orders.propose(case.task), self._machinery.disabled_rules, occurrence
            )
        return case

    def _empty_case(self, sentence: Sentence) -> Case:
        settings = self._settings
        case = Case(Task(sentence, settings.allowed, self._protection.ranges(sentence)))
        case.skipped = eligibility.limit_reason(sentence) or (
            eligibility.skip_reason(sentence) if settings.guard else None
        )
        return case

    def _engine_case(self, case: Case, engine: Engine, occurrence: int) -> Case:
        settings, sentence = self._settings, case.task.sentence
        try:
            if case.skipped is None:
                case.proposals = list(engine.propose(case.task))
                screening.screen(case, settings, self._machinery.disabled_rules, occurrence)
        except GaveUp as reason:
            return Case(case.task, skipped=str(reason))
        except SimplifyError:
            raise
        except Exception:
            # One sentence never costs the document.
            logger.exception("A sentence at character %d could not be rewritten.", sentence.offset)
            return Case(case.task, skipped="internal error")
        return case

    def _plan(self, case: Case, following: Sentence | None) -> Plan:
        sentence, settings = case.task.sentence, self._settings
        ranked = sorted(case.open, key=lambda wording: (wording not in case.required, _rank(wording)))
        first = [wording for wording in ranked if not wording.proposal.reading]
        chosen = self._choose(first, case.required, following)
        required = tuple(wording for wording in case.required if wording in chosen)
        plan = Plan(sentence, rewrite(sentence, chosen), (), required, case.proposals, case.skipped)
        if settings.n_best == 1:
            return plan
        readings = sorted({wording.proposal.reading for wording in ranked} - {0})
        others = (
            self._choose([w for w in ranked if w.proposal.reading == n], (), following) for n in readings
        )
        choices = islice((*others, *islice(subsets(chosen), 1, settings.n_best + 1)), 2 * settings.n_best)
        return replace(plan, alternatives=tuple(rewrite(sentence, choice) for choice in choices))

    def _choose(
        self, ranked: Iterable[Wording], required: Sequence[Wording], following: Sentence | None
    ) -> list[Wording]:
        chosen: list[Wording] = []
        for wording in ranked:
            proposal = wording.proposal
            proposal.refused = conflict(wording, chosen, strict=self._settings.guard and not proposal.order)
            if proposal.refused is None and self._settings.guard and wording not in required:
                proposal.refused = discourse.objection(wording, chosen, self._earlier, following, self._terms)
            if proposal.refused is None:
                chosen.append(wording)
        return chosen


def _rank(wording: Wording) -> tuple[bool, int, float]:
    """A user's own change first. Among rivals that the judge trusts alike, the one that saves more."""
    proposal, change = wording.proposal, wording.change
    worth = proposal.confidence or 0.0
    if proposal.confidence is not None and change.kind in ("substitute", "delete"):
        old = sum(count_syllables(wording.sentence.words[index].lower) for index in change.words)
        worth += WORTH_OF_A_SYLLABLE * (old - sum(map(count_syllables, change.substitute)))
    return not proposal.own, PRECEDENCE.index(proposal.kind), -worth


def subsets(changes: Sequence[Wording]) -> Iterator[tuple[Wording, ...]]:
    """All the changes, then all but one, the last going first, and so on down to none."""
    return (subset for size in range(len(changes), -1, -1) for subset in combinations(changes, size))
