"""How well words follow each other, by the trigram model of simple English."""

from collections.abc import Sequence

from spacy_simplify.readability.language_model import START, bundled_model


def log_probability(history: Sequence[str], words: Sequence[str]) -> float:
    model, run = bundled_model(), [*(START, START, *history)[-2:], *words]
    return sum(model.log_probability(run[place], run[place - 2 : place]) for place in range(2, len(run)))
