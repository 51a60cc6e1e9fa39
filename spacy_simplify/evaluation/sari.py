"""SARI (Xu et al. 2016): how well a system adds, keeps and deletes n-grams, against the references."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from spacy_simplify.evaluation.inputs import Ngram, References, check_shapes, ngrams, tokens
from spacy_simplify.evaluation.metric import Metric

ORDERS = (1, 2, 3, 4)


@dataclass(frozen=True)
class Sari:
    """Scores from 0 to 100. `add`, `keep` and `delete` are F1, averaged over n-gram orders 1 to 4."""

    add: float
    keep: float
    delete: float
    delete_precision: float

    @property
    def score(self) -> float:
        """SARI as EASSE computes it by default."""
        return (self.add + self.keep + self.delete) / 3

    @property
    def score_with_deletion_precision(self) -> float:
        """SARI with precision in place of F1 for deletion, as Xu et al. define it."""
        return (self.add + self.keep + self.delete_precision) / 3


class SariMetric(Metric):
    names = ("sari", "sari_add", "sari_keep", "sari_delete", "sari_deletion_precision")
    settings = "sari:corpus,f1"

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        return sentence_statistics(source, output, rewrites, lowercase=self.lowercase)

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        sari = sari_from_statistics(totals)
        return sari.score, sari.add, sari.keep, sari.delete, sari.score_with_deletion_precision


def corpus_sari(
    sources: Sequence[str], outputs: Sequence[str], references: References, *, lowercase: bool = True
) -> Sari:
    """`references` holds one list per reference set, as in sacreBLEU."""
    check_shapes(sources, outputs, references)
    rows = [
        sentence_statistics(source, output, rewrites, lowercase=lowercase)
        for source, output, rewrites in zip(sources, outputs, zip(*references, strict=True), strict=True)
    ]
    return sari_from_statistics(np.sum(rows, axis=0))


def sentence_statistics(
    source: str, output: str, rewrites: Sequence[str], *, lowercase: bool = True
) -> list[int]:
    """For each order and operation: the n-grams that are right, that the output has, and that are wanted.

    Rows add up over a corpus, so a tuning loop can compute each candidate's row once.
    """
    weight, words, row = len(rewrites), tokens(output, lowercase), []
    for order, (before, wanted) in zip(ORDERS, _expected(source, tuple(rewrites), lowercase), strict=True):
        after = ngrams(words, order)
        added = after.keys() - before.keys()
        total = kept = to_keep = rightly_kept = rightly_deleted = 0
        for ngram, count in before.items():
            by_output = weight * min(count, after.get(ngram, 0))
            by_references = min(weight * count, wanted.get(ngram, 0))
            total += weight * count
            kept += by_output
            to_keep += by_references
            rightly_kept += min(by_output, by_references)
            rightly_deleted += weight * count - max(by_output, by_references)
        to_add = len(wanted) - sum(ngram in wanted for ngram in before)
        row += [sum(ngram in wanted for ngram in added), len(added), to_add]
        row += [rightly_kept, kept, to_keep]
        row += [rightly_deleted, total - kept, total - to_keep]
    return row


def sari_from_statistics(totals: np.ndarray) -> Sari:
    """The score of summed `sentence_statistics`."""
    right, proposed, wanted = np.asarray(totals, dtype=float).reshape(len(ORDERS), 3, 3).T
    add, keep, delete = (200 * right / np.maximum(proposed + wanted, 1)).mean(axis=1).tolist()
    return Sari(add, keep, delete, float((100 * right[2] / np.maximum(proposed[2], 1)).mean()))


@lru_cache(maxsize=2048)
def _expected(
    source: str, rewrites: tuple[str, ...], lowercase: bool
) -> list[tuple[Counter[Ngram], Counter[Ngram]]]:
    """By order, the n-grams of the source and those of all its rewrites together."""
    counts = []
    for order in ORDERS:
        wanted: Counter[Ngram] = Counter()
        for rewrite in rewrites:
            wanted.update(ngrams(tokens(rewrite, lowercase), order))
        counts.append((ngrams(tokens(source, lowercase), order), wanted))
    return counts
