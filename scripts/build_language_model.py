"""Train the bundled trigram model on the simple side of the training corpora."""

import argparse
from collections.abc import Iterator
from math import exp
from pathlib import Path

from spacy_simplify.corpus.cleaning import is_damaged
from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.readers import ARTICLE_CORPORA, SENTENCE_CORPORA
from spacy_simplify.readability import kneser_ney
from spacy_simplify.readability.language_model import BUNDLED, tokenize
from spacy_simplify.readability.segments import sentence_spans

MIN_TOKENS, MAX_TOKENS = 3, 80


def sentences(text: str) -> list[str]:
    return [line[start:end] for line in text.splitlines() for start, end in sentence_spans(line)]


def simple_sentences(assets: Path) -> Iterator[str]:
    """Simple sentences, less those that are a held-out sentence or the rewrite of one."""
    held_out, pairs, single = HeldOut.from_assets(assets), 0, 0
    texts = [pair.target for read in ARTICLE_CORPORA.values() for pair in read(assets)]
    rewrites = []
    for pair in (pair for read in SENTENCE_CORPORA.values() for pair in read(assets)):
        if held_out.leaks(pair.source) or held_out.leaks(pair.target):
            pairs += 1
            rewrites += sentences(pair.target)
        else:
            texts.append(pair.target)
    # The rewrite in a removed pair may come back in an article.
    removed = HeldOut(rewrites)
    for sentence in dict.fromkeys(sentence for text in texts for sentence in sentences(text)):
        if held_out.leaks(sentence) or removed.leaks(sentence):
            single += 1
        elif not is_damaged(sentence):
            yield sentence
    print(f"Removed as leaks: {pairs:,} pairs and {single:,} further sentences")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--assets", type=Path, default=Path("assets"))
    parser.add_argument("--output", type=Path, default=BUNDLED)
    arguments = parser.parse_args()

    unique = dict.fromkeys(tuple(tokenize(sentence)) for sentence in simple_sentences(arguments.assets))
    corpus = [tokens for tokens in unique if MIN_TOKENS <= len(tokens) <= MAX_TOKENS]
    model = kneser_ney.train(corpus, min_word_count=2, min_trigram_count=2)
    size = arguments.output.write_bytes(model.to_bytes())
    print(f"{len(corpus):,} sentences, {sum(map(len, corpus)):,} tokens, {size / 1e6:.1f} MB")
    for name in ("asset.valid.orig", "asset.valid.simp.0"):
        text = (arguments.assets / "asset" / name).read_text("utf-8")
        tuning = [tokenize(sentence) for sentence in sentences(text)]
        perplexity = exp(-sum(map(model.score, tuning)) / sum(len(tokens) + 1 for tokens in tuning))
        print(f"Perplexity of {name}: {perplexity:.0f}")


if __name__ == "__main__":
    main()
