"""Carry edits of a passage's prose over to the file's own text, with its markup and line breaks."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.passages import Passage, Role, Segment
from spacy_simplify.documents.formats.placeholders import keeps_placeholders
from spacy_simplify.syntax.edits import Edit, apply_edits

WHOLE = (Role.MARKUP, Role.CODE)


class Restorer:
    def __init__(self, passage: Passage) -> None:
        self.segments, self.syntax = passage.segments, passage.syntax
        self.text, self.raw = passage.text, passage.raw
        self._shown = [0, *accumulate(len(segment.shown) for segment in self.segments)]
        self._raw = [0, *accumulate(len(segment.raw) for segment in self.segments)]

    def raw_range(self, start: int, end: int) -> tuple[int, int]:
        """The file's text for a range of prose. Unseen markup at either end is left outside."""
        if start == end:
            # What is added to a word stays with the word; what is added before one comes after the markers.
            after_word = bool(self.text[start - 1 : start].strip())
            position = self._raw_end(start) if after_word else self._raw_start(start)
            return position, position
        return self._raw_start(start), self._raw_end(end)

    def kept(self) -> Iterator[tuple[int, int, str]]:
        """Each range of prose that is left alone, and why."""
        for segment, start, end in zip(self.segments, self._shown, self._shown[1:], strict=False):
            if segment.role is Role.KEPT and segment.reason and segment.shown.strip():
                yield start, end, segment.reason

    def restore(self, start: int, end: int, edits: Sequence[Edit]) -> list[Edit] | None:
        """One sentence's edits as edits of the file, or None if they would damage markup.

        Markup moves with its words: "It was cut by a *big* wave" becomes "A *big* wave cut it".
        """
        if any(self._cuts(edit.start_char) or self._cuts(edit.end_char) for edit in edits):
            return None
        if any(map(lists.is_mark, edits)):
            return self._with_list(start, end, edits)
        if not keeps_placeholders(self.text[start:end], apply_edits(self.text[start:end], edits, start)):
            return None
        removed = [self._within(edit.start_char, edit.end_char) for edit in edits]
        if any(segment.role in (Role.BREAK, Role.KEPT) for segments in removed for segment in segments):
            return None
        if _touches_kept(self._within(start, end), edits):
            return None
        moved = [segment for segments in removed for segment in segments if segment.role in WHOLE]
        code = [segment for segment in self._within(start, end) if segment.role is Role.CODE]
        replacements = _mark_up([edit.replacement for edit in edits], moved, code, self.text[start:end])
        if replacements is None:
            return None
        for pieces in replacements:
            pieces[::2] = map(self.syntax.escape, pieces[::2])
        restored: list[Edit] = []
        for edit, replacement in zip(edits, _wrap(replacements, removed), strict=True):
            first, last = self.raw_range(edit.start_char, edit.end_char)
            if restored and first < restored[-1].end_char:
                first, last = restored[-1].end_char, max(last, restored[-1].end_char)
            restored.append(replace(edit, start_char=first, end_char=last, replacement=replacement))
        if self.syntax.keeps_structure and restored:
            first, last = self.raw_range(start, end)
            first, last = min(first, restored[0].start_char), max(last, restored[-1].end_char)
            old = self.raw[first:last]
            if not self.syntax.keeps_structure(old, apply_edits(old, restored, first)):
                return None
        return restored

    def _with_list(self, start: int, end: int, edits: Sequence[Edit]) -> list[Edit] | None:
        """The marks of a list replace only punctuation, and are meant to change the structure."""
        others = self.restore(start, end, [edit for edit in edits if not lists.is_mark(edit)])
        marks = list(filter(lists.is_mark, edits))
        roles = {segment.role for edit in marks for segment in self._within(edit.start_char, edit.end_char)}
        if others is None or self.syntax.lists is None or not roles <= {Role.TEXT, Role.SPACE}:
            return None
        for edit in marks:
            first, last = self.raw_range(edit.start_char, edit.end_char)
            others.append(replace(edit, start_char=first, end_char=last))
        others.sort(key=lambda edit: (edit.start_char, edit.end_char))
        return list(lists.written(self.syntax.lists, others, self.raw))

    def _raw_start(self, position: int) -> int:
        index = bisect_right(self._shown, position) - 1
        inside = index < len(self.segments) and self.segments[index].role is Role.TEXT
        return self._raw[index] + (position - self._shown[index] if inside else 0)

    def _raw_end(self, position: int) -> int:
        index = bisect_left(self._shown, position)
        inside = index > 0 and self.segments[index - 1].role is Role.TEXT
        return self._raw[index] - (self._shown[index] - position if inside else 0)

    def _cuts(self, position: int) -> bool:
        index = bisect_right(self._shown, position) - 1
        return self._shown[index] < position and self.segments[index].role is not Role.TEXT

    def _within(self, start: int, end: int) -> list[Segment]:
        """The segments of a range, with plain text cut to fit."""
        segments = []
        for index in range(bisect_right(self._shown, start) - 1, bisect_left(self._shown, end)):
            segment = self.segments[index]
            if segment.role is Role.TEXT:
                words = self.text[max(start, self._shown[index]) : min(end, self._shown[index + 1])]
                segment = Segment(words, words, Role.TEXT)
            segments.append(segment)
        return segments


