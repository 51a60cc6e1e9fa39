"""Find and read a project's settings: `spacy-simplify.toml`, or a table in `pyproject.toml`."""

import tomllib
from pathlib import Path
from typing import Any

from spacy_simplify.configuration.settings import Settings, from_keys
from spacy_simplify.errors import SimplifyError

TOOL = "spacy-simplify"
OWN_FILE, PYPROJECT = f"{TOOL}.toml", "pyproject.toml"


def find_file(start: Path) -> Path | None:
    """The nearest file with settings, in this folder or above it."""
    for folder in (start, *start.parents):
        if (folder / OWN_FILE).is_file():
            return folder / OWN_FILE
        path = folder / PYPROJECT
        # Another tool's broken file must not stop a run, so only one that names this tool is parsed.
        if path.is_file() and TOOL in _text(path) and TOOL in _tools(_parse(path)):
            return path
    return None


def read_file(path: Path) -> Settings:
    content = _parse(path)
    table = _tools(content).get(TOOL, None if path.name == PYPROJECT else content)
    if not isinstance(table, dict):
        raise SimplifyError(f"{path} has no table [tool.{TOOL}]. Put the settings under that heading.")
    if table is not content and path.name == OWN_FILE and len(content) > 1:
        raise SimplifyError(f"{path} has keys outside [tool.{TOOL}]. Remove that heading.")
    return from_keys(table, path)


def _tools(content: dict[str, Any]) -> dict[str, Any]:
    tools = content.get("tool")
    return tools if isinstance(tools, dict) else {}


def _text(path: Path) -> str:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise SimplifyError(
            f"Cannot read {path}: {error.strerror}. Give --no-settings to run without it."
        ) from error
    is_wide = data.startswith((b"\xff\xfe", b"\xfe\xff"))
    try:
        return data.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def _parse(path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(_text(path))
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        raise SimplifyError(
            f"{path} is not valid TOML: {error}. Correct it, or give --no-settings."
        ) from error
