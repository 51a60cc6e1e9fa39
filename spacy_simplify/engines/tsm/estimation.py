"""Expectation maximisation over a forest, and the tables that its counts fill."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from spacy_simplify.engines.tsm import tables
from spacy_simplify.engines.tsm.forest import Entry, Forest
from spacy_simplify.engines.tsm.tables import BDFT, CFT, DFT, RFT, SFT, SUBFT, TALLY, Table

SMALLEST_PROBABILITY = 1e-100
SMALLEST_COUNT = 0.05
INITIAL = {SFT: 0.5, BDFT: 0.5, CFT: 0.25, SUBFT: 1.0, TALLY: 1.0}


def initial_probability(entry: Entry) -> float:
    """The paper's starting values, as logarithms. For the DFT and RFT it is 1/N! for N children."""
    table, context, _ = entry
    return math.log(INITIAL[table]) if table in INITIAL else -math.lgamma(context.count(" ") + 1)


def maximise_likelihood(forest: Forest, iterations: int) -> tuple[np.ndarray, tuple[float, ...]]:
    """Algorithm 2. Returns each entry's expected count, and the log-likelihood after each iteration."""
    numbers: dict[tuple[str, str], int] = {}
    rows = np.array([numbers.setdefault(entry[:2], len(numbers)) for entry in forest.entries])
    _, counts = forest.expect(np.array([initial_probability(entry) for entry in forest.entries]))
    is_tally = np.array([table == TALLY for table, _, _ in forest.entries])
    history = []
    for _ in range(iterations):
        totals = np.maximum(np.bincount(rows, counts)[rows], np.finfo(float).tiny)
        chances = np.where(is_tally, 1.0, np.maximum(counts / totals, SMALLEST_PROBABILITY))
        likelihood, counts = forest.expect(np.log(chances))
        history.append(likelihood)
    return counts, tuple(history)


def fill_tables(entries: Sequence[Entry], counts: np.ndarray, min_count: int) -> dict[str, Table]:
    """The counts by table, with the general rows that rare contexts lean on, and without the rarest."""
    rows: dict[tuple[str, str], dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for (table, context, outcome), count in zip(entries, counts.tolist(), strict=True):
        if count < SMALLEST_COUNT:
            continue
        if table == SUBFT and outcome != tables.SAME and round(count) < min_count:
            outcome = tables.OTHER
        rows[DFT if table == TALLY else table, context][outcome] += count
        if table in (SFT, BDFT, CFT):
            rows[table, tables.general_context(context)][outcome] += count
        elif table == DFT:
            for child, bit in zip(tables.child_contexts(context), outcome, strict=True):
                rows[table, child][bit] += count
    filled: dict[str, dict[str, dict[str, float]]] = {
        table: {} for table in (SFT, BDFT, CFT, DFT, RFT, SUBFT)
    }
    for (table, context), row in sorted(rows.items()):
        if round(sum(row.values())) >= min_count:
            commonest = sorted(row.items(), key=lambda cell: (-round(cell[1], 2), cell[0]))
            filled[table][context] = {outcome: round(count, 2) for outcome, count in commonest}
    return dict(filled)
