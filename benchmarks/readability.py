"""What the readability scorer costs, as a share of parsing time in the same run."""

import argparse
import sys
from pathlib import Path
from time import process_time

import spacy
from spacy.util import minibatch

from spacy_simplify import load_parser
from spacy_simplify.components.readability import ReadabilityScorer

TARGET = 0.10
PARAGRAPH_SENTENCES = 5
BATCH = 40


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument(
        "--text", type=Path, default=Path("assets/asset/asset.valid.orig"), help="a sentence per line"
    )
    options.add_argument("--parser", help="default: the bundled parser")
    arguments = options.parse_args()
    nlp, scorer = spacy.load(arguments.parser) if arguments.parser else load_parser(), ReadabilityScorer()
    lines = arguments.text.read_text("utf-8").splitlines()
    paragraphs = [
        " ".join(lines[at : at + PARAGRAPH_SENTENCES]) for at in range(0, len(lines), PARAGRAPH_SENTENCES)
    ]
    warm_up = nlp("The models are loaded before the clock starts, notwithstanding.")
    start = process_time()
    scorer(warm_up)
    print(f"Loading the scorer's models: {process_time() - start:.2f} s")

    # Parsing and scoring take turns, so that other load on the machine bears on both alike.
    shares = []
    for state in ("from empty caches", "on a second pass"):
        parsing = scoring = 0.0
        for batch in minibatch(paragraphs, BATCH):
            start = process_time()
            docs = list(nlp.pipe(batch))
            parsed = process_time()
            for doc in docs:
                scorer(doc)._.readability.to_dict()
            parsing, scoring = parsing + parsed - start, scoring + process_time() - parsed
        shares.append(scoring / parsing)
        print(
            f"{len(lines):,} sentences, {state}: parsing takes {1000 * parsing / len(lines):.2f} ms each; "
            f"scoring and reading every score adds {shares[-1]:.1%}"
        )
    sys.exit(int(shares[0] > TARGET))


if __name__ == "__main__":
    main()
