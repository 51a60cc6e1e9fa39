"""The content of one Word paragraph, as a flat row of pieces."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum, auto

from spacy_simplify.documents.formats.word.parts import Element, local_name, qualified, values
from spacy_simplify.documents.formats.word.styles import Styles

OBJECT = "\ufffc"
"""Stands in the raw text for what has no words, such as a picture or the mark of a footnote."""
LINE_BREAK = "\u2028"
STAND_IN = "[field]"
"""What the parser is shown for a merge field or a placeholder."""
AS_SPACES = str.maketrans("\t\r\n", "   ")

REVISION, CONTROL = "an existing revision", "a locked or bound content control"
KEPT_CONTAINERS = {"hyperlink": "a link", "ins": REVISION, "moveTo": REVISION}
OPEN_CONTAINERS = ("smartTag", "customXml", "dir", "bdo", "sdt")
RANGES = ("bookmark", "commentRange", "perm", "moveFromRange", "moveToRange")
UNSEEN = ("", "proofErr", "lastRenderedPageBreak", "softHyphen", "sdtPr", "sdtEndPr")
PROPERTIES = ("pPr", "rPr", "smartTagPr", "customXmlPr", "fldData")
BREAKS = {"tab": "\t", "ptab": "\t", "br": LINE_BREAK, "cr": LINE_BREAK}
CLOSED_CONTROLS = ("dataBinding", "dropDownList", "comboBox", "date", "citation", "checkbox")


class Kind(Enum):
    TEXT = auto()
    """A `w:t` that may be edited."""
    FIXED = auto()
    """What neither changes nor moves."""
    RAISED = auto()
    """A superscript or subscript."""
    RANGE = auto()
    """Where a bookmark or a comment starts or ends."""
    BREAK = auto()
    FIELD_BEGIN = auto()
    FIELD_CODE = auto()
    FIELD_RESULT = auto()
    FIELD_END = auto()


FIELD_MARKS = {"begin": Kind.FIELD_BEGIN, "separate": Kind.FIELD_RESULT, "end": Kind.FIELD_END}


@dataclass(frozen=True, slots=True)
class Piece:
    kind: Kind
    element: Element
    raw: str = ""
    shown: str = ""
    reason: str = ""
    """Why fixed prose is left alone. What is fixed and has no reason is not prose."""
    opens: bool = False
    """Whether the piece is the start of its element, and not the whole or the end."""


def is_closed(control: dict[str, str]) -> bool:
    """Whether a content control takes its text from elsewhere, or forbids edits."""
    return any(name in control for name in CLOSED_CONTROLS) or "content" in control.get("lock", "").lower()


def pieces_of(parent: Element, styles: Styles) -> Iterator[Piece]:
    for element in parent:
        name = local_name(element)
        if name == "r":
            yield from _run(element, styles)
        elif name.startswith(RANGES):
            yield Piece(Kind.RANGE, element)
        elif name == "sdtContent":
            yield from pieces_of(element, styles)
        elif name not in UNSEEN and name not in PROPERTIES:
            yield from _container(element, name, styles)


def _container(element: Element, name: str, styles: Styles) -> Iterator[Piece]:
    inner = pieces_of(element, styles)
    control = values(element.find("{*}sdtPr")) if name == "sdt" else {}
    if control.get("showingPlcHdr", "0") not in ("0", "false", "off"):
        yield Piece(Kind.FIXED, element, _text(element), STAND_IN)
    elif is_closed(control) or name in KEPT_CONTAINERS:
        yield from _fixed(inner, element, KEPT_CONTAINERS.get(name, CONTROL))
    elif name in OPEN_CONTAINERS:
        yield Piece(Kind.FIXED, element, opens=True)
        yield from inner
        yield Piece(Kind.FIXED, element)
    elif name == "fldSimple":
        yield Piece(Kind.FIELD_BEGIN, element)
        yield Piece(Kind.FIELD_CODE, element, element.get(qualified(element, "instr"), ""))
        yield Piece(Kind.FIELD_RESULT, element)
        yield from inner
        yield Piece(Kind.FIELD_END, element)
    elif name in ("del", "moveFrom"):
        yield from (Piece(piece.kind, element) for piece in _fixed(inner, element, ""))
    else:
        formula = _text(element) if name == "oMath" else ""
        yield Piece(Kind.FIXED, element, formula, formula)


def _fixed(pieces: Iterator[Piece], element: Element, reason: str) -> Iterator[Piece]:
    yield Piece(Kind.FIXED, element)
    for piece in pieces:
        if piece.kind is Kind.TEXT:
            yield Piece(Kind.FIXED, element, piece.raw, piece.shown, reason)
        elif piece.kind in (Kind.BREAK, Kind.RAISED, Kind.RANGE):
            yield replace(piece, kind=Kind.FIXED, element=element)
        else:
            yield replace(piece, element=element, opens=False)


def _run(run: Element, styles: Styles) -> Iterator[Piece]:
    properties = styles.run_properties(run.find("{*}rPr"))
    for element in run:
        name = local_name(element)
        if name == "t":
            if element.text:
                yield _words(element, properties)
        elif name == "fldChar":
            yield Piece(FIELD_MARKS.get(element.get(qualified(element, "fldCharType")), Kind.FIXED), element)
        elif name == "instrText":
            yield Piece(Kind.FIELD_CODE, element, element.text or "")
        elif name in BREAKS:
            yield Piece(Kind.BREAK, element, BREAKS[name], " ")
        elif name == "noBreakHyphen":
            yield Piece(Kind.FIXED, element, "\u2011", "-")
        elif name == "commentReference":
            yield Piece(Kind.RANGE, element)
        elif name not in UNSEEN and name not in PROPERTIES:
            yield Piece(Kind.FIXED, element)


def _words(element: Element, properties: dict[str, str]) -> Piece:
    text = element.text.translate(AS_SPACES)
    if "vanish" in properties:
        return Piece(Kind.FIXED, element)
    if "placeholder" in properties:
        return Piece(Kind.FIXED, element, text, STAND_IN)
    if "rPrChange" in properties:
        return Piece(Kind.FIXED, element, text, text, REVISION)
    if len(element) or ("code" in properties and text.strip()):
        return Piece(Kind.FIXED, element, text, text)
    is_raised = properties.get("vertAlign", "baseline") != "baseline" and text.strip()
    return Piece(Kind.RAISED if is_raised else Kind.TEXT, element, text, text)


def _text(element: Element) -> str:
    return "".join(text.text or "" for text in element.iter("{*}t")).translate(AS_SPACES)
