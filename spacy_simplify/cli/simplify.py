"""`spacy-simplify simplify`"""

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER, Group


class OutputFormat(StrEnum):
    text = "text"
    jsonl = "jsonl"
    html = "html"


def _option(panel: str, summary: str, *names: str, **details: Any) -> Any:
    return typer.Option(*names, help=summary, rich_help_panel=panel, **details)


INPUT, OUTPUT, BATCHES = "Input", "Output", "Batches"


@with_settings(*SIMPLIFIER, Group.DOCUMENTS, Group.REVIEW)
def command(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            metavar="FILE|FOLDER|-",
            help="Text, Markdown, HTML, Word, JSONL, CSV and more. Default: standard input.",
        ),
    ] = None,
    text: Annotated[str | None, _option(INPUT, "Simplify this text.", metavar="TEXT")] = None,
    lines: Annotated[
        bool, _option(INPUT, "Take each line on its own: line n in, line n out.", "--lines")
    ] = False,
    field: Annotated[
        str | None,
        _option(
            INPUT,
            "The field or column to simplify.",
            "--field",
            "--column",
            show_default="text",
            metavar="NAME",
        ),
    ] = None,
    input_format: Annotated[
        str | None, _option(INPUT, "Such as text, markdown, html or csv. Default: by name.", metavar="FORM")
    ] = None,
    output: Annotated[
        str | None,
        _option(OUTPUT, "A file, or a folder for several inputs.", "--output", "-o", metavar="PATH"),
    ] = None,
    in_place: Annotated[bool, _option(OUTPUT, "Replace the input files.", "--in-place")] = False,
    all_formats: Annotated[
        bool,
        _option(
            OUTPUT, "With --in-place on a folder, also rewrite HTML, Word and the like.", "--all-formats"
        ),
    ] = False,
    track_changes: Annotated[
        bool, _option(OUTPUT, "In Word files, write each change as a revision.", "--track-changes")
    ] = False,
    output_format: Annotated[
        OutputFormat | None,
        _option(OUTPUT, "text is the input's own form. Default: by the name after -o.", "--format"),
    ] = None,
    output_field: Annotated[
        str | None,
        _option(OUTPUT, "Keep the field or column, and add the result under this name.", metavar="NAME"),
    ] = None,
    diff: Annotated[
        bool, _option(OUTPUT, "Show the changes, and the grade before and after.", "--diff")
    ] = False,
    patch: Annotated[bool, _option(OUTPUT, "Print a unified diff, for git apply.", "--patch")] = False,
    processes: Annotated[int, _option(BATCHES, "Worker processes on this machine.", min=1, metavar="N")] = 1,
    scheduler: Annotated[
        str | None, _option(BATCHES, "The address of a Dask scheduler to run on.", metavar="ADDRESS")
    ] = None,
    resume: Annotated[
        bool, _option(BATCHES, "Go on where a run with the same -o stopped.", "--resume")
    ] = False,
    *,
    settings: Settings,
) -> None:
    """Make text easier to read."""
    from spacy_simplify.documents.formats.sources import Reading
    from spacy_simplify.documents.job import Job, run

    job = Job(
        paths=tuple(paths or ()),
        text=text,
        reading=Reading(input_format, field, output_field, lines, settings.get("exclude", ())),
        settings=settings,
        output=None if output is None or output == "-" else Path(output),
        output_is_folder=(output or "").endswith(("/", os.sep)),
        in_place=in_place,
        all_formats=all_formats,
        format=output_format.value if output_format else None,
        diff=diff,
        patch=patch,
        processes=processes,
        scheduler=scheduler,
        resume=resume,
        track_changes=track_changes,
    )
    if run(job):
        raise typer.Exit(1)
