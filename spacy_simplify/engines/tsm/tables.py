"""The model: its six tables of expected counts, the probabilities read from them, and its file format."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass

from spacy_simplify import storage
from spacy_simplify.errors import ModelError

KIND, FORMAT_VERSION = "tree-based simplification model", 1
FILE_NAME = "tsm.msgpack.gz"

SFT, BDFT, CFT, DFT, RFT, SUBFT = TABLES = ("SFT", "BDFT", "CFT", "DFT", "RFT", "SubFT")
TRUE, FALSE = "true", "false"
LEFT, RIGHT, NOT_COPIED = SIDES = ("left", "right", "none")
KEPT, DROPPED = "1", "0"
SAME = "<same>"
"""In the SubFT: a word stays, or a phrase leaves the choice to its children."""
OTHER = "<other>"
"""In the SubFT: all the substitutes that are too rare to have a row."""
COPY = "<copy>"
"""In the SubFT: any copied noun phrase. Its `OTHER` is a pronoun."""

SMOOTHING = 4.0
"""How many observations a more general estimate is worth."""
PRIOR_OF_SAME = 0.95
PRIOR_OF_CHILD_DROP = 0.05
PRIOR_OF_ORDER = 0.99

Row = Mapping[str, float]
Table = Mapping[str, Row]
"""Expected counts, by context and then by outcome."""


def general_context(context: str) -> str:
    """A context of the SFT, BDFT or CFT without its last feature."""
    return context.rpartition(" ")[0]


def child_contexts(pattern: str) -> list[str]:
    """The rows of the DFT for one child at a time: "NP DT NN" gives "NP>DT" and "NP>NN"."""
    label, *children = pattern.split(" ")
    return [f"{label}>{child}" for child in children]


def order_outcome(order: list[int] | range) -> str:
    return " ".join(map(str, order))


@dataclass(frozen=True)
class Model:
    tables: Mapping[str, Table]
    simple_length: float
    """The average number of words in a simple sentence, from which iLength is reckoned."""
    vouched: bool = True
    """Whether a user trained it, so that no judge vetoes its changes."""
    log_likelihoods: tuple[float, ...] = ()
    """Of the training pairs, after each iteration."""
    pairs_read: int = 0
    pairs_used: int = 0

    def row(self, table: str, context: str) -> Row:
        return self.tables[table].get(context) or {}

    def smoothed(self, table: str, context: str, outcome: str, prior: float) -> float:
        row = self.tables[table].get(context)
        if not row:
            return prior
        return (row.get(outcome, 0.0) + SMOOTHING * prior) / (sum(row.values()) + SMOOTHING)

    def splitting(self, table: str, context: str, outcome: str) -> float:
        """ln P of an outcome of the SFT, BDFT or CFT."""
        uniform = 1 / len(SIDES) if table == CFT else 0.5
        general = self.smoothed(table, general_context(context), outcome, uniform)
        return math.log(self.smoothed(table, context, outcome, general))

    def split_odds(self, context: str) -> float:
        return self.splitting(SFT, context, TRUE) - self.splitting(SFT, context, FALSE)

    def dropping(self, pattern: str, bits: str) -> float:
        """ln P that the children whose bit is 0 are dropped. A rare pattern leans on its children's rates."""
        independent = 1.0
        for context, bit in zip(child_contexts(pattern), bits, strict=True):
            dropped = self.smoothed(DFT, context, DROPPED, PRIOR_OF_CHILD_DROP)
            independent *= dropped if bit == DROPPED else 1 - dropped
        return math.log(self.smoothed(DFT, pattern, bits, independent))

    def reordering(self, pattern: str, order: list[int] | range) -> float:
        """ln P of an order of the children that were kept."""
        if len(order) == 1:
            return 0.0
        moves = list(order) != sorted(order)
        prior = (1 - PRIOR_OF_ORDER) / (math.factorial(len(order)) - 1) if moves else PRIOR_OF_ORDER
        return math.log(self.smoothed(RFT, pattern, order_outcome(order), prior))

    def staying(self, origin: str) -> float:
        """ln P that a word or phrase is not replaced."""
        return math.log(self.smoothed(SUBFT, origin, SAME, PRIOR_OF_SAME))

    def substitutes(self, origin: str) -> list[str]:
        return [outcome for outcome in self.row(SUBFT, origin) if outcome not in (SAME, OTHER)]

    def to_bytes(self) -> bytes:
        return storage.pack(KIND, FORMAT_VERSION, vars(self))

    @classmethod
    def from_bytes(cls, data: bytes, *, name: str = FILE_NAME) -> Model:
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        try:
            return cls(
                {table: dict(record["tables"][table]) for table in TABLES},
                float(record["simple_length"]),
                record["vouched"],
                tuple(record["log_likelihoods"]),
                record["pairs_read"],
                record["pairs_used"],
            )
        except (KeyError, TypeError, ValueError) as error:
            raise ModelError(f"{name} is damaged. Restore it from a copy, or train it again.") from error
