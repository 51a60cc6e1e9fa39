"""The prose of files, without their markup, for scoring."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.documents.formats.sources import Reading, open_sources
from spacy_simplify.errors import SimplifyError


@dataclass(frozen=True)
class Prose:
    """Unwrapped paragraphs with a blank line between them."""

    name: str
    line: int | None
    """Where a record or line starts. None is a whole document."""
    text: str


def read_prose(
    paths: Sequence[str | Path],
    *,
    field: str | None = None,
    lines: bool = False,
    input_format: str | None = None,
    exclude: tuple[tuple[str, str], ...] = (),
    on_problem: Callable[[str], None] | None = None,
) -> Iterator[Prose]:
    """One text for each document, for each record of JSONL or a table, and with `lines` for each line.

    `paths` are files, folders, or `-` for standard input. A bad record raises, or goes to `on_problem`.
    """
    for source in open_sources(paths, Reading(input_format, field, lines=lines, exclude=exclude), on_problem):
        if source.is_document:
            yield Prose(source.name, None, _join(p for record in source.records() for p in record.passages))
            continue
        for record in source.records():
            if record.problem:
                message = f"{source.name}, line {record.line} {record.problem}."
                if on_problem is None:
                    raise SimplifyError(message)
                on_problem(message)
            elif record.passages or record.fields:
                yield Prose(source.name, record.line, _join(record.passages))


def _join(passages: Iterable[Passage]) -> str:
    return "\n\n".join(filter(None, (passage.text for passage in passages)))
