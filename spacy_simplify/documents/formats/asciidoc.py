"""Find the prose of AsciiDoc, as Asciidoctor reads it."""

import re
from collections.abc import Iterator

from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.html import ENTITY, html_segments
from spacy_simplify.documents.formats.inline import ADDRESS, keeps_markup, marked_segments
from spacy_simplify.documents.formats.lines import Line, lines_of, skip
from spacy_simplify.documents.formats.paragraphs import (
    Paragraph,
    is_closed,
    is_label,
    left_alone,
    shown,
    with_breaks,
    with_line_feeds,
)
from spacy_simplify.documents.formats.passages import Segment, Syntax, kept_prose

OPENS, CLOSES = r"(?<![\w;:}\\])(?:\[[^\[\]]+\])?", r"(?!\w)"
TARGET = r"[^\s\[]{0,500}+"
BRACKETED = r"(?:[^\[\]\\]|\\.|\[[^\[\]]*\])*+"
CONDITION = r"(?:ifn?def|ifeval|endif|include)::[^\s\[]*\[[^\n]*\]"
INLINE = re.compile(
    rf"""
      (?P<unseen>\n(?://|{CONDITION})[^\n]* | \(\(\((?:[^()]|\([^()]*\))*+\)\)\)
        | \[\[\[?[^\[\]]+\]\]\]? | \[\#[\w-]+\](?!\#)
        | (?:image|icon|indexterm|anchor):{TARGET}\[{BRACKETED}\] | (?<=["'])`(?=\w[^`]*+`["']) | `(?=["']) )
    | (?P<break>\ \+[ \t]*(?:\n|\Z))
    | (?P<space>\{{(?:nbsp|sp)\}}|&nbsp;|&\#160;)
    | \\(?P<code>[^\w\s])
    | footnote(?:ref)?:[\w-]*+\[(?P<note>{BRACKETED})\]
    | (?P<passed>\+\+\+?|\$\$)(?P<code1>.+?)(?P=passed)
    | ``(?P<code2>.+?)`` | {OPENS}`\+?(?P<code3>[^`\s][^`]*?)(?<!\s)\+?`{CLOSES}
    | {OPENS}\+(?P<code4>[^+\s][^+]*+)(?<!\s)\+{CLOSES}
    | (?:link:|xref:|mailto:|(?:https?|ftp)://){TARGET}\["?(?P<link>[^\[\]]+?)["^]*\]
    | <<[^<>,]++,\s*(?P<link1>[^<>]+)>> | <<(?P<code5>[^<>,]+)>>
    | (?<!\w)[a-z]++:{TARGET}\[(?!\])(?P<code6>{BRACKETED})\]
    | (?<!\w)[a-z]++:(?P<code7>{TARGET})\[\] | (?P<code11>{ADDRESS})
    | \{{(?P<code8>[\w:-]+)\}}(?:{TARGET}\[[^\[\]]*\])? | (?P<code9>{ENTITY})
    | \(\((?P<link2>[^()]+)\)\)
    | (?:\[[^\[\]]+\])?(?P<double>\*\*|__|\#\#)(?P<emphasis>.+?)(?P=double)
    | {OPENS}(?P<single>[*_\#])(?P<emphasis1>\S(?:(?!\s(?P=single)\w).)*?)(?<!\s)(?P=single){CLOSES}
    | (?P<raised>[\^~])(?P<code10>[^\s^~]+)(?P=raised)
    """,
    re.VERBOSE | re.DOTALL,
)
VERBATIM = re.compile(r"([-.+/])\1{3,}$|```")
DELIMITER = re.compile(r"([=*_])\1{3,}$|--$")
TABLE = re.compile(r"[|,:!]={3,}$")
ATTRIBUTES = re.compile(r"\[(?:\[.*\]|[\w#.%{,\"'][^\n]*|)\]$")
NOT_PROSE = re.compile(
    r"(?:={1,6}|#{1,6})\s|\.[^\s.]|:!?\w[^:]*:(?:\s|$)|//|[\w-]+::[^\s\[]*\[.*\]$|(?:\+|'{3,}|<{3,}|---|\*\*\*)$"
)
UNDERLINE = re.compile(r"([-=~^+])\1+$")
ITEM = re.compile(r"(?:\*+|-|•|\.+|\d+\.|[a-zA-Z]\.|[ivxIVX]+\)|<(?:\d+|\.)>)\s+(?:\[[ x*]\]\s+)?")
TERM = re.compile(r"(?!//).*?(?<![\s:])(?::{2,4}|;;)(?:\s+|$)")
ADMONITION = re.compile(r"(?:NOTE|TIP|IMPORTANT|WARNING|CAUTION):\s+|>\s+")
CODE_STYLE = re.compile(
    r"\[(?:source|listing|literal|pass|comment|stem|\w+math|\w*uml|ditaa|graphviz|mermaid|,)"
)
CODE_COLUMN = re.compile(r"""cols=(?:"[^"]*|[^,\]]*)[lm]""")
CELL = re.compile(r"(?:(?<!\S)(?:[\d.]+[*+])?(?:[<^>]?(?:\.[<^>])?)(?P<style>[adehlms])?)?(?<!\\)\|")


