"""Cut a Word paragraph at the marks of a list, and give its items bullets."""

import posixpath
import re
from collections.abc import Iterator
from copy import deepcopy
from dataclasses import replace
from functools import cached_property

from lxml import etree

from spacy_simplify.documents.formats.lists import WORD, is_mark
from spacy_simplify.documents.formats.word.parts import Element, Package, Part, local_name, qualified, values
from spacy_simplify.documents.formats.word.runs import set_text, split_after
from spacy_simplify.documents.formats.word.styles import Styles
from spacy_simplify.syntax.edits import Edit

ITEM, RESUMED = "\ufdd0", "\ufdd1"
"""These stand in a run's text until the paragraph is cut. Unicode keeps them for such use."""
MARK = re.compile(f"[{ITEM}{RESUMED}]")
BULLETS = """<w:abstractNum xmlns:w="{}" w:abstractNumId="{}"><w:multiLevelType w:val="singleLevel"/>\
<w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="bullet"/><w:lvlText w:val="•"/><w:lvlJc w:val="left"/>\
<w:pPr><w:ind w:left="720" w:hanging="360"/></w:pPr></w:lvl></w:abstractNum>"""
NUMBERING_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.numbering+xml"
# The schema fixes the order of a paragraph's properties.
BEFORE_NUMBERING = ("pStyle", "keepNext", "keepLines", "framePr", "widowControl")
LAST = ("rPr", "sectPr", "pPrChange")


def with_marks(edit: Edit) -> Edit:
    text = edit.replacement.replace(WORD.next, ITEM).replace(WORD.resumed, RESUMED)
    return replace(edit, replacement=text) if is_mark(edit) else edit


