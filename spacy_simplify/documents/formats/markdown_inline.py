"""Tell the words of a Markdown paragraph from its markup.

markdown-it gives no offsets within a paragraph, so a rule of ours, tried first at every step, notes them.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token

from spacy_simplify.documents.formats.passages import Role, Segment, paragraph_break
from spacy_simplify.documents.formats.plain_text import word_segments

# Syntax of common dialects, which CommonMark would read as words.
EXTENSION = re.compile(
    r"""
      \[\^[^\]\s]{1,100}\]:?\ ?(?<!\]\ )      # a footnote or its mark
    | \A\[[\ xX]\]\ | \[![A-Z]+\]             # a task's box, an alert
    | ^(?::::|!!!).*                          # an admonition's first line
    | \{\{[^{}]*\}\} | \{%[^{}]*%\} | \{[:\#][^{}]*\}  # a template's tag, attributes
    | \$\$[^$]+\$\$
    | (?P<words> \[\[[^\[\]]+\]\] | \$(?![\s\d])[^$\n]+(?<!\s)\$(?!\d) )  # a wiki link, a formula
    """,
    re.VERBOSE | re.MULTILINE,
)
TAG = re.compile(r"<(?P<closing>/?)(?P<name>[a-zA-Z][\w-]*)")
STEPS = "spacy_simplify.steps"


def _note_step(state: StateInline, silent: bool) -> bool:
    source, steps = state.env[STEPS]
    if not silent and not state.level and state.src is source:
        if state.pending:
            state.pushPending()
        steps.append((state.pos, len(state.tokens)))
    return False


def _extension(state: StateInline, silent: bool) -> bool:
    match = EXTENSION.match(state.src, state.pos, state.posMax)
    if match is None:
        return False
    if not silent:
        state.push("extension", "", 0).content = (match["words"] or "").strip("[]$")
    state.pos = match.end()
    return True


_PARSER = MarkdownIt("commonmark").enable("strikethrough").disable("fragments_join")
_PARSER.inline.ruler.before("text", "note_step", _note_step)
_PARSER.inline.ruler.before("text", "extension", _extension)


def inline_segments(
    source: str, line_ends: Iterator[Segment], references: dict[str, Any]
) -> Iterator[Segment]:
    """`line_ends` gives what stands in the file for each line feed of `source`."""
    position = 0
    for start, end, tokens in _markup(source, references):
        yield from _words(source[position:start], line_ends)
        raw = re.sub("\n", lambda _: next(line_ends).raw, source[start:end])
        yield _segment(raw, tokens)
        position = end
    yield from _words(source[position:], line_ends)


def _words(text: str, line_ends: Iterator[Segment]) -> Iterator[Segment]:
    for number, line in enumerate(text.split("\n")):
        if number:
            yield next(line_ends)
        yield from word_segments(line)


def _markup(source: str, references: dict[str, Any]) -> Iterator[tuple[int, int, list[Token]]]:
    """The range and the tokens of each outermost link, emphasis, code span or HTML element."""
    steps: list[tuple[int, int]] = []
    tokens = _PARSER.inline.parse(source, _PARSER, references | {STEPS: (source, steps)}, [])
    closed = {tag["name"].lower() for tag in map(_tag, tokens) if tag and tag["closing"]}
    depth, opened = 0, (0, 0)
    for (start, first), (end, last) in pairwise([*steps, (len(source), len(tokens))]):
        own = tokens[first:last]
        if not depth:
            if all(token.type in ("text", "softbreak") for token in own):
                continue
            opened = start, first
        depth = max(0, depth + sum(_nesting(token, closed) for token in own))
        if not depth or end == len(source):
            yield opened[0], end, tokens[opened[1] : last]


def _tag(token: Token) -> re.Match[str] | None:
    return TAG.match(token.content) if token.type == "html_inline" else None


def _nesting(token: Token, closed: set[str]) -> int:
    tag = _tag(token)
    if tag and tag["name"].lower() in closed and not token.content.endswith("/>"):
        return -1 if tag["closing"] else 1
    return token.nesting


def _segment(raw: str, tokens: list[Token]) -> Segment:
    tag = _tag(tokens[0])
    if tokens[0].type == "hardbreak" or (tag and tag["name"].lower() == "br"):
        return paragraph_break(raw)
    words = "".join(map(_shown, tokens))
    if tokens[0].type == "text_special" and words.isspace():
        return Segment(raw, " ", Role.SPACE)
    shown = "".join(segment.shown for segment in word_segments(words))
    return Segment(raw, shown, Role.CODE if tokens[0].type == "code_inline" else Role.MARKUP)


def _shown(token: Token) -> str:
    if token.type in ("softbreak", "hardbreak"):
        return " "
    return "" if token.type in ("image", "html_inline") else token.content
