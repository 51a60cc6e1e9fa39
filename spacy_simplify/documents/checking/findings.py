"""One piece of advice, and the place that it is about."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Finding:
    """Lines and columns count characters from 1. The end is the position after the last character."""

    file: str
    line: int
    column: int
    end_line: int
    end_column: int
    rule: str
    message: str
    text: str = ""
    """The words that it is about."""
    suggestion: str | None = None
    """What to write in place of `text`. None leaves that to the writer."""
    change: str | None = None
    confidence: float | None = None
