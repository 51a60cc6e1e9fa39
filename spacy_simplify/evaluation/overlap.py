"""Word F1 and simple string accuracy, the compression measures that Coster and Kauchak (2011) report."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from rapidfuzz.distance import Levenshtein

from spacy_simplify.evaluation.inputs import Ngram, tokens
from spacy_simplify.evaluation.metric import Metric


class OverlapMetric(Metric):
    """Each sentence is scored against its best reference, and the sentences are averaged."""

    names = ("word_f1", "string_accuracy")
    settings = "overlap:best-reference"

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        words = tokens(output, self.lowercase)
        references = [tokens(rewrite, self.lowercase) for rewrite in rewrites]
        return (
            max(word_f1(words, reference) for reference in references),
            max(string_accuracy(words, reference) for reference in references),
            1,
        )

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        return (100 * totals[:-1] / totals[-1]).tolist()


def word_f1(words: Ngram, reference: Ngram) -> float:
    if not words and not reference:
        return 1.0
    return 2 * (Counter(words) & Counter(reference)).total() / (len(words) + len(reference))


def string_accuracy(words: Ngram, reference: Ngram) -> float:
    """1 - edit distance/reference length. It is below zero for an output with many words too many."""
    return 1 - Levenshtein.distance(words, reference) / max(1, len(reference))