class ListWriter:
    def __init__(self, package: Package, revision_ids: Iterator[int]) -> None:
        self._package, self._styles, self._ids = package, Styles(package), revision_ids
        self.changed: list[Part] = []

    def cut(self, paragraph: Element, author: str) -> None:
        """With an author, each new end of a paragraph is a revision."""
        old = paragraph.find("{*}pPr")
        old = _element(paragraph, "pPr") if old is None else deepcopy(old)
        pieces, marks = [paragraph], list[str]()
        while texts := [text for text in pieces[-1].iter("{*}t") if MARK.search(text.text or "")]:
            mark, rest = self._cut_at(texts[0], pieces[-1])
            if rest is not None:
                pieces, marks = [*pieces, rest], [*marks, mark]
        for piece, mark in zip(pieces, ["", *marks], strict=True):
            for properties in piece.findall("{*}pPr"):
                piece.remove(properties)
            properties = self._properties(old, mark, author, is_last=piece is pieces[-1])
            piece[:0] = [properties] if len(properties) else []

    def _cut_at(self, text: Element, paragraph: Element) -> tuple[str, Element | None]:
        """The first mark of a `w:t`, and the new paragraph that holds what came after it."""
        mark, run = MARK.findall(text.text)[0], text.getparent()
        before, _, after = text.text.partition(mark)
        second = deepcopy(text)
        set_text(text, before)
        set_text(second, after)
        text.addnext(second)
        holder = run.getparent() if local_name(run.getparent()) == "ins" else run
        if holder.getparent() is not paragraph:  # A content control cannot be cut in two.
            set_text(second, "• " * (mark == ITEM) + after)
            text.addnext(_element(text, "br"))
            return mark, None
        split_after(text)
        if holder is not run:
            twin = holder.makeelement(
                holder.tag, {**holder.attrib, qualified(holder, "id"): str(next(self._ids))}
            )
            twin.extend(list(run.itersiblings()))
            holder.addnext(twin)
        rest = _element(paragraph, "p")
        rest.extend(list(holder.itersiblings()))
        paragraph.addnext(rest)
        return mark, rest

    def _properties(self, old: Element, mark: str, author: str, *, is_last: bool) -> Element:
        """Rejecting the revisions joins the pieces under the last one's properties, so it records the old."""
        unwanted = {"": (), RESUMED: ("pageBreakBefore", "numPr"), ITEM: ("pageBreakBefore", "numPr", "ind")}[
            mark
        ]
        unwanted += () if is_last else ("sectPr", "pPrChange")
        new = _element(old, "pPr")
        new.extend(deepcopy(child) for child in old if local_name(child) not in unwanted)
        if mark == ITEM or (mark and self._is_numbered(old)):
            numbering = _element(old, "numPr")
            number = self._bullets if mark == ITEM else "0"
            numbering.extend([_element(old, "ilvl", val="0"), _element(old, "numId", val=number)])
            new.insert(sum(local_name(child) in BEFORE_NUMBERING for child in new), numbering)
        if author and not is_last:
            if new.find("{*}rPr") is None:
                new.append(_element(old, "rPr"))
            new.find("{*}rPr").insert(0, _element(old, "ins", id=str(next(self._ids)), author=author))
        elif author and mark and new.find("{*}pPrChange") is None:
            change, before = (
                _element(old, "pPrChange", id=str(next(self._ids)), author=author),
                _element(old, "pPr"),
            )
            before.extend(deepcopy(child) for child in old if local_name(child) not in LAST)
            change.append(before)
            new.append(change)
        return new

    def _is_numbered(self, properties: Element) -> bool:
        style = self._styles.name(values(properties).get("pStyle", ""))
        return properties.find("{*}numPr") is not None or style.startswith(("list", "heading"))

    @cached_property
    def _bullets(self) -> str:
        """The number of a new kind of list."""
        main = self._package.stories[0]
        part = next(self._package.related(main.path, "numbering"), None) or self._new_numbering(main)
        root, namespace = part.root, etree.QName(main.root).namespace
        used = (child.get(qualified(root, name), "") for child in root for name in ("abstractNumId", "numId"))
        number = str(max((int(one) for one in used if one.isdecimal()), default=0) + 1)
        earlier = [child for child in root if local_name(child) in ("numPicBullet", "abstractNum")]
        root.insert(
            root.index(earlier[-1]) + 1 if earlier else 0, etree.fromstring(BULLETS.format(namespace, number))
        )
        instance = _element(root, "num", numId=number)
        instance.append(_element(root, "abstractNumId", val=number))
        [child for child in root if local_name(child) in ("abstractNum", "num")][-1].addnext(instance)
        self.changed.append(part)
        return number

    def _new_numbering(self, main: Part) -> Part:
        folder, file = posixpath.split(main.path)
        path, namespace = posixpath.join(folder, "numbering.xml"), etree.QName(main.root).namespace
        outer = self._package.part("_rels/.rels")
        types, listing = (
            self._package.part("[Content_Types].xml"),
            posixpath.join(folder, "_rels", f"{file}.rels"),
        )
        assert outer is not None
        relations = self._package.part(listing) or Part(
            listing, etree.Element(outer.root.tag, nsmap=outer.root.nsmap)
        )
        kind = next(one for one in outer.root.xpath("*/@Type") if one.endswith("/officeDocument"))
        attributes = {
            "Id": "rIdBullets",
            "Type": f"{kind.rpartition('/')[0]}/numbering",
            "Target": "numbering.xml",
        }
        etree.SubElement(relations.root, qualified(relations.root, "Relationship"), attributes)
        if types is not None:
            etree.SubElement(
                types.root, qualified(types.root, "Override"), PartName=f"/{path}", ContentType=NUMBERING_TYPE
            )
        self.changed += filter(None, (relations, types))
        return Part(path, etree.Element(qualified(main.root, "numbering"), nsmap={"w": namespace}))


def _element(model: Element, name: str, **attributes: str) -> Element:
    """In the namespace of `model`."""
    return model.makeelement(
        qualified(model, name), {qualified(model, key): value for key, value in attributes.items()}
    )
