"""Find the prose of reStructuredText, as Docutils and Sphinx read it. Docutils itself gives no offsets."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise, zip_longest

from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.inline import ADDRESS, keeps_markup, marked_segments
from spacy_simplify.documents.formats.lines import Line, lines_of, skip
from spacy_simplify.documents.formats.paragraphs import (
    Paragraph,
    is_closed,
    is_label,
    left_alone,
    shown,
    with_breaks,
    with_line_feeds,
)
from spacy_simplify.documents.formats.passages import Segment, Syntax, kept_prose

OPENS, CLOSES = r"(?<![\w\\])", r"(?!\w)"
ROLE = r":\w++(?:[-.+:]\w++){0,4}:"
INLINE = re.compile(
    rf"""
      (?P<unseen>\\\s) | \\(?P<code>.) | (?P<code7>{ADDRESS})
    | {OPENS}``(?P<code1>\S(?:(?!\s``).)*?)(?<!\s)``(?!`){CLOSES}
    | (?P<unseen1>\s?{OPENS}(?:\[(?:\d+|\#[\w-]*|\*)\]_|:(?:footcite|cite:p):`[^`]+`){CLOSES})
    | {OPENS}{ROLE}`[~!.]*+(?P<code2>[^`]+?)(?:\s<[^`<>]+>)?`
    | {OPENS}_?`(?P<link>[^`\s][^`]*?)(?:\s+<[^`<>]+>)?`_{{1,2}}{CLOSES}
    | {OPENS}_?`(?P<code3>[^`\s][^`]*+)`(?:{ROLE})?{CLOSES}
    | {OPENS}\*\*(?P<emphasis>[^\s*](?:(?!\s\*\*).)*?)(?<![\s\\])\*\*{CLOSES}
    | {OPENS}(?<!\*)\*(?P<emphasis1>[^\s*](?:(?!\s\*\S).)*?)(?<![\s\\])\*{CLOSES}
    | {OPENS}\|(?P<code4>[^|\s][^|]*+)(?<!\s)\|_{{0,2}}{CLOSES}
    | {OPENS}(?P<code5>\[[\w.-]++\]|(?<![-.+:])[^\W_]++(?:[-._+:][^\W_]++)*+)__?{CLOSES}
    | (?P<unseen2>\s::\Z) | (?P<code6>:):\Z
    """,
    re.VERBOSE | re.DOTALL,
)
MEANINGFUL = re.compile(r"[\\*`|]|(?<=\w)_(?!\w)")
ADORNMENT = re.compile(r"([!-/:-@\[-`{-~])\1+$")
BULLET = re.compile(r"[-*+•‣⁃](?:\s+|$)")
NUMBER = re.compile(r"\(?(?:\d+|#|[a-zA-Z]|[ivxlc]+|[IVXLC]+)[.)](?:\s+|$)")
# A footnote, a field or an option. The next line sets the indentation of its text.
LABEL = re.compile(
    r"(?:\.\. +\[[^\]\s]+\]|:(?!\s)(?:\\.|[^:\\]|:(?![\s`]))+:)(?:\s+|$)|--?\w\S*(?:,? \S+)*  +"
)
DIRECTIVE = re.compile(r"\.\. +([\w.:+-]+?) ?::(?:\s+|$)")
HEADER = re.compile(r"[A-Z][\w-]*: ")
GRID_BORDER, SIMPLE_BORDER = re.compile(r"\+[-=+]{3,}\+$"), re.compile(r"=+(?: +=+)+$")
ADMONITIONS = frozenset("attention caution danger error hint important note tip warning seealso todo".split())
PROSE_DIRECTIVE = re.compile(
    r"admonition|topic|sidebar|figure|(?:list-)?table|container|compound|only|ifconfig|glossary|hlist|rst-class"
    r"|version\w+|deprecated|(?:group-)?tabs?|tab-\w+|dropdown|card|grid[\w-]*|auto\w+|\w+:\w+|describe|option"
    r"|(?:class|static)?method|class|function|attribute|data|exception|module|decorator|property|envvar"
)
CODE_DIRECTIVE = re.compile(
    r".*(?:code|literal|test|include|graph|mermaid|uml|python|plot|console|jupyter).*"
    r"|raw|math|toctree|index|meta|image|contents|autosummary|productionlist"
)


def rst_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    return with_breaks(text, _Blocks(with_line_feeds(text)).paragraphs())


