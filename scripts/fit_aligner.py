"""Fit the default aligner's weights, and cross-validate them by article on wiki_manual."""

import random
from collections.abc import Callable
from functools import cache
from itertools import cycle, islice, pairwise
from pathlib import Path

import spacy
import typer

from spacy_simplify.alignment.crf import CrfAligner, write_weights
from spacy_simplify.alignment.features import Evidence
from spacy_simplify.alignment.fitting import Example, fit_weights
from spacy_simplify.alignment.gold import GoldPair, read_wiki_manual, score_links
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.meaning import MeaningEvidence
from spacy_simplify.alignment.text import Text, Tokenizer
from spacy_simplify.corpus.articles import article_text
from spacy_simplify.corpus.readers import read_wikidoc, split_sentences

FOLDS = 7
REWRITTEN_TEXTS, UNRELATED_ARTICLES = 40, 170
DROPPED, ADDED, SWAPPED = 0.05, 0.03, 0.02
Weigh = Callable[[Text, Text], Evidence]


def rewritten_texts(assets: Path, tokenizer: Tokenizer, seed: int = 0) -> list[GoldPair]:
    """Texts rewritten sentence by sentence, which Wikipedia lacks, made from ASSET's tuning set."""
    originals = (assets / "asset" / "asset.valid.orig").read_text("utf-8").splitlines()
    rewrites = [
        path.read_text("utf-8").splitlines() for path in sorted((assets / "asset").glob("asset.valid.simp.*"))
    ]
    chance, gold = random.Random(seed), []
    for _ in range(REWRITTEN_TEXTS):
        *lines, spare = chance.sample(range(len(originals)), chance.randint(2, 25))
        kept = [index for index in range(len(lines)) if index == 0 or chance.random() > DROPPED]
        for position in range(1, len(kept)):
            if chance.random() < SWAPPED:
                kept[position - 1], kept[position] = kept[position], kept[position - 1]
        sentences: list[str] = []
        pairs = set()
        for index in kept:
            for sentence in split_sentences(chance.choice(rewrites)[lines[index]]):
                pairs.add((index, len(sentences)))
                sentences.append(sentence)
            if chance.random() < ADDED:
                sentences.append(split_sentences(chance.choice(rewrites)[spare])[-1])
        source = Text.from_sentences([originals[line] for line in lines], tokenizer)
        gold.append(GoldPair(source, Text.from_sentences(sentences, tokenizer), frozenset(pairs)))
    return gold


def unrelated_texts(assets: Path, tokenizer: Tokenizer, rewritten: list[GoldPair]) -> list[GoldPair]:
    """The openings of texts against those of other texts' simple versions, with no links."""
    articles = [
        GoldPair(article_text(pair.source, tokenizer), article_text(pair.target, tokenizer), frozenset())
        for pair in islice(read_wikidoc(assets), 0, UNRELATED_ARTICLES * 10, 10)
    ]
    return [
        GoldPair(_opening(one.source, size), _opening(other.target, size), frozenset())
        for size, (one, other) in zip(cycle((1, 2, 3, 5, 10)), pairwise(rewritten + articles))
        if one.source and other.target
    ]


def fit(gold: list[GoldPair], weigh: Weigh) -> CrfAligner:
    return CrfAligner(fit_weights([Example.from_gold(pair, weigh) for pair in gold]), weigh)


def _opening(text: Text, size: int) -> Text:
    return Text(text.sentences[:size], text.words[:size], text.paragraphs[:size])


def cross_validate(articles: list[GoldPair], made: list[GoldPair], weigh: Weigh) -> list[list[Link]]:
    """Each article's links, by weights fitted without it."""
    aligners = [
        fit([pair for index, pair in enumerate(articles) if index % FOLDS != fold] + made, weigh)
        for fold in range(FOLDS)
    ]
    return [aligners[index % FOLDS].align(pair.source, pair.target) for index, pair in enumerate(articles)]


def main(assets: Path, output: Path, validate: bool = True, meaning: bool = False) -> None:
    """With --meaning, fit the method of that name, which needs the transformers extra."""
    weigh = cache(MeaningEvidence if meaning else Evidence)
    tokenizer = spacy.blank("en").tokenizer
    articles, rewritten = read_wiki_manual(assets, tokenizer), rewritten_texts(assets, tokenizer)
    made = rewritten + unrelated_texts(assets, tokenizer, rewritten)
    weights = fit(articles + made, weigh).weights
    write_weights(output, weights)
    print(f"Wrote {len(weights)} weights to {output}")
    if validate:
        score = score_links(articles, cross_validate(articles, made, weigh))
        print(f"wiki_manual, {FOLDS} folds: P {score.precision:.1f}  R {score.recall:.1f}  F1 {score.f1:.1f}")


if __name__ == "__main__":
    typer.run(main)
