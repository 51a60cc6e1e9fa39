"""BLEU and TER, as sacreBLEU computes them."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np
from sacrebleu.metrics import BLEU, TER

from spacy_simplify.evaluation.metric import Metric

ORDERS = 4


class BleuMetric(Metric):
    names = ("bleu",)
    settings = "bleu:smooth-exp"

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        score = _bleu(self.lowercase).sentence_score(output, rewrites)
        return [score.sys_len, score.ref_len, *score.counts, *score.totals]

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        return (_bleu_score(totals, effective_order=False),)

    def sentence_scores(self, row: np.ndarray) -> Sequence[float]:
        """A sentence of three tokens is not marked down for having no 4-gram."""
        return (_bleu_score(row, effective_order=True),)


class TerMetric(Metric):
    """Edits to the nearest reference, per hundred words of the mean reference. Lower is better."""

    names = ("ter",)
    settings = "ter:normalized"

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        edits, lengths = zip(*(_edits(output, rewrite, self.lowercase) for rewrite in rewrites), strict=True)
        return min(edits), sum(lengths) / len(lengths)

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        edits, length = totals
        return (100 * edits / length if length else 100.0 * bool(edits),)


def _bleu_score(totals: np.ndarray, *, effective_order: bool) -> float:
    length, reference_length, *counts = totals.astype(int).tolist()
    return BLEU.compute_bleu(
        counts[:ORDERS], counts[ORDERS:], length, reference_length, "exp", effective_order=effective_order
    ).score


@lru_cache(maxsize=100_000)
def _edits(output: str, rewrite: str, lowercase: bool) -> tuple[float, float]:
    """Cached, because the search for shifts is slow and systems share many outputs."""
    score = _ter(lowercase).sentence_score(output, [rewrite])
    return score.num_edits, score.ref_length


@cache
def _bleu(lowercase: bool) -> BLEU:
    return BLEU(lowercase=lowercase, effective_order=True, force=True)


@cache
def _ter(lowercase: bool) -> TER:
    return TER(normalized=True, case_sensitive=not lowercase)
