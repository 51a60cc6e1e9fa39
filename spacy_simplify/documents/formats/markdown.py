"""Find the prose of a Markdown file: its paragraphs, in lists and block quotes too."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate

from markdown_it import MarkdownIt
from markdown_it.token import Token

from spacy_simplify.documents.formats.markdown_inline import inline_segments
from spacy_simplify.documents.formats.passages import Role, Segment, Syntax, paragraph_break
from spacy_simplify.documents.formats.plain_text import is_wrapped, wrap_width
from spacy_simplify.errors import SimplifyError

MAX_NESTING = 100
FRONT_MATTER = re.compile(r"(---|\+\+\+)[ \t]*\n(?!\n)(?:.*\n)*?(?:\1|\.\.\.)[ \t]*(?:\n|\Z)")
CONTINUATION = re.compile(r"(?:\r\n|[\r\n])[ \t>]*")

_PARSER = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable(["table", "strikethrough"])
_BLOCK_PARSER = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable("table").disable("inline")


def markdown_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    lines = list(io.StringIO(text, newline=""))
    starts = [0, *accumulate(map(len, lines))]
    references: dict[str, object] = {}
    tokens = _BLOCK_PARSER.parse(_without_front_matter(text), references)
    for token in tokens:
        if token.level >= MAX_NESTING - 1 and token.map:
            raise SimplifyError(f"{name}, line {token.map[0] + 1} is nested too deeply; flatten it.")
    position = 0
    for opening, token in zip(tokens, tokens[1:], strict=False):
        if opening.type != "paragraph_open" or not token.map:
            continue
        contents = [line.strip() for line in token.content.split("\n")]
        if not all(contents):
            continue
        # What precedes a line's content is the markers of its lists and block quotes.
        numbered = list(enumerate(contents, token.map[0]))
        if not all(lines[number].rstrip().endswith(content) for number, content in numbered):
            continue
        ends = [starts[number] + len(lines[number].rstrip()) for number, _ in numbered]
        begins = [end - len(content) for end, content in zip(ends, contents, strict=True)]
        gaps = [text[end:begin] for end, begin in zip(ends, begins[1:], strict=False)]
        yield paragraph_break(text[position : begins[0]])
        yield from inline_segments("\n".join(contents), _line_ends(contents, gaps), references)
        position = ends[-1]
    yield paragraph_break(text[position:])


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


SYNTAX = Syntax("markdown", keeps_structure=keeps_structure)
