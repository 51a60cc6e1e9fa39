"""Train the neural engine's adapter on the plain pairs. Run it again to go on after a stop."""

import random
from pathlib import Path

import typer

from spacy_simplify.corpus.plain_pairs import read_plain_pairs
from spacy_simplify.engines.neural.tuning import tune


def main(assets: Path, folder: Path, size: int = 0) -> None:
    """`size` limits the run to a seeded draw of that many pairs."""
    pairs, leaked = read_plain_pairs(assets, "train")
    drawn = random.Random(0).sample(pairs, size or len(pairs))
    print(f"{len(drawn):,} pairs; {leaked} left out as they repeat a tuning or test sentence.", flush=True)

    def report(step: int, steps: int, loss: float) -> None:
        print(f"Step {step} of {steps}: loss {loss:.3f}", flush=True)

    tune([(pair.source, pair.target) for pair in drawn], folder, report=report)


if __name__ == "__main__":
    typer.run(main)
