"""A text with its edits and its counts: what the report and the terminal's diff show."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.components.results import Simplification
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.syntax.edits import Edit, apply_edits

BLANK_LINE = re.compile(r"\n\s*\n")
NEIGHBOUR = re.compile(r"\s?\S*")
LONGEST_NEIGHBOUR = 40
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
        for text, edit in runs_of(self.text, self.edits):
            first, *others = [text] if edit else BLANK_LINE.split(text)
            runs.append((first, edit))
            for other in others:
                yield from _unless_blank(runs)
                runs = [(other, None)]
        yield from _unless_blank(runs)


def runs_of(text: str, edits: Iterable[Edit]) -> Iterator[Run]:
    position = 0
    for edit in edits:
        yield text[position : edit.start_char], None
        yield text[edit.start_char : edit.end_char], edit
        position = edit.end_char
    yield text[position:], None


def _unless_blank(runs: list[Run]) -> Iterator[list[Run]]:
    if any(edit or text.strip() for text, edit in runs):
        yield runs


def compare(text: str, edits: Iterable[Edit] = (), skips: Iterable[Skip] = ()) -> Comparison:
    edits, before = tuple(edits), count_text(text)
    after = count_text(apply_edits(text, edits)) if edits else before
    return Comparison(text, edits, tuple(skips), before, after)


def skips_of(result: Simplification) -> list[Skip]:
    return [Skip(one.start_char, one.end_char, one.skipped) for one in result.sentences if one.skipped]


def describe_change(text: str, edits: Sequence[Edit]) -> str:
    """A swap is shown alone, and anything else with a word on each side: “rose, but it” → “rose. But it”."""
    start, end = edits[0].start_char, edits[-1].end_char
    if not (start < end and all(edit.kinds == ("substitute",) and edit.replacement for edit in edits)):
        start -= _reach(text[max(0, start - LONGEST_NEIGHBOUR) : start][::-1])
        end += _reach(text[end : end + LONGEST_NEIGHBOUR])
    return f"“{text[start:end].strip()}” → “{apply_edits(text[start:end], edits, start).strip()}”"


def _reach(text: str) -> int:
    match = NEIGHBOUR.match(text)
    return match.end() if match else 0
