"""A logistic model of whether an editor would make a change, one for each kind of change."""

from dataclasses import dataclass

from spacy_simplify import storage
from spacy_simplify.errors import ModelError
from spacy_simplify.selection.evidence import Evidence, evidence
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence

KIND, FORMAT_VERSION = "ranker", 1
FILE_NAME = "ranker.msgpack.gz"


@dataclass(frozen=True)
class Ranker:
    weights: dict[str, dict[str, float]]
    thresholds: dict[str, float]
    """By kind, the log-odds above which a change is worth making. These are fitted on the tuning sets."""

    def gain(self, change: Change, sentence: Sentence) -> float:
        """Positive for a change that is worth making."""
        return self.log_odds(change.kind, evidence(change, sentence)) - self.thresholds.get(change.kind, 0.0)

    def log_odds(self, kind: str, found: Evidence) -> float:
        weights = self.weights.get(kind, {})
        return sum(weights.get(name, 0.0) * value for name, value in found.items())

    def to_bytes(self) -> bytes:
        return storage.pack(KIND, FORMAT_VERSION, {"weights": self.weights, "thresholds": self.thresholds})

    @classmethod
    def from_bytes(cls, data: bytes) -> "Ranker":
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=FILE_NAME)
        if not {"weights", "thresholds"} <= record.keys():
            raise ModelError(f"{FILE_NAME} is damaged. Restore it from a copy, or train it again.")
        return cls(record["weights"], record["thresholds"])
