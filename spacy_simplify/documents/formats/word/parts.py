"""The XML parts of a Word file: its body, its notes and its styles."""

import posixpath
from collections.abc import Iterator
from dataclasses import dataclass
from typing import TypeAlias
from urllib.parse import unquote
from zipfile import ZipInfo

from lxml import etree

from spacy_simplify.documents.formats.word.archive import MEGABYTE, SAVE_AGAIN, Archive, damaged
from spacy_simplify.errors import SimplifyError

Element: TypeAlias = etree._Element

MAX_XML_BYTES = 100 * MEGABYTE
MAX_ELEMENTS = 3_000_000
MAX_NESTING = 256
"""The parser's own limit."""
NAMESPACES = (
    "http://schemas.openxmlformats.org/wordprocessingml/2006/main",
    "http://purl.oclc.org/ooxml/wordprocessingml/main",
)


@dataclass(frozen=True)
class Part:
    path: str
    root: Element

    def to_bytes(self) -> bytes:
        declaration = b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n'
        return declaration + etree.tostring(self.root.getroottree(), encoding="utf-8", xml_declaration=False)


def local_name(element: Element) -> str:
    """Without the namespace, of which Word has two. XML comments have no name."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def qualified(element: Element, name: str) -> str:
    """A name in the namespace of this element."""
    return element.tag[: element.tag.find("}") + 1] + name


def values(properties: Element | None) -> dict[str, str]:
    """`<w:rPr><w:b/><w:sz w:val="24"/></w:rPr>` gives `{"b": "", "sz": "24"}`."""
    children = () if properties is None else properties.iterchildren("{*}*")
    return {local_name(child): child.get(qualified(child, "val"), "") for child in children}


class Package:
    """`stories` are the parts with prose: the body, then the footnotes and the endnotes."""

    def __init__(self, content: bytes, name: str) -> None:
        self.archive, self.name = Archive(content, name), name
        self._bytes = self._elements = 0
        if kind := self.archive.kind():
            raise SimplifyError(f"{name} is {kind}, not a Word document. Give it its true ending.")
        main = next(self.related("", "officeDocument"), None)
        if main is None:
            raise SimplifyError(f"{name} is a ZIP archive with no Word document in it. {SAVE_AGAIN}")
        if main.root.tag not in [f"{{{namespace}}}document" for namespace in NAMESPACES]:
            raise damaged(name, f"its part {main.path!r} holds no Word text")
        notes = (part for kind in ("footnotes", "endnotes") for part in self.related(main.path, kind))
        self.stories = list({part.path: part for part in (main, *notes)}.values())
        self.styles = next(self.related(main.path, "styles"), None)

    def part(self, path: str) -> Part | None:
        member = self.archive.find(path)
        return self._parse(member) if member else None

    def related(self, path: str, kind: str) -> Iterator[Part]:
        folder, file = posixpath.split(path.replace("\\", "/"))
        listing = self.archive.find(posixpath.join(folder, "_rels", f"{file}.rels"))
        for relation in self._parse(listing).root.iterchildren("{*}Relationship") if listing else ():
            if relation.get("Type", "").endswith(f"/{kind}") and relation.get("TargetMode") != "External":
                target = posixpath.normpath(posixpath.join(folder, relation.get("Target", "")))
                member = self.archive.find(target) or self.archive.find(unquote(target))
                if member is None:
                    raise damaged(self.name, f"its part {target!r} is missing")
                yield self._parse(member)

    def _parse(self, member: ZipInfo) -> Part:
        self._bytes += member.file_size
        if self._bytes > MAX_XML_BYTES:
            raise self._too_large(f"unpacks to over {MAX_XML_BYTES // MEGABYTE} MB")
        content = self.archive.read(member)
        self._elements += content.count(b"<") - content.count(b"</")
        if self._elements > MAX_ELEMENTS:
            raise self._too_large(f"has over {MAX_ELEMENTS:,} XML elements")
        declares = damaged(self.name, f"its part {member.filename!r} has a DOCTYPE, which Word forbids")
        try:
            root = etree.fromstring(content, etree.XMLParser(resolve_entities=False, no_network=True))
        except etree.XMLSyntaxError as error:
            if b"<!DOCTYPE" in content:
                raise declares from error
            if "Excessive depth" in error.msg:
                raise SimplifyError(
                    f"{self.name} is nested too deeply: over {MAX_NESTING} levels of XML. Flatten its tables."
                ) from error
            if "XML_PARSE_HUGE" in error.msg or "huge text node" in error.msg:
                raise self._too_large("has over 10 MB in one piece") from error
            raise damaged(self.name, f"its part {member.filename!r} is not well-formed XML") from error
        if root.getroottree().docinfo.doctype:
            raise declares
        return Part(member.filename, root)

    def _too_large(self, cause: str) -> SimplifyError:
        return SimplifyError(f"{self.name} is too large: its text {cause}. Split the document.")
