"""Find the prose of a Markdown file: its paragraphs and table cells, however they are nested."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token

from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.html import html_segments
from spacy_simplify.documents.formats.markdown_blocks import KEPT_LINES, MAX_NESTING, block_parser
from spacy_simplify.documents.formats.markdown_inline import IS_MDX, inline_segments
from spacy_simplify.documents.formats.paragraphs import Paragraph, is_label, left_alone, shown, with_breaks
from spacy_simplify.documents.formats.passages import Role, Segment, Syntax, kept_prose, paragraph_break
from spacy_simplify.documents.formats.plain_text import is_wrapped, wrap_width
from spacy_simplify.errors import SimplifyError

FRONT_MATTER = re.compile(
    r"(---|\+\+\+)[ \t]*\n(?!\n++(?![\w-]+(?::| =)\s))(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|\Z)"
    r'|\{[ \t]*\n\s*".*\n(?:.*\n)*?\}[ \t]*(?:\n|\Z)'
)
CONTINUATION = re.compile(r"(?:\r\n|[\r\n])[ \t>]*")
# A line of one of Pandoc's tables, whose columns are told by their places.
ALIGNED = re.compile(r"^\+[-=:]{3}|^\|.*\|$|\S {3,}\S")

_PARSER = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable(["table", "strikethrough"])
_BLOCK_PARSERS = {is_mdx: block_parser(is_mdx=is_mdx) for is_mdx in (False, True)}


def markdown_segments(text: str, name: str = "The text", *, is_mdx: bool = False) -> Iterator[Segment]:
    """Segments that join to `text` again."""
    env: dict[str, Any] = {IS_MDX: is_mdx}
    tokens = _BLOCK_PARSERS[is_mdx].parse(_without_front_matter(text), env)
    for token in tokens:
        if token.level >= MAX_NESTING - 1 and token.map:
            raise SimplifyError(f"{name}, line {token.map[0] + 1} is nested too deeply; flatten it.")
    return with_breaks(text, _Blocks(text, env).paragraphs(tokens))


def mdx_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    return markdown_segments(text, name, is_mdx=True)


class _Blocks:
    """Finds the parser's blocks in the file again: it tells only their lines."""

    def __init__(self, text: str, env: dict[str, Any]) -> None:
        self.text, self.env = text, env
        self.lines = list(io.StringIO(text, newline=""))
        self.starts = [0, *accumulate(map(len, self.lines))]
        self.in_shortcodes = {line for lines in env.get(KEPT_LINES, ()) for line in lines}

    def paragraphs(self, tokens: list[Token]) -> Iterator[Paragraph]:
        position = 0
        for opening, token in pairwise([Token("", "", 0), *tokens]):
            if not token.map:
                continue
            lines = range(*token.map)
            if token.type == "html_block":
                markup = html_segments("".join(self.lines[lines.start : lines.stop]))
                yield self.starts[lines[0]], list(left_alone(markup, "HTML block"))
                continue
            if opening.type == "paragraph_open":
                start, segments = self._paragraph(token.content, lines)
            elif opening.type in ("td_open", "th_open"):
                cell = token.content.replace("|", "\\|")
                start = self.text.find(cell, max(position, self.starts[lines[0]]), self.starts[lines.stop])
                segments = list(inline_segments(cell, iter(()), self.env))
                position = max(position, start + len(cell))
                if start < 0 or is_label(shown(segments)):
                    continue
            else:
                continue
            if lines[0] in self.in_shortcodes:
                segments = list(left_alone(segments, "inside a shortcode"))
            yield start, segments

    def _paragraph(self, content: str, lines: range) -> Paragraph:
        contents = [line.strip() for line in content.split("\n")]
        # What precedes a line's content is the markers of its lists and block quotes.
        numbered = list(enumerate(contents, lines[0]))
        if not all(words and self.lines[number].rstrip().endswith(words) for number, words in numbered):
            return self._kept(lines, " ".join(content.split()), "irregular spacing")
        if all(map(ALIGNED.search, contents)) and (len(lines) > 1 or "---" in self.lines[lines[0] - 1]):
            cells = re.split(r"[|\n]| {3,}", content)
            words = "\n\n".join(cell.strip() for cell in cells if not is_label(cell))
            return self._kept(lines, words, "aligned table")
        ends = [self.starts[number] + len(self.lines[number].rstrip()) for number, _ in numbered]
        begins = [end - len(words) for end, words in zip(ends, contents, strict=True)]
        gaps = [self.text[end:begin] for end, begin in zip(ends, begins[1:], strict=False)]
        return begins[0], list(inline_segments("\n".join(contents), _line_ends(contents, gaps), self.env))

    def _kept(self, lines: range, words: str, reason: str) -> Paragraph:
        raw = "".join(self.lines[lines.start : lines.stop]).rstrip()
        return self.starts[lines[0]], [kept_prose(raw, words.strip(), reason)]


def _without_front_matter(text: str) -> str:
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    front = FRONT_MATTER.match(text)
    return "\n" * front[0].count("\n") + text[front.end() :] if front else text


def _line_ends(contents: list[str], gaps: list[str]) -> Iterator[Segment]:
    width = wrap_width(contents)
    for line, gap, following in zip(contents, gaps, contents[1:], strict=False):
        is_hard = (gap.startswith("  ") or line.endswith("\\")) and not following[0].islower()
        wrapped = not is_hard and is_wrapped(line, following, width)
        yield Segment(gap, " ", Role.SPACE) if wrapped else paragraph_break(gap)


def keeps_structure(old: str, new: str) -> bool:
    """Whether a rewritten sentence makes the same blocks and keeps all its inline markup.

    A word that moves to the start of a line can open a list; one that moves beside `*` can undo emphasis.
    """
    (old_blocks, old_inline), (new_blocks, new_inline) = _structure(old), _structure(new)
    return old_blocks == new_blocks and old_inline <= new_inline and set(old_inline) == set(new_inline)


def _structure(text: str) -> tuple[list[str], Counter[str]]:
    blocks: list[Token] = _PARSER.parse(CONTINUATION.sub("\n", text) + " More may follow.")
    inline = (child.type for block in blocks for child in block.children or ())
    return [block.type for block in blocks], Counter(
        kind for kind in inline if kind not in ("text", "softbreak")
    )


SYNTAX = Syntax("markdown", keeps_structure=keeps_structure, lists=lists.DASHES)
