"""The `spacy-simplify` command. Each subcommand is the function `command` of its own module."""

import sys
from importlib import import_module
from typing import Annotated

import typer

from spacy_simplify.cli.help import CommandWithHeadings
from spacy_simplify.errors import SimplifyError

COMMANDS = (
    "simplify",
    "check",
    "review",
    "compare",
    "readability",
    "evaluate",
    "align",
    "mine",
    "train",
    "rules",
    "explain",
)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"spacy-simplify {version('spacy-simplify')}")
        raise typer.Exit


def _options(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the release and exit.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    """Make English easier to read, offline and without changing a fact."""


def make_app() -> typer.Typer:
    app = typer.Typer(
        no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
    )
    app.callback()(_options)
    for name in COMMANDS:
        app.command(name, cls=CommandWithHeadings)(import_module(f"spacy_simplify.cli.{name}").command)
    return app


def main() -> None:
    try:
        make_app()(prog_name="spacy-simplify")
    except SimplifyError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
