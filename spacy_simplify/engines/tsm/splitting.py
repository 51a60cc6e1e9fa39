"""Decoding, first step: the ways to split a sentence, scored by the SFT, BDFT and CFT."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.engines.tsm import completion
from spacy_simplify.engines.tsm.completion import Dependency, Part
from spacy_simplify.engines.tsm.segmentation import Cut, find_cuts, host_of, segment
from spacy_simplify.engines.tsm.tables import (
    BDFT,
    CFT,
    FALSE,
    LEFT,
    NOT_COPIED,
    RIGHT,
    TRUE,
    Model,
)
from spacy_simplify.engines.tsm.trees import PAUSES, Node, cuts_a_compound
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word


@dataclass(frozen=True)
class Completion:
    drops_border: bool
    side: str
    copy: Node | None = None
    copula: str = ""
    """The form of "be" that follows the copy."""
    finite: str = ""
    """The tensed form of a head that was a present participle."""


@dataclass(frozen=True, eq=False)
class Split:
    cut: Cut
    completion: Completion
    change: Change
    gain: float
    """Its score, less that of not splitting there."""


@dataclass(frozen=True)
class Draft:
    """One output sentence, before dropping, reordering and substitution."""

    part: Part
    split: Split | None = None

    @property
    def inflected(self) -> Word | None:
        return self.split.cut.head if self.split and self.split.completion.finite else None


def find_splits(model: Model, weights: Weights, task: Task, tree: Node) -> list[list[Split]]:
    """For each cut that may be made, its completions, best first."""
    found = []
    sentence = task.sentence
    for cut in find_cuts(sentence, tree, model.simple_length) if "split" in task.operations else ():
        border = completion.border_context(cut, tree)
        dependency = completion.outside_dependency(cut, sentence, tree)
        splits = []
        for each in _completions(cut, dependency, sentence, tree):
            if _breaks_protected(cut, each, task):
                continue
            gain = model.split_odds(cut.context) + weights.split_bias
            if cut.border is not cut.head:
                gain += model.splitting(BDFT, border, TRUE if each.drops_border else FALSE)
            if dependency is not None:
                gain += model.splitting(CFT, dependency.context, each.side)
            change = Change(_rule(cut, each), "split", tuple(word.index for word in cut.words))
            splits.append(Split(cut, each, change, gain))
        found.append(sorted(splits, key=lambda split: -split.gain))
    return [splits for splits in found if splits]


def _rule(cut: Cut, chosen: Completion) -> str:
    constituent, _, border = cut.context.split(" ", 2)
    copied = "" if chosen.side == NOT_COPIED else f"+copy-{chosen.side}"
    return f"tsm:split:{constituent.lstrip(',')}:{'-' * chosen.drops_border}{border}{copied}"


def _breaks_protected(cut: Cut, chosen: Completion, task: Task) -> bool:
    """Whether a protected run holds a border word that goes, or reaches over an edge of the cut."""
    first, last = cut.border.index, cut.words[-1].index
    edges = ((first - 1, first), (last, last + 1))
    pauses = [i for i in (first - 1, last + 1) if task.sentence.lower_at(i) in PAUSES]
    gone = [*pauses, first] if chosen.drops_border else pauses
    return not task.fixed.isdisjoint(gone) or any(
        a in run and b in run for run in task.protected for a, b in edges
    )


def _completions(
    cut: Cut, dependency: Dependency | None, sentence: Sentence, tree: Node
) -> Iterator[Completion]:
    """Those that give the cut a subject and a tense, and leave no relative word behind."""
    head = cut.head
    copy = completion.copy_of(dependency, cut, sentence, tree) if dependency else None
    link = clauses.relative_word(head, sentence) if head.dep == "relcl" else None
    if link not in (None, cut.border) or (head.index in sentence.bracketed and not head.is_verb):
        return
    if cuts_a_compound(cut.words, sentence):
        return
    has_tense = head.dep != "acl" and clauses.finite_word(head) is not None
    for drops_border in (True,) if link else (False,) if cut.border is head else (False, True):
        if has_tense and clauses.own_subject(head) not in (None, link):
            yield from (Completion(drops_border, side, copy) for side in (LEFT, RIGHT) if copy)
            yield Completion(drops_border, NOT_COPIED)
        elif has_tense and copy:
            yield Completion(drops_border, LEFT, copy)
        elif dependency and copy and head.tag != "VB" and not head.dependent(*clauses.AUXILIARIES):
            past, plural = clauses.describes_past(head, sentence), clauses.is_plural(dependency.noun)
            verb = finite_form(head.lemma if head.tag == "VBG" else "be", past=past, plural=plural)
            copula, finite = ("", verb) if head.tag == "VBG" else (verb, "")
            yield Completion(drops_border, LEFT, copy, copula, finite)


def draft_sentences(tree: Node, splits: Sequence[Split]) -> list[Draft] | None:
    """The sentences that some splits make, in order, or None if one would have no words."""
    if not splits:
        return [Draft(Part(tree))]
    cuts = [split.cut for split in splits]
    gone = {split.cut.border for split in splits if split.completion.drops_border}
    parts: dict[Split | None, Part] = {}
    for split, words in zip([None, *splits], segment(tree, cuts), strict=True):
        words = words - gone
        if split is None:
            part = completion.complete(tree, words)
        else:
            part = completion.complete(tree, words, split.cut, split.completion.copy, split.completion.side)
        if part is None:
            return None
        parts[split] = part

    def with_guests(host: Split | None) -> list[Draft]:
        guests = [split for split in splits if host_of(split.cut, cuts) is (host.cut if host else None)]
        guests.sort(key=lambda guest: guest.cut.border.index)
        start = parts[host].tree.words[0].index
        before = [g for g in guests if g.cut.border.index < start and g.completion.copy is None]
        after = [guest for guest in guests if guest not in before]
        groups = [*map(with_guests, before), [Draft(parts[host], host)], *map(with_guests, after)]
        return [draft for group in groups for draft in group]

    return with_guests(None)
