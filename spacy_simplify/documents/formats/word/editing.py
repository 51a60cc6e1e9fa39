"""Carry the edits of one Word paragraph over to its pieces."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Sequence
from itertools import accumulate

from spacy_simplify.documents.formats.word.formatting import Formatter, Look, Stretch
from spacy_simplify.documents.formats.word.paragraphs import Paragraph
from spacy_simplify.documents.formats.word.parts import local_name
from spacy_simplify.documents.formats.word.pieces import Kind
from spacy_simplify.documents.formats.word.runs import RunWriter, Span
from spacy_simplify.syntax.edits import Edit


class ParagraphEditor:
    def __init__(self, paragraph: Paragraph, writer: RunWriter) -> None:
        self.paragraph, self.pieces, self.writer = paragraph, paragraph.pieces, writer
        self._starts = [0, *accumulate(len(piece.raw) for piece in self.pieces)]
        self._looks = {
            index: writer.look_of(piece.element)
            for index, piece in enumerate(self.pieces)
            if piece.kind is Kind.TEXT
        }
        self._spans: dict[int, list[Span]] = defaultdict(list)
        """A piece's new content so far. For a piece that is not text, what comes after it."""
        self._taken: dict[int, int] = defaultdict(int)

    def apply(self, edits: Sequence[Edit], authors: Sequence[str]) -> None:
        """Offsets count from the paragraph's start. An edit with an author becomes a revision."""
        looks = [self._looks.get(index) for index, piece in enumerate(self.pieces) for _ in piece.raw]
        replacements = Formatter(self.paragraph.raw, looks).stretches(edits)
        for edit, stretches, author in zip(edits, replacements, authors, strict=True):
            self._edit(edit, stretches, author)
        for index, spans in self._spans.items():
            if index in self._looks:
                self._take(index, self._starts[index + 1])
                self.writer.replace(self.pieces[index].element, spans)
            elif index < 0:
                first = next(child for child in self.paragraph.element if local_name(child) != "pPr")
                self.writer.insert_before(first, spans)
            elif self.pieces[index].opens:
                self.writer.insert_before(self.pieces[index].element, spans)
            else:
                self.writer.insert_after(self.pieces[index].element, spans)

    def _edit(self, edit: Edit, stretches: list[Stretch], author: str) -> None:
        start, end = edit.start_char, edit.end_char
        hosts = list(range(bisect_right(self._starts, start) - 1, bisect_left(self._starts, end)))
        if start == end:
            hosts = [self._host(start, stretches[0][1] if stretches else b"")]
        elif any(index not in self._looks for index in hosts):
            raise ValueError(f"The edit at {start} of {self.paragraph.raw!r} reaches past editable text.")
        for index in hosts:
            if index in self._looks:
                self._take(index, start)
                self._take(index, end, author, deleted=True)
        # A revision shows all the old words, then the new. A plain edit fills the runs that are there.
        hosts = hosts[-1:] if author else hosts
        for text, look in stretches:
            hosts = hosts[next((n for n, index in enumerate(hosts) if self._looks.get(index) == look), 0) :]
            self._spans[hosts[0]].append(Span(text, look, author))

    def _host(self, position: int, look: Look) -> int:
        """The piece that takes an insertion. -1 is the start of the paragraph."""
        left, right = bisect_left(self._starts, position) - 1, bisect_right(self._starts, position) - 1
        texts = [index for index in (left, right) if index in self._looks]
        if self._spans.get(right) and right in texts:  # It follows another insertion at this place.
            return right
        return min(texts, key=lambda index: self._looks[index] != look, default=left)

    def _take(self, index: int, position: int, author: str = "", *, deleted: bool = False) -> None:
        """Keep or delete a piece's text up to a position in the paragraph."""
        spans, end = self._spans[index], max(position - self._starts[index], self._taken[index])
        text = self.pieces[index].element.text[self._taken[index] : end]
        self._taken[index] = end
        if text and (author or not deleted):
            spans.append(Span(text, self._looks[index], author, deleted))