class _Blocks:
    """What is indented is prose, unless `::`, a comment or a directive says otherwise."""

    def __init__(self, text: str) -> None:
        self.text, self.lines = text, lines_of(text)
        self.index = 0
        self.doubtful_until, self.doubt = 0, ""
        if len(self.lines) > 2 and all(HEADER.match(line.text) for line in self.lines[:2]):
            self.index = self._blank()

    def paragraphs(self) -> Iterator[Paragraph]:
        while self.index < len(self.lines) - 1:
            is_doubtful = self.index < self.doubtful_until
            for start, segments in self._block():
                if not is_doubtful:
                    yield start, segments
                elif is_closed(shown(segments)):
                    yield start, list(left_alone(segments, self.doubt))

    def _block(self) -> Iterator[Paragraph]:
        line, following = self.lines[self.index : self.index + 2]
        margin = None
        is_item = not following.text or following.indent != line.indent or NUMBER.match(following.text)
        while marker := BULLET.match(line.text) or (is_item and NUMBER.match(line.text)):
            line = line.after(marker.end())
        directive = DIRECTIVE.match(line.text)
        if (
            marker := directive
            if directive and directive[1].lower() in ADMONITIONS
            else LABEL.match(line.text)
        ):
            margin, line = line.indent, line.after(marker.end())
        if not line.text:
            self.index += 1
        elif margin is not None:
            yield from self._paragraph(line, margin)
        elif directive:
            self._directive(line, directive[1].lower())
        elif line.text.startswith((".. ", "__ ")) or line.text == "..":
            self.index = self._dedent(line.indent) if line.text != ".." or following.text else self.index + 1
        elif GRID_BORDER.match(line.text) or SIMPLE_BORDER.match(line.text):
            yield self._table(line)
        elif line.text.startswith(">>>"):
            self.index = self._blank()
        elif line.text.startswith("| "):
            self.index = self._blank()
            raw = self.text[line.start : self.lines[self.index - 1].end]
            yield line.start, [kept_prose(raw, _words(re.sub(r"(?m)^\s*\|\s", "", raw)), "line block")]
        elif ADORNMENT.match(following.text) and len(following.text) >= min(4, len(line.text)):
            self.index += 2
        elif line.text != "::" and ADORNMENT.match(line.text):
            self.index += 1
        else:
            yield from self._paragraph(line)

    def _paragraph(self, first: Line, margin: int | None = None) -> Iterator[Paragraph]:
        following, indent = self.lines[self.index + 1], first.indent
        if margin is not None:
            indent = following.indent if following.text and following.indent > margin else -1
        self.index = skip(self.lines, self.index + 1, lambda line: line.text and line.indent == indent)
        raw = self.text[first.start : self.lines[self.index - 1].end]
        is_term = following.text and following.indent > indent >= 0
        segments = list(marked_segments(raw, INLINE))
        if raw.endswith("::"):
            self._skip_literal(indent if margin is None or indent >= 0 else None, margin or 0)
        if (
            raw != "::"
            and (is_closed(raw) or not is_term)
            and (margin is None or not is_label(shown(segments)))
        ):
            yield first.start, segments

    def _skip_literal(self, indent: int | None, margin: int) -> None:
        """A literal block is indented, or has the same punctuation mark at the start of each line."""
        self.index = skip(self.lines, self.index, lambda line: not line.text)
        first = self.lines[self.index]
        if first.indent > (margin if indent is None else indent):
            deeper = first.indent - 1 if indent is None else indent
            self.index = self._dedent(deeper)
        elif first.indent == indent and not first.text[:1].isalnum():
            self.index = self._blank()

    def _directive(self, line: Line, name: str) -> None:
        if CODE_DIRECTIVE.fullmatch(name):
            self.index = self._dedent(line.indent)
            return
        if not PROSE_DIRECTIVE.fullmatch(name) and self.index >= self.doubtful_until:
            self.doubtful_until, self.doubt = self._dedent(line.indent), f"inside the directive {name}"
        self.index += 1
        if not name.startswith(("version", "deprecated")):  # Theirs is the only text to follow an argument.
            self.index = skip(self.lines, self.index, lambda one: one.text and one.indent > line.indent)

    def _table(self, top: Line) -> Paragraph:
        first, is_grid = self.index, top.text.startswith("+")
        self.index = self._blank()
        while not is_grid and not _closes(self.lines[self.index - 1], top):
            following = skip(self.lines, self.index, lambda line: not line.text)
            if following == len(self.lines) - 1 or self.lines[following].indent < top.indent:
                break
            self.index = following
            self.index = self._blank()
        rows = [" " * (line.indent - top.indent) + line.text for line in self.lines[first + 1 : self.index]]
        cells = map(_words, _grid_cells(rows) if is_grid else _simple_cells(rows, top.text))
        words = "\n\n".join(cell for cell in cells if not is_label(cell))
        return top.start, [
            kept_prose(self.text[top.start : self.lines[self.index - 1].end], words, "aligned table")
        ]

    def _blank(self) -> int:
        return skip(self.lines, min(self.index + 1, len(self.lines) - 1), lambda line: line.text)

    def _dedent(self, indent: int) -> int:
        start = min(self.index + 1, len(self.lines) - 1)
        return skip(self.lines, start, lambda line: not line.text or line.indent > indent)


def _closes(line: Line, top: Line) -> bool:
    return line.start != top.start and SIMPLE_BORDER.match(line.text) is not None


def _grid_cells(lines: list[str]) -> Iterator[str]:
    for is_border, row in groupby(lines, key=lambda line: line.startswith("+")):
        if not is_border:
            yield from map(" ".join, zip_longest(*(line.split("|") for line in row), fillvalue=""))


def _simple_cells(lines: list[str], border: str) -> Iterator[str]:
    """A line whose first column is empty goes on with the row above."""
    starts = [column.start() for column in re.finditer("=+", border)]
    rows: list[list[list[str]]] = [[]]
    for line in lines:
        if line.strip("=- "):
            cells = [line[start:end] for start, end in pairwise([*starts, len(line)])]
            rows += [[]] * bool(cells[0].strip())
            rows[-1].append(cells)
    for row in rows:
        yield from map(" ".join, zip(*row, strict=True))


def _words(raw: str) -> str:
    return " ".join(shown(marked_segments(raw, INLINE)).split())


def _escape(words: str) -> str:
    return MEANINGFUL.sub(r"\\\g<0>", words)


def _keeps_structure(old: str, new: str) -> bool:
    before, after = (rst_segments(re.sub(r"\s*[\r\n]\s*", "\n", text)) for text in (old, new))
    return keeps_markup(before, after)


SYNTAX = Syntax("rst", _escape, _keeps_structure, lists=lists.DASHES)
