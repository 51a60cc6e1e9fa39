"""The lines of a format whose blocks are told by how each line starts."""

import re
from collections.abc import Callable
from typing import NamedTuple


class Line(NamedTuple):
    start: int
    """Where `text` starts in the file."""
    indent: int
    text: str
    """Without space at either end."""

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def after(self, characters: int) -> "Line":
        return Line(self.start + characters, self.indent + characters, self.text[characters:])


LINE = re.compile(r"^([^\S\n]*)(.*)", re.MULTILINE)


def lines_of(text: str, offset: int = 0) -> list[Line]:
    """The lines, and an empty one after them."""
    return [
        Line(offset + line.start(2), len(line[1].expandtabs()), line[2].rstrip())
        for line in LINE.finditer(text + "\n")
    ]


def skip(lines: list[Line], index: int, goes_on: Callable[[Line], object]) -> int:
    """The first line from `index` on that does not go on; at the latest, the empty one at the end."""
    while index < len(lines) - 1 and goes_on(lines[index]):
        index += 1
    return index
