"""Fit the fast judge. Its confidences are calibrated on labels that the trees had not seen."""

import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import lightgbm
import numpy as np
from scipy.optimize import isotonic_regression

from spacy_simplify.selection.judges import evidence
from spacy_simplify.selection.judges.evidence import Evidence
from spacy_simplify.selection.judges.trees import Trees, as_table
from spacy_simplify.selection.judges.usage import Tally, Usage, contexts
from spacy_simplify.selection.wording import Wording
from spacy_simplify.training.judging.precedents import LEFT, MADE

WORTH = {"G": 1.0, "C": 0.7, "B": 0.0}
"""The trees learn to prefer the good to the clumsy. Calibration counts both as correct."""
TALLIES: dict[str, Tally] = {MADE: (1, 0, 0, 0), LEFT: (0, 1, 0, 0)} | {
    label: (0, 0, worth, 1 - worth) for label, worth in WORTH.items()
}
GROUPS, FOLDS = 12, 3
FEWEST_CASES, CASES_PER_STEP = 12, 150
SETTINGS = {
    "objective": "cross_entropy",
    "learning_rate": 0.07,
    "max_depth": 6,
    "num_leaves": 24,
    "min_data_in_leaf": 12,
    "feature_fraction": 0.35,
    "lambda_l2": 5.0,
    "max_bin": 63,
    "use_missing": False,
    "deterministic": True,
    "force_col_wise": True,
    "num_threads": 1,
    "verbose": -1,
}


@dataclass(frozen=True)
class Example:
    evidence: Evidence
    label: str
    group: int
    """Examples from one sentence share it, and so their fold."""


def count_usage(outcomes: Iterable[tuple[Sequence[int], str]]) -> Usage:
    """From the keys of each swap's contexts, with an editor's verdict or a label."""
    tallies: dict[int, list[float]] = defaultdict(lambda: [0.0] * 4)
    for keys, outcome in outcomes:
        for place, amount in enumerate(TALLIES.get(outcome, ())):
            for key in keys if amount else ():
                tallies[key][place] += amount
    return Usage({key: tuple(row) for key, row in tallies.items()})


def context_keys(wording: Wording) -> list[int]:
    return [key for _, key in contexts(wording)]


def group_of(wording: Wording) -> int:
    return zlib.crc32(wording.sentence.text.encode()) % GROUPS


def structure_example(wording: Wording, label: str) -> Example:
    return Example(evidence.structure(wording), label, group_of(wording))


def swap_examples(cases: Sequence[tuple[Wording, str]], usage: Usage) -> list[Example]:
    """Tallies leave out a case's whole group. Less its own label alone, they would give that away."""
    hidden = [
        count_usage((context_keys(w), label) for w, label in cases if group_of(w) == group)
        for group in range(GROUPS)
    ]
    return [Example(usage.evidence(w, hidden[group_of(w)]), label, group_of(w)) for w, label in cases]


def fit(
    examples: Sequence[Example], rounds: int, precedents: Sequence[Example] = ()
) -> tuple[Trees, np.ndarray]:
    """The trees, and each example's confidence from trees that had not seen it.

    The first trees learn from `precedents`, which say what an editor did, and the rest correct them.
    """
    counts = Counter(name for each in (*examples, *precedents) for name in each.evidence)
    places = {
        name: place for place, name in enumerate(sorted(n for n, c in counts.items() if c >= FEWEST_CASES))
    }
    table, targets = as_table([each.evidence for each in examples], places)[:, :-1], _targets(examples)
    first, start = [], np.zeros(len(examples))
    if precedents:
        seen = lightgbm.Dataset(
            as_table([each.evidence for each in precedents], places)[:, :-1], _targets(precedents)
        )
        first = [lightgbm.train(SETTINGS, seen, rounds // 3)]
        start = np.asarray(first[0].predict(table, raw_score=True))

    def trained(rows: np.ndarray) -> Any:
        return lightgbm.train(
            SETTINGS, lightgbm.Dataset(table[rows], targets[rows], init_score=start[rows]), rounds
        )

    folds, scores = np.array([each.group % FOLDS for each in examples]), start.copy()
    for fold in range(FOLDS):
        scores[folds == fold] += trained(folds != fold).predict(table[folds == fold], raw_score=True)
    calibration = _calibration(scores, np.array([each.label != "B" for each in examples]))
    trees = _flattened([*first, trained(folds >= 0)], list(places))
    return replace(trees, calibration=calibration), np.interp(scores, *calibration)


def _targets(examples: Sequence[Example]) -> np.ndarray:
    return np.array([WORTH[each.label] for each in examples])


def _calibration(scores: np.ndarray, correct: np.ndarray) -> tuple[list[float], list[float]]:
    """A rising line through the share that is correct in each band of scores. None counts as faultless."""
    bands = np.array_split(np.argsort(scores), max(2, min(60, len(scores) // CASES_PER_STEP)))
    fitted = isotonic_regression([(correct[band].sum() + 0.5) / (len(band) + 1) for band in bands])
    middles = np.array([scores[band].mean() for band in bands])
    steps = zip(fitted.blocks[:-1], fitted.blocks[1:], strict=True)
    points = [(float(middles[start:end].mean()), float(fitted.x[start])) for start, end in steps]
    # The ends slope on a little, so that the best of the best still comes first.
    points = [(points[0][0] - 5, points[0][1] / 2), *points, (points[-1][0] + 5, (3 * points[-1][1] + 1) / 4)]
    return [score for score, _ in points], [share for _, share in points]


def _flattened(boosters: Sequence[Any], names: list[str]) -> Trees:
    nodes: list[list[float]] = []
    used: dict[str, int] = {}

    def add(node: dict[str, Any]) -> int:
        place = len(nodes)
        nodes.append([0, 0.0, place, place, node.get("leaf_value", 0.0)])
        if "split_feature" in node:
            column = used.setdefault(names[node["split_feature"]], len(used))
            nodes[place] = [column, node["threshold"], add(node["left_child"]), add(node["right_child"]), 0.0]
        return place

    roots = [
        add(tree["tree_structure"]) for booster in boosters for tree in booster.dump_model()["tree_info"]
    ]
    table = np.array(nodes)
    columns, children = table[:, 0].astype(np.intp), table[:, 2:4].ravel().astype(np.intp)
    limits, values = table[:, 1].astype(np.float32), table[:, 4].astype(np.float32)
    return Trees(
        list(used), int(str(SETTINGS["max_depth"])), np.array(roots), columns, limits, children, values
    )
