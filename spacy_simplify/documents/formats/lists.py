"""Where a format has room for a list, and how it writes one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from spacy_simplify.grammar.lists import AFTER, FIRST, NEXT, RULE
from spacy_simplify.syntax.edits import Edit

LINE_END = re.compile(r"\r\n?|\n")
ON_ITS_OWN_LINE = r"(?:\A|[\r\n])\Z"


@dataclass(frozen=True)
class ListMarks:
    before: str
    after: str
    """Patterns for the end of what precedes a paragraph, and the start of what follows it."""
    first: str
    next: str
    resumed: str
    """After the last item, if the paragraph goes on."""
    closed: str = ""
    """If it does not. It takes the place of the group `end` of `after`."""
    indent: str = ""
    """For the further lines of an item."""

    def fit(self, before: str, after: str) -> bool:
        return bool(re.search(self.before, before[-500:], re.I) and re.match(self.after, after, re.I))


# A list or an indented block that follows would become a part of ours.
DASHES = ListMarks(
    ON_ITS_OWN_LINE,
    r"(?![^\r\n]*[\r\n]\s*?(?:[ \t]+(?:\S|\Z)|(?:[-*+•]|\d+[.)])\s))(?P<end>)[ \t]*(?:[\r\n]|\Z)",
    FIRST,
    NEXT,
    AFTER,
    indent="  ",
)
HTML = ListMarks(
    r"<p(?:\s[^<>]*)?>\s*\Z",
    r"(?P<end>\s*</p\s*>)",
    "</p>\n<ul>\n<li>",
    "</li>\n<li>",
    "</li>\n</ul>\n<p>",
    "</li>\n</ul>",
)
LATEX = ListMarks(
    ON_ITS_OWN_LINE,
    r"(?P<end>)[ \t]*(?:[\r\n]|\Z)",
    "\n\\begin{itemize}\n\\item ",
    "\n\\item ",
    "\n\\end{itemize}\n",
    "\n\\end{itemize}",
)
WORD = ListMarks(ON_ITS_OWN_LINE, r"(?P<end>)[ \t]*\n", NEXT, NEXT, "\n")
"""A line is a paragraph. The writer turns a dash into a bullet."""


def is_mark(edit: Edit) -> bool:
    return RULE in edit.rules


def written(marks: ListMarks, edits: Sequence[Edit], raw: str) -> Iterator[Edit]:
    """A sentence's edits of `raw`, with the marks of its list as the format has them."""
    newline = found[0] if (found := LINE_END.search(raw)) else "\n"
    first, *_, last = filter(is_mark, edits)
    for edit, following in zip(edits, [*edits[1:], None], strict=True):
        text, end = edit.replacement, edit.end_char
        if edit is last and not text and (after := re.compile(marks.after, re.I).match(raw, end)):
            # Without a blank line, the next line would go on with the last item.
            is_tight = marks.indent and re.compile(r"[ \t]*(?:\r\n?+|\n)[ \t]*\S").match(raw, end)
            text, end = marks.closed + "\n" * bool(is_tight), after.end("end")
        elif is_mark(edit):
            plain, own = (FIRST, marks.first) if edit is first else (NEXT, marks.next)
            text = marks.resumed if edit is last else text.replace(plain, own)
        text = text.replace("\n", newline) if is_mark(edit) else text
        if following and marks.indent and first.start_char <= edit.start_char < last.start_char:
            gap = raw[end : following.start_char]
            if LINE_END.search(gap):
                text, end = text + LINE_END.sub(rf"\g<0>{marks.indent}", gap), following.start_char
        yield replace(edit, end_char=end, replacement=text)
