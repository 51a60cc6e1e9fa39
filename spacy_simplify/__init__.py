"""spaCy components that make English easier to read."""

import logging
from typing import TYPE_CHECKING, Any

from spacy_simplify.errors import ModelError, SimplifyError, SolverError
from spacy_simplify.pipelines import load, load_parser

if TYPE_CHECKING:
    from spacy_simplify.documents.reports.report import render

__all__ = ["ModelError", "SimplifyError", "SolverError", "load", "load_parser", "render"]

logging.getLogger(__name__).addHandler(logging.NullHandler())


def __getattr__(name: str) -> Any:
    if name == "render":
        from spacy_simplify.documents.reports.report import render

        return render
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
