"""Passed to `spacy train --code`: multiplies matrices with NumPy's BLAS, which beats BLIS."""

from collections.abc import Callable

import spacy
from spacy.language import Language
from thinc.api import NumpyOps, set_current_ops


@spacy.registry.callbacks("spacy_simplify.numpy_blas.v1")
def numpy_blas() -> Callable[[type[Language]], type[Language]]:
    def switch(language: type[Language]) -> type[Language]:
        set_current_ops(NumpyOps(use_blis=False))
        return language

    return switch
