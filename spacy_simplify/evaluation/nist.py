"""NIST (Doddington 2002): n-gram precision in which a less predictable n-gram counts for more."""

from collections import Counter
from collections.abc import Sequence
from math import exp, log, log2

import numpy as np

from spacy_simplify.evaluation.inputs import Ngram, References, ngrams, tokens
from spacy_simplify.evaluation.metric import Metric

ORDERS = (1, 2, 3, 4, 5)
BREVITY = log(0.5) / log(2 / 3) ** 2
"""An output two thirds as long as the references gets half its score."""


class NistMetric(Metric):
    """The weights come from all the references, and stay fixed when sentences are resampled."""

    names = ("nist",)
    settings = "nist:5"

    def __init__(self, references: References, *, lowercase: bool) -> None:
        super().__init__(references, lowercase=lowercase)
        self._counts: Counter[Ngram] = Counter()
        for words in (tokens(rewrite, lowercase) for rewrites in references for rewrite in rewrites):
            self._counts[()] += len(words)
            for order in ORDERS:
                self._counts.update(ngrams(words, order))

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        words = tokens(output, self.lowercase)
        references = [tokens(rewrite, self.lowercase) for rewrite in rewrites]
        information, proposed = [], []
        for order in ORDERS:
            found, wanted = ngrams(words, order), [ngrams(reference, order) for reference in references]
            matched = {
                ngram: min(n, max(each.get(ngram, 0) for each in wanted)) for ngram, n in found.items()
            }
            information.append(sum(n * self._information(ngram) for ngram, n in matched.items() if n))
            proposed.append(found.total())
        return [sum(map(len, references)) / len(references), *information, *proposed]

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        reference_length, (information, proposed) = totals[0], totals[1:].reshape(2, len(ORDERS))
        if not proposed[0] or not reference_length:
            return (0.0,)
        penalty = exp(BREVITY * log(min(1, proposed[0] / reference_length)) ** 2)
        return (penalty * (information / np.maximum(proposed, 1)).sum(),)

    def _information(self, ngram: Ngram) -> float:
        return log2(self._counts[ngram[:-1]] / self._counts[ngram])
