"""Find the prose of an HTML page, or of a piece of one in a cell or field."""

import re
from collections.abc import Iterator, Sequence
from html import escape, unescape
from itertools import accumulate

from markdown_it.common.html_blocks import block_names

from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.html_tags import TEMPLATE, TEXT, Part, html_parts
from spacy_simplify.documents.formats.paragraphs import (
    CONTEXT,
    Paragraph,
    is_label,
    is_sentence,
    left_alone,
    shown,
    with_breaks,
)
from spacy_simplify.documents.formats.passages import Role, Segment, Syntax, kept_prose, paragraph_break
from spacy_simplify.documents.formats.plain_text import word_segments

VERBATIM = frozenset("pre xmp listing plaintext textarea script style".split())
NOT_PROSE = VERBATIM | frozenset("title h1 h2 h3 h4 h5 h6 nav".split())
BLOCKS = NOT_PROSE | {*block_names, "br", "hgroup"}
UNSEEN = frozenset("svg math select button rt".split())
CODE = frozenset("code kbd samp var tt".split())
KEPT = {"a": "link", "q": "quotation", "cite": "title", "del": "struck out", "s": "struck out"}
STYLING = frozenset(("span", "font"))
SHORTEST_STYLED_PROSE = 4
"""In words. A shorter `span` is taken for a term, such as the name of a button."""
RUNNING_TEXT = frozenset(("p", "li", "dd", "blockquote"))
UNTRANSLATED = re.compile(r"""\stranslate=["']?no\b|\bnotranslate\b""")
NOTE_MARK = re.compile(r"[\[(]?[\d*†‡,–\- ]+[\])]?|\[[^\]]{1,30}\]")
ENTITY = r"&(?:\#\d{1,7}|\#[xX][\da-fA-F]{1,6}|[A-Za-z][A-Za-z\d]{1,31});"
IN_WORD = (
    r"&(?:[A-Za-z](?:acute|grave|circ|uml|tilde|cedil|ring|slash)|szlig|rsquo|apos|\#0?39|\#8217|\#x27);"
)
SPECIAL = re.compile(
    rf"(?P<template>{TEMPLATE.pattern})|(?P<word>(?<!\w)\w++(?:{IN_WORD}\w*+)++)|{ENTITY}|&nbsp"
    r"|(?P<blank>(?<!\s)[^\S\n]*+\n[^\S\n]*+\n\s*+(?![a-z]))",
    re.DOTALL,
)
HTML = re.compile(
    rf"</(?:{'|'.join(sorted({*BLOCKS, *CODE, *KEPT, *STYLING}))}|em|strong|[biu]|su[bp])\s*>"
    r"|<(?:p|br|hr|li|pre|div|img)(?:\s[^<>]*)?/?>",
    re.IGNORECASE,
)


def holds_html(text: str) -> bool:
    return HTML.search(text) is not None


def html_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    return with_breaks(text, _paragraphs(html_parts(text)))


def _paragraphs(parts: list[Part]) -> Iterator[Paragraph]:
    runs, untranslated = list(_runs(parts)), -1
    for previous, run in zip([range(0), *runs], runs, strict=False):
        for opener in parts[previous.stop : run.start]:
            if opener.closer and opener.name != "html" and UNTRANSLATED.search(opener.raw):
                untranslated = max(untranslated, opener.closer)
        block = parts[run.start - 1] if run.start else None
        segments = list(_inline(parts, run, is_loose=block is None or block.is_end_tag))
        if run.start < untranslated:
            segments = list(left_alone(segments, "not to be translated"))
        is_running = block is None or (block.name in RUNNING_TEXT and not block.is_end_tag)
        if is_running or not is_label(shown(segments)):
            yield parts[run.start].start, segments


def _runs(parts: list[Part]) -> Iterator[range]:
    """The parts between one block's tag and the next."""
    start = index = 0
    while index < len(parts):
        part, last = parts[index], index
        if part.name in NOT_PROSE | CODE | UNSEEN and part.closer is not None:
            last = part.closer
        elif part.name in VERBATIM and not part.is_end_tag:
            last = len(parts)
        if part.name in BLOCKS:
            if start < index:
                yield range(start, index)
            start = last + 1
        index = last + 1
    if start < len(parts):
        yield range(start, len(parts))


def _inline(parts: Sequence[Part], run: range, *, is_loose: bool) -> Iterator[Segment]:
    """An element is one piece, unless it only styles running text: then its tags are unseen markup."""
    own = parts[run.start : run.stop]
    pieces = [list(_text(part.raw, is_loose)) if part.name == TEXT else [] for part in own]
    text = "".join(map(shown, pieces))
    starts = [0, *accumulate(len(shown(piece)) for piece in pieces)]
    index = 0
    while index < len(own):
        part, stop = own[index], index + 1
        if part.closer is not None and part.closer < run.stop:
            stop = part.closer - run.start + 1
        elif part.name in CODE and not part.is_end_tag:
            stop = len(own)
        first, last = starts[index], starts[stop]
        words = text[first:last]
        is_whole = is_sentence(text[max(0, first - CONTEXT) : first], words, text[last : last + CONTEXT])
        if part.name == TEXT:
            yield from pieces[index]
        elif _is_styling(part, words, is_whole):
            stop = index + 1
            yield Segment(part.raw, "", Role.MARKUP)
        else:
            yield _element(part, "".join(inner.raw for inner in own[index:stop]), words, is_whole)
        index = stop


def _is_styling(part: Part, words: str, is_whole: bool) -> bool:
    if part.name in CODE or part.name in UNSEEN or part.name in KEPT or UNTRANSLATED.search(part.raw):
        return False
    is_long = len(words.split(maxsplit=SHORTEST_STYLED_PROSE)) >= SHORTEST_STYLED_PROSE
    return is_whole or words.isspace() or (part.name in STYLING and is_long)


def _element(part: Part, raw: str, words: str, is_whole: bool) -> Segment:
    words = re.sub(r"\s+", " ", words)
    if part.name in UNSEEN or (part.name == "sup" and NOTE_MARK.fullmatch(words.strip())):
        return Segment(raw, "", Role.MARKUP)
    if part.name in CODE:
        return Segment(raw, words, Role.CODE)
    if is_whole:
        return kept_prose(raw, words, KEPT.get(part.name, "not to be translated"))
    return Segment(raw, words, Role.MARKUP)


def _text(raw: str, is_loose: bool) -> Iterator[Segment]:
    """In text that stands in no paragraph, as blogs store it, a blank line ends one."""
    position = 0
    for match in SPECIAL.finditer(raw):
        yield from word_segments(raw[position : match.start()])
        position, words = match.end(), unescape(match[0])
        if match["template"]:
            yield template_segment(match[0])
        elif match["blank"] and is_loose:
            yield paragraph_break(match[0])
        elif words.isspace():
            yield Segment(match[0], " ", Role.SPACE)
        else:
            yield Segment(match[0], words.replace("\xad", ""), Role.CODE if match["word"] else Role.MARKUP)
    yield from word_segments(raw[position:])


def template_segment(raw: str) -> Segment:
    """A field stands for words, so the parser sees it. A template's logic is unseen."""
    is_field = re.fullmatch(r"\{\{[\w. -]{1,60}\}\}|<<.*>>", raw)
    return Segment(raw, raw, Role.CODE) if is_field else Segment(raw, "", Role.MARKUP)


def _escape(words: str) -> str:
    return escape(words, quote=False)


SYNTAX = Syntax("html", escape=_escape, lists=lists.HTML)
