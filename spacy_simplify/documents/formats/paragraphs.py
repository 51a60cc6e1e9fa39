"""What the readers of markup share: telling sentences from labels, and parting paragraphs."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from spacy_simplify.documents.formats.passages import Role, Segment, kept_prose, paragraph_break

Paragraph = tuple[int, list[Segment]]
"""Where it starts in the file, and its segments."""

CONTEXT = 40
"""How many characters on either side `is_sentence` needs."""
CLOSED = re.compile(r"""[.!?]["'”’)]*$""")


def shown(segments: Iterable[Segment]) -> str:
    return "".join(segment.shown for segment in segments)


def is_label(text: str) -> bool:
    """Whether a cell or the like is too slight to be prose: "Price", "12.50", "Next page"."""
    words = [word for word in text.split() if any(map(str.isalpha, word))]
    return not words or (len(words) < 3 and not CLOSED.search(words[-1]))


def is_closed(text: str) -> bool:
    """Whether text that might also be code or data reads as sentences."""
    return len(text.split(maxsplit=2)) > 2 and CLOSED.search(text.rstrip()[-5:]) is not None


def is_sentence(before: str, text: str, after: str) -> bool:
    """Whether marked text is one or more whole sentences, and not a term or title within one."""
    before, text, after = before.strip(), text.strip(), after.strip()
    opens = not before or before.endswith(":") or CLOSED.search(before)
    closes = not after or after[0] in ".!?" or CLOSED.search(text[-5:])
    return bool(opens and closes and len(text.split(maxsplit=2)) > 2)


def left_alone(segments: Iterable[Segment], reason: str) -> Iterator[Segment]:
    """The same paragraphs, to be scored but not changed."""
    for is_break, group in groupby(segments, key=lambda segment: segment.role is Role.BREAK):
        own = list(group)
        raw = "".join(segment.raw for segment in own)
        yield paragraph_break(raw) if is_break else kept_prose(raw, " ".join(shown(own).split()), reason)


def with_line_feeds(text: str) -> str:
    """A text of the same length in which every line ends in a line feed."""
    return text.replace("\r\n", " \n").replace("\r", "\n")


def with_breaks(text: str, paragraphs: Iterable[Paragraph]) -> Iterator[Segment]:
    """Segments that join to `text`. All before a paragraph's first word and after its last is a break.

    The paragraphs may have been read from `with_line_feeds(text)`.
    """
    position = 0
    for start, segments in paragraphs:
        if seen := [index for index, segment in enumerate(segments) if segment.shown.strip()]:
            start += sum(len(segment.raw) for segment in segments[: seen[0]])
            yield paragraph_break(text[position:start])
            position, last = start, ""
            for raw, words, role, reason, _ in segments[seen[0] : seen[-1] + 1]:
                words = "" if role is Role.SPACE and last.isspace() else words
                yield Segment(text[position : position + len(raw)], words, role, reason)
                position, last = position + len(raw), words[-1:] or last
        for segment in segments:
            if segment.note:
                yield from (paragraph_break(""), kept_prose("", segment.note, "footnote"))
    yield paragraph_break(text[position:])
