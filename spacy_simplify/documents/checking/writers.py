"""Write findings for a person, a script, a code scanner or a GitHub workflow."""

import json
import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path
from typing import Any
from urllib.parse import quote

from spacy_simplify.documents.checking.findings import Finding
from spacy_simplify.documents.output import open_output

FORMAT_VERSION = 1
TOOL = "spacy-simplify"
GITHUB_ESCAPES = {"%": "%25", "\r": "%0D", "\n": "%0A"}
GITHUB_MESSAGE = str.maketrans(GITHUB_ESCAPES)
GITHUB_PROPERTY = str.maketrans(GITHUB_ESCAPES | {":": "%3A", ",": "%2C"})


def write_findings(findings: Iterable[Finding], form: str = "text", path: Path | None = None) -> int:
    """Write to a file or to standard output, and return how many there were."""
    count = 0

    def counted() -> Iterator[Finding]:
        nonlocal count
        for finding in findings:
            count += finding.level != "note"
            yield finding

    with open_output(path) as stream:
        for line in FORMS[form](counted()):
            # A file's name need not be valid in any encoding.
            stream.write(line.encode(errors="backslashreplace").decode() + "\n")
    return count


def _text(findings: Iterable[Finding]) -> Iterator[str]:
    for one in findings:
        line = f"{one.file}:{one.line}:{one.column}: {one.rule} {one.message}"
        yield "".join(character if character.isprintable() else " " for character in line)


def _json_lines(findings: Iterable[Finding]) -> Iterator[str]:
    for one in findings:
        yield json.dumps({"format_version": FORMAT_VERSION, **asdict(one)}, ensure_ascii=False)


def _github(findings: Iterable[Finding]) -> Iterator[str]:
    for one in findings:
        properties = {"title": one.rule, "file": one.file, "line": one.line, "endLine": one.end_line}
        if one.line == one.end_line:  # GitHub takes columns only within a line.
            properties |= {"col": one.column, "endColumn": one.end_column}
        listed = (f"{name}={str(value).translate(GITHUB_PROPERTY)}" for name, value in properties.items())
        command = "notice" if one.level == "note" else one.level
        yield f"::{command} {','.join(listed)}::{one.message.translate(GITHUB_MESSAGE)}"


def _sarif(findings: Iterable[Finding]) -> Iterator[str]:
    results = list(map(_sarif_result, findings))
    rules = [{"id": rule} for rule in sorted({result["ruleId"] for result in results})]
    run = {
        "tool": {"driver": {"name": TOOL, "version": version(TOOL), "rules": rules}},
        "columnKind": "unicodeCodePoints",
        "results": results,
    }
    schema = "https://json.schemastore.org/sarif-2.1.0.json"
    yield json.dumps({"$schema": schema, "version": "2.1.0", "runs": [run]}, indent=2)


def _sarif_result(one: Finding) -> dict[str, Any]:
    path = Path(one.file)
    uri = path.as_uri() if path.is_absolute() else quote(os.fsencode(path.as_posix()))
    region = {
        "startLine": one.line,
        "startColumn": one.column,
        "endLine": one.end_line,
        "endColumn": one.end_column,
    }
    return {
        "ruleId": one.rule,
        "level": one.level,
        # In a SARIF message, square brackets make a link.
        "message": {"text": one.message.replace("[", "\\[").replace("]", "\\]")},
        "locations": [{"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}}],
    }


FORMS: dict[str, Callable[[Iterable[Finding]], Iterator[str]]] = {
    "text": _text,
    "jsonl": _json_lines,
    "sarif": _sarif,
    "github": _github,
}
