"""One way to call every engine's learning, and the file that each gives."""

import inspect
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from importlib import import_module
from typing import Any

from spacy_simplify.syntax.sentence import ParsedPair

Pairs = Callable[[], Iterable[ParsedPair]]
SUPPLIED = ("pairs", "complexity")
"""The arguments of a learning function that no config sets."""


@dataclass(frozen=True)
class Trained:
    file_name: str
    data: bytes
    learned: dict[str, int]
    """How many rules of each sort change something."""

    @property
    def summary(self) -> str:
        return ", ".join(f"{sort} {number:,}" for sort, number in self.learned.items())


def default_settings(engine: str) -> dict[str, Any]:
    """The settings of an engine's learning: the keyword arguments of its function."""
    parameters = inspect.signature(_function(engine)).parameters
    return {name: parameter.default for name, parameter in parameters.items() if name not in SUPPLIED}


def learn(
    engine: str, pairs: Pairs, settings: Mapping[str, Any], *, complexity: Mapping[str, float] | None = None
) -> Trained:
    """`complexity` holds word ratings, which only sdig uses."""
    if engine == "sdig":
        from spacy_simplify.engines.sdig.harvest import FILE_NAME

        text = _function(engine)(pairs, complexity=complexity, **settings)
        return Trained(FILE_NAME, text.encode(), {"rules": text.count("\nRULE ")})
    model = _function(engine)(pairs, **settings)
    count = {"qg": _count_grammar, "tsm": _count_tables, "phrase": _count_phrases}[engine]
    return Trained(file_name(engine), model.to_bytes(), count(model))


def file_name(engine: str) -> str:
    module = {"qg": "grammar", "sdig": "harvest"}.get(engine, "learning")
    return str(import_module(f"spacy_simplify.engines.{engine}.{module}").FILE_NAME)


def _function(engine: str) -> Any:
    module, name = ("harvest", "harvest") if engine == "sdig" else ("learning", "learn")
    return getattr(import_module(f"spacy_simplify.engines.{engine}.{module}"), name)


def _count_grammar(grammar: Any) -> dict[str, int]:
    splits = sum(bool(rule.auxiliary) for rule in grammar.syntactic)
    return {
        "splitting rules": splits,
        "syntactic rules": len(grammar.syntactic) - splits,
        "lexical rules": len(grammar.lexical),
    }


def _count_tables(model: Any) -> dict[str, int]:
    return {"table rows": sum(len(table) for table in model.tables.values())}


def _count_phrases(model: Any) -> dict[str, int]:
    return {"phrase pairs": sum(target is not None for target in model.deletion.targets)}
