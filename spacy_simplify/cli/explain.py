"""`spacy-simplify explain`"""

import json
import sys
from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER
from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy_simplify.components.explanations import Explanation
    from spacy_simplify.selection.planner import Plan


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"


@with_settings(*SIMPLIFIER, without=["n_best"])
def command(
    text: Annotated[
        str | None, typer.Option("--text", help="Default: standard input.", metavar="TEXT")
    ] = None,
    output_format: Annotated[Format, typer.Option("--format", help="jsonl has every field.")] = Format.text,
    *,
    settings: Settings,
) -> None:
    """Show every change that was proposed for a text, and why each was made or refused."""
    from spacy_simplify.documents.output import write_text

    if text is None and sys.stdin.isatty():
        raise SimplifyError("There is nothing to explain. Give --text, or pipe text in.")
    for plan, found in explained(sys.stdin.read() if text is None else text, settings):
        if output_format is Format.jsonl:
            write_text(None, "".join(json.dumps(vars(each), ensure_ascii=False) + "\n" for each in found))
        else:
            write_text(None, "".join(f"{line}\n" for line in _lines(plan, found)))


def explained(text: str, settings: Settings) -> Iterator[tuple["Plan", list["Explanation"]]]:
    from spacy_simplify.components.explanations import explain
    from spacy_simplify.components.simplifier import Simplifier
    from spacy_simplify.configuration.loading import load_pipeline

    nlp = load_pipeline(settings)
    name, simplifier = next((name, pipe) for name, pipe in nlp.pipeline if isinstance(pipe, Simplifier))
    for plan, found in explain(simplifier, nlp(text, disable=[name])):
        if plan.skipped:
            print(f"Not tried ({plan.skipped}): {plan.sentence.text}", file=sys.stderr)
        yield plan, found


def _lines(plan: "Plan", found: list["Explanation"]) -> Iterator[str]:
    yield f"Source: {plan.sentence.text}"
    yield f"Result: {plan.chosen.text}"
    for each in sorted(found, key=lambda each: each.refused is not None):
        confidence = "" if each.confidence is None else f", confidence {each.confidence:.2f}"
        doubts = f", doubts: {', '.join(each.doubts)}" if each.doubts else ""
        outcome = f"refused by {each.refused}" if each.refused else "made"
        yield f"  {each.rule} ({each.place}): {outcome}{confidence}{doubts}"
        yield from [f"    {each.text}"] if each.text else ()
    yield "" if found else "  No rule matches.\n"
