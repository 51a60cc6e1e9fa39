"""A Word file as segments. Joined, they are its text with one paragraph to a line."""

from collections.abc import Iterable, Iterator
from itertools import chain, groupby

from spacy_simplify.documents.formats.passages import Role, Segment, kept_prose, paragraph_break
from spacy_simplify.documents.formats.plain_text import MARKER, word_segments
from spacy_simplify.documents.formats.word.paragraphs import Paragraph, paragraphs_of
from spacy_simplify.documents.formats.word.parts import Package
from spacy_simplify.documents.formats.word.pieces import Kind


def word_file_segments(content: bytes, name: str) -> Iterator[Segment]:
    """A file that cannot be read is refused at once, and not when the first segment is taken."""
    package = Package(content, name)
    package.archive.verify()
    segments = (segment for paragraph in paragraphs_of(package) for segment in _segments(paragraph))
    return _with_single_breaks(chain([paragraph_break("")], segments))


def _segments(paragraph: Paragraph) -> Iterator[Segment]:
    if not paragraph.is_prose:
        yield paragraph_break(paragraph.raw + "\n")
        return
    line: list[Segment] = []
    for kind, pieces in groupby(paragraph.pieces, key=lambda piece: piece.kind):
        if kind is Kind.FIXED:
            line += [kept_prose(piece.raw, _tidy(piece.shown), piece.reason) for piece in pieces]
            continue
        raw = "".join(piece.raw for piece in pieces)
        if kind is Kind.TEXT:
            line.append(Segment(raw, raw, Role.TEXT))
        else:
            yield from (*_line(line), paragraph_break(raw))
            line = []
    yield from (*_line(line), paragraph_break("\n"))


def _tidy(text: str) -> str:
    return "".join(segment.shown for segment in word_segments(text))


def _line(segments: list[Segment]) -> Iterator[Segment]:
    """What is blank at either end of a line, and a list's marker that was typed, go to the breaks."""
    seen = [index for index, segment in enumerate(segments) if segment.shown.strip()]
    for index, segment in enumerate(segments):
        if not seen or not seen[0] <= index <= seen[-1]:
            yield paragraph_break(segment.raw)
        elif segment.role is not Role.TEXT:
            yield segment
        else:
            raw, start = segment.raw, 0
            if index == seen[0]:
                start = len(raw) - len(raw.lstrip())
                start = marker.end() if (marker := MARKER.match(raw, start)) else start
            end = max(start, len(raw.rstrip())) if index == seen[-1] else len(raw)
            yield from [paragraph_break(raw[:start])] if start else []
            yield from word_segments(raw[start:end])
            yield from [paragraph_break(raw[end:])] if raw[end:] else []


def _with_single_breaks(segments: Iterable[Segment]) -> Iterator[Segment]:
    for is_break, row in groupby(segments, key=lambda segment: segment.role is Role.BREAK):
        own = list(row)
        yield from [paragraph_break("".join(segment.raw for segment in own))] if is_break else own
