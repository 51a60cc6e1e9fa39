"""`spacy-simplify train`: a model from the user's own pairs."""

import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from spacy_simplify.cli.options import choice
from spacy_simplify.engines import DEFAULT_ENGINE, ENGINES

if TYPE_CHECKING:
    from enum import StrEnum

    class Engine(StrEnum): ...

else:
    Engine = choice("Engine", ENGINES)
DEFAULT = Engine(DEFAULT_ENGINE)


def command(
    pairs: Annotated[
        list[Path], typer.Argument(help="JSONL, CSV or TSV files with the fields source and target.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", help="The folder to give as model=FOLDER.", metavar="FOLDER")
    ],
    engine: Annotated[Engine, typer.Option(help=f"One of: {', '.join(ENGINES)}.", metavar="NAME")] = DEFAULT,
    parser: Annotated[
        str | None,
        typer.Option(help="A spaCy pipeline's name or folder.", show_default="bundled", metavar="NAME"),
    ] = None,
    config: Annotated[
        Path | None, typer.Option(help="Training settings, as in configs/train/.", metavar="FILE")
    ] = None,
    processes: Annotated[int, typer.Option(help="Processes that parse.", min=1, metavar="N")] = 1,
    scheduler: Annotated[
        str | None, typer.Option(help="The address of a Dask scheduler to parse on.", metavar="ADDRESS")
    ] = None,
) -> None:
    """Train an engine on pairs of a sentence and its simpler version."""
    from spacy_simplify.training.job import train

    train(
        engine.value,
        pairs,
        output,
        parser=parser,
        config=config,
        processes=processes,
        scheduler=scheduler,
        report=lambda line: print(line, file=sys.stderr),
    )
