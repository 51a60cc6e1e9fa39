"""Cut HTML into tags and text, with the place of each in the file."""

import re
from collections import defaultdict
from dataclasses import dataclass
from html.parser import HTMLParser

# A template's code may hold `<` and `>`, so the parser is not shown it.
TEMPLATE = re.compile(
    r"\{\{(?:(?!\{\{).)*?\}\}|\{%(?:(?!\{%).)*?%\}|\{\#(?:(?!\{\#).)*?\#\}"
    r"|<%(?:(?!<%).)*?%>|<\?(?:php|=)(?:(?!<\?).)*?\?>|<<[^<>\n]{1,200}>>",
    re.DOTALL,
)
# `HTMLParser` raises on sections that it does not know, where a browser sees a comment.
SECTION = re.compile(r"<!\[(?!CDATA\[)")
TEXT, COMMENT = "#text", "#comment"


@dataclass(frozen=True)
class Part:
    """A tag, a comment or a run of text."""

    start: int
    raw: str
    name: str
    closer: int | None = None
    """For a start tag, the index of its end tag, if it has one."""

    @property
    def is_end_tag(self) -> bool:
        return self.raw.startswith("</")


class _Parser(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.line_starts = [0, *(end.end() for end in re.finditer("\n", text))]
        self.found: list[tuple[int, str]] = []
        self.closers: dict[int, int] = {}
        self.unclosed: defaultdict[str, list[int]] = defaultdict(list)

    def note(self, name: str) -> None:
        line, column = self.getpos()
        self.found.append((self.line_starts[line - 1] + column, name))

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.unclosed[tag].append(len(self.found))
        self.note(tag)

    def handle_startendtag(self, tag: str, attrs: object) -> None:
        self.closers[len(self.found)] = len(self.found)
        self.note(tag)

    def handle_endtag(self, tag: str) -> None:
        if self.unclosed[tag]:
            self.closers[self.unclosed[tag].pop()] = len(self.found)
        self.note(tag)

    def handle_data(self, data: str) -> None:
        if not self.found or self.found[-1][1] != TEXT:
            self.note(TEXT)

    def handle_comment(self, data: str) -> None:
        self.note(COMMENT)

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]


def html_parts(text: str) -> list[Part]:
    """As in a browser, a tag or comment that never ends takes the rest of the text."""
    masked = SECTION.sub("<!x", TEMPLATE.sub(lambda code: "_" * len(code[0]), text))
    parser = _Parser(masked)
    parser.feed(masked + "<!---->")  # Without a last tag, the parser would wait for more text.
    parser.note(COMMENT)
    ends = [start for start, _ in parser.found[1:]] + [len(text)]
    return [
        Part(start, text[start:end], name, parser.closers.get(index))
        for index, ((start, name), end) in enumerate(zip(parser.found, ends, strict=True))
    ]
