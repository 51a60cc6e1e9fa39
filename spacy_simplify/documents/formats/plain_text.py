"""Find the paragraphs of plain text, whether they are wrapped or stand one to a line."""

import io
import re
from collections.abc import Iterator, Sequence

from spacy_simplify.documents.formats.passages import Role, Segment, paragraph_break
from spacy_simplify.documents.formats.switches import COMMENT

MAX_WORD_CHARACTERS = 500
# A line that stops short of this share of its paragraph's width was ended on purpose.
FULL_LINE = 0.7
INDENT = re.compile(r"(?:\s|>(?=[\s>]))*+")
MARKER = re.compile(r"(?:[-*+•‣◦▪]|#{1,6}|(?P<number>\d{1,3})[.)]|\(\w{1,3}\))\s+")
PUNCTUATED = re.compile(r"""[.,;!?…]["'”’)\]]*$""")
IRREGULAR = re.compile(rf"(?P<space>\s\s+|[^\S ])|(?<!\S)\S{{{MAX_WORD_CHARACTERS},}}")


def text_segments(text: str) -> Iterator[Segment]:
    """Segments that join to `text` again."""
    gap = ""
    for lines, tail in _blocks(text):
        contents = [content for _, content in lines]
        width, in_list = wrap_width(contents), False
        for position, (before, content) in enumerate(lines):
            previous, marker = contents[position - 1] if position else "", MARKER.match(content)
            # A wrapped line may begin with a number: "... at the age of\n12. Then ..."
            if marker and marker["number"] not in (None, "1") and not in_list and previous[-1:].isalnum():
                marker = None
            if marker:
                before, content, in_list = before + marker[0], content[marker.end() :], True
            if position and not marker and is_wrapped(previous, content, width):
                yield Segment(before, " ", Role.SPACE)
            else:
                yield paragraph_break(gap + before)
                gap = ""
            yield from word_segments(content)
        gap += tail
    yield paragraph_break(gap)


def _blocks(text: str) -> Iterator[tuple[list[tuple[str, str]], str]]:
    """Each run of lines, as (margin, content), and the blank space after it."""
    lines: list[tuple[str, str]] = []
    margin: list[str] = []
    for line in io.StringIO(text, newline=""):
        start = len(line) if (indent := INDENT.match(line)) is None else indent.end()
        content = line[start:].rstrip()
        if content and not COMMENT.fullmatch(content):
            lines.append(("".join([*margin, line[:start]]), content))
            margin = [line[start + len(content) :]]
        elif lines:
            yield lines, "".join([*margin, line])
            lines, margin = [], []
        else:
            margin.append(line)
    yield lines, "".join(margin)


def wrap_width(lines: Sequence[str]) -> int:
    return max((len(line) for line in lines if " " in line), default=0)


def is_wrapped(line: str, following: str, width: int) -> bool:
    """Whether the break between two lines is only a space, and not the end of a heading or the like."""
    if line.startswith("# ") or not any(map(str.isalnum, line)) or not any(map(str.isalnum, following)):
        return False
    if following[0].islower() or PUNCTUATED.search(line[-8:]):
        return True
    return len(line) + 1 + len(following.partition(" ")[0]) >= FULL_LINE * width


def word_segments(text: str) -> Iterator[Segment]:
    """Show odd white space as a space, and hide strings so long that they would stall the tokenizer."""
    start = 0
    for match in IRREGULAR.finditer(text):
        if match.start() > start:
            yield _text(text[start : match.start()])
        yield Segment(match[0], " ", Role.SPACE) if match["space"] else Segment(match[0], "…", Role.MARKUP)
        start = match.end()
    if start < len(text):
        yield _text(text[start:])


def _text(text: str) -> Segment:
    return Segment(text, text, Role.TEXT)
