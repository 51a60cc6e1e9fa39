"""What the readers of Markdown and HTML share: telling sentences from labels, and parting paragraphs."""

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


def with_breaks(text: str, paragraphs: Iterable[Paragraph]) -> Iterator[Segment]:
    """Segments that join to `text`. All before a paragraph's first word and after its last is a break."""
    position = 0
    for start, segments in paragraphs:
        seen = [index for index, segment in enumerate(segments) if segment.shown.strip()]
        if not seen:
            continue
        start += sum(len(segment.raw) for segment in segments[: seen[0]])
        yield paragraph_break(text[position:start])
        position, last = start, ""
        for segment in segments[seen[0] : seen[-1] + 1]:
            yield segment._replace(shown="") if segment.role is Role.SPACE and last.isspace() else segment
            position, last = position + len(segment.raw), segment.shown[-1:] or last
    yield paragraph_break(text[position:])
