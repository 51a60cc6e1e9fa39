"""One version of a document as the statements to compare: its sentences, headings and cells."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from html import unescape
from itertools import accumulate

from spacy_simplify.documents.formats import paragraphs
from spacy_simplify.documents.formats.passages import Passage, Role, Segment, paragraph_break
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.readability.counts import Counts, count_text
from spacy_simplify.readability.segments import sentence_spans

# In what is no prose: markup and the numbers of list items, or else a label.
LABEL = re.compile(
    r"""<(?P<unseen>script|style|svg)\b(?s:.*?)(?:</(?P=unseen)>|\Z) | <!--(?s:.*?)(?:-->|\Z)
    | <[/!?a-z][^<>]*> | \]\([^()\n]*\) | ^[ \t]*(?:\[[^\]\n]+\]:|```|~~~).* | \[\^\w+\]:? | &\#?\w+;
    | ^[ \t>\#]*+(?:\d{1,3}(?:\.\d{1,2})*[.)]|\(\w{1,3}\))(?=[ \t])
    | (?P<label>(?:[\w$€£¥≤≥]|[-−.](?=\d)) (?:[^<\]\n\r]|<(?![/!?a-z])|\](?!\())*)""",
    re.VERBOSE | re.IGNORECASE | re.MULTILINE,
)
ENTITY = re.compile(r"(&#?\w+;)")
AFTER_LABEL = paragraph_break("")


@dataclass(frozen=True)
class Statement:
    text: str
    passage: int
    start: int
    """In the passage's prose."""
    paragraph: int
    is_label: bool
    """A heading, a slight cell or a line of code. It may come and go, but its facts may not."""

    @property
    def is_slight(self) -> bool:
        """Whether only its place tells what it says: two cells that trade places have both changed."""
        return paragraphs.is_label(self.text)


class Version:
    def __init__(self, passages: Iterable[Passage]) -> None:
        self.counts = Counts()
        self.statements: list[Statement] = []
        self._restorers: list[Restorer] = []
        for passage in passages:
            self.counts += count_text(passage.text)
            self._add(replace(passage, segments=tuple(_with_labels(passage.segments))))
        self._starts = [0, *accumulate(len(restorer.raw) for restorer in self._restorers)]

    def _add(self, passage: Passage) -> None:
        restorer, end = Restorer(passage), 0
        labels = set(_label_ends(passage))
        paragraph = self.statements[-1].paragraph + 1 if self.statements else 0
        for start, stop in sentence_spans(restorer.text):
            paragraph += "\n" in restorer.text[end:start]
            is_label = restorer.text.find("\n\n", stop) in labels
            text, end = restorer.text[start:stop], stop
            self.statements.append(Statement(text, len(self._restorers), start, paragraph, is_label))
        self._restorers.append(restorer)

    def raw_range(self, statement: Statement, start: int, end: int) -> tuple[int, int]:
        """Where a part of a statement stands in the joined raw text of the passages."""
        restorer, offset = self._restorers[statement.passage], self._starts[statement.passage]
        first, last = restorer.raw_range(statement.start + start, statement.start + end)
        return offset + first, offset + last


def _with_labels(segments: Iterable[Segment]) -> Iterator[Segment]:
    """No rule rewrites a heading or the cell "5 mg", so the readers hide them. An editor may change them."""
    for segment in segments:
        position = 0
        for match in LABEL.finditer(segment.raw) if segment.role is Role.BREAK else ():
            if match["label"]:
                yield paragraph_break(segment.raw[position : match.start()])
                for place, raw in enumerate(ENTITY.split(match["label"])):
                    yield (
                        Segment(raw, unescape(raw), Role.MARKUP)
                        if place % 2
                        else Segment(raw, raw, Role.TEXT)
                    )
                yield AFTER_LABEL
                position = match.end()
        yield paragraph_break(segment.raw[position:]) if position else segment


def _label_ends(passage: Passage) -> Iterator[int]:
    starts = accumulate((len(segment.shown) for segment in passage.segments), initial=0)
    return (start for start, segment in zip(starts, passage.segments, strict=False) if segment is AFTER_LABEL)
