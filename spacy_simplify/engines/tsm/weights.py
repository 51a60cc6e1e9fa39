"""What the decoder adds to the model's log-probabilities."""

import math
from dataclasses import dataclass, fields

from spacy_simplify.errors import SimplifyError


@dataclass(frozen=True, kw_only=True)
class Weights:
    """Editors leave most words alone, so with no bias the likeliest output is close to the input."""

    split_bias: float = 2.5
    """For each split."""
    drop_bias: float = 0.9
    """For dropping modifiers from a node, times log2(2 + their words)."""
    reorder_bias: float = 0.0
    """For each new order of a node's children."""
    substitution_bias: float = 2.0
    """For each substitution."""
    licence_bias: float = 4.0
    """For each change that the bundled grammar offers."""
    language_model_weight: float = 0.3

    def __post_init__(self) -> None:
        for name in (field.name for field in fields(Weights)):
            if not math.isfinite(value := getattr(self, name)):
                raise SimplifyError(f"{name} is {value}. Give a finite number; 0 turns it off.")
        if self.language_model_weight < 0:
            raise SimplifyError(
                f"language_model_weight is {self.language_model_weight}. Give 0 or more; the paper has 1."
            )
