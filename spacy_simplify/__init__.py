"""spaCy components that make English easier to read."""

import logging

from spacy_simplify.errors import ModelError, SimplifyError, SolverError
from spacy_simplify.pipelines import load, load_parser

__all__ = ["ModelError", "SimplifyError", "SolverError", "load", "load_parser"]

logging.getLogger(__name__).addHandler(logging.NullHandler())
