"""The blocks of a Word file."""

import re
from collections.abc import Iterator, Mapping

from spacy_simplify.documents.formats.word.paragraphs import Paragraph, paragraphs_of
from spacy_simplify.documents.formats.word.parts import Element, Package, local_name, values
from spacy_simplify.documents.formats.word.pieces import LINE_BREAK, OBJECT
from spacy_simplify.documents.formats.word.styles import CODE as CODE_STYLE
from spacy_simplify.documents.formats.word.styles import Styles
from spacy_simplify.documents.reports.outline import CODE, HEADING, TABLE, TEXT, Block, Cell
from spacy_simplify.documents.reports.structure import span

READABLE = str.maketrans({OBJECT: "", LINE_BREAK: "\n"})


def word_blocks(text: str, content: bytes, name: str) -> Iterator[Block]:
    """`text` has a line for each paragraph of the file."""
    package = Package(content, name)
    styles = Styles(package)
    pairs = zip(paragraphs_of(package), text.split("\n"), strict=False)
    blocks = {paragraph.element: _block(paragraph, line, styles) for paragraph, line in pairs}
    for part in package.stories:
        yield from _blocks_in(part.root, blocks)


def _block(paragraph: Paragraph, line: str, styles: Styles) -> Block:
    properties = values(paragraph.element.find("{*}pPr"))
    style, text = properties.get("pStyle", ""), line.translate(READABLE)
    if styles.is_heading(style):
        level = re.search(r"[1-9]$", styles.name(style))
        return Block(HEADING, text, int(level[0]) if level else 1)
    if "numPr" in properties or styles.name(style).startswith(("list bullet", "list number")):
        depth = values(paragraph.element.find("{*}pPr/{*}numPr")).get("ilvl", "")
        return Block(TEXT, text, 1 + (int(depth[:1]) if depth.isdecimal() else 0), "•")
    return Block(CODE if CODE_STYLE.search(styles.name(style)) else TEXT, text)


def _blocks_in(element: Element, blocks: Mapping[Element, Block]) -> Iterator[Block]:
    for child in element.iterchildren("{*}*"):
        if local_name(child) == "tbl":
            rows = (tuple(_cell(cell, row, blocks) for cell in _own(row, "tc")) for row in _own(child, "tr"))
            yield Block(TABLE, rows=tuple(rows))
        elif local_name(child) == "p":
            # Those inside it stand in text boxes.
            yield from (blocks[own] for own in child.iter("{*}p") if own in blocks)
        else:
            yield from _blocks_in(child, blocks)


def _own(parent: Element, name: str) -> Iterator[Element]:
    """Rows and cells may stand in content controls."""
    for child in parent.iterchildren("{*}*"):
        yield from [child] if local_name(child) == name else _own(child, name)


def _cell(cell: Element, row: Element, blocks: Mapping[Element, Block]) -> Cell:
    columns = span(values(cell.find("{*}tcPr")).get("gridSpan"))
    return Cell(tuple(_blocks_in(cell, blocks)), "tblHeader" in values(row.find("{*}trPr")), columns)
