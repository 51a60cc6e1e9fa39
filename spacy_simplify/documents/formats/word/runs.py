"""Put new text into the runs of a Word paragraph, at once or as revisions."""

from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import groupby

from lxml import etree

from spacy_simplify.documents.formats.word.formatting import Look
from spacy_simplify.documents.formats.word.parts import Element, local_name, qualified

SPACE = "{http://www.w3.org/XML/1998/namespace}space"


@dataclass(frozen=True)
class Span:
    """Text with one look. With an author, it is a revision."""

    text: str
    look: Look
    author: str = ""
    deleted: bool = False


class RunWriter:
    def __init__(self, revision_ids: Iterator[int]) -> None:
        self._ids = revision_ids
        self._properties: dict[Look, Element] = {}

    def look_of(self, text: Element) -> Look:
        properties = text.getparent().find("{*}rPr")
        if properties is None:
            return b""
        look = etree.tostring(properties, with_tail=False)
        self._properties.setdefault(look, properties)
        return look

    def replace(self, text: Element, spans: Sequence[Span]) -> None:
        """The run of this `w:t` is split only where looks or revisions need it."""
        look = self.look_of(text)
        if all(span.look == look and not span.author for span in spans):
            set_text(text, "".join(span.text for span in spans))
            return
        run = text.getparent()
        split_after(text)
        run.remove(text)
        self._add(run, spans, model=run)
        if all(local_name(child) == "rPr" for child in run):
            run.getparent().remove(run)

    def insert_after(self, element: Element, spans: Sequence[Span]) -> None:
        if local_name(element.getparent()) == "r":
            split_after(element)
            element = element.getparent()
        self._add(element, spans)

    def insert_before(self, element: Element, spans: Sequence[Span]) -> None:
        for new in self._elements(element.getparent(), spans, None):
            element.addprevious(new)

    def _add(self, element: Element, spans: Sequence[Span], model: Element | None = None) -> None:
        for new in reversed(list(self._elements(element.getparent(), spans, model))):
            element.addnext(new)

    def _elements(self, parent: Element, spans: Sequence[Span], model: Element | None) -> Iterator[Element]:
        for (author, deleted), row in groupby(spans, key=lambda span: (span.author, span.deleted)):
            attributes = model.attrib if model is not None and (deleted or not author) else {}
            runs = [
                self._run(parent, "".join(span.text for span in alike), look, deleted, attributes)
                for look, alike in groupby(row, key=lambda span: span.look)
            ]
            if not author:
                yield from runs
                continue
            # A revision has no date, so that the output is the same on every day.
            revision = parent.makeelement(qualified(parent, "del" if deleted else "ins"))
            revision.set(qualified(parent, "id"), str(next(self._ids)))
            revision.set(qualified(parent, "author"), author)
            revision.extend(runs)
            yield revision

    def _run(self, parent: Element, text: str, look: Look, deleted: bool, attributes: object) -> Element:
        run = parent.makeelement(qualified(parent, "r"), attributes)
        if look:
            run.append(deepcopy(self._properties[look]))
        set_text(etree.SubElement(run, qualified(parent, "delText" if deleted else "t")), text)
        return run


def set_text(element: Element, text: str) -> None:
    element.text = text
    if text != text.strip() or "  " in text:
        element.set(SPACE, "preserve")


def split_after(child: Element) -> None:
    """Move what follows this child of a run to a run of its own."""
    run, rest = child.getparent(), list(child.itersiblings())
    if rest:
        second = run.makeelement(run.tag, run.attrib)
        second.extend([*map(deepcopy, run.findall("{*}rPr")), *rest])
        run.addnext(second)
