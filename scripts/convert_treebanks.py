"""Write the parser's training, development and test sets as DocBin files."""

import random
from pathlib import Path

import spacy
import typer
from spacy.tokens import DocBin

from spacy_simplify.corpus.treebank.documents import make_doc, read_converted, varied_docs

# GUM is closest to the text that users bring, so it is seen twice, in different typography.
GUM_REPEATS = 2
HELD_OUT_EVERY = 12
CRAFT_SHARE = 0.3


def main(assets: Path, output: Path) -> None:
    vocab = spacy.blank("en").vocab
    chance = random.Random(0)
    sets = {name: DocBin() for name in ("train", "dev", "pud")}
    gum = sorted((assets / "gum").glob("*.conllu"))
    held_out = gum[5::HELD_OUT_EVERY]
    training = [path for path in gum if path not in held_out] * GUM_REPEATS
    for path in training + sorted((assets / "ewt").glob("*/*.conllu")):
        for doc in varied_docs(vocab, read_converted(path), chance):
            sets["train"].add(doc)
    for path in sorted((assets / "craft" / "conllu").glob("*.conllu")):
        prose = [words for words in read_converted(path, craft=True) if 8 <= len(words) <= 60]
        for doc in varied_docs(vocab, prose[: int(len(prose) * CRAFT_SHARE)], chance):
            sets["train"].add(doc)
    for path in held_out:
        sentences = read_converted(path)
        for start in range(0, len(sentences), 5):
            sets["dev"].add(make_doc(vocab, sentences[start : start + 5]))
    for sentence in read_converted(assets / "pud" / "en_pud-ud-test.conllu"):
        sets["pud"].add(make_doc(vocab, [sentence]))
    output.mkdir(parents=True, exist_ok=True)
    for name, docs in sets.items():
        docs.to_disk(output / f"{name}.spacy")
        print(f"{name}: {sum(len(tokens) for tokens in docs.tokens):,} tokens")


if __name__ == "__main__":
    typer.run(main)
