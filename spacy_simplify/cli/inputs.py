"""Options that say how a document is read, for the commands that share them."""

from typing import Annotated

import typer

Field = Annotated[
    str | None, typer.Option("--field", "--column", help="The field or column with the text.", metavar="NAME")
]
Lines = Annotated[bool, typer.Option("--lines", help="Take each line on its own.")]
InputFormat = Annotated[str | None, typer.Option(help="Overrides the file's name.", metavar="FORM")]
