"""Measure the readability scores against teachers' ratings, and the sentence count against a treebank."""

import argparse
from pathlib import Path

import numpy as np
import openpyxl
import spacy

from spacy_simplify import load_parser
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.scores import SCORES


def report_clear(assets: Path, parser: str | None) -> None:
    sheet = openpyxl.load_workbook(assets / "clear" / "CLEAR_corpus_final.xlsx", read_only=True).worksheets[0]
    header, *rows = sheet.iter_rows(values_only=True)
    text, rating = header.index("Excerpt"), header.index("BT_easiness")
    rows = [row for row in rows if row[text]]
    nlp = spacy.load(parser) if parser else load_parser()
    nlp.add_pipe("readability_scorer")
    scores = [doc._.readability for doc in nlp.pipe((row[text] for row in rows), batch_size=16)]
    print(f"Pearson r with the ease of {len(rows):,} CLEAR excerpts")
    for name in SCORES:
        if name != "cefr_level":
            values = [getattr(score, name) for score in scores]
            print(f"  {name:28} {np.corrcoef(values, [row[rating] for row in rows])[0, 1]:+.2f}")


def report_sentences(assets: Path) -> None:
    lines = (assets / "pud" / "en_pud-ud-test.conllu").read_text("utf-8").splitlines()
    sentences = [line.removeprefix("# text = ") for line in lines if line.startswith("# text = ")]
    pairs = [f"{first} {second}" for first, second in zip(sentences, sentences[1:], strict=False)]
    right = sum(count_text(pair).sentences == 2 for pair in pairs)
    print(f"Two PUD sentences on one line are counted as two in {right} of {len(pairs)} cases")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--assets", type=Path, default=Path("assets"))
    options.add_argument("--parser", help="for parse depth; default: the bundled parser")
    arguments = options.parse_args()
    report_sentences(arguments.assets)
    report_clear(arguments.assets, arguments.parser)


if __name__ == "__main__":
    main()
