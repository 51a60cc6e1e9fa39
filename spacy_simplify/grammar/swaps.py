"""Word swaps."""

from spacy_simplify.selection.guard.substitutions import listed_substitutions as listed_swaps

__all__ = ["listed_swaps"]
