"""Every rule that the two grammars hold, described for a reader."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase

from spacy_simplify.components.combined import CombinedSource
from spacy_simplify.components.sdig import BUNDLED, HARVESTED, USER, SDIGSource
from spacy_simplify.components.simplifier import read_model
from spacy_simplify.documents.formats.decoding import TextFile
from spacy_simplify.engines.qg import grammar
from spacy_simplify.grammar.rule_files import read_rules
from spacy_simplify.lexicon.substitutes import Condition, listed_substitutes

BLOCK = re.compile(
    r"(?:^# seen (\d+) times\n)?(^[ \t]*RULE[ \t]+(\S+).*?)(?=^# seen|^[ \t]*RULE\s|\Z)", re.M | re.S
)
WORD_CLASSES = {"V": "verb", "N": "noun", "J": "adjective", "R": "adverb", "": "phrase"}


@dataclass(frozen=True)
class Entry:
    name: str
    """As in `edit.rules` and `disabled_rules`."""
    origin: str
    """own, hand-written, harvested, plain or qg."""
    definition: str
    count: int | None = None
    """How often editors made this change in the training pairs."""
    chances: int | None = None
    """How often they could have."""

    def matches(self, query: str, *, full: bool = False) -> bool:
        """A query with * is a pattern for the whole name. Any other is part of it, or of the `full` text."""
        if "*" in query:
            return fnmatchcase(self.name, query)
        return query.casefold() in (f"{self.name}\n{self.definition}" if full else self.name).casefold()


def catalogue(engine: str, model: str | None = None, rule_files: Sequence[str] = ()) -> list[Entry]:
    """The rules that a simplifier with these settings reads."""
    if engine == "qg":
        return list(_grammar_entries(read_model(model, grammar.FILE_NAME)[grammar.FILE_NAME]))
    rules = SDIGSource(model, tuple(rule_files))
    files = (rules if engine == "sdig" else CombinedSource(rules)).read()
    entries = [entry for key, data in files.items() for entry in _file_entries(key, data)]
    entries += _plain_entries()
    if grammar.FILE_NAME in files:
        entries += _grammar_entries(files[grammar.FILE_NAME])
    return entries


def _file_entries(key: str, data: bytes) -> Iterator[Entry]:
    owner, _, name = key.partition(":")
    if owner not in (USER, BUNDLED):
        return
    text = "".join(line.rstrip("\r\n") + "\n" for line in TextFile(name, data).lines())
    origin = "harvested" if name.endswith(HARVESTED) else "own" if owner == USER else "hand-written"
    blocks = {rule: (block, seen) for seen, block, rule in BLOCK.findall(text)}
    for rule in read_rules(text, name):
        block, seen = blocks.get(rule.name, ("", ""))
        lines = [line.strip() for line in block.splitlines()[1:]]
        definition = "\n".join(line for line in lines if line and not line.startswith("#"))
        yield Entry(rule.name, origin, definition, int(seen) if seen else None)


def _plain_entries() -> Iterator[Entry]:
    for substitutes in listed_substitutes().values():
        for each in substitutes:
            conditions = map(_condition, each.conditions)
            yield Entry(each.name, "plain", " ".join([WORD_CLASSES[each.word_class], *conditions]))


def _condition(condition: Condition) -> str:
    """In the notation of data/substitutions.txt."""
    values = "=" + "|".join(sorted(condition.values)) if condition.values else ""
    return f"{'!' * condition.negated}{condition.relation}{'|'.join(condition.labels)}{values}"


def _grammar_entries(data: bytes) -> Iterator[Entry]:
    learned = grammar.Grammar.from_bytes(data)
    for rule, count in learned.syntactic.items():
        sort = "splitting" if rule.auxiliary else "syntactic"
        yield Entry(rule.name, "qg", sort, count.applied, count.seen)
    for words, count in learned.lexical.items():
        yield Entry(words.name, "qg", f"lexical {words.word_class}".strip(), count.applied, count.seen)