def asciidoc_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    source = with_line_feeds(text)
    return with_breaks(text, _paragraphs(source, lines_of(source)))


def _paragraphs(text: str, lines: list[Line]) -> Iterator[Paragraph]:
    index, attributes, has_begun = 0, "", False
    while index < len(lines) - 1:
        first, line, following = index, lines[index], lines[index + 1]
        index, is_code = index + 1, CODE_STYLE.search(attributes)
        if line.text.startswith("= ") and not has_begun:  # The header, with authors and revision.
            index = skip(lines, index, lambda one: one.text and not one.text.startswith("////"))
        elif line.text == "---" and not first:  # Front matter.
            index = _closer(lines, first) + 1
        elif VERBATIM.match(line.text) or (is_code and DELIMITER.match(line.text)):
            index = _closer(lines, first) + 1
            if line.text.startswith("++++") and not is_code:
                markup = html_segments(text[line.end : lines[index - 1].start])
                yield line.end, list(left_alone(markup, "HTML block"))
        elif TABLE.match(line.text):
            index = _closer(lines, first) + 1
            yield from _table(text, line, lines[index - 1].start, attributes)
        elif not line.text or ATTRIBUTES.match(line.text) or line.text[:2] == "//" or _is_title(line):
            attributes = (attributes + line.text)[-1000:] if line.text.startswith("[") else attributes
            continue
        elif DELIMITER.match(line.text) or NOT_PROSE.match(line.text) and not line.indent:
            index = skip(lines, first, lambda one: one.text.endswith(" \\")) + 1
        elif UNDERLINE.match(following.text) and abs(len(following.text) - len(line.text)) < 2:
            index += 1
        else:
            marker = ITEM.match(line.text) or TERM.match(line.text)
            if marker and marker.end() == len(line.text):  # A term, whose text may be indented below it.
                lines[index] = following._replace(indent=0)
                continue
            index = skip(lines, index, _goes_on_item if marker or lines[first - 1].text == "+" else _goes_on)
            if not is_code and (marker or not line.indent):
                marker = marker or ADMONITION.match(line.text)
                start = line.start + (marker.end() if marker else 0)
                segments = marked_segments(text[start : lines[index - 1].end], INLINE)
                yield start, list(left_alone(segments, "verse") if "[verse" in attributes else segments)
        attributes, has_begun = "", True


def _is_title(line: Line) -> bool:
    return line.text.startswith(".") and not VERBATIM.match(line.text) and bool(NOT_PROSE.match(line.text))


def _closer(lines: list[Line], index: int) -> int:
    fence = "```" if lines[index].text.startswith("```") else lines[index].text
    return skip(lines, index + 1, lambda line: line.text != fence or line.indent > lines[index].indent)


def _goes_on(line: Line) -> bool:
    ends = (VERBATIM, DELIMITER, TABLE, ATTRIBUTES)
    return line.text not in ("", "+") and not any(pattern.match(line.text) for pattern in ends)


def _goes_on_item(line: Line) -> bool:
    return _goes_on(line) and not ITEM.match(line.text) and not TERM.match(line.text)


def _table(text: str, top: Line, end: int, attributes: str) -> Iterator[Paragraph]:
    """A cell ends at a bar, wherever that stands, so it may grow or shrink."""
    body = text[top.end : end]
    if not top.text.startswith("|") or "format=" in attributes or "separator=" in attributes:
        cells = (cell.strip(' "') for cell in re.findall(r'"[^"]*"|[^,:!¦\t\n"]+', body))
        yield top.end, [kept_prose(body, "\n\n".join(filter(is_closed, cells)), "table of data")]
        return
    bars = list(CELL.finditer(body))
    for bar, stop in zip(bars, [*(bar.start() for bar in bars[1:]), len(body)], strict=False):
        if bar["style"] in ("l", "m"):
            continue
        cell = body[bar.end() : stop].lstrip()
        for start, segments in _paragraphs(text, lines_of(cell, top.end + stop - len(cell))):
            if CODE_COLUMN.search(attributes):
                segments = list(left_alone(segments, "table with columns of code"))
            if not is_label(shown(segments)):
                yield start, segments


def _keeps_structure(old: str, new: str) -> bool:
    """A wrapped line that comes to start like a list's item would open one, if it is in a list."""
    before, after = (asciidoc_segments(f"* {text}") for text in (old, new))
    return (
        keeps_markup(before, after)
        and keeps_markup(asciidoc_segments(old), asciidoc_segments(new))
        and old.count("|") == new.count("|")
    )


SYNTAX = Syntax("asciidoc", keeps_structure=_keeps_structure, lists=lists.DASHES)
