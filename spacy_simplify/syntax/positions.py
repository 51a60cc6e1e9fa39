"""Where a stretch of the source stands in the output."""

from collections.abc import Sequence

from spacy_simplify.syntax.composing import segments
from spacy_simplify.syntax.revisions import Revision


def positions(
    source: str, revisions: Sequence[Revision], output: str, start: int, end: int
) -> list[tuple[int, int]]:
    """Offsets count from the start of one sentence. Replaced text stands where its substitute does."""
    # Edits keep the source's white space where they can, so only the other characters are counted.
    places = [place for place, character in enumerate(output) if not character.isspace()]
    found: list[list[int]] = []
    count = reached = 0
    for segment in segments(source, revisions):
        first, last = count, count + _size(segment.text)
        count = last
        if segment.meaning is None or not (segment.meaning[0] < end and start < segment.meaning[1]):
            continue
        left, right = segment.meaning
        if segment.text.lower().split() == source[left:right].lower().split():
            first, last = first + _size(source[left:start]), last - _size(source[end:right])
        if found and found[-1][1] == first and reached <= left:
            found[-1][1] = last
        elif first < last:
            found.append([first, last])
        reached = right
    return [(places[first], places[last - 1] + 1) for first, last in found]


def _size(text: str) -> int:
    return sum(map(len, text.split()))
