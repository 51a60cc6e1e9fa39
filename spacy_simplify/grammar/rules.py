"""A rule, as `rule_files` reads it. docs/rules.md describes each part."""

from dataclasses import dataclass

ANY_LABEL = "*"


@dataclass(frozen=True)
class Relation:
    labels: tuple[str, ...]
    head: str
    dependent: str


@dataclass(frozen=True)
class Operation:
    """A node operation, or a test of the source."""

    name: str
    arguments: tuple[str, ...]
    negated: bool = False


@dataclass(frozen=True, eq=False)
class Rule:
    name: str
    words: dict[str, tuple[str, ...]]
    """For a matched variable, the lemmas, forms or tags that it may have. For a new one, its text."""
    delete: tuple[Relation, ...]
    insert: tuple[Relation, ...] = ()
    match: tuple[Relation, ...] = ()
    unless: tuple[Relation, ...] = ()
    where: tuple[Operation, ...] = ()
    order: tuple[tuple[str, tuple[str, ...]], ...] = ()
    operations: tuple[Operation, ...] = ()
    split: tuple[str, bool] | None = None
    """The top of a new sentence, and whether that sentence comes first."""
    examples: tuple[tuple[str, str], ...] = ()
    vouched: bool = False

    @property
    def is_lexical(self) -> bool:
        """Whether the rule only puts words in the place of others."""
        moves = any(operation.name == "MOVE" for operation in self.operations)
        relabels = any(relation.labels[0].startswith("prep_") for relation in self.insert)
        return (moves or relabels) and self.split is None and not self.order
