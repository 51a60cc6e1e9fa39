"""One piece of advice, and the place that it is about."""

from dataclasses import dataclass
from typing import ClassVar


@dataclass(frozen=True)
class Finding:
    """Lines and columns count characters from 1. The end is the position after the last character."""

    level: ClassVar[str] = "warning"
    """As in SARIF. A "note" only informs, and is not counted."""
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
