"""`spacy-simplify rules`: list and search the rules, and see which fire on a text."""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from textwrap import indent
from typing import TYPE_CHECKING, Annotated

import typer

from spacy_simplify.cli.explain import explained
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import apply_edits

if TYPE_CHECKING:
    from spacy_simplify.components.catalogue import Entry


class Engine(StrEnum):
    combined = "combined"
    sdig = "sdig"
    qg = "qg"


class Mode(StrEnum):
    faithful = "faithful"
    concise = "concise"


class Format(StrEnum):
    text = "text"
    jsonl = "jsonl"
    markdown = "markdown"


def command(
    query: Annotated[str, typer.Argument(help="Part of a rule's name, or a pattern such as 'plain:*'.")] = "",
    engine: Annotated[Engine, typer.Option(help="combined, sdig or qg.", metavar="NAME")] = Engine.combined,
    model: Annotated[Path | None, typer.Option(help="A folder that `train` wrote.", metavar="FOLDER")] = None,
    rule_file: Annotated[
        list[Path] | None, typer.Option(help="A file of your own rules. Repeatable.", metavar="FILE")
    ] = None,
    text: Annotated[
        str | None, typer.Option("--text", help="Show only the rules that fire on this text.", metavar="TEXT")
    ] = None,
    mode: Annotated[
        Mode, typer.Option("--mode", help="For --text: faithful or concise.", metavar="MODE")
    ] = Mode.faithful,
    parser: Annotated[
        str | None,
        typer.Option(help="For --text and --test: a spaCy pipeline.", show_default="bundled", metavar="NAME"),
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Show and search the definitions too.")] = False,
    test: Annotated[
        bool, typer.Option("--test", help="Run the EXAMPLE and LEAVES lines: of your files, if you give any.")
    ] = False,
    output_format: Annotated[
        Format, typer.Option("--format", help="jsonl has every field. markdown describes the constructions.")
    ] = Format.text,
) -> None:
    """List and search the rules, or show which of them fire on a text."""
    from spacy_simplify.components.catalogue import as_markdown, catalogue, rules_of
    from spacy_simplify.documents.output import write_text

    if engine is Engine.qg and (rule_file or test):
        raise SimplifyError("The qg engine reads no rule files. Leave out --engine, or give --engine sdig.")
    folder, files = str(model) if model else None, [str(path) for path in rule_file or ()]
    if test:
        _test(engine.value, folder, files, parser, query)
        return
    if output_format is Format.markdown:
        write_text(None, as_markdown(rules_of("combined", None, files)[0]))
        return
    entries = catalogue(engine.value, folder, files)
    changes: dict[str, list[str]] = {}
    if text is not None:
        given = {
            "engine": engine.value,
            "parser": parser,
            "mode": mode.value,
            "model": folder,
            "rule_files": tuple(files),
        }
        explanations = list(
            explained(text, Settings(**{name: value for name, value in given.items() if value}))
        )
        edits = [edit for plan, _ in explanations for edit in plan.chosen.edits]
        for edit in edits:
            for name in edit.rules:
                changes.setdefault(name, []).append(
                    f'"{text[edit.start_char : edit.end_char]}" -> "{edit.replacement}"'
                )
        entries = _fired(
            entries,
            {each.rule: each.place for _, found in explanations for each in found if not each.refused},
        )
        if output_format is Format.text:
            write_text(None, f"{apply_edits(text, edits)}\n\n")
    entries = [entry for entry in entries if entry.matches(query, full=full)]
    if output_format is Format.jsonl:
        rows = (vars(entry) | ({"changes": changes[entry.name]} if changes else {}) for entry in entries)
        write_text(None, "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows))
    else:
        write_text(None, "".join(f"{line}\n" for line in _lines(entries, changes, full)))
    origins = ", ".join(f"{origin} {n:,}" for origin, n in Counter(e.origin for e in entries).items())
    nothing = "No rule fired." if text is not None and not changes else f"No rule matches {query!r}."
    print(f"Rules: {origins}." if entries else nothing, file=sys.stderr)


def _test(engine: str, model: str | None, files: list[str], parser: str | None, query: str) -> None:
    from spacy_simplify.components.catalogue import rules_of
    from spacy_simplify.grammar.examples import failures
    from spacy_simplify.pipelines import open_parser
    from spacy_simplify.syntax.sentence import read_sentence

    rules = [
        rule
        for rule in rules_of(engine, model, files)[0]
        if query in rule.name and (not files or rule.file in files)
    ]
    count = sum(len(rule.examples) + len(rule.leaves) for rule in rules)
    if not count:
        raise SimplifyError(
            "There is no example to run. Give a rule EXAMPLE and GIVES lines, or a LEAVES line."
        )
    nlp = open_parser(parser)
    failed = [line for rule in rules for line in failures(rule, lambda text: read_sentence(nlp(text)[:]))]
    print(*failed, f"Examples: {count:,} run, {len(failed):,} failed.", sep="\n")
    if failed:
        raise typer.Exit(1)


def _fired(entries: Sequence["Entry"], places: dict[str, str]) -> list["Entry"]:
    """Entries may share a name, so each is found by its place. A saved pipeline's own rules have no entry."""
    from spacy_simplify.components.catalogue import Entry

    by_place = {(entry.name, entry.place): entry for entry in entries}
    return [
        by_place.get((name, place)) or Entry(name, "own", "", place=place) for name, place in places.items()
    ]


def _lines(entries: Sequence["Entry"], changes: dict[str, list[str]], full: bool) -> Iterator[str]:
    if entries:
        yield f"{'origin':<12}  {'count':>13}  rule"
    for entry in entries:
        count = " of ".join(str(n) for n in (entry.count, entry.chances) if n is not None)
        yield f"{entry.origin:<12}  {count:>13}  {entry.name}"
        details = [*changes.get(entry.name, ()), *([entry.definition] if full and entry.definition else ())]
        yield from (indent(detail, " " * 31) for detail in details)
