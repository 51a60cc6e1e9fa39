"""`spacy-simplify check`"""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify.cli import inputs
from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER, Group
from spacy_simplify.errors import SimplifyError

FINDINGS, BAD_INPUT = 1, 2


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"
    sarif = "sarif"
    github = "github"


FindingsFormat = Annotated[Format, typer.Option("--format", help="github writes a workflow's annotations.")]
FindingsFile = Annotated[
    Path | None, typer.Option("--output", "-o", help="Write the findings to a file.", metavar="FILE")
]


@with_settings(*SIMPLIFIER, Group.DOCUMENTS, Group.REVIEW, Group.SCORING, without=["n_best"])
def command(
    paths: Annotated[
        list[Path] | None, typer.Argument(metavar="FILE|FOLDER|-", help="Default: standard input.")
    ] = None,
    output_format: FindingsFormat = Format.text,
    output: FindingsFile = None,
    field: inputs.Field = None,
    lines: inputs.Lines = False,
    input_format: inputs.InputFormat = None,
    processes: Annotated[int, typer.Option(help="Worker processes.", min=1, metavar="N")] = 1,
    *,
    settings: Settings,
) -> None:
    """Say what would make text easier to read, and change nothing.

    The exit code is 0 without findings, 1 with findings, and 2 if anything could not be read.
    """
    from spacy_simplify.documents.batches.notices import Notices
    from spacy_simplify.documents.checking.checker import check_sources
    from spacy_simplify.documents.checking.writers import write_findings
    from spacy_simplify.documents.formats.sources import Reading, open_sources
    from spacy_simplify.documents.output import refuse_overwrite

    if not paths and sys.stdin.isatty():
        raise SimplifyError("There is nothing to check. Name a file or folder, or pipe text in.")
    notices = Notices()
    reading = Reading(input_format, field, lines=lines, exclude=settings.get("exclude", ()))
    sources = open_sources(paths or ["-"], reading, notices.problem)
    refuse_overwrite(output, (source.file.path for source in sources))
    refuse_overwrite(output, settings.among(["decisions"]).values())
    findings = check_sources(sources, settings, notices, processes=processes)
    count = write_findings(findings, output_format.value, output)
    if notices.problems or count:
        raise typer.Exit(BAD_INPUT if notices.problems else FINDINGS)
