"""Which edits belong together, and which of them a document's comments allow."""

from bisect import bisect_right
from collections.abc import Sequence

from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.switches import is_off
from spacy_simplify.syntax.edits import Edit


def group_changes(edits: Sequence[Edit], sentence_starts: Sequence[int]) -> list[list[int]]:
    """For each change, the positions of its edits. A repeated sentence has changes of its own."""
    groups: dict[object, list[int]] = {}
    for position, edit in enumerate(edits):
        sentence = bisect_right(sentence_starts, edit.start_char)
        change = getattr(edit, "change", None) or (position if edit.kinds == ("substitute",) else "")
        groups.setdefault((sentence, change), []).append(position)
    return list(groups.values())


def allowed_edits(passage: Passage, edits: Sequence[Edit], sentence_starts: Sequence[int]) -> Sequence[Edit]:
    if not passage.switches:
        return edits
    refused = {
        position
        for position, edit in enumerate(edits)
        if any(is_off(passage, edit.start_char, rule) for rule in edit.rules)
    }
    groups = filter(refused.isdisjoint, group_changes(edits, sentence_starts))
    return [edits[position] for position in sorted(position for group in groups for position in group)]


def harmless_edits(
    restorer: Restorer, start: int, end: int, edits: Sequence[Edit]
) -> tuple[list[Edit], list[Edit]]:
    """Those of a sentence's changes that spare its markup, as edits of the prose and of the file."""
    kept: list[int] = []
    restored: list[Edit] = []
    for group in group_changes(edits, ()):
        positions = sorted(kept + group)
        if (own := restorer.restore(start, end, [edits[position] for position in positions])) is not None:
            kept, restored = positions, own
    return [edits[position] for position in kept], restored
