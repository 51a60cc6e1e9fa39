"""Fields. One is a row of marks among the runs, and may hold others or go on over many paragraphs."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from spacy_simplify.documents.formats.word.pieces import STAND_IN, Kind, Piece

FILLED_IN = ("MERGEFIELD", "ADDRESSBLOCK", "GREETINGLINE", "FORMTEXT", "FILLIN", "MACROBUTTON")
LISTINGS = ("TOC", "TOA", "INDEX", "BIBLIOGRAPHY")


@dataclass
class _Field:
    code: str = ""
    has_result: bool = False

    @property
    def name(self) -> str:
        return "".join(self.code.split(maxsplit=1)[:1]).upper()


class Fields:
    """The fields that are open at one place in a story."""

    def __init__(self) -> None:
        self.open: list[_Field] = []

    def resolve(self, pieces: Iterable[Piece]) -> Iterator[Piece]:
        """The same pieces, with the marks, codes and results of fields as fixed ones."""
        for piece in pieces:
            mark = Piece(Kind.FIXED, piece.element)
            if piece.kind is Kind.FIELD_BEGIN:
                self.open.append(_Field())
                yield mark
            elif piece.kind not in (Kind.FIELD_CODE, Kind.FIELD_RESULT, Kind.FIELD_END):
                yield self._result(piece) if self.open else piece
            elif not self.open:
                yield mark
            elif piece.kind is Kind.FIELD_END:
                is_filled_in = self.open.pop().name in FILLED_IN
                yield self._result(mark) if self.open else replace(mark, shown=STAND_IN * is_filled_in)
            else:
                self.open[-1].code = (self.open[-1].code + piece.raw).lstrip()[:100]
                self.open[-1].has_result |= piece.kind is Kind.FIELD_RESULT
                yield mark

    def _result(self, piece: Piece) -> Piece:
        outer, inner = self.open[0], self.open[-1]
        if not (outer.has_result and inner.has_result):
            return Piece(Kind.FIXED, piece.element)
        if outer.name in FILLED_IN or outer.name in LISTINGS:
            return Piece(Kind.FIXED, piece.element, piece.raw)
        reason = "a link" if outer.name == "HYPERLINK" else "a field"
        return Piece(Kind.FIXED, piece.element, piece.raw, piece.shown, reason)
