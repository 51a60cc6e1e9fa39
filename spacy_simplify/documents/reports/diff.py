"""Changes as a terminal shows them."""

import re
from collections.abc import Iterable, Iterator

from rich.console import Console
from rich.text import Text

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.comparison import Run
from spacy_simplify.documents.target import grade_text
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.formulas import flesch_kincaid_grade

CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Terminal:
    """Prints users' text as text: no control character in it reaches the terminal."""

    def __init__(self) -> None:
        self._console = Console(highlight=False)
        self._coloured = self._console.color_system is not None and not self._console.no_color

    def show(self, text: str | Text, style: str = "") -> None:
        text = Text(text, style) if isinstance(text, str) else text
        text.plain = CONTROL.sub("\ufffd", text.plain)
        self._console.print(text, soft_wrap=not self._console.is_terminal)

    def show_runs(self, runs: Iterable[Run]) -> None:
        self.show(Text.assemble(*(part for run in runs for part in _parts(run, self._coloured))))


def show_diff(outcomes: Iterable[Outcome], target: float | None = None) -> Iterator[Outcome]:
    """Print each paragraph and each file's grades, and pass the outcomes on."""
    terminal = Terminal()
    for source, own in by_source(outcomes):
        before, after, edits = Counts(), Counts(), 0
        for outcome in own:
            for rewrite in outcome.rewrites:
                for paragraph in rewrite.comparison.paragraphs():
                    terminal.show_runs([*paragraph, ("\n", None)])
                edits += len(rewrite.edits)
            before, after = before + outcome.before, after + outcome.after
            yield outcome
        count = f"{edits} edit{'' if edits == 1 else 's'}"
        first, last = (
            grade_text(flesch_kincaid_grade(before)),
            grade_text(flesch_kincaid_grade(after), target),
        )
        terminal.show(f"{source.name}: {count}, Flesch-Kincaid grade {first} -> {last}", "bold")


def _parts(run: Run, coloured: bool) -> Iterator[str | tuple[str, str]]:
    text, edit = run
    if edit is None:
        yield text
        return
    if text:
        yield (text, "red strike") if coloured else f"[-{text}-]"
    if edit.replacement:
        yield (edit.replacement, "green bold underline") if coloured else f"{{+{edit.replacement}+}}"
