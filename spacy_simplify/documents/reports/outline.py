"""A whole document as blocks: its prose, and the headings, tables and code that stand around it.

Each paragraph of prose is replaced by a numbered mark, and the format's own parser then finds the structure.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

MARK_CHARACTERS = re.compile("[\ue000\ue001]")
MARK = re.compile("\ue000(\\d{1,9})\ue001")
HEADING, TEXT, CODE, TABLE = "heading", "text", "code", "table"


def mark(paragraph: int) -> str:
    return f"\ue000{paragraph}\ue001"


@dataclass(frozen=True)
class Cell:
    blocks: tuple["Block", ...]
    is_header: bool = False
    columns: int = 1
    rows: int = 1


@dataclass(frozen=True)
class Block:
    kind: str
    text: str = ""
    level: int = 0
    """Of a heading, or of an item in nested lists."""
    label: str = ""
    """An item's bullet or number."""
    rows: tuple[tuple[Cell, ...], ...] = ()
    paragraph: int | None = None
    """The prose that stands here, once the marks are resolved."""


def resolve(blocks: Iterable[Block], paragraphs: range) -> list[Block]:
    """Give each paragraph a block, once and in order, even if the parser lost its mark."""
    waiting = list(reversed(paragraphs))
    found = list(_resolved(blocks, waiting))
    return found + [Block(TEXT, paragraph=number) for number in reversed(waiting)]


def _resolved(blocks: Iterable[Block], waiting: list[int]) -> Iterator[Block]:
    for block in blocks:
        if block.kind == TABLE:
            yield replace(block, rows=tuple(_resolved_row(row, waiting) for row in block.rows))
            continue
        pieces = MARK.split(block.text)
        for place, piece in enumerate(pieces):
            while place % 2 and waiting and waiting[-1] <= int(piece):
                yield replace(block, text="", paragraph=waiting.pop())
                block = replace(block, label="")
            if not place % 2 and (any(map(str.isalnum, piece)) if len(pieces) > 1 else piece.strip()):
                yield replace(block, text=piece.strip("\r\n").rstrip())
                block = replace(block, label="")


def _resolved_row(row: Sequence[Cell], waiting: list[int]) -> tuple[Cell, ...]:
    return tuple(replace(cell, blocks=tuple(_resolved(cell.blocks, waiting))) for cell in row)
