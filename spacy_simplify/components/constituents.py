"""Phrase trees from a constituency parser in the pipeline."""

from spacy.language import Language
from spacy.tokens import Span


def adopt(nlp: Language) -> None:
    """Prepare any constituency parser in the pipeline."""


def brackets(span: Span) -> tuple[tuple[str, int, int], ...]:
    """Labelled token ranges of a sentence, outermost first."""
    return ()
