"""A stretch of a file, and the clean prose that the parser is shown in its place."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from itertools import groupby
from typing import NamedTuple

from spacy_simplify.documents.formats.lists import ListMarks

PASSAGE_CHARACTERS = 50_000
CHARACTERS_A_TOKEN = 4
TOKEN = re.compile(r"\w+|\S")
SENTENCE_END = re.compile(r"""[.!?]["'”’)\]]?(?= [A-Z"“]|$)""")


class Role(Enum):
    TEXT = "text"
    SPACE = "space"
    """White space of any kind, with the indentation and `>` of a wrapped line. It is shown as one space."""
    MARKUP = "markup"
    """A link, emphasis or the like. It may move, but only whole."""
    CODE = "code"
    """Markup that also stays markup when its words are repeated."""
    KEPT = "kept"
    """Prose that is scored, but never changed. It is listed as skipped, if the segment gives a reason."""
    BREAK = "break"
    """All that lies between two paragraphs, such as headings, code blocks and list markers."""


class Segment(NamedTuple):
    raw: str
    shown: str
    role: Role
    reason: str = ""
    note: str = ""
    """The words of a footnote that stands inside a sentence. They are scored after the paragraph."""


def paragraph_break(raw: str) -> Segment:
    return Segment(raw, "\n\n", Role.BREAK)


def kept_prose(raw: str, shown: str, reason: str) -> Segment:
    return Segment(raw, shown, Role.KEPT, reason)


@dataclass(frozen=True)
class Syntax:
    """How words go back into a format. Workers import the functions, so each stands at a module's top."""

    name: str
    escape: Callable[[str], str] = str
    """From words that we write to their form in the file: `R&D` becomes `R&amp;D`."""
    keeps_structure: Callable[[str, str], bool] | None = None
    """Given a sentence's raw text before and after its edits, whether the markup still means the same."""
    lists: ListMarks | None = None


PLAIN = Syntax("text")


class Switch(NamedTuple):
    """From an offset in the prose on: patterns of rules, each with whether a comment turned it off."""

    start: int
    rules: tuple[tuple[str, bool], ...]


@dataclass(frozen=True)
class Passage:
    """What becomes one Doc."""

    segments: tuple[Segment, ...]
    syntax: Syntax = PLAIN
    switches: tuple[Switch, ...] = ()

    @property
    def raw(self) -> str:
        return "".join(segment.raw for segment in self.segments)

    @property
    def text(self) -> str:
        return "".join(segment.shown for segment in self.segments)

    def spans(self, *roles: Role) -> Iterator[tuple[int, int]]:
        """Where in `text` the segments with these roles are shown."""
        start = 0
        for segment in self.segments:
            if segment.role in roles and segment.shown:
                yield start, start + len(segment.shown)
            start += len(segment.shown)

    def room_for_lists(self) -> Iterator[tuple[int, int]]:
        """Where in `text` the paragraphs stand that can be cut in two. Unseen markup may span the cut."""
        marks, start = self.syntax.lists, 0
        rows = groupby(self.segments if marks else (), key=lambda segment: segment.role is Role.BREAK)
        parts = [list(row) for _, row in rows]
        for place, part in enumerate(parts):
            end = start + sum(len(segment.shown) for segment in part)
            if marks and part[0].role is not Role.BREAK and 0 < place < len(parts) - 1:
                before, after = ("".join(segment.raw for segment in parts[place + step]) for step in (-1, 1))
                is_plain = all(segment.shown or segment.role is Role.SPACE for segment in part)
                yield from [(start, end)] if is_plain and marks.fit(before, after) else ()
            start = end


def weight(text: str) -> int:
    """A text's length, or more if it is as dense as "1, 2, 3": the parser's memory goes by tokens."""
    return max(len(text), CHARACTERS_A_TOKEN * TOKEN.subn("", text)[1])


def cut_passages(
    segments: Iterable[Segment], *, syntax: Syntax = PLAIN, limit: int = PASSAGE_CHARACTERS
) -> Iterator[Passage]:
    """Pack whole paragraphs into passages of about `limit` characters of prose."""
    packed: list[Segment] = []
    size = 0
    for paragraph, length in _paragraphs(segments, limit):
        if size and size + length > limit:
            yield _passage(packed, syntax)
            packed, size = [], 0
        packed += paragraph
        size += length
    if packed:
        yield _passage(packed, syntax)


def _passage(segments: list[Segment], syntax: Syntax) -> Passage:
    for side in (range(len(segments)), reversed(range(len(segments)))):
        for position in side:
            if segments[position].role not in (Role.BREAK, Role.SPACE):
                break
            segments[position] = Segment(segments[position].raw, "", Role.BREAK)
    return Passage(tuple(segments), syntax)


def _paragraphs(segments: Iterable[Segment], limit: int) -> Iterator[tuple[list[Segment], int]]:
    """A paragraph over the limit ends at the next full stop, or else a quarter past the limit."""
    paragraph: list[Segment] = []
    size = 0
    for segment in segments:
        start, density = 0, weight(segment.shown) / len(segment.shown) if segment.shown else 1
        while segment.role is Role.TEXT and (
            end := _cut(segment.raw, start, int((limit - size) / density), int(limit / 4 / density))
        ):
            piece = segment.raw[start:end]
            yield [*paragraph, Segment(piece, piece, Role.TEXT)], size + weight(piece)
            paragraph, size, start = [], 0, end + segment.raw.startswith(" ", end)
            if start > end:
                paragraph.append(Segment(" ", " ", Role.SPACE))
        if start:
            segment = Segment(segment.raw[start:], segment.raw[start:], Role.TEXT)
        if segment.raw or segment.shown:
            paragraph.append(segment)
            size += weight(segment.shown) if segment.role is not Role.BREAK else 0
        if segment.role is Role.BREAK:
            yield paragraph, size
            paragraph, size = [], 0
    if paragraph:
        yield paragraph, size


def _cut(text: str, start: int, room: int, slack: int) -> int | None:
    if len(text) - start <= max(room, 0):
        return None
    earliest, latest = start + max(room, 0), start + max(room + slack, 1)
    stop = SENTENCE_END.search(text, earliest, latest)
    if stop and (stop.end() < latest or latest == len(text)):
        return stop.end()
    if len(text) <= latest:
        return None
    space = text.rfind(" ", earliest + 1, latest)
    return space if space > 0 else latest
