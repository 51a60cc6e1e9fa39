"""Scores with their confidence intervals, and the test between two systems."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from spacy_simplify.errors import SimplifyError

FORMAT_VERSION = 1
CONFIDENCE = 0.95
MODEL = "||"
"""In a signature, this comes before the part that names the model."""
Interval = tuple[float, float]


@dataclass(frozen=True)
class Evaluation:
    scores: dict[str, float | None]
    """None for a readability score of outputs without a word."""
    signature: str
    """The test set and the settings, then any model. Scores are comparable where the first two agree."""
    resampled: dict[str, np.ndarray] = field(repr=False, compare=False)
    """Each score on each bootstrap sample of the sentences."""
    sentences: Sequence[dict[str, float | None]] = field(default=(), repr=False, compare=False)
    """Each sentence's own scores, if they were asked for."""

    @property
    def intervals(self) -> dict[str, Interval | None]:
        """95% percentile intervals."""
        return {name: _interval(values) for name, values in self.resampled.items()}

    def to_dict(self) -> dict[str, Any]:
        return {
            "format_version": FORMAT_VERSION,
            "signature": self.signature,
            "scores": self.scores,
            "intervals": self.intervals,
        }


@dataclass(frozen=True)
class Comparison:
    difference: float
    """The system's score less the baseline's."""
    interval: Interval
    p_value: float
    """Two-sided, for the hypothesis that there is no difference."""


def paired_bootstrap(system: Evaluation, baseline: Evaluation) -> dict[str, Comparison]:
    """Compare two results score by score, on the same resamples of the sentences (Koehn 2004)."""
    if system.signature.partition(MODEL)[0] != baseline.signature.partition(MODEL)[0]:
        raise SimplifyError(
            f"The results have different test sets or settings: {system.signature} and "
            f"{baseline.signature}. Score both with one Evaluator."
        )
    if not any(len(values) for values in system.resampled.values()):
        raise SimplifyError("The test needs bootstrap samples, but there are 0. Ask for about 1000 samples.")
    comparisons = {}
    for name, score in system.scores.items():
        other, differences = baseline.scores[name], system.resampled[name] - baseline.resampled[name]
        differences = differences[~np.isnan(differences)]
        interval = _interval(differences)
        if score is None or other is None or interval is None:
            continue
        difference = score - other
        # Moved to a centre of zero, the resampled differences show what chance alone would give.
        as_large = int((np.abs(differences - difference) >= abs(difference) - 1e-9).sum())
        comparisons[name] = Comparison(difference, interval, (as_large + 1) / (len(differences) + 1))
    return comparisons


def _interval(values: np.ndarray) -> Interval | None:
    if np.isnan(values).all():
        return None
    low, high = np.nanquantile(values, [(1 - CONFIDENCE) / 2, (1 + CONFIDENCE) / 2]).tolist()
    return low, high
