"""Every rule that a simplifier holds, described for a reader."""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from itertools import groupby
from pathlib import Path

from spacy_simplify.components.combined import GRAMMAR, CombinedSource
from spacy_simplify.components.sdig import SDIGSource
from spacy_simplify.components.sources import HARVESTED, USER, Files, read_model
from spacy_simplify.engines.qg import grammar as qg
from spacy_simplify.grammar.bundled import RULES
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.rule_files import decode
from spacy_simplify.grammar.rules import Rule
from spacy_simplify.selection.settings import Settings

COUNTS = re.compile(r"^# (?:seen|made) (\d+)(?: times)?(?: (?:of|in) (\d+))?.*\nRULE (\S+)", re.M)


@dataclass(frozen=True)
class Entry:
    name: str
    """As in `edit.rules` and `disabled_rules`."""
    origin: str
    """own, hand-written, plain, harvested or qg."""
    definition: str
    count: int | None = None
    """How often editors made this change in the training pairs."""
    chances: int | None = None
    """How often they could have."""
    place: str = ""

    def matches(self, query: str, *, full: bool = False) -> bool:
        """A query with * is a pattern for the whole name. Any other is part of it, or of the `full` text."""
        if "*" in query:
            return fnmatchcase(self.name, query)
        return query.casefold() in (f"{self.name}\n{self.definition}" if full else self.name).casefold()


def rules_of(engine: str, model: str | None, rule_files: Sequence[str]) -> tuple[list[Rule], Files]:
    """The rules that `combined` or `sdig` reads, and the user's files."""
    source = (SDIGSource if engine == "sdig" else CombinedSource)(model, rule_files)
    files = source.read()
    grammars = (each for each in source.engines(files, Settings()) if isinstance(each, Grammar))
    return [rule for grammar in grammars for file in grammar.files for rule in file.every_rule()], files


def catalogue(engine: str, model: str | None = None, rule_files: Sequence[str] = ()) -> list[Entry]:
    if engine == "qg":
        return list(_grammar_entries(read_model(model, GRAMMAR)[GRAMMAR]))
    rules, files = rules_of(engine, model, rule_files)
    trained = [data for key, data in files.items() if key.endswith(HARVESTED)] or [
        (RULES / HARVESTED).read_bytes()
    ]
    counts = {
        name: (int(made), int(of) if of else None)
        for made, of, name in COUNTS.findall(decode(trained[0], HARVESTED))
    }
    entries = [
        Entry(rule.name, _origin(rule, files), rule.definition, made, chances, rule.place)
        for rule in rules
        for made, chances in [counts.get(rule.name, (None, None))]
    ]
    return [*entries, *(_grammar_entries(files[GRAMMAR]) if GRAMMAR in files else ())]


def _origin(rule: Rule, files: Files) -> str:
    if rule.file.endswith(HARVESTED):
        return "harvested"
    if f"{USER}{rule.file}" in files:
        return "own"
    return rule.name.partition(":")[0] if rule.swap else "hand-written"


def _grammar_entries(data: bytes) -> Iterator[Entry]:
    learned = qg.Grammar.from_bytes(data)
    for rule, count in learned.syntactic.items():
        sort = "splitting" if rule.auxiliary else "syntactic"
        yield Entry(rule.name, "qg", sort, count.applied, count.seen, GRAMMAR)
    for words, count in learned.lexical.items():
        yield Entry(
            words.name, "qg", f"lexical {words.word_class}".strip(), count.applied, count.seen, GRAMMAR
        )


def as_markdown(rules: Sequence[Rule]) -> str:
    """docs/catalogue.md, which a test compares with this."""
    lines = [
        "# The constructions",
        "",
        "`spacy-simplify rules --format markdown` writes this page from the [rule files](rules.md).",
    ]
    for family, members in groupby(
        (rule for rule in rules if not rule.swap), lambda rule: Path(rule.file).parent.name
    ):
        lines += [
            "",
            f"## {family.capitalize() or 'Your own'}",
            "",
            "| rule | what it does | example | exceptions |",
            "|---|---|---|---|",
        ]
        for rule in members:
            exceptions = ", ".join(caveat.name for caveat in rule.caveats if caveat.refuses)
            cells = (
                f"`{rule.name}`",
                rule.about,
                " → ".join(rule.examples[0]) if rule.examples else "",
                exceptions,
            )
            lines.append(
                f"| {' | '.join(html.escape(cell, quote=False).replace('|', '&#124;') for cell in cells)} |"
            )
    return "\n".join(lines) + "\n"
