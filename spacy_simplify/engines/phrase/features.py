"""The features of the log-linear model. `Weights` names them, in the order that feature vectors have."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from spacy_simplify.errors import SimplifyError


class Weights(NamedTuple):
    """The defaults of the first eight are those that Moses starts from."""

    direct: float = 0.2
    """ln p(simple phrase | normal phrase)."""
    inverse: float = 0.2
    direct_lexical: float = 0.2
    inverse_lexical: float = 0.2
    language_model: float = 0.5
    distortion: float = 0.3
    """Minus the number of source words jumped over."""
    words: float = 1.0
    phrases: float = 0.2
    substitute: float = 0.0
    """This and the next two count the changes of each kind. The paper has no such features."""
    delete: float = 0.0
    split: float = 0.0
    unseen: float = 0.0
    """Changes of the bundled grammar that the table lacks."""

    def updated(self, values: Mapping[str, float]) -> "Weights":
        for name, value in values.items():
            if name not in FEATURES:
                raise SimplifyError(
                    f"There is no feature {name!r} to weigh. Choose from: {', '.join(FEATURES)}."
                )
            if not isinstance(value, int | float) or not math.isfinite(value):
                raise SimplifyError(f"The weight of {name} is {value!r}. Give a finite number.")
        return self._replace(**{name: float(value) for name, value in values.items()})


FEATURES = Weights._fields
LANGUAGE_MODEL, DISTORTION, UNSEEN = map(FEATURES.index, ("language_model", "distortion", "unseen"))
NEVER_NEGATIVE = range(DISTORTION + 1)
"""The weights of the probabilities and of distortion. Below zero they would reward the unlikely."""


def phrase_features(
    scores: tuple[float, ...], words: int, kind: str = "", unseen: bool = False
) -> tuple[float, ...]:
    """The features of one phrase. The decoder adds the two that depend on its neighbours."""
    return (*scores, 0.0, 0.0, words, 1.0, kind == "substitute", kind == "delete", kind == "split", unseen)
