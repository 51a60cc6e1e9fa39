"""Write outcomes in the form of their input, as JSONL, or as a page."""

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import groupby
from pathlib import Path
from typing import Any

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.formats.decoding import MARK
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.documents.output import open_output, write_bytes
from spacy_simplify.documents.target import decimals, is_met
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.syntax.edits import Edit, apply_edits

FORMAT_VERSION = 1


def by_source(outcomes: Iterable[Outcome]) -> Iterator[tuple[Source, Iterator[Outcome]]]:
    return groupby(outcomes, key=lambda outcome: outcome.source)


def write_files(
    outcomes: Iterable[Outcome], targets: Mapping[Source, Path], *, track_changes: bool = False
) -> None:
    """Each file is written in the encoding in which it was read."""
    for source, own in by_source(outcomes):
        if repack := source.format.repack:
            content = repack(source.file.read_bytes(), _edits(own), source.name, track_changes=track_changes)
            write_bytes(targets[source], content)
            continue
        with open_output(targets[source], encoding=source.text_file.encoding) as stream:
            stream.write(MARK if source.text_file.marked else "")
            stream.writelines(outcome.record.write(outcome.simplified) for outcome in own)


def _edits(outcomes: Iterable[Outcome]) -> list[Edit]:
    """A document's edits, with offsets that count from its start."""
    edits, offset = [], 0
    for outcome in outcomes:
        for passage, rewrite in zip(outcome.record.passages, outcome.rewrites, strict=True):
            for edit in rewrite.edits:
                start, end = edit.start_char + offset, edit.end_char + offset
                edits.append(replace(edit, start_char=start, end_char=end))
            offset += len(passage.raw)
    return edits


def print_texts(outcomes: Iterable[Outcome]) -> None:
    with open_output(None) as stream:
        last = "\n"
        for source, own in by_source(outcomes):
            if last not in "\r\n":
                stream.write(last := "\n")
            for outcome in own:
                text = _prose(outcome) if source.format.unpack else outcome.record.write(outcome.simplified)
                stream.write(text)
                last = text[-1:] or last


def _prose(outcome: Outcome) -> str:
    """What is printed for a binary file."""
    texts = (apply_edits(one.comparison.text, one.comparison.edits) for one in outcome.rewrites)
    return "".join(text + "\n" for text in texts if text)


def write_jsonl(outcomes: Iterable[Outcome], path: Path | None, target: float | None = None) -> None:
    with open_output(path) as stream:
        for outcome in outcomes:
            if outcome.rewrites or outcome.record.fields or outcome.problem:
                line = json.dumps(_describe(outcome, target), ensure_ascii=False)
                # A bad record may hold half a surrogate pair, which only an escape can carry.
                stream.write(line.encode(errors="backslashreplace").decode() + "\n")


def _describe(outcome: Outcome, target: float | None) -> dict[str, Any]:
    record = outcome.record
    source, simplified = "".join(passage.raw for passage in record.passages), outcome.simplified
    if record.problem:
        source = simplified = record.raw
    if record.problem or outcome.source.reading.lines:
        source, simplified = source.rstrip("\r\n"), simplified.rstrip("\r\n")
    return {
        "format_version": FORMAT_VERSION,
        "file": outcome.source.name,
        "line": record.line,
        "source": source,
        "simplified": simplified,
        "edits": _ranges(outcome, "edits"),
        "skipped": _ranges(outcome, "skips"),
        "alternatives": _ranges(outcome, "alternatives"),
        "grade_before": _grade(outcome.before),
        "grade_after": _grade(outcome.after, target),
        "target_grade": target,
        "target_met": None if target is None else is_met(flesch_kincaid_grade(outcome.after), target),
        "error": outcome.problem,
        "record": record.fields,
    }


def _ranges(outcome: Outcome, name: str) -> list[dict[str, Any]]:
    """The edits or the like of all passages, with offsets that count from the start of the first."""
    ranges, offset = [], 0
    for passage, rewrite in zip(outcome.record.passages, outcome.rewrites, strict=True):
        for one in getattr(rewrite, name):
            ranges.append(
                vars(one) | {"start_char": one.start_char + offset, "end_char": one.end_char + offset}
            )
        offset += len(passage.raw)
    return ranges


def _grade(counts: Counts, target: float | None = None) -> float | None:
    grade = flesch_kincaid_grade(counts)
    return None if grade is None else round(grade, decimals(grade, target, 2))
