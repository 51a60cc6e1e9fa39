"""What the styles of a Word file say about its text: that it is a heading, code or hidden."""

import re
from collections.abc import Iterator

from spacy_simplify.documents.formats.word.parts import Element, Package, qualified, values

# Word stores the names of its own styles in English, whatever its language.
HEADING = re.compile(r"heading \d|(sub)?title$")
LISTING = re.compile(r"toc \d|toc heading|index (\d|heading)|table of (figures|authorities)|bibliography")
CODE = re.compile(r"(^|\b(source|inline|html) ?)code(?! of)|verbatim|preformatted|html (typewriter|keyboard)")
MONOSPACE = re.compile(r"courier|consol(as|e)|menlo|monaco|mono\b|\bcode\b", re.IGNORECASE)
OFF = ("0", "false", "off")


class Styles:
    def __init__(self, package: Package) -> None:
        styles = package.styles.root.iterchildren("{*}style") if package.styles else ()
        self._styles = {style.get(qualified(style, "styleId")): style for style in styles}
        self._names: dict[str, str] = {}
        self._runs: dict[str, dict[str, str]] = {}
        body = package.stories[0].root
        monospaced = sum(map(_is_monospace, body.iterfind(".//{*}r/{*}rPr/{*}rFonts")))
        self._is_typescript = 2 * monospaced > sum(1 for _ in body.iter("{*}r"))

    def name(self, style: str) -> str:
        if style not in self._names:
            self._names[style] = values(self._styles.get(style)).get("name", style).lower()
        return self._names[style]

    def is_heading(self, style: str) -> bool:
        return any(HEADING.match(self.name(own)) for own in self._lineage(style))

    def run_properties(self, properties: Element | None) -> dict[str, str]:
        """A run's own properties over those of its style. `code` and `placeholder` are added by us."""
        own = values(properties)
        fonts = None if properties is None else properties.find("{*}rFonts")
        if fonts is not None and not self._is_typescript and _is_monospace(fonts):
            own["code"] = ""
        if "rStyle" in own:
            own = self._of_style(own["rStyle"]) | own
        return {name: value for name, value in own.items() if value not in OFF}

    def _of_style(self, style: str) -> dict[str, str]:
        if style not in self._runs:
            found = self._runs[style] = {}
            for own in reversed(list(self._lineage(style))):
                found |= values(self._styles[own].find("{*}rPr")) if own in self._styles else {}
            if CODE.search(self.name(style)):
                found["code"] = ""
            if self.name(style).replace(" ", "") == "placeholdertext":
                found["placeholder"] = ""
        return self._runs[style]

    def _lineage(self, style: str) -> Iterator[str]:
        """A style and those that it is based on. The bound ends a circle."""
        for _ in range(10):
            if not style:
                return
            yield style
            style = values(self._styles.get(style)).get("basedOn", "")


def _is_monospace(fonts: Element) -> bool:
    return bool(MONOSPACE.search(fonts.get(qualified(fonts, "ascii"), "")))
