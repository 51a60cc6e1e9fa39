"""Reproduce Tables 4 and 7 of Coster and Kauchak (2011) on pairs held out from the `kauchak` corpus.

The tables, the language model and the weights are all learned here, as the bundled ones saw these pairs.
"""

import argparse
import random
from collections.abc import Sequence
from itertools import islice
from operator import itemgetter
from pathlib import Path

import srsly

from spacy_simplify.engines.phrase.decoder import Decoder
from spacy_simplify.engines.phrase.extraction import extract
from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.lattice import Derivation
from spacy_simplify.engines.phrase.learning import align_pairs
from spacy_simplify.engines.phrase.nulls import align_to_null
from spacy_simplify.engines.phrase.options import table_options
from spacy_simplify.engines.phrase.scoring import filtered_table
from spacy_simplify.engines.phrase.table import PhraseTable, Words
from spacy_simplify.engines.phrase.tuning import NBest, tune
from spacy_simplify.evaluation.evaluator import Evaluator
from spacy_simplify.evaluation.results import paired_bootstrap
from spacy_simplify.evaluation.translation import BleuMetric
from spacy_simplify.readability import kneser_ney
from spacy_simplify.readability.language_model import TrigramModel, tokenize

Pairs = Sequence[tuple[Words, Words]]
LONGEST_PHRASE, TABLE_LIMIT, DISTORTION_LIMIT = 7, 20, 6
"""The defaults of Moses."""
TUNING_N_BEST, ORACLE_N_BEST = 100, 1000
NONE, PLAIN, DELETION = "No change", "Without deletion", "With deletion"
SCORES = {"bleu": "BLEU", "word_f1": "Word F1", "string_accuracy": "SSA"}


def split_corpus(arguments: argparse.Namespace) -> tuple[Pairs, Pairs, Pairs]:
    """Training, tuning and test pairs. No sentence of a held-out pair is left in training."""
    rows = [row for row in srsly.read_jsonl(arguments.pairs) if row["corpus"] == "kauchak"]
    pairs = [(tuple(tokenize(row["source"])), tuple(tokenize(row["target"]))) for row in rows]
    random.Random(arguments.seed).shuffle(pairs)
    size = arguments.test + arguments.tune
    held_out = {sentence for pair in pairs[:size] for sentence in pair}
    training = [pair for pair in pairs[size:] if held_out.isdisjoint(pair)][: arguments.train]
    return training, pairs[arguments.test : size], pairs[: arguments.test]


class System:
    def __init__(self, table: PhraseTable, language_model: TrigramModel, beam: int) -> None:
        self.table, self.language_model, self.beam = table, language_model, beam

    def translate(self, words: Words, weights: Weights, n_best: int) -> list[Derivation]:
        decoder = Decoder(self.language_model, weights, self.beam, DISTORTION_LIMIT)
        return list(islice(decoder.decode(len(words), table_options(words, self.table, TABLE_LIMIT)), n_best))

    def tuned(self, pairs: Pairs, rounds: int, seed: int) -> Weights:
        bleu = BleuMetric([], lowercase=True)

        def decode(weights: Weights) -> list[NBest]:
            lists = (self.translate(source, weights, TUNING_N_BEST) for source, _ in pairs)
            return [[(each.words, each.features) for each in found] for found in lists]

        def statistics(number: int, words: Words) -> Sequence[float]:
            return bleu.statistics("", " ".join(words), [" ".join(pairs[number][1])])

        results = list(
            tune(decode, statistics, lambda row: bleu.scores(row)[0], Weights(), rounds=rounds, seed=seed)
        )
        print("  tuning BLEU by round:", " ".join(f"{value:.2f}" for value, _ in results))
        return max(results, key=itemgetter(0))[1]


def evaluator_for(pairs: Pairs) -> Evaluator:
    sources, references = ([" ".join(pair[side]) for pair in pairs] for side in (0, 1))
    return Evaluator(sources, [references], metrics=("bleu", "overlap"))


def print_row(*cells: str) -> None:
    print(f"| {' | '.join(cells)} |")


