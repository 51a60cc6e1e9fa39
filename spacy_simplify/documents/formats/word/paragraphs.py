"""The paragraphs of a Word file, and which of them are prose."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby

from spacy_simplify.documents.formats.word.fields import Fields
from spacy_simplify.documents.formats.word.parts import Element, Package, Part, local_name, qualified, values
from spacy_simplify.documents.formats.word.pieces import (
    CONTROL,
    LINE_BREAK,
    OBJECT,
    STAND_IN,
    Kind,
    Piece,
    is_closed,
    pieces_of,
)
from spacy_simplify.documents.formats.word.styles import CODE, LISTING, OFF, Styles

SENTENCE = re.compile(r"""\S+ \S+ \S+ \S*[.;:]["'”’)]*$""")
STAND_INS = re.compile(f"(?:{re.escape(STAND_IN)})+")


@dataclass(frozen=True)
class Paragraph:
    part: Part
    element: Element
    pieces: tuple[Piece, ...]
    """Text, breaks, and fixed pieces of which no two are neighbours."""
    is_prose: bool

    @property
    def raw(self) -> str:
        return "".join(piece.raw for piece in self.pieces)


def paragraphs_of(package: Package) -> Iterator[Paragraph]:
    styles = Styles(package)
    for part in package.stories:
        fields = Fields()
        for element in part.root.iter(qualified(part.root, "p")):
            around = {local_name(ancestor): ancestor for ancestor in element.iterancestors()}
            # A text box is stored twice, the second time for old programs.
            if "Fallback" in around:
                continue
            is_boxed = "txbxContent" in around or "Choice" in around
            own = Fields() if is_boxed else fields
            starts_in_field = bool(own.open)
            pieces = _settle(list(own.resolve(pieces_of(element, styles))))
            controls = [values(sdt.find("{*}sdtPr")) for sdt in element.iterancestors("{*}sdt")]
            is_prose = _is_prose(element, pieces, styles) and all(
                control.get("showingPlcHdr", "0") in OFF for control in controls
            )
            locks = {
                "a text box": is_boxed,
                "a field": starts_in_field or own.open,
                CONTROL: any(map(is_closed, controls)),
            }
            reason = next((reason for reason, holds in locks.items() if holds), None)
            if reason and pieces:
                pieces = [replace(_joined(pieces), reason=reason)]
            yield Paragraph(part, element, tuple(pieces), is_prose)


def _is_prose(paragraph: Element, pieces: list[Piece], styles: Styles) -> bool:
    """Contracts number their clauses with the styles of headings, so a whole sentence in one is prose."""
    words = "".join(piece.shown for piece in pieces if piece.kind is not Kind.FIXED or piece.reason)
    style = values(paragraph.find("{*}pPr")).get("pStyle", "")
    if not any(map(str.isalpha, words)) or LISTING.match(name := styles.name(style)) or CODE.search(name):
        return False
    return not styles.is_heading(style) or bool(SENTENCE.search(" ".join(words.split()[-4:])))


def _settle(pieces: list[Piece]) -> list[Piece]:
    """Decide what depends on a piece's neighbours, and join each row of fixed pieces."""
    following, letter = [], ""
    for piece in reversed(pieces):
        following.append(letter)
        letter = piece.shown[:1] or letter
    settled, before = [], ""
    for piece, after in zip(pieces, reversed(following), strict=True):
        if piece.kind is Kind.RANGE and (not before or not after or (before + after).isalnum()):
            continue
        if piece.kind is Kind.RAISED and before in '.,;:!?”"' and not any(map(str.isalpha, piece.raw)):
            piece = replace(piece, shown="")  # The number of a citation.
        is_wrap = piece.raw == LINE_BREAK and before and after.islower()
        if is_wrap or piece.kind in (Kind.RANGE, Kind.RAISED):
            piece = replace(piece, kind=Kind.FIXED)
        settled.append(piece)
        before = piece.shown[-1:] or before
    rows = groupby(settled, key=lambda piece: piece.kind is Kind.FIXED)
    return [piece for is_fixed, row in rows for piece in ([_joined(list(row))] if is_fixed else row)]


def _joined(pieces: list[Piece]) -> Piece:
    return replace(
        pieces[-1],
        kind=Kind.FIXED,
        raw="".join(piece.raw for piece in pieces) or OBJECT,
        shown=STAND_INS.sub(STAND_IN, "".join(piece.shown for piece in pieces)),
        reason=next((piece.reason for piece in pieces if piece.reason and piece.shown.strip()), ""),
    )
