"""What all metrics have in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from typing import ClassVar

import numpy as np

from spacy_simplify.evaluation.inputs import References


class Metric(ABC):
    """Gives each sentence a row of numbers, and scores a corpus from the sum of its rows.

    So a bootstrap sample costs one sum, and no text is read again.
    """

    names: ClassVar[tuple[str, ...]]
    """The scores that it gives."""
    settings: ClassVar[str] = ""
    """Its part of a result's signature."""

    def __init__(self, references: References, *, lowercase: bool) -> None:
        self.lowercase = lowercase

    @abstractmethod
    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]: ...

    @abstractmethod
    def scores(self, totals: np.ndarray) -> Sequence[float | None]:
        """One value for each of `names`; None where the text has none."""

    def sentence_scores(self, row: np.ndarray) -> Sequence[float | None]:
        return self.scores(row)
