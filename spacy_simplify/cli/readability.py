"""`spacy-simplify readability`"""

import json
import math
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from spacy_simplify.cli import inputs
from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import Group
from spacy_simplify.documents.target import grade_text
from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy.language import Language

FORMAT_VERSION = 1
BUNDLED = "bundled"
ABOVE_GRADE, BAD_INPUT = 1, 2
# Heading, key and number format.
COLUMNS = (
    ("Words", "words", ","),
    ("Sentences", "sentences", ","),
    ("Grade", "flesch_kincaid_grade", ".1f"),
    ("Ease", "flesch_reading_ease", ".0f"),
    ("CEFR", "cefr_level", ""),
    ("Unfamiliar", "unfamiliar_share", ".0%"),
)
DEPTH_COLUMN = ("Depth", "parse_depth", ".1f")


class Format(StrEnum):
    table = "table"
    json = "json"


@with_settings(Group.DOCUMENTS, Group.SCORING)
def command(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(metavar="[FILE|FOLDER|-]...", help="Files, folders, or - for stdin."),
    ] = None,
    text: Annotated[str | None, typer.Option(help="Score this text.")] = None,
    max_grade: Annotated[
        float | None,
        typer.Option(help="Exit with 1 if any text is above this Flesch-Kincaid grade, or not English."),
    ] = None,
    hardest: Annotated[
        int, typer.Option(min=0, help="List this many of the hardest sentences and words.")
    ] = 0,
    parser: Annotated[
        str | None,
        typer.Option(help=f"Add parse depth, from this pipeline: a name, a folder or '{BUNDLED}'."),
    ] = None,
    field: Annotated[str | None, typer.Option(help="The JSONL field or table column with the text.")] = None,
    lines: Annotated[bool, typer.Option("--lines", help="Score each line on its own.")] = False,
    input_format: inputs.InputFormat = None,
    output_format: Annotated[Format, typer.Option("--format", help="JSON has every score.")] = Format.table,
    *,
    settings: Settings,
) -> None:
    """Score how hard texts are to read."""
    from spacy_simplify.documents.formats.decoding import read_text
    from spacy_simplify.documents.formats.prose import Prose, read_prose
    from spacy_simplify.readability.english import LanguageTally
    from spacy_simplify.readability.scores import score_text
    from spacy_simplify.readability.vocabulary import Vocabulary

    if max_grade is not None and not math.isfinite(max_grade):
        raise SimplifyError(f"--max-grade is {max_grade}. Give a school grade, such as 8.")
    if not paths and text is None:
        if sys.stdin.isatty():
            raise SimplifyError("There is nothing to score. Name a file or folder, or give --text.")
        paths = [Path("-")]
    vocabulary = Path(settings["vocabulary"]) if "vocabulary" in settings else None
    basic = Vocabulary(None if vocabulary is None else read_text(vocabulary).split())
    if vocabulary and not basic.words:
        raise SimplifyError(f"{vocabulary} has no words. Give a file with one basic word per line.")

    problems: list[str] = []
    texts = [] if text is None else [Prose("--text", None, text)]
    texts += read_prose(
        paths or [],
        field=field,
        lines=lines,
        input_format=input_format,
        exclude=settings.get("exclude", ()),
        on_problem=problems.append,
    )
    nlp, rows = _load(parser) if parser else None, []
    warnings = []
    for prose in texts:
        depths, language = _depths(nlp, prose.text) if nlp else (), LanguageTally(prose.text)
        score = score_text(
            prose.text, vocabulary=basic, depths=depths, abbreviations=settings.get("abbreviations", ())
        )
        row = {"name": prose.name, "line": prose.line, **score.to_dict(), "is_english": language.is_english}
        warnings.append(language.warning(_label(row)))
        if hardest:
            row["hardest_sentences"] = [_unplaced(each) for each in score.hardest_sentences(hardest)]
            row["hardest_words"] = [_unplaced(each) for each in score.hardest_words(hardest)]
        rows.append(row)

    if output_format is Format.json:
        print(json.dumps({"format_version": FORMAT_VERSION, "texts": rows}, indent=2))
    else:
        _print_table(rows, (*COLUMNS, DEPTH_COLUMN) if nlp else COLUMNS)
    for warning in filter(None, warnings):
        print(f"Warning: {warning}. The scores hold only for English.", file=sys.stderr)
    above = [] if max_grade is None else list(filter(None, (_failure(row, max_grade) for row in rows)))
    for failure in above:
        print(failure, file=sys.stderr)
    for problem in problems:
        print(f"Error: {problem}", file=sys.stderr)
    if problems or above:
        raise typer.Exit(BAD_INPUT if problems else ABOVE_GRADE)


def _failure(row: dict[str, Any], max_grade: float) -> str | None:
    grade = row["flesch_kincaid_grade"]
    if not row["is_english"]:
        return f"{_label(row)} has no grade to hold against the limit of {max_grade:g}. Exclude it."
    if grade is not None and grade > max_grade:
        return (
            f"{_label(row)} is at grade {grade_text(grade, max_grade, 2)}, above the limit of {max_grade:g}."
        )
    return None


def _load(parser: str) -> "Language":
    import spacy

    from spacy_simplify.pipelines import load_parser

    try:
        return load_parser() if parser == BUNDLED else spacy.load(parser)
    except OSError as error:
        raise SimplifyError(
            f"No spaCy pipeline is installed or saved as {parser!r}. Install it, or give --parser {BUNDLED}."
        ) from error


def _depths(nlp: "Language", text: str) -> list[int]:
    """Parsed sentence by sentence, so that a book fits in memory."""
    from spacy_simplify.readability.depth import tree_depths
    from spacy_simplify.readability.segments import sentence_spans

    sentences = (text[start:end] for start, end in sentence_spans(text) if end - start <= nlp.max_length)
    return [depth for doc in nlp.pipe(sentences) for depth in tree_depths(doc)]


def _unplaced(rated: Any) -> dict[str, Any]:
    """Offsets are into the prose without its markup, so they would mislead about the file."""
    return {name: value for name, value in asdict(rated).items() if not name.endswith("_char")}


def _label(row: dict[str, Any]) -> str:
    return _printable(row["name"] if row["line"] is None else f"{row['name']}:{row['line']}")


def _printable(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text)


def _print_table(rows: list[dict[str, Any]], columns: tuple[tuple[str, str, str], ...]) -> None:
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = 10_000
    table = Table(box=None, pad_edge=False)
    table.add_column("Text", overflow="fold")
    for heading, _, _ in columns:
        table.add_column(heading, justify="right", no_wrap=True)
    for row in rows:
        table.add_row(
            _label(row), *("-" if row[key] is None else format(row[key], spec) for _, key, spec in columns)
        )
    console.print(table)
    for row in rows:
        if row.get("hardest_sentences"):
            console.print(f"\nHardest in {_label(row)}", style="bold")
            for sentence in row["hardest_sentences"]:
                console.print(f"  CEFR {sentence['cefr']:.1f}  {_printable(sentence['text'])}")
        if row.get("hardest_words"):
            console.print("  Words: " + ", ".join(word["text"] for word in row["hardest_words"]))
