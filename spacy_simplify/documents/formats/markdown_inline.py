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

from spacy_simplify.documents.formats.html import CODE, KEPT, template_segment
from spacy_simplify.documents.formats.markdown_blocks import EXPRESSION, JSX_TAG, TEMPLATE_TAG
from spacy_simplify.documents.formats.paragraphs import CONTEXT, is_sentence, shown
from spacy_simplify.documents.formats.passages import Role, Segment, kept_prose, paragraph_break
from spacy_simplify.documents.formats.plain_text import word_segments

# Syntax of common dialects, which CommonMark would read as words.
EXTENSION = re.compile(
    rf"""
      \[\^[^\]\s]{{1,100}}\] | \^\[[^\[\]]+\]                       # a footnote's mark, an inline note
    | \A\[[\ xX]\]\ | \[![A-Z]+\]                                   # a task's box, an alert
    | (?P<template> {TEMPLATE_TAG} | <<[^<>\n]{{1,200}}>> )
    | \{{\ ?[:\#.][^{{}}]*\}} | \{{\ ?[\w-]+=[^{{}}]*\}}            # attributes
    | \$\$[^$]+\$\$ | :[a-z]+(?:[-_][a-z\d]+)+:                     # a display formula, an icon
    | (?P<words> \[\[[^\[\]]+\]\] | \*\|[^|\n]{{1,80}}\|\*          # a wiki link, a merge field
        | \$(?!\s)[^$]+(?<!\s)\$(?!\d) | \\\((?:(?!\\[()])[\s\S])+\\\) )  # a formula
    """,
    re.VERBOSE,
)
JSX = re.compile(f"(?P<tag>{JSX_TAG})|{EXPRESSION}")
TAG = re.compile(r"<(?P<closing>/?)(?P<name>[a-zA-Z][\w-]*)")
STEPS, IS_MDX = "spacy_simplify.steps", "spacy_simplify.is_mdx"
DEEPEST_EMPHASIS = 3


def _note_step(state: StateInline, silent: bool) -> bool:
    source, steps = state.env[STEPS]
    if not silent and not state.level and state.src is source:
        if state.pending:
            state.pushPending()
        steps.append((state.pos, len(state.tokens)))
    return False


def _extension(state: StateInline, silent: bool) -> bool:
    match = EXTENSION.match(state.src, state.pos, state.posMax)
    if match is None and state.env[IS_MDX]:
        match = JSX.match(state.src, state.pos, state.posMax)
    if match is None:
        return False
    if not silent and match.lastgroup == "tag":
        state.push("html_inline", "", 0).content = match[0]
    elif not silent:
        words = match[0].strip("[]$") if match.lastgroup == "words" else template_segment(match[0]).shown
        state.push("extension", "", 0).content = words
    state.pos = match.end()
    return True


_PARSER = MarkdownIt("commonmark").enable("strikethrough").disable("fragments_join")
_PARSER.inline.ruler.before("text", "note_step", _note_step)
_PARSER.inline.ruler.before("text", "extension", _extension)


def inline_segments(
    source: str, line_ends: Iterator[Segment], env: dict[str, Any], depth: int = 0
) -> Iterator[Segment]:
    """`line_ends` gives what stands in the file for each line feed of `source`.

    Markup is one piece, except emphasis around whole sentences: "*We bought it.*" is prose.
    """

    def raw(start: int, end: int) -> str:
        return re.sub("\n", lambda _: next(line_ends).raw, source[start:end])

    position, before = 0, ""
    for start, inside, end, tokens in _markup(source, env):
        yield from _words(source[position:start], line_ends)
        words = shown(word_segments("".join(map(_shown, tokens))))
        before = (before + source[position:start])[-CONTEXT:]
        is_whole = is_sentence(before, words, source[end : end + CONTEXT])
        name = (
            tag["name"].lower()
            if (tag := _tag(tokens[0]))
            else next((one.tag for one in tokens if one.tag), "")
        )
        if name == "br" or tokens[0].type == "hardbreak":
            yield paragraph_break(raw(start, end))
        elif tokens[0].type == "text_special" and words.isspace():
            yield Segment(raw(start, end), " ", Role.SPACE)
        elif source.startswith("^[", start):
            yield Segment(
                raw(start, end), "", Role.MARKUP, note=" ".join(source[start + 2 : end - 1].split())
            )
        elif name in CODE or not is_whole or not (inside or name in KEPT):
            yield Segment(raw(start, end), words, Role.CODE if name in CODE else Role.MARKUP)
        elif name in KEPT or depth >= DEEPEST_EMPHASIS:
            yield kept_prose(raw(start, end), words, KEPT.get(name, "nested markup"))
        else:
            yield Segment(raw(start, inside.start), "", Role.MARKUP)
            yield from inline_segments(source[inside.start : inside.stop], line_ends, env, depth + 1)
            yield Segment(raw(inside.stop, end), "", Role.MARKUP)
        position, before = end, before + words
    yield from _words(source[position:], line_ends)


def _words(text: str, line_ends: Iterator[Segment]) -> Iterator[Segment]:
    for number, line in enumerate(text.split("\n")):
        if number:
            yield next(line_ends)
        yield from word_segments(line)


def _markup(source: str, env: dict[str, Any]) -> Iterator[tuple[int, range, int, list[Token]]]:
    """The start, inside, end and tokens of each outermost link, emphasis, code span or HTML element."""
    steps: list[tuple[int, int]] = []
    tokens = _PARSER.inline.parse(source, _PARSER, env | {STEPS: (source, steps)}, [])
    closed = {tag["name"].lower() for tag in map(_tag, tokens) if tag and tag["closing"]}
    depth, opened = 0, (0, 0, 0)
    for (start, first), (end, last) in pairwise([*steps, (len(source), len(tokens))]):
        own = tokens[first:last]
        if not depth:
            if all(token.type in ("text", "softbreak") for token in own):
                continue
            opened = start, end, first
        depth = max(0, depth + sum(_nesting(token, closed) for token in own))
        if not depth or end == len(source):
            yield opened[0], range(opened[1], start), end, tokens[opened[2] : last]


def _tag(token: Token) -> re.Match[str] | None:
    return TAG.match(token.content) if token.type == "html_inline" else None


def _nesting(token: Token, closed: set[str]) -> int:
    tag = _tag(token)
    if tag and tag["name"].lower() in closed and not token.content.endswith("/>"):
        return -1 if tag["closing"] else 1
    return token.nesting


def _shown(token: Token) -> str:
    if token.type in ("softbreak", "hardbreak"):
        return " "
    return "" if token.type in ("image", "html_inline") else token.content
