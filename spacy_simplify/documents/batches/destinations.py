"""Decide which file each input is written to."""

from collections.abc import Sequence
from pathlib import Path

from spacy_simplify.documents.formats import tables
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.errors import SimplifyError


def plan_targets(sources: Sequence[Source], output: Path, *, as_folder: bool) -> dict[Source, Path]:
    if not as_folder:
        if output.suffix.lower() in tables.SUFFIXES and sources[0].format.name not in ("csv", "tsv"):
            raise SimplifyError(
                f"{sources[0].name} is no table, so it cannot become {output}. Give -o another ending."
            )
        _refuse_false_name(sources[0], output)
        return {sources[0]: output}
    if output.exists() and not output.is_dir():
        raise SimplifyError(f"{output} is a file, but these inputs need a folder. Give -o a folder.")
    claimed: dict[Path, Source] = {}
    for source in sources:
        if not source.file.is_stored:
            raise SimplifyError(f"There is no file name for {source.name} in {output}. Give -o a file.")
        rival = claimed.setdefault(output / source.relative, source)
        if rival is not source:
            raise SimplifyError(
                f"{rival.name} and {source.name} would both be written to {output / source.relative}. "
                "Give the folder that holds them both."
            )
    return {source: target for target, source in claimed.items()}


def _refuse_false_name(source: Source, output: Path) -> None:
    named, is_word = output.suffix.lower(), source.format.name == "docx"
    if named == ".docx" and not is_word:
        raise SimplifyError(
            f"{source.name} is no Word file, so it cannot become {output}. Give -o another ending."
        )
    if is_word and named not in ("", ".docx", source.file.path.suffix.lower()):
        raise SimplifyError(
            f"{source.name} stays a Word file. End {output} in .docx, or leave out -o to print the prose."
        )


def in_place_targets(sources: Sequence[Source]) -> dict[Source, Path]:
    for source in sources:
        if not source.file.is_stored:
            raise SimplifyError(f"--in-place needs files, and {source.name} is none. Use -o.")
    if len({source.file.path.resolve() for source in sources}) < len(sources):
        raise SimplifyError("A file is given twice, and would be simplified twice. Give each once.")
    return {source: source.file.path for source in sources}


def refuse_inputs(targets: Sequence[Path], sources: Sequence[Source]) -> None:
    """Stop if a target is an input, under any of its names."""
    inputs = {_identity(source.file.path) for source in sources if source.file.is_stored}
    for target in targets:
        if target.is_dir():
            raise SimplifyError(f"{target} is a folder. Give -o the name of a file.")
        if target.is_file() and _identity(target) in inputs:
            raise SimplifyError(f"The output {target} is also an input. Choose another, or use --in-place.")


def _identity(path: Path) -> tuple[int, int]:
    status = path.stat()
    return status.st_dev, status.st_ino
