"""The settings that every simplifier takes."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.candidate import OPERATIONS

MODES = ("faithful", "concise")
MOST_ALTERNATIVES = 100


@dataclass(frozen=True, kw_only=True)
class Settings:
    mode: str = "faithful"
    target_grade: float | None = None
    min_confidence: float = 0.8
    protect: Sequence[str] = ()
    protect_labels: Sequence[str] = ()
    protect_patterns: Sequence[str] = ()
    glossary: str | None = None
    lists: bool = False
    operations: Sequence[str] = OPERATIONS
    n_best: int = 1
    guard: bool = True
    rewrite_quotes: bool = False
    grade_solver: str = "highs"
    grade_seconds: float = 10.0

    def __post_init__(self) -> None:
        if self.mode not in MODES:
            raise SimplifyError(f"There is no mode {self.mode!r}. Choose one of: {', '.join(MODES)}.")
        for name in ("protect", "protect_labels", "protect_patterns", "operations"):
            if isinstance(getattr(self, name), str):
                raise SimplifyError(f"{name} takes a list. Write {name}=[{getattr(self, name)!r}].")
        for pattern in self.protect_patterns:
            try:
                re.compile(pattern)
            except (re.error, OverflowError, RecursionError) as error:
                raise SimplifyError(
                    f"{pattern!r} in protect_patterns is no regular expression: {error}. "
                    "Correct it, or give a plain term to protect."
                ) from error
        for operation in self.operations:
            if operation not in OPERATIONS:
                raise SimplifyError(
                    f"There is no operation {operation!r}. Choose from: {', '.join(OPERATIONS)}."
                )
        if not 1 <= self.n_best <= MOST_ALTERNATIVES:
            raise SimplifyError(f"n_best is {self.n_best}. Give a number from 1 to {MOST_ALTERNATIVES}.")
        if not 0 <= self.min_confidence <= 1:
            raise SimplifyError(f"min_confidence is {self.min_confidence}. Give a number from 0 to 1.")
        if self.target_grade is not None and not math.isfinite(self.target_grade):
            raise SimplifyError(f"target_grade is {self.target_grade}. Give a school grade, such as 8.")

    @property
    def allowed(self) -> tuple[str, ...]:
        """The operations that the mode leaves."""
        return tuple(name for name in self.operations if name != "delete" or self.mode == "concise")
