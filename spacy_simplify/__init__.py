"""spaCy components that make English easier to read."""

import logging
from importlib import import_module
from typing import TYPE_CHECKING, Any

from spacy_simplify.errors import ModelError, SimplifyError, SolverError

if TYPE_CHECKING:
    from spacy_simplify.documents.comparing.checker import compare
    from spacy_simplify.documents.reports.report import render
    from spacy_simplify.pipelines import load, load_parser

__all__ = ["ModelError", "SimplifyError", "SolverError", "compare", "load", "load_parser", "render"]

# These are imported on first use, so that `--help` need not wait for spaCy.
_HOMES = {
    "compare": "documents.comparing.checker",
    "load": "pipelines",
    "load_parser": "pipelines",
    "render": "documents.reports.report",
}

logging.getLogger(__name__).addHandler(logging.NullHandler())


def __getattr__(name: str) -> Any:
    if name in _HOMES:
        return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
