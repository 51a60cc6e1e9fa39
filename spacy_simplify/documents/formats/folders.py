"""The files below a folder: those that a run reads, and a note of the others."""

import os
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from spacy_simplify.documents.formats.decoding import note, printable
from spacy_simplify.documents.formats.exclusions import EXCLUDED, Exclusions
from spacy_simplify.documents.formats.registry import SUFFIXES, Format, format_of
from spacy_simplify.errors import SimplifyError

HIDDEN = (".", "~$")
"""Word keeps a lock file, `~$NAME.docx`, beside an open document."""
UNKNOWN = "of no known format"
NAMES_SHOWN = 5


def members(
    folder: Path,
    objection: Callable[[Format], str | None],
    on_problem: Callable[[str], None],
    ignore: Path | None,
    excluded: Exclusions,
) -> list[Path]:
    """`objection` says why files of a format are left out, in words that follow "3 files"."""
    taken: list[Path] = []
    left_out: dict[str, list[Path]] = defaultdict(list)
    for path in sorted(_walk(folder, on_problem, ignore.resolve() if ignore else None)):
        known = format_of(path)
        if path in excluded:
            reason: str | None = EXCLUDED
        elif os.path.isdir(path):
            reason = "linking to a folder"
        elif known and not os.path.isfile(path):
            reason = "with nothing behind the name, or a pipe"
        else:
            reason = objection(known) if known else UNKNOWN
        (left_out[reason] if reason else taken).append(path)
    notes = [_describe(folder, paths, reason) for reason, paths in left_out.items()]
    if not taken and set(left_out) <= {UNKNOWN}:
        raise SimplifyError(
            f"The folder {folder} has no file ending in {', '.join(SUFFIXES)}; name the files."
        )
    if not taken and EXCLUDED not in left_out:
        raise SimplifyError(f"The folder {folder} has only {'; '.join(notes)}.")
    for words in notes:
        note(f"{folder}: left out {words}.")
    return taken


def _walk(folder: Path, on_problem: Callable[[str], None], ignore: Path | None) -> Iterator[Path]:
    waiting = [folder]
    while waiting:
        try:
            entries = [entry for entry in os.scandir(waiting.pop()) if not entry.name.startswith(HIDDEN)]
        except OSError as error:
            on_problem(f"Cannot read the folder {printable(str(error.filename))}: {error.strerror}.")
            continue
        for entry in entries:
            if not entry.is_dir(follow_symlinks=False):
                yield Path(entry.path)
            elif Path(entry.path).resolve() != ignore:
                waiting.append(Path(entry.path))


def _describe(folder: Path, paths: list[Path], reason: str) -> str:
    """Each suffix is named before any is named twice."""
    firsts = {path.suffix.lower(): path for path in reversed(paths)}
    shown = list(dict.fromkeys([*sorted(firsts.values()), *paths]))[: max(NAMES_SHOWN, min(len(firsts), 20))]
    names = ", ".join(printable(str(path.relative_to(folder))) for path in shown)
    more = f" and {len(paths) - len(shown)} more" if len(paths) > len(shown) else ""
    return f"{len(paths)} file{'s' * (len(paths) > 1)} {reason}: {names}{more}"
