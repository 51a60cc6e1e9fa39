"""How much each engine changes in faithful mode: ASSET's tuning sentences, and WikiSplit's sources."""

from itertools import islice
from pathlib import Path
from statistics import mean

import spacy
import typer

import spacy_simplify
from spacy_simplify.corpus.readers import read_wikisplit
from spacy_simplify.engines import CORE_ENGINES


def main(assets: Path, parser: str | None = None, every: int = 5) -> None:
    nlp = spacy.load(parser) if parser else spacy_simplify.load_parser()
    tuning = list(nlp.pipe((assets / "asset" / "asset.valid.orig").read_text("utf-8").splitlines()))
    long = list(nlp.pipe(pair.source for pair in islice(read_wikisplit(assets), 0, None, every)))
    for factory in CORE_ENGINES.values():
        pipe = nlp.create_pipe(factory)
        changed = mean(bool(pipe.simplify(doc).edits) for doc in tuning)
        split = mean(any("split" in edit.kinds for edit in pipe.simplify(doc).edits) for doc in long)
        print(f"{factory}: {changed:.0%} of {len(tuning):,} changed, {split:.0%} of {len(long):,} split")


if __name__ == "__main__":
    typer.run(main)
