"""Decoding, first step: the ways to split a sentence, scored by the SFT, BDFT and CFT."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.engines.tsm import completion
from spacy_simplify.engines.tsm.completion import Dependency, Part
from spacy_simplify.engines.tsm.segmentation import Cut, find_cuts, host_of, is_detachable, segment
from spacy_simplify.engines.tsm.tables import (
    BDFT,
    CFT,
    FALSE,
    LEFT,
    NOT_COPIED,
    RIGHT,
    SFT,
    SIDES,
    TRUE,
    Model,
)
from spacy_simplify.engines.tsm.trees import Node
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.lexicon.inflection import finite_form
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.selection.guard.splits import wordings_for
from spacy_simplify.selection.guard.wording import START, Wording
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word


@dataclass(frozen=True)
class Completion:
    drops_border: bool
    side: str
    wording: Wording
    copy: Node | None = None
    """With the guard on there is none: the wording names the noun, and the realiser shortens it."""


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
    led_by: Split | None = None
    """A clause that was moved before this one, and left it a connective."""


def find_splits(model: Model, weights: Weights, guard: OpenGuard, tree: Node) -> list[list[Split]]:
    """For each cut that may be made, its completions, best first."""
    found = []
    sentence = guard.sentence

    def may_detach(head: Word) -> bool:
        return guard.may_detach(head) and (guard.is_on or is_detachable(head))

    for cut in find_cuts(sentence, tree, model.simple_length, may_detach):
        odds = model.splitting(SFT, cut.context, TRUE) - model.splitting(SFT, cut.context, FALSE)
        bias = weights.split_bias + weights.licence_bias * guard.is_on
        border = completion.border_context(cut, tree)
        dependency = completion.outside_dependency(cut, sentence, tree)
        splits = []
        for each in _licensed(cut, sentence) if guard.is_on else _free(cut, dependency, sentence, tree):
            gain = odds + bias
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


def _licensed(cut: Cut, sentence: Sentence) -> Iterator[Completion]:
    """The guard's wordings, each described by the features of the BDFT and CFT."""
    for wording in wordings_for(cut.head, sentence):
        added = [(position, word) for position, words in wording.added for word in words]
        opener = added[0][1] if added else ""
        if opener == "and":
            # It could win only by padding a sentence that is too short without it.
            continue
        is_rewritten = opener == cut.border.lower or (cut.border.dep == "cc" and opener == "however")
        copies = [position for position, word in added if word.startswith("@")]
        side = NOT_COPIED if not copies else RIGHT if copies[0] > cut.head.index else LEFT
        yield Completion(cut.border.index in wording.dropped and not is_rewritten, side, wording)


def _free(cut: Cut, dependency: Dependency | None, sentence: Sentence, tree: Node) -> Iterator[Completion]:
    """Every completion of the paper. A copy before a phrase with no tense brings a form of "be"."""
    copy = completion.copy_of(dependency, cut, sentence, tree) if dependency else None
    head = cut.head
    for drops_border in (False, True) if cut.border is not head else (False,):
        dropped = (cut.border.index,) if drops_border else ()
        for side in SIDES if copy else (NOT_COPIED,):
            added: tuple[tuple[int, tuple[str, ...]], ...] = ()
            if side == LEFT and dependency and head.dep != "relcl" and clauses.finite_word(head) is None:
                past, plural = clauses.describes_past(head, sentence), clauses.is_plural(dependency.noun)
                position = completion.copy_position(cut, side)
                copula = finite_form("be", past=past, plural=plural)
                added = ((position if position > cut.border.index else START, (copula,)),)
            yield Completion(
                drops_border, side, Wording(added, dropped), copy if side != NOT_COPIED else None
            )


def draft_sentences(tree: Node, splits: Sequence[Split]) -> list[Draft] | None:
    """The sentences that some splits make, in order, or None if one would have no words."""
    if not splits:
        return [Draft(Part(tree))]
    cuts = [split.cut for split in splits]
    gone = {index for split in splits for index in split.completion.wording.dropped}
    parts: dict[Split | None, Part] = {}
    for split, words in zip([None, *splits], segment(tree, cuts), strict=True):
        words = {word for word in words if word.index not in gone}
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
        leader = next((guest for guest in guests if guest.completion.wording.host_opening), None)
        before = [draft for g in guests if g.completion.wording.first for draft in with_guests(g)]
        after = [draft for g in guests if not g.completion.wording.first for draft in with_guests(g)]
        return [*before, Draft(parts[host], host, leader), *after]

    return with_guests(None)
