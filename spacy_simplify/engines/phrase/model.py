"""A trained model and its file format."""

from dataclasses import dataclass
from typing import Self

from spacy_simplify import storage
from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.table import PhraseTable
from spacy_simplify.errors import ModelError

KIND, FORMAT_VERSION = "phrase model", 1
FILE_NAME = "phrase.msgpack.gz"
WEIGHT_SETS = ("guarded", "deletion", "plain")
"""For single changes of the bundled grammar, and for decoding with each of the two tables."""


@dataclass(frozen=True)
class PhraseModel:
    deletion: PhraseTable
    plain: PhraseTable
    """Learned from the alignments as they were, without NULL: the paper's baseline."""
    weights: dict[str, Weights]
    capitals: dict[str, str]
    """The usual spelling of the target words that are not written in lower case."""
    vouched: bool = True
    """Whether a user trained it, so that no judge vetoes its changes."""

    def to_bytes(self) -> bytes:
        content = {
            "deletion": self.deletion.to_record(),
            "plain": self.plain.to_record(),
            "weights": {name: weights._asdict() for name, weights in self.weights.items()},
            "capitals": self.capitals,
            "vouched": self.vouched,
        }
        return storage.pack(KIND, FORMAT_VERSION, content)

    @classmethod
    def from_bytes(cls, data: bytes, *, name: str = FILE_NAME) -> Self:
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        try:
            return cls(
                PhraseTable.from_record(record["deletion"]),
                PhraseTable.from_record(record["plain"]),
                {use: Weights(**record["weights"][use]) for use in WEIGHT_SETS},
                record["capitals"],
                record["vouched"],
            )
        except (KeyError, TypeError, ValueError) as error:
            raise ModelError(f"{name} is damaged. Restore it from a copy, or train it again.") from error
