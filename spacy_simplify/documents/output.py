"""Writing that is all or nothing, and never over an input."""

import errno
import glob
import io
import os
import secrets
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

from spacy_simplify.errors import SimplifyError

DRAFT_NAME_CHARACTERS = 50
"""A draft's name must fit in the 255 bytes that the output's own name may fill."""


@contextmanager
def open_output(path: str | Path | None, *, encoding: str = "utf-8") -> Iterator[TextIO]:
    """A stream whose text appears at `path` only when the block succeeds. None or `-` is standard output.

    Line endings are written as given.
    """
    if path is None or str(path) == "-":
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8", newline="")
        try:
            yield sys.stdout
            sys.stdout.flush()
        except OSError as error:
            if error.errno != errno.ENOSPC:
                raise
            raise SimplifyError("The disk behind standard output is full. Make room.") from error
        return
    try:
        if Path(path).exists() and not Path(path).is_file():  # A device or a pipe cannot be replaced.
            with open(path, "w", encoding=encoding, newline="") as stream:
                yield stream
        else:
            with _replacing(Path(path).resolve(), encoding) as stream:
                yield stream
    except OSError as error:
        raise SimplifyError(f"Cannot write {path}: {error.strerror}. Choose another path.") from error
    except UnicodeEncodeError as error:
        character = error.object[error.start]
        raise SimplifyError(f"Cannot write {character!a} to {path}. Save the input as UTF-8.") from error


@contextmanager
def _replacing(path: Path, encoding: str) -> Iterator[TextIO]:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f".{path.name[:DRAFT_NAME_CHARACTERS]}.{secrets.token_hex(4)}.partial")
    try:
        with draft.open("x", encoding=encoding, newline="") as stream:
            if path.exists():
                shutil.copymode(path, draft)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_text(path: str | Path | None, text: str) -> None:
    with open_output(path) as stream:
        stream.write(text)


def write_bytes(path: Path, content: bytes) -> None:
    with open_output(path) as stream:
        stream.buffer.write(content)


def remove_drafts(path: Path) -> None:
    """Delete what a killed process left of its attempt to write `path`."""
    path = path.resolve()
    for draft in path.parent.glob(f".{glob.escape(path.name[:DRAFT_NAME_CHARACTERS])}.????????.partial"):
        draft.unlink(missing_ok=True)


def refuse_overwrite(output: str | Path | None, inputs: Iterable[str | Path]) -> None:
    """Stop if `output` is one of the inputs, under any of its names."""
    if output is None or not Path(output).is_file():
        return
    for path in inputs:
        if Path(path).exists() and Path(path).samefile(output):
            raise SimplifyError(f"The output {output} is also an input. Choose another path.")
