"""`spacy-simplify compare`"""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify.cli import inputs
from spacy_simplify.cli.check import BAD_INPUT, FINDINGS, FindingsFile, FindingsFormat, Format
from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import Group
from spacy_simplify.errors import SimplifyError


@with_settings(Group.DOCUMENTS)
def command(
    source: Annotated[Path, typer.Argument(metavar="SOURCE", help="A file, a folder, or - for a pipe.")],
    edited: Annotated[Path, typer.Argument(metavar="EDITED", help="Its rewrite.")],
    output_format: FindingsFormat = Format.text,
    output: FindingsFile = None,
    field: inputs.Field = None,
    edited_field: Annotated[
        str | None, typer.Option(help="That of the rewrite, if it is another.", metavar="NAME")
    ] = None,
    lines: Annotated[bool, typer.Option("--lines", help="Compare line by line.")] = False,
    input_format: Annotated[
        str | None, typer.Option(help="Overrides the files' names.", metavar="FORM")
    ] = None,
    *,
    settings: Settings,
) -> None:
    """Check that a rewrite, by anyone, keeps the facts of its source.

    The exit code is 0 if no fact differs, 1 if one does, and 2 if anything could not be read.
    """
    from spacy_simplify.documents.batches.notices import Notices
    from spacy_simplify.documents.checking.writers import write_findings
    from spacy_simplify.documents.comparing.files import compare_files, counterparts
    from spacy_simplify.documents.formats.sources import Reading, open_sources
    from spacy_simplify.documents.output import refuse_overwrite
    from spacy_simplify.readability.abbreviations import own_abbreviations

    if str(source) == str(edited) == "-":
        raise SimplifyError("Only one of the two texts can be piped in. Give a file for the other.")
    report = (notices := Notices()).problem
    reading = Reading(input_format, field, lines=lines, exclude=settings.get("exclude", ()))
    old = open_sources([source], reading, report)
    new = open_sources([edited], replace(reading, field=edited_field or field), report)
    if source.is_dir() != edited.is_dir():
        raise SimplifyError("One is a folder and the other a file. Give two files or two folders.")
    refuse_overwrite(output, (one.file.path for one in (*old, *new)))
    pairs = counterparts(old, new, report) if source.is_dir() else [(old[0], new[0])]
    findings = (finding for pair in pairs for finding in compare_files(*pair, report))
    with own_abbreviations(settings.get("abbreviations", ())):
        count = write_findings(findings, output_format.value, output)
    if notices.problems or count:
        raise typer.Exit(BAD_INPUT if notices.problems else FINDINGS)
