"""What the report shows of one input or Doc: its blocks, the sentences in them, and its counts."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from spacy_simplify.components.results import Simplification
from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.comparison import BLANK_LINE, Comparison, compare, skips_of
from spacy_simplify.documents.decisions.sentences import Sentence, sentences_of
from spacy_simplify.documents.formats.passages import Passage, Role
from spacy_simplify.documents.formats.rows import find_name
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.documents.reports import outline
from spacy_simplify.documents.reports.outline import CODE, TABLE, TEXT, Block, Cell
from spacy_simplify.documents.reports.structure import text_blocks
from spacy_simplify.documents.reports.word_structure import word_blocks

Paragraph = list[str | Sentence]
"""Sentences with edits, and the text around them."""


@dataclass(frozen=True)
class Section:
    title: str
    comparisons: Sequence[Comparison]
    sentences: Sequence[Sentence]
    paragraphs: Sequence[Paragraph]
    blocks: Sequence[Block]
    target: float | None = None


def text_section(title: str, text: str, result: Simplification) -> Section:
    comparison, starts = (
        compare(text, result.edits, skips_of(result)),
        [one.start_char for one in result.sentences],
    )
    revisions = (revision for sentence in result.sentences for revision in sentence.revisions)
    sentences = list(sentences_of(comparison, starts, revisions))
    openings = [0, *(gap.end() for gap in BLANK_LINE.finditer(comparison.text))]
    paragraphs = _paragraphs(comparison.text, openings, sentences)
    blocks = [Block(TEXT, paragraph=number) for number in range(len(paragraphs))]
    return Section(
        title, [comparison], sentences, paragraphs, blocks, result.target.asked if result.target else None
    )


def source_section(source: Source, outcomes: Sequence[Outcome], target: float | None) -> Section:
    sentences: list[Sentence] = []
    paragraphs: list[Paragraph] = []
    marked = []
    for outcome in outcomes:
        text = ""
        for passage, rewrite in zip(outcome.record.passages, outcome.rewrites, strict=True):
            own = list(sentences_of(rewrite.comparison, rewrite.sentence_starts, rewrite.revisions))
            raw, openings = _marked(passage, len(paragraphs))
            text += raw
            sentences += own
            paragraphs += _paragraphs(passage.text, openings, own)
        marked.append(text)
    blocks = outline.resolve(_blocks(source, outcomes, marked), range(len(paragraphs)))
    comparisons = [rewrite.comparison for outcome in outcomes for rewrite in outcome.rewrites]
    return Section(source.name, comparisons, sentences, paragraphs, blocks, target)


def _marked(passage: Passage, first: int) -> tuple[str, list[int]]:
    """The passage with a mark for each paragraph, and where in the prose each paragraph opens."""
    raw, openings, position = "", list[int](), 0
    for is_break, group in groupby(passage.segments, key=lambda segment: segment.role is Role.BREAK):
        segments = list(group)
        own = "".join(segment.raw for segment in segments)
        if is_break:
            raw += outline.MARK_CHARACTERS.sub("\ufffd", own)
        else:
            raw += outline.mark(first + len(openings))
            openings.append(position)
        position += sum(len(segment.shown) for segment in segments)
    return raw, openings


def _paragraphs(text: str, openings: Sequence[int], sentences: Sequence[Sentence]) -> list[Paragraph]:
    """A sentence with edits stays whole, in the paragraph where it starts."""
    paragraphs: list[Paragraph] = [[] for _ in openings]
    changed, position = [one for one in reversed(sentences) if one.edits], 0
    for paragraph, end in zip(paragraphs, [*openings[1:], len(text)], strict=False):
        while changed and changed[-1].start_char < end:
            sentence = changed.pop()
            paragraph += [text[position : sentence.start_char], sentence]
            position = sentence.end_char
        paragraph.append(text[position:end].rstrip())
        position = max(position, end)
    return paragraphs


def _blocks(source: Source, outcomes: Sequence[Outcome], marked: Sequence[str]) -> Iterator[Block]:
    if source.format.name == "docx":
        yield from word_blocks("".join(marked), source.file.read_bytes(), source.name)
    elif source.is_document:
        yield from text_blocks("".join(marked), source.format.syntax.name)
    elif source.rows is None:
        yield from (block for pair in zip(outcomes, marked, strict=True) for block in _field(*pair))
    else:
        yield Block(TABLE, rows=tuple(_rows(source, outcomes, marked)))


def _field(outcome: Outcome, marked: str) -> Iterator[Block]:
    return text_blocks(marked, next((passage.syntax.name for passage in outcome.record.passages), "text"))


def _rows(source: Source, outcomes: Sequence[Outcome], marked: Sequence[str]) -> Iterator[tuple[Cell, ...]]:
    names = list(dict.fromkeys(name for outcome in outcomes for name in outcome.record.fields or ()))
    header = tuple(Cell((Block(TEXT, name),), is_header=True) for name in names)
    header_line = getattr(source.rows, "header_line", None)
    yield from [header] if header_line is None else []
    for outcome, text in zip(outcomes, marked, strict=True):
        record = outcome.record
        if record.fields:
            prose = find_name(source.field, record.fields)
            yield tuple(
                Cell(
                    tuple(_field(outcome, text)) if name == prose else (_value(record.fields.get(name, "")),)
                )
                for name in names
            )
        elif record.line == header_line and header:
            yield header
        elif record.raw.strip():
            yield (Cell((Block(CODE, record.raw),), columns=len(names) or 1),)


def _value(value: object) -> Block:
    text = value if isinstance(value, str) else json.dumps(value, ensure_ascii=False, default=str)
    return Block(TEXT, outline.MARK_CHARACTERS.sub("\ufffd", text))
