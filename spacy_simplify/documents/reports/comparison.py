"""A text with its edits and its counts: what the report and the terminal's diff show."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from spacy_simplify.components.results import Simplification
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.syntax.edits import Edit, apply_edits

BLANK_LINE = re.compile(r"\n\s*\n")
Run = tuple[str, Edit | None]
"""Source text, and the edit that replaces it, if any."""


@dataclass(frozen=True)
class Skip:
    """A sentence that was passed through, and why."""

    start_char: int
    end_char: int
    reason: str


@dataclass(frozen=True)
class Comparison:
    text: str
    edits: tuple[Edit, ...]
    skips: tuple[Skip, ...]
    before: Counts
    after: Counts

    def paragraphs(self) -> Iterator[list[Run]]:
        runs: list[Run] = []
        for text, edit in self._runs():
            first, *others = [text] if edit else BLANK_LINE.split(text)
            runs.append((first, edit))
            for other in others:
                yield from _unless_blank(runs)
                runs = [(other, None)]
        yield from _unless_blank(runs)

    def _runs(self) -> Iterator[Run]:
        position = 0
        for edit in self.edits:
            yield self.text[position : edit.start_char], None
            yield self.text[edit.start_char : edit.end_char], edit
            position = edit.end_char
        yield self.text[position:], None


def _unless_blank(runs: list[Run]) -> Iterator[list[Run]]:
    if any(edit or text.strip() for text, edit in runs):
        yield runs


def compare(text: str, edits: Iterable[Edit] = (), skips: Iterable[Skip] = ()) -> Comparison:
    edits, before = tuple(edits), count_text(text)
    after = count_text(apply_edits(text, edits)) if edits else before
    return Comparison(text, edits, tuple(skips), before, after)


def skips_of(result: Simplification) -> list[Skip]:
    return [Skip(one.start_char, one.end_char, one.skipped) for one in result.sentences if one.skipped]
