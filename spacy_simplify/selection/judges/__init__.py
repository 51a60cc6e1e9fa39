"""A judge says how likely each proposal is to be right where it stands."""

from collections.abc import Sequence
from typing import Protocol

from spacy_simplify.selection.wording import Wording


class Judge(Protocol):
    def confidences(self, proposals: Sequence[Wording]) -> Sequence[float]:
        """From 0 to 1, in the same order. The proposals may come from many sentences."""
        ...
