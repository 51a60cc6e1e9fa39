"""Settings that are given anew: for one call, or to a saved simplifier."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from spacy_simplify.components.sources import USER, Files
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection import solvers
from spacy_simplify.selection.settings import Settings

FOR_ONE_CALL = ("target_grade", "mode", "protect", "min_confidence")


def for_one_call(settings: Settings, given: Mapping[str, Any]) -> Settings:
    for name in given:
        if name not in FOR_ONE_CALL:
            raise SimplifyError(f"{name} cannot be set for one call. Choose from: {', '.join(FOR_ONE_CALL)}.")
    try:
        own = replace(settings, **given)
        if "protect" in given:
            own = replace(own, protect=[*settings.protect, *map(str.__str__, own.protect)])
    except TypeError as error:
        raise SimplifyError(
            "Give a number for target_grade and min_confidence, and a list of strings for protect."
        ) from error
    if own.target_grade is not None:
        solvers.require(own.grade_solver)
    return own


def paths_of(source: Any) -> dict[str, Any]:
    return {"model": getattr(source, "model", None), "rule_files": list(getattr(source, "rule_files", ()))}


def overridden(source: Any, files: Files, saved: Mapping[str, Any]) -> Files:
    """Only paths that are new are read. The others may be gone."""
    paths, old_rules = paths_of(source), list(saved.get("rule_files", ()))
    has_same_model = paths["model"] == saved.get("model")
    if has_same_model and paths["rule_files"] == old_rules:
        return files
    unread: dict[str, Any] = {"model": None} if has_same_model else {}
    if paths["rule_files"]:
        unread["rule_files"] = [path for path in paths["rule_files"] if USER + path not in files]
    fresh = replace(source, **unread).read()
    rules = {USER + path: (files | fresh)[USER + path] for path in paths["rule_files"]}
    dropped = {USER + path for path in old_rules}
    return rules | {
        name: data for name, data in (files if has_same_model else fresh).items() if name not in dropped
    }
