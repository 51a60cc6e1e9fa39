"""Markup within a paragraph, for the formats in which one pattern can find it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator

from spacy_simplify.documents.formats.paragraphs import CONTEXT, is_sentence, shown
from spacy_simplify.documents.formats.passages import Role, Segment, kept_prose, paragraph_break
from spacy_simplify.documents.formats.plain_text import word_segments

DEEPEST_EMPHASIS = 3
ADDRESS = r"""(?<![\w/])(?:https?|ftp|file)://[^\s<>`\[\]]*[^\s<>`\[\].,;:!?)"'*]"""
EDGES = re.compile(r"(\s*+)(.*\S|)(\s*)", re.DOTALL)


def balanced(opener: str, closer: str, special: str, skipped: str, depth: int = 8) -> str:
    """A pattern for nested brackets. A `special` character starts what `skipped` matches, as in an escape."""
    inner = f"|{balanced(opener, closer, special, skipped, depth - 1)}" if depth else ""
    return rf"\{opener}(?:[^\{opener}\{closer}{special}]++|{skipped}{inner})*+\{closer}"


def marked_segments(text: str, markup: re.Pattern[str], depth: int = 0) -> Iterator[Segment]:
    """Each alternative of `markup` has one named group, which holds its words and names its kind.

    The kinds are code, link, emphasis, note, unseen, space and break; a digit tells two of a kind apart.
    """
    position, before = 0, ""
    for match in markup.finditer(text):
        yield from spaced_segments(text[position : match.start()])
        before = (before + text[position : match.start()])[-CONTEXT:]
        segments = _segments(match, before, depth)
        yield from segments
        position, before = match.end(), before + shown(segments)
    yield from spaced_segments(text[position:])


def _segments(match: re.Match[str], before: str, depth: int) -> list[Segment]:
    group, raw = match.lastgroup or "", match[0]
    kind = group.rstrip("0123456789")
    if kind == "break":
        return [paragraph_break(raw)]
    if kind == "space":
        return [Segment(raw, " ", Role.SPACE)]
    if kind == "unseen":
        return [Segment(raw, "", Role.MARKUP)]
    if kind == "code" or depth >= DEEPEST_EMPHASIS:
        return [Segment(raw, shown(word_segments(match[group])), Role.CODE)]
    inside = list(marked_segments(match[group], match.re, depth + 1))
    words = " ".join(shown(inside).split())
    if kind == "note":
        return [Segment(raw, "", Role.MARKUP, note=words)]
    if not is_sentence(before, words, match.string[match.end() : match.end() + CONTEXT]):
        return [Segment(raw, words, Role.MARKUP)]
    if kind == "link":
        return [kept_prose(raw, words, "link")]
    opener, closer = raw[: match.start(group) - match.start()], raw[match.end(group) - match.start() :]
    return [Segment(opener, "", Role.MARKUP), *inside, Segment(closer, "", Role.MARKUP)]


def spaced_segments(text: str) -> Iterator[Segment]:
    """Words, with the space at either end apart: beside unseen markup, two spaces are shown as one."""
    for index, piece in enumerate(EDGES.findall(text)[0]):
        if piece:
            yield from word_segments(piece) if index == 1 else [Segment(piece, " ", Role.SPACE)]


def keeps_markup(old: Iterable[Segment], new: Iterable[Segment]) -> bool:
    """Whether all markup is still there, and no other. A piece of it may have been repeated."""
    before, after = (
        Counter((one.role, *one.raw.split()) for one in segments if _is_markup(one))
        for segments in (old, new)
    )
    return before <= after and set(before) == set(after)


def _is_markup(segment: Segment) -> bool:
    is_escape = segment.raw == "\\" + segment.shown
    return segment.role not in (Role.TEXT, Role.SPACE) and not is_escape
