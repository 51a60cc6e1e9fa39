"""Changes as a terminal shows them."""

import re
from collections.abc import Iterable, Iterator

from rich.console import Console
from rich.text import Text

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.reports.comparison import Comparison, Run
from spacy_simplify.readability.counts import Counts
from spacy_simplify.readability.formulas import flesch_kincaid_grade

CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def show_diff(outcomes: Iterable[Outcome]) -> Iterator[Outcome]:
    """Print each paragraph and each file's grades, and pass the outcomes on."""
    console = Console(highlight=False)
    coloured = console.color_system is not None and not console.no_color

    def show(text: Text) -> None:
        text.plain = CONTROL.sub("\ufffd", text.plain)
        console.print(text, soft_wrap=not console.is_terminal)

    for source, own in by_source(outcomes):
        before, after, edits = Counts(), Counts(), 0
        for outcome in own:
            for rewrite in outcome.rewrites:
                for text in _lines(rewrite.comparison, coloured):
                    show(text + "\n")
                edits += len(rewrite.edits)
            before, after = before + outcome.before, after + outcome.after
            yield outcome
        count = f"{edits} edit{'' if edits == 1 else 's'}"
        show(
            Text(f"{source.name}: {count}, Flesch-Kincaid grade {_grade(before)} -> {_grade(after)}", "bold")
        )


def _lines(comparison: Comparison, coloured: bool) -> Iterator[Text]:
    for paragraph in comparison.paragraphs():
        yield Text.assemble(*(part for run in paragraph for part in _parts(run, coloured)))


def _parts(run: Run, coloured: bool) -> Iterator[str | tuple[str, str]]:
    text, edit = run
    if edit is None:
        yield text
        return
    if text:
        yield (text, "red strike") if coloured else f"[-{text}-]"
    if edit.replacement:
        yield (edit.replacement, "green bold underline") if coloured else f"{{+{edit.replacement}+}}"


def _grade(counts: Counts) -> str:
    grade = flesch_kincaid_grade(counts)
    return "none" if grade is None else f"{grade:.1f}"
