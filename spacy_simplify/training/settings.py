"""The `[training]` section of a config file, checked against the engines that it is for."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from thinc.api import Config

from spacy_simplify.documents.formats.decoding import read_text
from spacy_simplify.errors import SimplifyError
from spacy_simplify.training import adapting
from spacy_simplify.training.learners import default_settings


def read_settings(path: Path | None, engines: Sequence[str]) -> dict[str, dict[str, Any]]:
    """Each engine's settings. One that several engines take, such as `min_count`, goes to them all."""
    given = {} if path is None else _training_section(path)
    defaults = {
        engine: adapting.DEFAULTS if engine == "neural" else default_settings(engine) for engine in engines
    }
    known = {name: default for own in defaults.values() for name, default in own.items()}
    for name, value in given.items():
        if name not in known:
            raise SimplifyError(
                f"{path}: {name} is no setting of {' or '.join(engines)}. Choose from: {', '.join(known)}."
            )
        if wanted := _wanted(value, known[name]):
            raise SimplifyError(f"{path}: {name} is {value!r}. Give {wanted}.")
    return {engine: {name: given[name] for name in given if name in own} for engine, own in defaults.items()}


def _training_section(path: Path) -> dict[str, Any]:
    text = read_text(path)
    remedy = "Write a line [training], and under it lines such as min_count = 2."
    try:
        config = Config().from_str(text)
    except Exception as error:  # The reader's errors have no common base.
        raise SimplifyError(f"{path} cannot be read as a config. {remedy}") from error
    if "training" not in config:
        raise SimplifyError(f"{path} has no training settings. {remedy}")
    return dict(config["training"])


def _wanted(value: Any, default: Any) -> str | None:
    """What a setting should be, if it is not that."""
    if isinstance(default, bool):
        return None if isinstance(value, bool) else "true or false"
    if isinstance(default, int):
        return None if type(value) is int and value >= 1 else "a whole number of 1 or more"
    if isinstance(default, float):
        return None if type(value) in (int, float) else "a number"
    return None
