"""Parse the training pairs into DocBin files, one folder for each corpus."""

import shutil
from collections import defaultdict
from pathlib import Path

import srsly
import typer

import spacy_simplify
from spacy_simplify.corpus.parses import parse_pairs
from spacy_simplify.corpus.readers import Pair

SHARD = 2000


def main(pairs: Path, output: Path) -> None:
    corpora = defaultdict(list)
    for row in srsly.read_jsonl(pairs):
        corpora[row["corpus"]].append(Pair(row["source"], row["target"]))
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir(parents=True)
    nlp = spacy_simplify.load_parser()
    for name, found in corpora.items():
        for start in range(0, len(found), SHARD):
            (output / f"{name}-{start // SHARD:03}.spacy").write_bytes(
                parse_pairs(nlp, found[start : start + SHARD])
            )


if __name__ == "__main__":
    typer.run(main)
