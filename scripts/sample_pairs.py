"""Write a few training and tuning pairs, for the small workflow."""

from itertools import islice
from pathlib import Path

import typer

from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.pair_files import write_pairs
from spacy_simplify.corpus.readers import read_kauchak, read_wikisplit
from spacy_simplify.corpus.selection import select_pairs
from spacy_simplify.documents.formats.decoding import read_lines


def main(assets: Path, output: Path, size: int = 200, tuning_size: int = 50) -> None:
    """`size` pairs are read from each of two corpora."""
    sample = [pair for read in (read_kauchak, read_wikisplit) for pair in islice(read(assets), size)]
    kept, removed = select_pairs(sample, HeldOut.from_assets(assets))
    write_pairs(output / "pairs.jsonl", map(vars, kept))
    sides = (
        read_lines(assets / "asset" / f"asset.valid.{side}")[:tuning_size] for side in ("orig", "simp.0")
    )
    rows = ({"source": source, "target": target} for source, target in zip(*sides, strict=True))
    write_pairs(output / "tuning.jsonl", rows)
    print(f"read {len(sample):,}; removed {dict(removed)}; kept {len(kept):,}")


if __name__ == "__main__":
    typer.run(main)
