"""From a sentence to its proposals, each refused by name or given a confidence."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from spacy_simplify.selection import invariants
from spacy_simplify.selection.judges import Judge
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.task import Task
from spacy_simplify.selection.wording import Wording

CAUTION = {"substitute": 5, "delete": 2}
"""A swap gains less than a split, and a deletion loses more. Each needs this root of `min_confidence`."""
MODELS = ("qg:", "harvested:", "neural:")
"""Turning off a model's rule leaves the written rule that makes the same change."""


@dataclass(frozen=True)
class Offer:
    """A change, as a reviewer is asked about it."""

    change: str
    rule: str
    sentence: str
    start_char: int
    """Of the sentence, in its Doc."""
    words: str
    """The source words that it replaces, moves or drops."""
    kind: str


Verdict = Callable[[Offer], bool | None]
"""True for a change that must be made, False for one that must not, and None to leave it to the judge."""


@dataclass
class Case:
    """One sentence's proposals."""

    task: Task
    proposals: list[Proposal] = field(default_factory=list)
    open: list[Wording] = field(default_factory=list)
    """Those that nothing has refused so far."""
    required: list[Wording] = field(default_factory=list)
    skipped: str | None = None


def screen(case: Case, settings: Settings, disabled: Sequence[str], occurrence: int) -> None:
    """Refuse what a rule's exceptions, the invariants or the user's settings forbid."""
    task, by_wording = case.task, dict[object, Wording]()
    silenced = set()
    for proposal in case.proposals:
        is_off = any(fnmatchcase(proposal.rule, pattern) for pattern in disabled)
        if settings.guard and proposal.exception and not is_off:
            proposal.refused = proposal.exception
        elif proposal.candidate is None:
            proposal.refused = "cannot-be-worded"
        else:
            wording = Wording(proposal, proposal.candidate, task.sentence, occurrence)
            # One swap may have several names, and turning one off turns off the bundled others.
            key = _key(wording), proposal.reading
            if is_off:
                proposal.refused = "disabled_rules"
                if not proposal.rule.startswith(MODELS):
                    silenced.add(key)
            elif key in by_wording:
                proposal.refused = f"same as {by_wording[key].proposal.rule}"
            else:
                proposal.refused = _violation(wording, task, settings)
                if proposal.refused is None:
                    by_wording[key] = wording
    for key in silenced & by_wording.keys():
        if not by_wording[key].proposal.own:
            by_wording.pop(key).proposal.refused = "disabled_rules"
    case.open = list(by_wording.values())


def add_orders(case: Case, orders: Iterable[Proposal], disabled: Sequence[str], occurrence: int) -> None:
    """Only the user's other settings can refuse these."""
    for proposal in orders:
        case.proposals.append(proposal)
        if any(fnmatchcase(proposal.rule, pattern) for pattern in disabled):
            proposal.refused = "disabled_rules"
        elif proposal.kind not in case.task.operations:
            proposal.refused = "operations"
        elif proposal.refused is None and proposal.candidate:
            case.open.append(Wording(proposal, proposal.candidate, case.task.sentence, occurrence))


def _key(wording: Wording) -> object:
    changes = wording.candidate.changes
    if all(change.kind in ("substitute", "delete") for change in changes):
        return tuple((change.words, change.substitute) for change in changes)
    return tuple(
        tuple((piece.text, piece.source) for piece in pieces) for pieces in wording.candidate.sentences
    )


def _violation(wording: Wording, task: Task, settings: Settings) -> str | None:
    if settings.guard:
        return invariants.violation(wording.candidate, task, wording.layout)
    return invariants.broken_limit(wording.layout, task)


def judge_all(cases: Sequence[Case], judge: Judge | None, least: float, verdict: Verdict | None) -> None:
    """Give each open proposal its confidence, in one batch, and refuse those that fall short."""
    doubtful = [wording for case in cases for wording in case.open if not wording.proposal.own]
    if judge is not None and doubtful:
        for wording, confidence in zip(doubtful, judge.confidences(doubtful), strict=True):
            wording.proposal.confidence = round(float(confidence), 4)
    for case in cases:
        for wording in case.open:
            proposal, decision = wording.proposal, verdict(_offer(wording)) if verdict else None
            if decision is not None or proposal.order:
                proposal.refused = "rejected" if decision is False else None
                case.required += [] if proposal.refused else [wording]
            elif proposal.confidence is not None and proposal.confidence < needed(proposal.kind, least):
                proposal.refused = "min_confidence"
        case.open = [wording for wording in case.open if wording.proposal.refused is None]


def needed(kind: str, least: float) -> float:
    return least ** (1 / CAUTION.get(kind, 1))


def _offer(wording: Wording) -> Offer:
    sentence, indices = wording.sentence, wording.change.words
    words = (
        sentence.text[sentence.words[indices[0]].start : sentence.words[indices[-1]].end] if indices else ""
    )
    return Offer(
        wording.identity, wording.proposal.rule, sentence.text, sentence.offset, words, wording.proposal.kind
    )
