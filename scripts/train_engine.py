"""Build an engine's shipped model from the parsed pairs, with the settings in configs/train/."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify import storage
from spacy_simplify.corpus.parses import read_cache
from spacy_simplify.errors import SimplifyError
from spacy_simplify.training.learners import learn
from spacy_simplify.training.settings import read_settings

ROOT = Path(__file__).parent.parent


class Engine(StrEnum):
    qg = "qg"
    sdig = "sdig"
    tsm = "tsm"
    phrase = "phrase"


def main(
    engine: Engine,
    parses: Annotated[Path, typer.Argument(help="The folder that parse_pairs.py wrote.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A folder. Default: replace the shipped model.")
    ] = None,
    config: Annotated[Path | None, typer.Option(help="Default: configs/train/ENGINE.cfg.")] = None,
    assets: Annotated[Path, typer.Option(help="Where sdig finds the word ratings.")] = ROOT / "assets",
) -> None:
    if not any(parses.glob("*.spacy")):
        raise SimplifyError(f"{parses} holds no parses. Run `spacy project run parse`.")
    name, is_sdig = engine.value, engine is Engine.sdig
    settings = read_settings(config or ROOT / "configs" / "train" / f"{name}.cfg", [name])[name]
    if is_sdig:
        trained = learn(name, lambda: read_cache(parses), settings, complexity=read_complexity(assets))
    else:  # Public corpora are noisy, so the guard must check each substitution against its own list.
        trained = learn(name, lambda: read_cache(parses), settings | {"vouched": False})
    path = (output or (storage.DATA / "rules" if is_sdig else storage.DATA)) / trained.file_name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(trained.data)
    print(f"{path}: {trained.summary}; {len(trained.data):,} bytes")


def read_complexity(assets: Path) -> dict[str, float]:
    """Ratings by lower-cased word. A word's own rating outranks that of a name spelled like it."""
    path = assets / "word_complexity" / "lexicon.tsv"
    if not path.is_file():
        raise SimplifyError(f"{path} is missing. Run `spacy project assets`.")
    rows = [line.split("\t") for line in path.read_text("utf-8").splitlines()]
    return {word.lower(): float(rating) for word, rating in sorted(rows, key=lambda row: row[0].islower())}


if __name__ == "__main__":
    try:
        typer.run(main)
    except SimplifyError as error:
        raise SystemExit(f"Error: {error}") from error
