"""`spacy-simplify review`"""

from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify.cli import inputs
from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER, Group
from spacy_simplify.errors import SimplifyError


@with_settings(*SIMPLIFIER, Group.DOCUMENTS, Group.REVIEW, without=["n_best"])
def command(
    paths: Annotated[list[Path], typer.Argument(metavar="FILE|FOLDER", help="They are not changed.")],
    reopen: Annotated[
        bool, typer.Option("--reopen", help="Also offer new changes in sentences that were reviewed.")
    ] = False,
    field: inputs.Field = None,
    lines: inputs.Lines = False,
    input_format: inputs.InputFormat = None,
    *,
    settings: Settings,
) -> None:
    """Accept, reject or reword each change.

    Each answer is saved at once, to decisions.json unless --decisions names another file.
    """
    from spacy_simplify.documents.batches.notices import Notices
    from spacy_simplify.documents.formats.decoding import STANDARD_INPUT
    from spacy_simplify.documents.formats.sources import Reading, open_sources
    from spacy_simplify.documents.review.session import review_sources

    if STANDARD_INPUT in map(str, paths):
        raise SimplifyError("Standard input is for your answers. Save the text to a file, and name that.")
    notices = Notices()
    reading = Reading(input_format, field, lines=lines, exclude=settings.get("exclude", ()))
    sources = open_sources(paths, reading, notices.problem)
    if not sources:
        raise SimplifyError("None of the files could be read. See the warnings above.")
    review_sources(sources, settings, notices, reopen=reopen)
    if notices.problems:
        raise typer.Exit(1)
