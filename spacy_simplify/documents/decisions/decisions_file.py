"""Decisions as indented JSON, sorted to keep diffs small. The report's script writes the same form."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from spacy_simplify import storage
from spacy_simplify.documents.decisions.decisions import (
    ACCEPT,
    OPEN,
    REJECT,
    Decisions,
    Reviewed,
    Ruling,
    one_line,
    plain_words,
)
from spacy_simplify.documents.decisions.wording import UNWRITABLE
from spacy_simplify.documents.formats.decoding import read_text
from spacy_simplify.documents.output import write_text
from spacy_simplify.errors import SimplifyError

KIND, FORMAT_VERSION = "spacy-simplify decisions", 1
DEFAULT_NAME = "decisions.json"
TYPE_NAMES: dict[type, str] = {str: "text in quotes", list: "a list", dict: "an object"}


def to_data(decisions: Decisions) -> dict[str, Any]:
    sentences = [decisions.sentences[source] for source in sorted(decisions.sentences)]
    return {
        "kind": KIND,
        "format_version": FORMAT_VERSION,
        "never_rules": sorted(decisions.never_rules),
        "never_words": sorted(decisions.never_words),
        "sentences": [_entry(one) for one in sentences if one.changes or one.wording],
        "unchanged": [one.source for one in sentences if not (one.changes or one.wording)],
    }


def _entry(sentence: Reviewed) -> dict[str, Any]:
    outcome = {"wording": sentence.wording} if sentence.wording else {"result": sentence.result}
    return {"source": sentence.source, **outcome, "changes": [asdict(one) for one in sentence.changes]}


def write_decisions(decisions: Decisions, path: Path) -> None:
    write_text(path, json.dumps(to_data(decisions), indent=2, ensure_ascii=False) + "\n")


def named_decisions(settings: Mapping[str, Any]) -> Decisions | None:
    return read_decisions(Path(settings["decisions"])) if "decisions" in settings else None


def read_decisions(path: Path) -> Decisions:
    if not path.exists():
        raise SimplifyError(f"There are no decisions at {path}. Make them with `spacy-simplify review`.")
    text = read_text(path)
    if not text.strip():
        return Decisions()
    try:
        data = json.loads(text)
    except json.JSONDecodeError as error:
        cause = "holds a merge conflict" if "\n<<<<<<< " in text else "is not valid JSON"
        raise SimplifyError(f"{path}, line {error.lineno} {cause}. Mend it, or name another file.") from error
    except (ValueError, RecursionError):
        data = None
    if not isinstance(data, dict) or data.get("kind") != KIND:
        raise SimplifyError(f"{path} holds no decisions of spacy-simplify. Give --decisions another file.")
    storage.check_version(data, FORMAT_VERSION, name=str(path))
    try:
        return _from_data(data)
    except ValueError as error:
        raise SimplifyError(f"In {path}, {error}. Mend the file.") from error


def _from_data(data: dict[str, Any]) -> Decisions:
    lists = {"never_rules": str, "never_words": str, "sentences": dict, "unchanged": str}
    _check(data, {"kind": str, "format_version": int} | dict.fromkeys(lists, list), "the top level")
    for key, kind in lists.items():
        if not all(isinstance(one, kind) for one in data.setdefault(key, [])):
            raise ValueError(f"each item of {key!r} must be {TYPE_NAMES[kind]}")
    reviewed: dict[str, Reviewed] = {}
    for sentence in map(_sentence, data["sentences"]):
        if reviewed.setdefault(sentence.source, sentence) != sentence:
            raise ValueError(f"the sentence {sentence.source[:60]!r} is decided twice, in different ways")
    unchanged = {source: Reviewed(source, source) for source in map(one_line, data["unchanged"])}
    words = frozenset(filter(None, map(plain_words, data["never_words"])))
    return Decisions(unchanged | reviewed, frozenset(data["never_rules"]), words)


def _sentence(entry: dict[str, Any]) -> Reviewed:
    _check(entry, {"source": str, "result": str, "wording": str, "changes": list}, "a sentence", "source")
    source, wording = one_line(entry["source"]), one_line(entry.get("wording", ""))
    if character := UNWRITABLE.search(wording):
        raise ValueError(f"the wording of {source[:60]!r} holds the character {character[0]!a}")
    changes = tuple(_ruling(one, f"a change of {source[:60]!r}") for one in entry.get("changes", ()))
    return Reviewed(source, wording or one_line(entry.get("result", source)), changes, wording)


def _ruling(entry: Any, place: str) -> Ruling:
    _check(entry, dict.fromkeys(Ruling.__match_args__, str), place, "change", "decision")
    if entry["decision"] not in (ACCEPT, REJECT, OPEN):
        raise ValueError(f"{place} has the decision {entry['decision']!r}, not {ACCEPT}, {REJECT} or {OPEN}")
    return Ruling(**{"rule": "", "edit": ""} | entry)


def _check(entry: Any, types: Mapping[str, type], place: str, *required: str) -> None:
    if not isinstance(entry, dict):
        raise ValueError(f"{place} must be {TYPE_NAMES[dict]}")
    for key in (*entry, *required):
        if key not in types:
            raise ValueError(f"{place} has the key {key!r}, which is none of {', '.join(types)}")
        if not isinstance(entry.get(key), types[key]):
            raise ValueError(f"{key!r} of {place} must be {TYPE_NAMES[types[key]]}")
