"""The share of rewrites that bart-large-mnli finds entailed by their source. Needs PyTorch and transformers.

python benchmarks/entailment.py SENTENCES.txt    # one sentence on each line
"""

from pathlib import Path

import typer
from transformers import pipeline

import spacy_simplify


def main(sentences: Path, mode: str = "faithful") -> None:
    docs = spacy_simplify.load(mode=mode).pipe(sentences.read_text("utf-8").splitlines())
    pairs = [{"text": doc.text, "text_pair": doc._.simplified} for doc in docs if doc._.simplification.edits]
    verdicts = pipeline("text-classification", model="facebook/bart-large-mnli")(pairs, truncation=True)
    for pair, verdict in zip(pairs, verdicts, strict=True):
        if verdict["label"] != "entailment":
            print(f"{verdict['label']}: {pair['text']}\n  -> {pair['text_pair']}")
    entailed = sum(verdict["label"] == "entailment" for verdict in verdicts)
    print(f"{entailed} of {len(pairs)} changed sentences are entailed")


if __name__ == "__main__":
    typer.run(main)
