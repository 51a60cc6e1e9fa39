"""Go on training the neural engine's adapter, on a user's pairs."""

import math
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from spacy_simplify.corpus.readers import Pair
from spacy_simplify.engines.neural import loading
from spacy_simplify.engines.neural.prompts import BASE_MODEL
from spacy_simplify.errors import SimplifyError

DEFAULTS = {"epochs": 3, "learning_rate": 3e-4, "batch_tokens": 400, "base_model": BASE_MODEL}


def adapt(
    pairs: Sequence[Pair], output: Path, settings: Mapping[str, Any], report: Callable[[str], None]
) -> None:
    loading.require(loading.TO_TRAIN)
    from spacy_simplify.engines.neural.tuning import Schedule, tune

    given = DEFAULTS | dict(settings)
    base_model = str(given.pop("base_model"))
    schedule = Schedule(**given)  # type: ignore[arg-type]
    if not 0 < schedule.learning_rate < 1:
        raise SimplifyError(f"learning_rate is {schedule.learning_rate}. Give a number such as 0.0003.")

    def progress(step: int, steps: int, loss: float) -> None:
        if step % math.ceil(steps / 100) == 0:
            report(f"Step {step:,} of {steps:,}: loss {loss:.3f}")

    report("If this run is stopped, the same command goes on from its last checkpoint.")
    rows = [(pair.source, pair.target) for pair in pairs]
    used = tune(
        rows, output, base_model=base_model, start=loading.BUNDLED, schedule=schedule, report=progress
    )
    if used < len(rows):
        report(f"Left out {len(rows) - used:,}: longer than {schedule.longest_pair} tokens")
    report(f"Wrote {output / loading.WEIGHTS_FILE}: learned from {used:,} pairs")
