"""`spacy-simplify rules`: list and search the rules, and see which fire on a text."""

import json
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from enum import StrEnum
from pathlib import Path
from textwrap import indent
from typing import TYPE_CHECKING, Annotated, Any

import typer

from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy.tokens import Doc

    from spacy_simplify.documents.catalogue import Entry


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
        str | None, typer.Option(help="For --text: a spaCy pipeline.", show_default="bundled", metavar="NAME")
    ] = None,
    full: Annotated[bool, typer.Option("--full", help="Show and search the definitions too.")] = False,
    output_format: Annotated[Format, typer.Option("--format", help="jsonl has every field.")] = Format.text,
) -> None:
    """List and search the rules, or show which of them fire on a text."""
    from spacy_simplify.documents.catalogue import catalogue
    from spacy_simplify.documents.output import write_text
    from spacy_simplify.pipelines import load

    if rule_file and engine is Engine.qg:
        raise SimplifyError("The qg engine reads no rule files. Leave out --engine, or give --engine sdig.")
    folder, files = str(model) if model else None, [str(path) for path in rule_file or ()]
    entries = catalogue(engine.value, folder, files)
    changes: dict[str, list[str]] = {}
    if text is not None:
        settings: dict[str, Any] = {"mode": mode.value, "model": folder} | (
            {"rule_files": files} if files else {}
        )
        doc = load(parser, engine=engine.value, exclude="readability_scorer", **settings)(text)
        changes = _changes(doc)
        entries = _fired(entries, list(changes))
        for sentence in doc._.simplification.sentences:
            if sentence.skipped:
                print(f"Not tried ({sentence.skipped}): {sentence.text}", file=sys.stderr)
        if output_format is Format.text:
            write_text(None, f"{doc._.simplified}\n\n")
    entries = [entry for entry in entries if entry.matches(query, full=full)]
    if output_format is Format.jsonl:
        rows = (vars(entry) | ({"changes": changes[entry.name]} if changes else {}) for entry in entries)
        write_text(None, "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows))
    else:
        write_text(None, "".join(f"{line}\n" for line in _lines(entries, changes, full)))
    origins = ", ".join(f"{origin} {n:,}" for origin, n in Counter(e.origin for e in entries).items())
    nothing = "No rule fired." if text is not None and not changes else f"No rule matches {query!r}."
    print(f"Rules: {origins}." if entries else nothing, file=sys.stderr)


def _changes(doc: "Doc") -> dict[str, list[str]]:
    """What each rule's edits replaced, and by what."""
    changes: dict[str, list[str]] = {}
    for edit in doc._.simplification.edits:
        for name in edit.rules:
            changes.setdefault(name, []).append(
                f'"{doc.text[edit.start_char : edit.end_char]}" -> "{edit.replacement}"'
            )
    return changes


def _fired(entries: Sequence["Entry"], names: Sequence[str]) -> list["Entry"]:
    """Entries may share a name, and the guard's own deletions have no entry."""
    from spacy_simplify.documents.catalogue import Entry

    by_name = {entry.name: entry for entry in reversed(entries)}
    return [by_name.get(name) or Entry(name, "built-in", "") for name in names]


def _lines(entries: Sequence["Entry"], changes: dict[str, list[str]], full: bool) -> Iterator[str]:
    if entries:
        yield f"{'origin':<12}  {'count':>13}  rule"
    for entry in entries:
        count = " of ".join(str(n) for n in (entry.count, entry.chances) if n is not None)
        yield f"{entry.origin:<12}  {count:>13}  {entry.name}"
        details = [*changes.get(entry.name, ()), *([entry.definition] if full and entry.definition else ())]
        yield from (indent(detail, " " * 31) for detail in details)
