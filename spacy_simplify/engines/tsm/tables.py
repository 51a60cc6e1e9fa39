"""The model: its six tables of expected counts, the probabilities read from them, and its file format."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from spacy_simplify import storage
from spacy_simplify.engines.tsm.trees import text_of, word_origin
from spacy_simplify.errors import ModelError
from spacy_simplify.syntax.sentence import Word

KIND, FORMAT_VERSION = "tree-based simplification model", 2
FILE_NAME = "tsm.msgpack.gz"

SFT, BDFT, CFT, DFT, RFT, SUBFT = TABLES = ("SFT", "BDFT", "CFT", "DFT", "RFT", "SubFT")
TALLY = "tally"
"""In training: an entry that is counted for a word's row of the DFT, and has no probability."""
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
WORD_SMOOTHING = 15.0
PRIOR_OF_SAME = 0.95
PRIOR_OF_CHILD_DROP = 0.05
PRIOR_OF_ORDER = 0.99

Row = Mapping[str, float]
Table = Mapping[str, Row]
"""Expected counts, by context and then by outcome."""


def general_context(context: str) -> str:
    """A context without its last feature."""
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

    def smoothed(
        self, table: str, context: str, outcome: str, prior: float, weight: float = SMOOTHING
    ) -> float:
        row = self.tables[table].get(context)
        if not row:
            return prior
        return (row.get(outcome, 0.0) + weight * prior) / (sum(row.values()) + weight)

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

    def word_odds(self, context: str) -> float:
        """What a child's first word adds to the log odds of dropping it: "also" goes, "of" stays."""
        general = self.smoothed(DFT, general_context(context), DROPPED, PRIOR_OF_CHILD_DROP)
        own = self.smoothed(DFT, context, DROPPED, general, WORD_SMOOTHING)
        return math.log(own / (1 - own)) - math.log(general / (1 - general))

    def reordering(self, pattern: str, order: list[int] | range) -> float:
        """ln P of an order of the children that were kept."""
        if len(order) == 1:
            return 0.0
        moves = list(order) != sorted(order)
        prior = (1 - PRIOR_OF_ORDER) / (math.factorial(len(order)) - 1) if moves else PRIOR_OF_ORDER
        return math.log(self.smoothed(RFT, pattern, order_outcome(order), prior))

    def origin(self, words: Sequence[Word]) -> str:
        """The row of the SubFT for some words. In format 1, that of a single word had no tag."""
        tagged = word_origin(words[0])
        return tagged if len(words) == 1 and tagged in self.tables[SUBFT] else text_of(words)

    def keeping(self, words: Sequence[Word]) -> float:
        """ln P that none of some words is replaced."""
        return sum(self.staying(self.origin([word])) for word in words)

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
