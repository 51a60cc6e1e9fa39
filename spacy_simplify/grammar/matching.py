"""The one matcher: it finds where a rule's pattern, or one of its exceptions, fits a sentence."""

from dataclasses import dataclass
from functools import lru_cache

from spacy_simplify.grammar.conditions import TESTS, Link, link_named
from spacy_simplify.grammar.graph import ROOT, Edge, Graph
from spacy_simplify.grammar.patterns import PERSON, RuleError
from spacy_simplify.grammar.rules import Absence, Caveat, Operation, Pattern, Relation, Rule
from spacy_simplify.syntax import referents

Bindings = dict[str, int]
Edges = tuple[Edge, ...]
Solution = tuple[Bindings, Edges]
MOST_STEPS = 20_000
MOST_MATCHES = 200
"""For one rule in one sentence."""


@dataclass(frozen=True)
class Match:
    rule: Rule
    bindings: Bindings
    deleted: tuple[Edge, ...]


class Matcher:
    """Matches one rule against one sentence."""

    def __init__(self, rule: Rule, graph: Graph) -> None:
        self._rule, self._graph, self._words = rule, graph, graph.sentence.words
        self._steps = 0

    def matches(self, given: Bindings | None = None) -> list[Match]:
        found: list[Solution] = []
        if self._solve(self._rule.pattern, 0, given or {}, (), found, MOST_MATCHES + 1):
            raise self._explosion(f"matches more than {MOST_MATCHES} times")
        return [Match(self._rule, bindings, edges[: len(self._rule.delete)]) for bindings, edges in found]

    def caveats(self, match: Match) -> list[Caveat]:
        return [
            each for each in self._rule.caveats if self._solve(each.pattern, 0, match.bindings, (), [], 1)
        ]

    def _explosion(self, cause: str) -> RuleError:
        rule = self._rule
        return RuleError(
            f"{rule.file}, line {rule.line}: rule {rule.name} {cause} in one sentence. "
            "Give its relations labels or word lists, and let them share variables."
        )

    def _solve(
        self,
        pattern: Pattern,
        start: int,
        bindings: Bindings,
        used: Edges,
        found: list[Solution],
        wanted: int,
    ) -> bool:
        """Add the ways in which the rest of a pattern fits. True once `wanted` have been found."""
        for place in range(start, len(pattern)):
            item = pattern[place]
            if isinstance(item, Relation):
                for head, dependent, edge in self._pairs(item, bindings, used):
                    extended = {**bindings, item.head: head, item.dependent: dependent}
                    if self._solve(pattern, place + 1, extended, used + edge, found, wanted):
                        return True
                return False
            if isinstance(item, Absence):
                if self._solve(item.pattern, 0, bindings, (), [], 1):
                    return False
            elif not self._passes(item, bindings):
                return False
        found.append((bindings, used))
        return len(found) >= wanted

    def _passes(self, test: Operation, bindings: Bindings) -> bool:
        numbers = [bindings[name] for name in test.arguments]
        return ROOT not in numbers and TESTS[test.name][1](
            self._graph.sentence, *(self._words[n] for n in numbers)
        )

    def _pairs(self, relation: Relation, bindings: Bindings, used: Edges) -> list[tuple[int, int, Edges]]:
        """Each head and dependent that a relation may join, with the edge if it is one of the graph."""
        head, dependent = bindings.get(relation.head), bindings.get(relation.dependent)
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise self._explosion(f"needs more than {MOST_STEPS:,} steps of matching")
        links, prefixes = _sorted_labels(relation.labels)
        found: list[tuple[int, int, Edges]] = []
        for word in (self._words if head is None else self._words[head : head + 1]) if links else ():
            for link in links:
                for other in link(self._graph.sentence, word):
                    if other is not None:
                        found.append((word.index, other.index, ()))
        if len(links) < len(relation.labels):
            for edge in self._graph.edges if head is None else self._graph.outgoing.get(head, []):
                if (
                    edge.label in relation.labels or prefixes and edge.label.startswith(prefixes)
                ) and edge not in used:
                    found.append((edge.head, edge.dependent, (edge,)))
        if dependent is not None:
            found = [pair for pair in found if pair[1] == dependent]
        if found and relation.dependent_words is not None:
            found = [pair for pair in found if self._admits(relation.dependent_words, pair[1])]
        if found and relation.head_words is not None:
            found = [pair for pair in found if self._admits(relation.head_words, pair[0])]
        return found

    def _admits(self, entries: frozenset[str], number: int) -> bool:
        if number == ROOT:
            return False
        return (
            not entries.isdisjoint(self._graph.keys[number])
            or PERSON in entries
            and referents.is_person(self._words[number])
        )


@lru_cache(maxsize=2_000)
def _sorted_labels(labels: tuple[str, ...]) -> tuple[list[Link], tuple[str, ...]]:
    """The links among some labels, and the starts that the wildcards ask for."""
    links = [link for label in labels if (link := link_named(label))]
    return links, tuple(label[:-1] for label in labels if label.endswith("*"))
