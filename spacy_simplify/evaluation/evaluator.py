"""Score systems on one test set."""

import hashlib
import json
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from statistics import fmean

import numpy as np

from spacy_simplify.errors import SimplifyError
from spacy_simplify.evaluation.inputs import References, check_shapes
from spacy_simplify.evaluation.metric import Metric
from spacy_simplify.evaluation.nist import NistMetric
from spacy_simplify.evaluation.overlap import OverlapMetric
from spacy_simplify.evaluation.properties import ChangeMetric, ReadabilityMetric
from spacy_simplify.evaluation.results import MODEL, Evaluation
from spacy_simplify.evaluation.sari import SariMetric
from spacy_simplify.evaluation.translation import BleuMetric, TerMetric

METRICS: dict[str, type[Metric]] = {
    "sari": SariMetric,
    "bleu": BleuMetric,
    "ter": TerMetric,
    "nist": NistMetric,
    "overlap": OverlapMetric,
    "changes": ChangeMetric,
    "readability": ReadabilityMetric,
}
# Each score that an oracle can pick by: its metric, and whether higher (1) or lower (-1) is better.
ORACLE_SCORES = {
    "sari": ("sari", 1),
    "sari_deletion_precision": ("sari", 1),
    "bleu": ("bleu", 1),
    "ter": ("ter", -1),
    "nist": ("nist", 1),
    "word_f1": ("overlap", 1),
    "string_accuracy": ("overlap", 1),
}


def choose_metrics(metrics: Iterable[str]) -> tuple[str, ...]:
    """The named metrics, in the order of `METRICS`."""
    asked = {metrics} if isinstance(metrics, str) else set(metrics)
    unknown = sorted(asked - METRICS.keys())
    if unknown or not asked:
        problem = f"There is no metric {unknown[0]!r}" if unknown else "No metric is named"
        raise SimplifyError(f"{problem}. Choose from: {', '.join(METRICS)}.")
    return tuple(name for name in METRICS if name in asked)


class Evaluator:
    """A test set and the settings to score it with.

    `references` holds one list per reference set, each with a rewrite of every source. `samples` is the
    number of bootstrap samples; 0 gives no intervals.
    """

    def __init__(
        self,
        sources: Sequence[str],
        references: References,
        *,
        metrics: Iterable[str] = tuple(METRICS),
        lowercase: bool = True,
        samples: int = 1000,
        seed: int = 0,
    ) -> None:
        check_shapes(sources, sources, references)
        if samples < 0 or seed < 0:
            raise SimplifyError(f"`samples` is {samples} and `seed` is {seed}. Give 0 or more for each.")
        self.sources, self.references = list(sources), [list(rewrites) for rewrites in references]
        self.lowercase, self.samples, self.seed = lowercase, samples, seed
        self._metrics = {name: self._metric(name) for name in choose_metrics(metrics)}
        self._rewrites = list(zip(*self.references, strict=True))

    @property
    def signature(self) -> str:
        content = json.dumps([self.sources, sorted(self.references)]).encode()
        parts = [
            f"data:{hashlib.sha256(content).hexdigest()[:8]}",
            f"sentences:{len(self.sources)}",
            f"refs:{len(self.references)}",
            f"case:{'lower' if self.lowercase else 'mixed'}",
            "tok:13a",
            *(metric.settings or name for name, metric in self._metrics.items()),
            f"samples:{self.samples}",
            f"seed:{self.seed}",
            *(f"{package}:{version(package)}" for package in ("sacrebleu", "spacy-simplify")),
        ]
        return "|".join(parts)

    def evaluate(self, outputs: Sequence[str], *, model: str = "", by_sentence: bool = False) -> Evaluation:
        """Score one output per source. `model` names what made them, in the signature."""
        check_shapes(self.sources, outputs, self.references)
        scores: dict[str, float | None] = {}
        resampled = {}
        sentences: list[dict[str, float | None]] = [{} for _ in outputs if by_sentence]
        for metric in self._metrics.values():
            examples = zip(self.sources, outputs, self._rewrites, strict=True)
            rows = np.array([metric.statistics(*example) for example in examples], dtype=float)
            values = metric.scores(rows.sum(axis=0))
            samples = np.array([metric.scores(draws @ rows) for draws in self._draws()], dtype=float)
            columns = samples.reshape(self.samples, len(metric.names)).T
            for name, value, column in zip(metric.names, values, columns, strict=True):
                scores[name], resampled[name] = None if value is None else float(value), column
            for own, row in zip(sentences, rows, strict=False):
                for name, value in zip(metric.names, metric.sentence_scores(row), strict=True):
                    own[name] = None if value is None else float(value)
        return Evaluation(scores, self.signature + (model and MODEL + model), resampled, sentences)

    def oracle(self, n_best: Sequence[Sequence[str]], *, by: str = "bleu") -> list[str]:
        """From each source's alternatives, the one with the best sentence score; the earliest on a tie."""
        if by not in ORACLE_SCORES:
            raise SimplifyError(f"An oracle cannot pick by {by!r}. Choose from: {', '.join(ORACLE_SCORES)}.")
        if len(n_best) != len(self.sources):
            raise SimplifyError(
                f"There are {len(self.sources)} sources but {len(n_best)} n-best lists. Give one per source."
            )
        name, sign = ORACLE_SCORES[by]
        metric, chosen = self._metrics.get(name) or self._metric(name), []
        for number, (source, outputs) in enumerate(zip(self.sources, n_best, strict=True)):
            if not isinstance(outputs, list | tuple) or {type(output) for output in outputs} != {str}:
                raise SimplifyError(f"N-best list {number + 1} must be a list of one or more strings.")
            rows = np.array([metric.statistics(source, o, self._rewrites[number]) for o in outputs], float)
            values = [sign * (metric.sentence_scores(row)[metric.names.index(by)] or 0) for row in rows]
            chosen.append(outputs[values.index(max(values))])
        return chosen

    def leave_one_out(self) -> Evaluation:
        """The mean score of the reference sets, each taken as a system and scored against the others."""
        if len(self.references) < 2:
            raise SimplifyError("A leave-one-out score needs at least 2 reference sets, but there is 1.")
        folds = [
            Evaluator(
                self.sources,
                self.references[:number] + self.references[number + 1 :],
                metrics=self._metrics,
                lowercase=self.lowercase,
                samples=self.samples,
                seed=self.seed,
            ).evaluate(rewrites)
            for number, rewrites in enumerate(self.references)
        ]
        scores, resampled = {}, {}
        for name in folds[0].scores:
            values = [score for fold in folds if (score := fold.scores[name]) is not None]
            scores[name] = fmean(values) if values else None
            resampled[name] = np.mean([fold.resampled[name] for fold in folds], axis=0)
        return Evaluation(scores, f"{self.signature}|leave-one-out", resampled)

    def _metric(self, name: str) -> Metric:
        return METRICS[name](self.references, lowercase=self.lowercase)

    def _draws(self) -> Iterable[np.ndarray]:
        """For each bootstrap sample, how often it holds each sentence. The same for every system."""
        generator, size = np.random.default_rng(self.seed), len(self.sources)
        for _ in range(self.samples):
            yield np.bincount(generator.integers(size, size=size), minlength=size)
