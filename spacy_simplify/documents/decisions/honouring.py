"""Simplify a passage as an editor decided."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from spacy.language import Language
from spacy.tokens import Doc

from spacy_simplify.components.results import Simplification
from spacy_simplify.components.simplifier import Simplifier
from spacy_simplify.documents.comparison import Skip
from spacy_simplify.documents.decisions.decisions import ACCEPT, Decisions, one_line
from spacy_simplify.documents.decisions.sentences import first_occurrence
from spacy_simplify.documents.decisions.wording import DAMAGES_MARKUP, OWN_WORDING, wording_edits
from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.switches import EVERYTHING, is_off
from spacy_simplify.selection.screening import Offer
from spacy_simplify.syntax.edits import Edit

WORDING_REFUSED = f"your wording {DAMAGES_MARKUP}"
NOT_OFFERED = "an accepted change is no longer offered. Look at it again with `review --reopen`"


@dataclass(frozen=True)
class Rejection:
    """A sentence of the prose, and the words in it that an editor kept."""

    start_char: int
    end_char: int
    words: str


@dataclass(frozen=True)
class Honoured:
    """What came of the decisions in one passage. Offsets count in its prose."""

    rejections: tuple[Rejection, ...] = ()
    unmet: tuple[Skip, ...] = ()
    undecided: int = 0
    """Changes that are made, though nobody has accepted them."""


def decided_results(
    nlp: Language, docs: Iterable[Doc], decisions: Decisions, batch_size: int | None
) -> Iterator[tuple[Simplification, list[Rejection]]]:
    name, simplifier = next(
        (name, pipe) for name, pipe in reversed(nlp.pipeline) if isinstance(pipe, Simplifier)
    )
    for doc in nlp.pipe(docs, batch_size=batch_size, disable=[name]):
        yield _decided(simplifier, doc, decisions)


def _decided(
    simplifier: Simplifier, doc: Doc, decisions: Decisions
) -> tuple[Simplification, list[Rejection]]:
    rejections = []

    def verdict(offer: Offer) -> bool | None:
        swapped = offer.words if offer.kind == "substitute" else ""
        details = offer.sentence, first_occurrence(offer.change), offer.rule, swapped
        if decisions.rejects(*details):
            rejections.append(Rejection(offer.start_char, offer.start_char + len(offer.sentence), swapped))
        return decisions.verdict(*details)

    return simplifier.simplify(doc, verdict=verdict), rejections


def honour(
    passage: Passage,
    result: Simplification,
    edits: Sequence[Edit],
    decisions: Decisions,
    rejections: Sequence[Rejection],
) -> tuple[list[Edit], Honoured]:
    """The edits, with the editor's own wordings among them."""
    restorer, starts = Restorer(passage), [sentence.start_char for sentence in result.sentences]
    made: list[list[Edit]] = [[] for _ in starts]
    for edit in edits:
        made[max(0, bisect_right(starts, edit.start_char) - 1)].append(edit)
    worded, unmet, undecided = [], [], 0
    for sentence, own in zip(result.sentences, made, strict=True):
        text = restorer.text[sentence.start_char : sentence.end_char]
        start = sentence.end_char - len(text.lstrip())
        end, reviewed = start + len(text.strip()), decisions.sentences.get(one_line(text))
        if reviewed and reviewed.wording and not is_off(passage, start, OWN_WORDING):
            written = wording_edits(restorer, start, end, reviewed.wording)
            own[:] = written or ()
            worded.append(Rejection(start, end, text))
            unmet += [Skip(start, end, WORDING_REFUSED)] if written is None else []
            continue
        accepted = {one.change for one in reviewed.changes if one.decision == ACCEPT} if reviewed else set()
        changes = {first_occurrence(edit.change) for edit in own}
        undecided += len(changes - accepted)
        unmet += (
            [Skip(start, end, NOT_OFFERED)]
            if accepted - changes and not is_off(passage, start, EVERYTHING)
            else []
        )
    return [edit for own in made for edit in own], Honoured((*rejections, *worded), tuple(unmet), undecided)
