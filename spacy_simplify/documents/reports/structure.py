"""The blocks of each text format. One without a parser here shows its markup as it is written."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import TypeAlias

from lxml import etree
from markdown_it import MarkdownIt
from markdown_it.common.html_blocks import block_names

from spacy_simplify.documents.formats.markdown import FRONT_MATTER
from spacy_simplify.documents.reports.outline import CODE, HEADING, MARK, TABLE, TEXT, Block, Cell

Element: TypeAlias = etree._Element
HEADINGS = {f"h{level}": level for level in range(1, 7)}
BLOCKS = {*block_names, "pre", "br"}
UNSEEN = ("head", "script", "style", "template", "svg")
WIDEST_SPAN = 1000
SOURCE_HEADING = re.compile(
    r"""^(?:(?P<signs>\#{1,6}|={1,6})[ ]+(?P<title>\S.*)                                 # Markdown, AsciiDoc
    | \\(?P<command>title|chapter|(?:sub){0,2}section)\*?\{(?P<braced>.*)\}[ ]*          # LaTeX
    | (?P<underlined>[^\W_].*)\n(?P<line>[=\-~^*"\#+])(?P=line){2,}+[ ]*)$               # reStructuredText
    """,
    re.VERBOSE | re.MULTILINE,
)
ITEM = re.compile(rf"[ \t>]*+(?P<label>[-*+•‣◦▪.]++|\(?\w{{1,3}}[.)]|\\item)[ \t]+(?={MARK.pattern})")
_MARKDOWN = MarkdownIt("commonmark").enable(["table", "strikethrough"])


def text_blocks(text: str, syntax: str) -> Iterator[Block]:
    text = re.sub(r"\r\n?", "\n", text)
    if syntax == "markdown":
        front = FRONT_MATTER.match(text)
        yield Block(CODE, front[0] if front else "")
        yield from _html_blocks(_MARKDOWN.render(text[front.end() if front else 0 :]))
    else:
        yield from _html_blocks(text) if syntax == "html" else _source_blocks(text)


def _html_blocks(html: str) -> list[Block]:
    root = (
        etree.fromstring(html.encode(errors="replace"), etree.HTMLParser(encoding="utf-8")) if html else None
    )
    return [] if root is None else _blocks_in(root, Block(TEXT))


def _blocks_in(element: Element, style: Block) -> list[Block]:
    """`style` has the kind, level and label that the element's own text gets."""
    blocks, label = [], style.label
    for is_text, parts in groupby(_parts(element, style), key=lambda part: isinstance(part, str)):
        own = list(parts)
        blocks += [part for part in own if isinstance(part, Block)]
        if is_text and (text := "".join(map(str, own))).strip():
            blocks.append(
                Block(style.kind, text if style.kind == CODE else " ".join(text.split()), style.level)
            )
    if label and blocks and blocks[0].kind == TEXT and not blocks[0].label:
        blocks[0] = Block(TEXT, blocks[0].text, style.level, label)
    return blocks


def _parts(element: Element, style: Block) -> Iterator[str | Block]:
    yield element.text or ""
    start = element.get("start", "1")
    number = int(start) if start.isdecimal() and len(start) < 10 else 1
    for child in element:
        if child.tag == "table":
            yield from (*_captions(child), Block(TABLE, rows=tuple(_rows(child))))
        elif child.tag == "li":
            label, number = f"{number}." if element.tag == "ol" else "•", number + 1
            yield from _blocks_in(child, Block(TEXT, level=style.level + 1, label=label))
        elif child.tag == "img":
            yield f"[image: {child.get('alt')}]" if child.get("alt") else "[image]"
        elif child.tag == "br":
            yield "\n"
        elif isinstance(child.tag, str) and child.tag not in UNSEEN:
            yield from (
                _blocks_in(child, _style(child, style))
                if child.tag in BLOCKS | HEADINGS.keys()
                else _parts(child, style)
            )
        yield child.tail or ""


def _style(element: Element, outer: Block) -> Block:
    if element.tag in HEADINGS:
        return Block(HEADING, level=HEADINGS[element.tag])
    return Block(CODE if element.tag == "pre" else outer.kind, level=outer.level)


def _captions(table: Element) -> list[Block]:
    return [block for caption in table.iterchildren("caption") for block in _blocks_in(caption, Block(TEXT))]


def _rows(table: Element) -> Iterator[tuple[Cell, ...]]:
    for row in table.xpath("tr | */tr"):
        yield tuple(
            Cell(
                tuple(_blocks_in(cell, Block(TEXT))),
                cell.tag == "th",
                *map(span, map(cell.get, ("colspan", "rowspan"))),
            )
            for cell in row.iterchildren("td", "th")
        )


def span(value: str | None) -> int:
    return min(int(value[:5]), WIDEST_SPAN) or 1 if value and value.isdecimal() else 1


def _source_blocks(text: str) -> Iterator[Block]:
    position, underlines = 0, dict[str, int]()
    for match in SOURCE_HEADING.finditer(text):
        yield from _lines(text[position : match.start()])
        level = len(match["signs"] or "") or (match["command"] or "").count("sub") + 1
        if match["line"]:
            level = underlines.setdefault(match["line"], len(underlines) + 1)
        yield Block(HEADING, match["title"] or match["braced"] or match["underlined"] or "", level)
        position = match.end()
    yield from _lines(text[position:])


def _lines(text: str) -> Iterator[Block]:
    for is_prose, lines in groupby(text.split("\n"), key=lambda line: MARK.search(line) is not None):
        if not is_prose:
            source = "\n".join(lines)
            yield Block(CODE, source if any(map(str.isalnum, source)) else "")
            continue
        for line in lines:
            item = ITEM.match(line)
            label = item and (item["label"] if item["label"][-1] in ".)" and item["label"][0] != "." else "•")
            yield Block(TEXT, line[item.end() :], 1, label) if item and label else Block(TEXT, line)