def print_table_4(test: Pairs, outputs: dict[str, list[str]]) -> None:
    evaluator = evaluator_for(test)
    results = {name: evaluator.evaluate(texts) for name, texts in outputs.items()}
    differing = [number for number, (source, target) in enumerate(test) if source != target]
    narrowed = evaluator_for([test[number] for number in differing])
    print(f"\nTable 4: {len(test):,} pairs, of which {len(differing):,} differ\n")
    print_row("System", *SCORES.values(), "BLEU where the pair differs", "Changed %")
    for name, result in results.items():
        bleu = narrowed.evaluate([outputs[name][number] for number in differing]).scores["bleu"]
        changed = 100 * sum(map(str.__ne__, outputs[name], evaluator.sources)) / len(test)
        print_row(name, *(f"{result.scores[score]:.2f}" for score in SCORES), f"{bleu:.2f}", f"{changed:.1f}")
    print("\nPaired bootstrap\n")
    for system, baseline in ((PLAIN, NONE), (DELETION, NONE), (DELETION, PLAIN)):
        tests = paired_bootstrap(results[system], results[baseline])
        cells = (f"{tests[score].difference:+.2f} (p = {tests[score].p_value:.3f})" for score in SCORES)
        print_row(f"{system} against {baseline.lower()}", *cells)


def print_table_7(test: Pairs, lists: dict[str, list[list[str]]]) -> None:
    evaluator = evaluator_for(test)
    oracles = {name: evaluator.evaluate(evaluator.oracle(found)) for name, found in lists.items()}
    print(f"\nTable 7: the first {len(test):,} pairs, {ORACLE_N_BEST:,} distinct outputs for each\n")
    print_row("System", "BLEU", "Oracle BLEU")
    for name, found in lists.items():
        first = evaluator.evaluate([texts[0] for texts in found])
        print_row(name, f"{first.scores['bleu']:.2f}", f"{oracles[name].scores['bleu']:.2f}")
    gain = paired_bootstrap(oracles[DELETION], oracles[PLAIN])["bleu"]
    print(f"Oracle with deletion against without: {gain.difference:+.2f} (p = {gain.p_value:.3f})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pairs", type=Path, default=Path("corpus/pairs.jsonl"))
    parser.add_argument("--train", type=int, help="at most this many training pairs; default: all")
    parser.add_argument("--tune", type=int, default=300)
    parser.add_argument("--test", type=int, default=1300)
    parser.add_argument("--oracle", type=int, default=150, help="how many test pairs get an n-best list")
    parser.add_argument("--rounds", type=int, default=6)
    parser.add_argument("--beam", type=int, default=10)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()

    training, tuning, test = split_corpus(arguments)
    print(f"{len(training):,} training pairs, {len(tuning):,} for tuning, {len(test):,} for the test")
    print(f"Tuning BLEU of the input copied: {_copied_bleu(tuning):.2f}")
    language_model = kneser_ney.train([target for _, target in training], min_word_count=2)
    aligned = align_pairs(training)
    outputs = {NONE: [" ".join(source) for source, _ in test]}
    lists: dict[str, list[list[str]]] = {}
    for name, corpus in ((PLAIN, aligned), (DELETION, [align_to_null(pair) for pair in aligned])):
        print(name)
        sources = [source for source, _ in (*tuning, *test)]
        table = filtered_table(extract(corpus, LONGEST_PHRASE), sources, most_targets=TABLE_LIMIT)
        system = System(table, language_model, arguments.beam)
        weights = system.tuned(tuning, arguments.rounds, arguments.seed)
        outputs[name], lists[name], deleting = [], [], 0
        for number, (source, _) in enumerate(test):
            found = system.translate(source, weights, ORACLE_N_BEST if number < arguments.oracle else 1)
            outputs[name].append(" ".join(found[0].words))
            deleting += any(not option.target for option in found[0].options)
            if number < arguments.oracle:
                lists[name].append([" ".join(each.words) for each in found])
        print(
            f"  {weights}\n  a NULL phrase is used in {100 * deleting / len(test):.1f}% of the test sentences"
        )
    print_table_4(test, outputs)
    print_table_7(test[: arguments.oracle], lists)


def _copied_bleu(pairs: Pairs) -> float | None:
    evaluator = evaluator_for(pairs)
    return evaluator.evaluate(evaluator.sources).scores["bleu"]


if __name__ == "__main__":
    main()
