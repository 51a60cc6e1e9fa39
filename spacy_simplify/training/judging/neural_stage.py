"""Fit the neural judge to labelled proposals, and find the network's own changes for labelling."""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit

from spacy_simplify.engines.neural import judge
from spacy_simplify.engines.neural.engine import PLACE, NeuralEngine
from spacy_simplify.grammar.bundled import bundled_grammar
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.sentence import Sentence
from spacy_simplify.training.judging.fitting import FOLDS, WORTH
from spacy_simplify.training.judging.labels import open_proposals

FEWEST_LABELS = 30
"""A family with fewer is left to the fast judge."""
SHRINKAGE = 2.0


@dataclass(frozen=True)
class Scored:
    wording: Wording
    label: str
    first: float
    """The confidence of a fast judge that had not seen this label."""
    gains: Evidence


def own_proposals(
    sentences: Sequence[Sentence], rewrite: Callable[[Sequence[str]], Sequence[str]]
) -> Iterator[Wording]:
    """What the network would put before the judge, and no bundled rule would."""
    texts = [sentence.text for sentence in sentences]
    engine = NeuralEngine(bundled_grammar(), rewrite, dict(zip(texts, rewrite(texts), strict=True)))
    for sentence in sentences:
        yield from (each for each in open_proposals(sentence, engine=engine) if each.proposal.place == PLACE)


def fit(cases: Sequence[Scored]) -> tuple[judge.Stage, list[float]]:
    """The stage, and each case's confidence from weights that had not seen it."""
    places = defaultdict(list)
    for place, case in enumerate(cases):
        if judge.is_asked(case.wording, case.first):
            places[judge.family(case.wording)].append(place)
    stage, held_out = {}, np.array([case.first for case in cases])
    for family, own in sorted(places.items()):
        if len(own) < FEWEST_LABELS:
            continue
        rows = [judge.features(cases[place].gains, cases[place].first) for place in own]
        table = np.array([list(row.values()) for row in rows])
        worth = np.array([WORTH[cases[place].label] for place in own])
        folds = np.array([len(cases[place].wording.sentence.text) % FOLDS for place in own])
        scores = np.zeros(len(own))
        for fold in range(FOLDS):
            scores[folds == fold] = table[folds == fold] @ _logistic(
                table[folds != fold], worth[folds != fold]
            )
        # The weights prefer the good to the clumsy. The line through their scores counts both as correct.
        bias, slope = _logistic(np.column_stack([np.ones(len(own)), scores]), worth > 0)
        weights = slope * _logistic(table, worth)
        weights[0] += bias
        stage[family] = dict(zip(rows[0], weights.round(4).tolist(), strict=True))
        held_out[own] = expit(bias + slope * scores)
    return stage, held_out.tolist()


def _logistic(table: np.ndarray, targets: np.ndarray) -> np.ndarray:
    """The first column is the bias, which is hardly shrunk."""
    shrinkage = np.array([0.01, *[SHRINKAGE] * (table.shape[1] - 1)])

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        scores = table @ weights
        value = np.logaddexp(0, scores).sum() - targets @ scores + shrinkage @ weights**2 / 2
        return value, table.T @ (expit(scores) - targets) + shrinkage * weights

    return minimize(loss, np.zeros(table.shape[1]), jac=True, method="L-BFGS-B").x


def write(stage: judge.Stage, path: Path = judge.BUNDLED) -> None:
    path.write_text(json.dumps(stage, indent=2) + "\n")
