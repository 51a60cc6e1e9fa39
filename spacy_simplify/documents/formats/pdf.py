"""The prose of a PDF file. Joined, the segments are its text with one page to a line."""

import re
from collections import Counter
from collections.abc import Iterator

from ftfy.fixes import fix_latin_ligatures

from spacy_simplify.documents.formats.paragraphs import Paragraph, is_closed, shown, with_breaks
from spacy_simplify.documents.formats.passages import Role, Segment
from spacy_simplify.documents.formats.pdf_lines import HYPHEN, PrintedLine, page_lines
from spacy_simplify.documents.formats.plain_text import FULL_LINE, MARKER, word_segments
from spacy_simplify.errors import SimplifyError

MARGIN_LINES = 3
"""So many lines at either end of a page may be a running head or foot."""
WIDEST_LEADING, SIZE_TOLERANCE = 2.2, 0.15
FEWEST_OPEN_WORDS = 12
"""Without a full stop, a shorter paragraph is taken for a heading, a cell or a label in a figure."""
BULLET = re.compile(rf"{MARKER.pattern}|[●○■□–\uf000-\uf0ff]\s*")
PAGE_NUMBER = re.compile(r"(?:page)?[-–#ivx]*(?:(?:of|/)#)?")


def pdf_segments(content: bytes, name: str) -> Iterator[Segment]:
    pages = _without_margins(page_lines(content, name))
    if not any(pages):
        raise SimplifyError(f"{name} holds no text, as with a scan; run it through text recognition (OCR).")
    paragraphs = list(_paragraphs(pages))
    text = "".join(segment.raw for _, segments in paragraphs for segment in segments)
    return with_breaks(text, (one for one in paragraphs if _is_prose(one[1])))


def _without_margins(pages: list[list[PrintedLine]]) -> list[list[PrintedLine]]:
    """Leave out page numbers, and what stands at the same height at the edge of several pages."""

    def key(line: PrintedLine) -> tuple[str, int]:
        return re.sub(r"\d+", "#", "".join(line.text.lower().split())), round(line.baseline)

    edges = [{*page[:MARGIN_LINES], *page[-MARGIN_LINES:]} for page in pages]
    counts = Counter(one for edge in edges for one in set(map(key, edge)))
    least = max(2, min(3, len(pages)))
    return [
        [
            one
            for one in page
            if one not in edge or not (counts[key(one)] >= least or PAGE_NUMBER.fullmatch(key(one)[0]))
        ]
        for page, edge in zip(pages, edges, strict=True)
    ]


def _paragraphs(pages: list[list[PrintedLine]]) -> Iterator[Paragraph]:
    segments: list[Segment] = []
    start, gap, previous, width = 0, "", None, 0.0
    for page in pages:
        for line in page:
            words = "".join(one if one.isprintable() else " " for one in fix_latin_ligatures(line.text))
            marker = BULLET.match(line.text)
            if previous and previous.text.endswith(HYPHEN):
                segments.append(Segment(gap.strip(" "), "", Role.MARKUP))
            elif previous and not marker and _goes_on(previous, line, width):
                segments.append(Segment(gap, " ", Role.SPACE))
            else:
                yield start, segments
                start += sum(len(segment.raw) for segment in segments)
                bullet = marker[0] if marker else ""
                segments, words, width = [Segment(gap + bullet, "", Role.MARKUP)], words[len(bullet) :], 0.0
            segments += word_segments(words.strip())
            gap, previous, width = " ", line, max(width, line.width)
        gap = gap.strip(" ") + "\n"
    yield start, segments


def _goes_on(line: PrintedLine, following: PrintedLine, width: float) -> bool:
    if following.text[0].islower() or line.text.endswith(","):
        return True
    is_alike = abs(line.height - following.height) <= SIZE_TOLERANCE * line.height
    is_near = line.baseline - following.baseline <= WIDEST_LEADING * line.height
    return (
        is_alike
        and is_near
        and line.width >= FULL_LINE * max(width, following.width)
        and line.text.count(" ") > 2
    )


def _is_prose(segments: list[Segment]) -> bool:
    text = shown(segments)
    if not text or sum(map(str.isalpha, text)) < len(text) / 2:
        return False
    is_item = bool(segments[0].raw.strip())
    return is_item or is_closed(text) or len(text.split()) >= FEWEST_OPEN_WORDS
