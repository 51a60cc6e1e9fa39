"""The `spacy-simplify` command. Each subcommand is the function `command` of its own module."""

import sys
from importlib import import_module

import typer

from spacy_simplify.errors import SimplifyError

COMMANDS = ("simplify", "readability", "evaluate", "align", "mine", "train", "rules")


def make_app() -> typer.Typer:
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback(help="Make English easier to read, offline and without changing a fact.")(lambda: None)
    for name in COMMANDS:
        app.command(name)(import_module(f"spacy_simplify.cli.{name}").command)
    return app


def main() -> None:
    try:
        make_app()(prog_name="spacy-simplify")
    except SimplifyError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
