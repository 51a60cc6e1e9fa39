"""When two changes, each good alone, cannot stand in one sentence."""

from collections import Counter
from collections.abc import Sequence

from spacy_simplify.lexicon.classes import FUNCTION_WORDS, word_class
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.revisions import MOVED, are_compatible

SHORTEST_STRETCH = 4
LARGEST_DELETED_SHARE = 0.55
ECHO_REACH = 6


def conflict(new: Wording, chosen: Sequence[Wording], *, strict: bool = True) -> str | None:
    """Only a change's place, words and subject count, so what holds for a set holds for any part of it."""
    for other in chosen:
        if not are_compatible(new.revision, other.revision):
            return f"overlaps {other.proposal.rule}"
        is_list = (new.proposal.order or other.proposal.order) and "substitute" not in (
            new.change.kind,
            other.change.kind,
        )
        if is_list or strict and (_clash(new, other) or _clash(other, new)):
            return f"clashes with {other.proposal.rule}"
    structural = [each for each in (*chosen, new) if each.change.kind != "substitute"]
    return (
        "too-little-left"
        if strict and len(structural) > 1 and new in structural and _leaves_little(structural)
        else None
    )


def _clash(first: Wording, second: Wording) -> bool:
    kinds = first.change.kind, second.change.kind
    if kinds == ("substitute", "substitute"):
        return _echoes(first, second)
    if "substitute" in kinds:
        return kinds[0] == "substitute" and _opens_with_contrast(first) and _opens_with_contrast(second)
    mentioned = [part.mention.index for part in first.layout.parts if part.mention]
    if kinds[1] != "split":
        return (
            any(index in second.change.words for index in mentioned)
            or kinds == ("reorder", "reorder")
            and _is_moved(first)
            and not set(first.change.words).isdisjoint(second.change.words)
        )
    if kinds[0] != "split":
        return _opens_with_contrast(first) and _opens_with_contrast(second)
    if _is_moved(first) or _opens_with_contrast(first) and _opens_with_contrast(second):
        return True
    # A second mention must not reach back over a sentence about something else.
    between, own = second.layout.parts[-1], first.layout.parts[-1]
    is_parted = any(index < between.kept[0] < own.kept[0] for index in mentioned)
    repeats = own.added[:1] == between.added[:1] != () and own.added[0] != "also"
    return repeats or is_parted and (between.mention is None or between.mention.index not in mentioned)


def _echoes(first: Wording, second: Wording) -> bool:
    """ "Alterations or modifications" must not become "changes or changes"."""
    one, other, words = first.change, second.change, first.sentence.words
    is_near = abs(one.words[0] - other.words[0]) <= ECHO_REACH
    is_alike = one.substitute == other.substitute and words[one.words[0]].lemma != words[other.words[0]].lemma
    is_doubled = one.words[-1] + 1 == other.words[0] and one.substitute[-1] == other.substitute[0]
    return is_doubled or is_near and is_alike and one.substitute[0] not in FUNCTION_WORDS


def _is_moved(change: Wording) -> bool:
    runs = (run for patch in change.revision.patches for run in patch.runs)
    return any(run.origin == MOVED and " " in run.text for run in runs)


def _opens_with_contrast(wording: Wording) -> bool:
    contrasts = word_class("contrast-links")
    if wording.change.kind == "substitute":
        return wording.change.words[0] == 0 and wording.change.substitute[0] in contrasts
    return any(word in contrasts for part in wording.layout.parts for word in part.added[:1])


def _leaves_little(changes: Sequence[Wording]) -> bool:
    words = [word.index for word in changes[0].sentence.words if not word.is_punct]
    places = [tuple(each.layout.home.get(index) for each in changes) for index in words]
    sizes = Counter(place for place in places if None not in place)
    deleted = {index for each in changes if each.change.kind == "delete" for index in each.change.words}
    stretches = 1 + sum(len(each.layout.parts) - 1 for each in changes)
    is_thin = len(sizes) < stretches or min(sizes.values()) < SHORTEST_STRETCH
    return is_thin or len(deleted.intersection(words)) > LARGEST_DELETED_SHARE * len(words)
