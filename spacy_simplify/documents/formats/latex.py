"""Find the prose of a LaTeX file. No macro is expanded, and no other file is read."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import Any

from pylatexenc import latexwalker as tex
from pylatexenc.macrospec import LatexContextDb

from spacy_simplify.documents.formats import latex_names as names
from spacy_simplify.documents.formats import lists
from spacy_simplify.documents.formats.inline import keeps_markup, marked_segments
from spacy_simplify.documents.formats.paragraphs import (
    CONTEXT,
    Paragraph,
    is_closed,
    is_label,
    is_sentence,
    left_alone,
    shown,
    with_breaks,
    with_line_feeds,
)
from spacy_simplify.documents.formats.passages import Role, Segment, Syntax, kept_prose, paragraph_break
from spacy_simplify.errors import SimplifyError

MAX_NESTING = 50
LONGEST_NAME = 60
OPTIONS = re.compile(rf"\*?(?:{names.OPTION})*+", re.DOTALL)
LAST_MARK = re.compile(r"([.,;])\s*(?:\\end\{[\w*]+\}\s*|\\[\]\\]\s*|\$|\\(?:label\{[^{}]*\}|qedhere)\s*)+$")
SPELLING = re.compile(r"\\[cvuHk](?=\{)|\\[^a-zA-Z]|[\\{}]")
FORMULA = "X"


def latex_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    source = with_line_feeds(text)
    masked = names.HIDDEN.sub(lambda match: " " * len(match[0]), source)
    start = max(0, masked.find(r"\begin{document}"))
    try:
        nodes, _, _ = tex.LatexWalker(masked, latex_context=LatexContextDb()).get_latex_nodes(start)
        segments = _Reader(source).read(nodes, start, len(source))
    except RecursionError as error:
        raise SimplifyError(
            f"{name} nests braces or environments over {MAX_NESTING} deep; close those that are left open."
        ) from error
    return with_breaks(text, _paragraphs(segments, start))


def _paragraphs(segments: Iterable[Segment], start: int) -> Iterator[Paragraph]:
    for is_break, group in groupby(segments, key=lambda segment: segment.role is Role.BREAK):
        own = list(group)
        words = shown(one for one in own if one.role is not Role.CODE)
        if not is_break and (not is_label(words) or is_closed(shown(own)) or any(one.note for one in own)):
            yield start, own
        start += sum(len(segment.raw) for segment in own)


class _Reader:
    """The parser finds groups, environments and formulas. A command takes the groups that touch it."""

    def __init__(self, text: str) -> None:
        self.text, self.depth = text, 0
        self.theorems = set(re.findall(r"\\newtheorem\*?\{(\w+)", text))

    def read(self, nodes: list[Any], position: int, end: int) -> list[Segment]:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise RecursionError
        segments: list[Segment] = []
        groups = _groups(nodes)
        for node in nodes:
            if node and node.pos >= position and not isinstance(node, tex.LatexCharsNode):
                segments += self._words(position, node.pos)
                own = self._node(node, groups, shown(segments[-CONTEXT:])[-CONTEXT:].rpartition("\n")[2])
                segments += own
                position = node.pos + sum(len(segment.raw) for segment in own)
        self.depth -= 1
        return segments + list(self._words(position, end))

    def _words(self, start: int, end: int) -> Iterator[Segment]:
        for segment in marked_segments(self.text[start:end], names.INLINE):
            if segment.raw in names.CHARACTERS:
                segment = Segment(segment.raw, names.CHARACTERS[segment.raw], Role.MARKUP)
            elif segment.role is Role.CODE and segment.raw == segment.shown:
                segment = segment._replace(shown=SPELLING.sub("", segment.raw))
            yield segment

    def _node(self, node: Any, groups: dict[int, Any], before: str) -> list[Segment]:
        if isinstance(node, tex.LatexMacroNode):
            return self._command(node, groups, before)
        if isinstance(node, tex.LatexEnvironmentNode):
            return self._environment(node)
        if isinstance(node, tex.LatexGroupNode):
            return self._styled(node.pos, node, before)
        return [_formula(self.text[node.pos : _end(node)])]

    def _command(self, node: Any, groups: dict[int, Any], before: str) -> list[Segment]:
        name, end = node.macroname, node.pos + 1 + len(node.macroname)
        end, arguments = self._arguments(end, {} if name == "item" else groups)
        raw, last = self.text[node.pos : end], arguments[-1] if arguments else None
        if name == "item" or names.BREAKS.fullmatch(name):
            return [paragraph_break(raw)]
        if names.UNSEEN.fullmatch(name):
            return [Segment(raw, "", Role.MARKUP)]
        if last is None:
            return [Segment(raw, name if name.isalpha() else "", Role.CODE)]
        if names.CITATION.fullmatch(name) or names.REFERENCE.fullmatch(name):
            return [Segment(raw, "1" if name.endswith("ref") else "[1]", Role.CODE)]
        if names.STYLES.fullmatch(name):
            return self._styled(node.pos, last, before)
        opener, inside, closer = self._inside(node.pos, last)
        words, is_note = " ".join(shown(inside).split()), names.NOTES.fullmatch(name)
        if name == "caption" or (is_note and is_closed(before)):
            return [paragraph_break(opener), *inside, paragraph_break(closer)]
        if is_note:
            return [Segment(raw, "", Role.MARKUP, note=words)]
        if is_closed(words) or len(words) > LONGEST_NAME:
            return [kept_prose(raw, words, f"argument of \\{name}")]
        return [Segment(raw, f"“{words}”" if name == "enquote" else words or name, Role.CODE)]

    def _arguments(self, position: int, groups: dict[int, Any]) -> tuple[int, list[Any]]:
        arguments: list[Any] = []
        while True:
            options = OPTIONS.match(self.text, position)
            position = options.end() if options else position
            if position not in groups:
                return position, arguments
            arguments.append(groups[position])
            position = _end(groups[position])

    def _inside(self, start: int, group: Any) -> tuple[str, list[Segment], str]:
        end = max(group.pos + 1, _end(group) - self.text.endswith("}", 0, _end(group)))
        inside = self.read(group.nodelist, group.pos + 1, end)
        return self.text[start : group.pos + 1], inside, self.text[end : _end(group)]

    def _styled(self, start: int, group: Any, before: str) -> list[Segment]:
        """Emphasis is one piece, unless it holds whole sentences."""
        opener, inside, closer = self._inside(start, group)
        words, end = shown(inside), _end(group)
        is_code = self.text.startswith((r"{\tt", r"{\verb"), group.pos)
        if not is_code and ("\n" in words or is_sentence(before, words, self.text[end : end + CONTEXT])):
            return [Segment(opener, "", Role.MARKUP), *inside, Segment(closer, "", Role.MARKUP)]
        words = shown(inside[1:] if is_code else inside)
        return [Segment(self.text[start:end], " ".join(words.split()), Role.CODE if is_code else Role.MARKUP)]

    def _environment(self, node: Any) -> list[Segment]:
        name, raw = node.environmentname.rstrip("*"), self.text[node.pos : _end(node)]
        if names.FORMULAS.fullmatch(name):
            return [_formula(raw)]
        start, _ = self._arguments(node.pos + raw.index("}") + 1, _groups(node.nodelist))
        closer = re.search(rf"\\end\s*\{{{re.escape(node.environmentname)}\}}\Z", raw)
        end = max(start, node.pos + closer.start() if closer else _end(node))
        inside = self.read(node.nodelist, start, end)
        if not names.PROSE.fullmatch(name) and name not in self.theorems:
            inside = [
                one if one.shown.rstrip().endswith(":") or is_closed(one.shown) else paragraph_break(one.raw)
                for one in left_alone(inside, f"inside the environment {name}")
            ]
        return [
            paragraph_break(self.text[node.pos : start]),
            *inside,
            paragraph_break(self.text[end : _end(node)]),
        ]


def _formula(raw: str) -> Segment:
    """It is read as one word. A displayed one may hold its sentence's full stop."""
    if raw.startswith("$") and not raw.startswith("$$") and re.search(r"\n[ \t]*\n", raw):
        return kept_prose(raw, " ".join(raw.split()), "after a $ that is never closed")
    mark = LAST_MARK.search(raw[-100:])
    return Segment(raw, FORMULA + (mark[1] if mark else ""), Role.CODE)


def _groups(nodes: list[Any]) -> dict[int, Any]:
    return {node.pos: node for node in nodes if isinstance(node, tex.LatexGroupNode)}


def _end(node: Any) -> int:
    return node.pos + node.len


def _escape(words: str) -> str:
    return words.translate(names.ESCAPES)


def _keeps_structure(old: str, new: str) -> bool:
    """A command runs into a word that comes to touch it, and takes a bracket that does for its option."""
    return keeps_markup(*(_commands(text) for text in (old, new)))


def _commands(text: str) -> Iterator[Segment]:
    return (Segment(raw, "", Role.CODE) for raw in re.findall(r"\\(?!text[ab])[a-zA-Z]+[\[{*]?", text))


SYNTAX = Syntax("latex", _escape, _keeps_structure, lists=lists.LATEX)