def _touches_kept(sentence: list[Segment], edits: Sequence[Edit]) -> bool:
    """Whether the edits add to a sentence that is all kept, or copy what is kept as plain words."""
    seen = [segment for segment in sentence if segment.shown.strip()]
    kept = [segment.shown.strip() for segment in seen if segment.role is Role.KEPT]
    return any(
        len(kept) == len(seen) > 0 or any(words in edit.replacement for words in kept) for edit in edits
    )


def _mark_up(
    replacements: list[str], moved: list[Segment], code: list[Segment], sentence: str
) -> list[list[str]] | None:
    """Cut each replacement into words and markup, by turns. None if markup has no sure place."""
    wanted = {segment.shown: segment.raw for segment in (*code, *moved) if segment.shown.strip()}
    if any(wanted.get(segment.shown) != segment.raw for segment in moved):
        return None
    if not wanted:
        return [[replacement] for replacement in replacements]
    words = "|".join(map(re.escape, sorted(wanted, key=len, reverse=True)))
    pattern = re.compile(rf"(?<!\w)({words})(?!\w)")
    pieces = [pattern.split(replacement) for replacement in replacements]
    written, in_source = [shown for own in pieces for shown in own[1::2]], pattern.findall(sentence)
    if any(segment.shown not in written for segment in moved):
        return None
    for shown in set(written):
        marked = max(sum(segment.shown == shown for segment in group) for group in (moved, code))
        if in_source.count(shown) != marked:  # The same words also stand there without markup.
            return None
        if any(segment.shown == shown and segment.raw != wanted[shown] for segment in code):
            return None
    for own in pieces:
        own[1::2] = [wanted[shown] for shown in own[1::2]]
    return pieces


def _wrap(replacements: list[list[str]], removed: list[list[Segment]]) -> list[str]:
    """Join each replacement, with the line breaks of the removed text at about the same places.

    A break with no space to take goes to the sentence's longest replacement, where a moved clause is.
    """
    texts, spaces = [list("".join(pieces)) for pieces in replacements], list(map(_spaces, replacements))
    for own, segments in enumerate(removed):
        position = 0
        for segment in segments:
            if segment.role is Role.SPACE and ("\n" in segment.raw or "\r" in segment.raw):
                taker = own if spaces[own] else spaces.index(max(spaces, key=len))
                if spaces[taker]:
                    _, nearest = min((abs(space - position), space) for space in spaces[taker])
                    texts[taker][nearest] = segment.raw
                    spaces[taker].remove(nearest)
            position += len(segment.raw)
    return ["".join(text) for text in texts]


def _spaces(pieces: list[str]) -> list[int]:
    """The offsets of the spaces outside markup."""
    starts = [0, *accumulate(map(len, pieces))]
    return [starts[i] + gap.start() for i in range(0, len(pieces), 2) for gap in re.finditer(" ", pieces[i])]
