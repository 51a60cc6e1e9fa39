"""A rule, as `rule_files` reads it. docs/rules.md describes each part."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

ANY_LABEL = "*"


@dataclass(frozen=True)
class Relation:
    labels: tuple[str, ...]
    head: str
    dependent: str
    head_words: frozenset[str] | None = None
    dependent_words: frozenset[str] | None = None
    """The lemmas, forms or tags of which a word must have one."""


@dataclass(frozen=True)
class Operation:
    """A node operation, or a test of the source."""

    name: str
    arguments: tuple[str, ...]


@dataclass(frozen=True)
class Absence:
    pattern: Pattern


Pattern = tuple[Relation | Operation | Absence, ...]


@dataclass(frozen=True)
class Caveat:
    """A NEVER, which refuses a match, or a DOUBT, which is evidence for the judge."""

    name: str
    pattern: Pattern
    refuses: bool
    line: int


@dataclass(frozen=True)
class Swap:
    """The two sides of a line such as `comply/V with > follow`."""

    source: tuple[str, ...]
    target: tuple[str, ...]
    word_class: str
    """V, N, J or R, or "" for a fixed phrase."""
    head: int
    """The place in `source` of the word that the class and the conditions apply to."""


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    name: str
    file: str
    line: int
    pattern: Pattern
    """The relations that are deleted come first."""
    delete: tuple[Relation, ...] = ()
    insert: tuple[Relation, ...] = ()
    match: tuple[Relation, ...] = ()
    new_words: dict[str, str] = field(default_factory=dict)
    order: tuple[tuple[str, tuple[str, ...]], ...] = ()
    operations: tuple[Operation, ...] = ()
    split: tuple[str, bool] | None = None
    """The top of a new sentence, and whether that sentence comes first."""
    swap: Swap | None = None
    caveats: tuple[Caveat, ...] = ()
    about: str = ""
    examples: tuple[tuple[str, str], ...] = ()
    leaves: tuple[str, ...] = ()
    definition: str = ""

    @property
    def place(self) -> str:
        return f"{self.file}:{self.line}"

    @cached_property
    def kind(self) -> str:
        if self.split is not None:
            return "split"
        moves = any(operation.name == "MOVE" for operation in self.operations)
        relabels = any(relation.labels[0].startswith("prep_") for relation in self.insert)
        if self.swap or (moves or relabels) and not self.order:
            return "substitute"
        return "reorder" if self.order or self.insert else "delete"
