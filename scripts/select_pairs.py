"""Gather the training pairs of all corpora, and report how many were removed and why."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import srsly
import typer

from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.pair_files import read_pairs
from spacy_simplify.corpus.readers import SENTENCE_CORPORA, Pair
from spacy_simplify.corpus.selection import select_pairs


def main(
    assets: Path,
    output: Path,
    aligned: Annotated[Path | None, typer.Option(help="Pairs that the aligner found.")] = None,
) -> None:
    origin: dict[Pair, str] = {}
    pairs = []
    sets = {name: list(read(assets)) for name, read in SENTENCE_CORPORA.items()}
    for name, found in (sets | ({"aligned": read_pairs(aligned)} if aligned else {})).items():
        pairs += found
        origin = dict.fromkeys(found, name) | origin
    kept, removed = select_pairs(pairs, HeldOut.from_assets(assets))
    output.parent.mkdir(parents=True, exist_ok=True)
    srsly.write_jsonl(output, (vars(pair) | {"corpus": origin[pair]} for pair in kept))
    print(f"read {len(pairs):,}; removed {dict(removed)}; kept {dict(Counter(map(origin.get, kept)))}")


if __name__ == "__main__":
    typer.run(main)
