"""Improve one set of the phrase weights on the tuning sets, and write it into the training config."""

import argparse
import sys
from dataclasses import replace
from itertools import islice
from operator import itemgetter
from pathlib import Path

import numpy as np
from spacy.util import load_config

import spacy_simplify
from spacy_simplify import storage
from spacy_simplify.components.sentences import read_sentences
from spacy_simplify.documents.formats.decoding import read_lines
from spacy_simplify.engines.phrase.engine import TRIES_PER_CANDIDATE, PhraseDecoder
from spacy_simplify.engines.phrase.features import FEATURES, Weights
from spacy_simplify.engines.phrase.model import FILE_NAME, PhraseModel
from spacy_simplify.engines.phrase.table import Words
from spacy_simplify.engines.phrase.tuning import NBest, tune
from spacy_simplify.errors import SimplifyError
from spacy_simplify.evaluation.evaluator import METRICS
from spacy_simplify.readability.language_model import bundled_model
from spacy_simplify.selection import eligibility
from spacy_simplify.selection.rewrite import write_out
from spacy_simplify.selection.task import Task

PAPER_FEATURES = FEATURES.index("substitute")
LEAST_BLEU, SHORTFALL_COST = 76, 0.2
"""SARI alone rewards padding a sentence with likely words, so each point of BLEU below this costs some."""
TURK = "turkcorpus/tune.truecase.detok"
CORPORA = {
    "asset": ("asset/asset.valid.orig", [f"asset/asset.valid.simp.{number}" for number in range(10)]),
    "turkcorpus": (f"{TURK}.orig", [f"{TURK}.simp.{number}" for number in range(8)]),
    "pwkp": ("pwkp/pwkp.valid.orig", ["pwkp/pwkp.valid.simp"]),
}
RECIPES = {"deletion": ("sari", "turkcorpus"), "plain": ("bleu", "pwkp")}
"""The metric and the corpus that each shipped set of weights is tuned with."""


def read_examples(arguments: argparse.Namespace) -> list[tuple[Task, list[str]]]:
    """Each source that is one sentence and may be rewritten, with its references."""
    source, references = CORPORA[arguments.corpus]
    columns = [read_lines(arguments.assets / name)[: arguments.limit] for name in (source, *references)]
    examples = []
    for doc, *rewrites in zip(spacy_simplify.load_parser().pipe(columns[0]), *columns[1:], strict=True):
        sentence, *others = read_sentences(doc, "tuning")
        if not others and not eligibility.limit_reason(sentence):
            examples.append((Task(sentence), rewrites))
    return examples


def best_weights(engine: PhraseDecoder, arguments: argparse.Namespace) -> Weights:
    examples = read_examples(arguments)
    options = [engine.options(task) for task, _ in examples]
    metric, bleu = (METRICS[name]([], lowercase=True) for name in (arguments.metric, "bleu"))
    width = len(bleu.statistics("a", "a", ["a"]))
    untuned = [0.0] * (len(FEATURES) - PAPER_FEATURES)
    texts: dict[tuple[int, Words], str] = {}

    def translate(tried: PhraseDecoder, number: int) -> NBest:
        task, found = examples[number][0], []
        accepted = tried.translations(task, options[number], TRIES_PER_CANDIDATE * arguments.n_best)
        for derivation, candidate in islice(accepted, arguments.n_best):
            if (number, derivation.words) not in texts:
                texts[number, derivation.words] = write_out(task.sentence, candidate).text
            found.append((derivation.words, derivation.features[:PAPER_FEATURES] + untuned))
        return found or [((), [0.0] * len(Weights()))]

    def decode(weights: Weights) -> list[NBest]:
        return [
            translate(replace(engine, weights=weights._asdict()), number) for number in range(len(examples))
        ]

    def statistics(number: int, words: Words) -> list[float]:
        task, rewrites = examples[number]
        source = task.sentence.text
        output = texts.get((number, words), source)
        return [value for each in (bleu, metric) for value in each.statistics(source, output, rewrites)]

    def score(totals: np.ndarray) -> float:
        shortfall = max(0.0, LEAST_BLEU - (bleu.scores(totals[:width])[0] or 0.0))
        return (metric.scores(totals[width:])[0] or 0.0) - SHORTFALL_COST * shortfall

    copied = score(np.sum([statistics(number, ()) for number in range(len(examples))], axis=0))
    print(f"{len(examples)} sentences; {arguments.metric} of the input copied: {copied:.2f}")
    results: list[tuple[float, Weights]] = []
    start = engine.model.weights[arguments.weights]
    for value, weights in tune(decode, statistics, score, start, rounds=arguments.rounds):
        print(f"Round {len(results) + 1}: {value:.2f}")
        results.append((value, weights))
    return max(results, key=itemgetter(0))[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("weights", choices=RECIPES)
    parser.add_argument("--metric", choices=("bleu", "sari"))
    parser.add_argument("--corpus", choices=CORPORA)
    parser.add_argument("--limit", type=int, default=400, help="use only the first sentences")
    parser.add_argument("--rounds", type=int, default=4)
    parser.add_argument("--n-best", type=int, default=30)
    parser.add_argument("--assets", type=Path, default=Path("assets"))
    parser.add_argument("--model", type=Path, default=storage.DATA, help="its file gets the new weights")
    parser.add_argument("--config", type=Path, default=Path("configs/train/phrase.cfg"))
    arguments = parser.parse_args()
    arguments.metric = arguments.metric or RECIPES[arguments.weights][0]
    arguments.corpus = arguments.corpus or RECIPES[arguments.weights][1]

    path, config = arguments.model / FILE_NAME, load_config(arguments.config)
    model = PhraseModel.from_bytes(storage.read_bytes(path), name=str(path))
    weights = best_weights(
        PhraseDecoder(model, bundled_model(), deletion=arguments.weights != "plain"), arguments
    )
    print(weights)
    config["training"].setdefault("weights", {})[arguments.weights] = weights._asdict()
    arguments.config.write_text(config.to_str() + "\n", "utf-8")
    path.write_bytes(replace(model, weights=model.weights | {arguments.weights: weights}).to_bytes())


if __name__ == "__main__":
    try:
        main()
    except SimplifyError as error:
        sys.exit(f"Error: {error}")
