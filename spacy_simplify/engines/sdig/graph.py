"""The import path by which the docs show rule writers the relations of a sentence."""

from spacy_simplify.grammar.graph import collapse

__all__ = ["collapse"]
