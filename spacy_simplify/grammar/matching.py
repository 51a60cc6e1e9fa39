"""Find where rules match a graph. Rules are indexed by a word or label that they need."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.grammar.conditions import TESTS
from spacy_simplify.grammar.graph import ROOT, Edge, Graph
from spacy_simplify.grammar.rules import ANY_LABEL, Relation, Rule

Bindings = dict[str, int]


@dataclass(frozen=True)
class Match:
    rule: Rule
    bindings: Bindings
    deleted: tuple[Edge, ...]


class RuleIndex:
    def __init__(self, rules: Iterable[Rule]) -> None:
        self.rules = list(rules)
        self._by_key: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(self.rules):
            for key in _keys(rule):
                self._by_key[key].append(number)

    def likely(self, graph: Graph) -> list[Rule]:
        """The rules that may match, in the order of their files."""
        keys = {ANY_LABEL, *(f"({edge.label}" for edge in graph.edges)}
        keys.update(key for word in graph.sentence.words for key in (word.lower, word.lemma, word.tag))
        return [self.rules[n] for n in sorted({n for key in keys for n in self._by_key.get(key, ())})]


def _keys(rule: Rule) -> Sequence[str]:
    """One of these is in every graph that the rule matches. Words are rarer than labels."""
    first = rule.delete[0]
    lists = [rule.words[name] for name in (first.dependent, first.head) if name in rule.words]
    lists = [words for words in lists if all(word.islower() for word in words)]
    if lists:
        return min(lists, key=len)
    return (
        [ANY_LABEL] if any(label.endswith("*") for label in first.labels) else [f"({n}" for n in first.labels]
    )


def find_matches(rule: Rule, graph: Graph) -> Iterator[Match]:
    """Each match uses up an edge of the source's own parse, so rewriting always ends."""
    for bindings, edges in _unify(rule, (*rule.delete, *rule.match), graph, {}, ()):
        deleted = edges[: len(rule.delete)]
        if not any(edge.original for edge in deleted):
            continue
        if any(next(_unify(rule, (relation,), graph, bindings, ()), None) for relation in rule.unless):
            continue
        if all(_passes(test.name, test.arguments, bindings, graph) != test.negated for test in rule.where):
            yield Match(rule, bindings, deleted)


def _passes(name: str, arguments: tuple[str, ...], bindings: Bindings, graph: Graph) -> bool:
    words = [graph.nodes[bindings[argument]].word for argument in arguments]
    return all(words) and TESTS[name][1](graph.sentence, *words)


def _unify(
    rule: Rule, relations: Sequence[Relation], graph: Graph, bindings: Bindings, used: tuple[Edge, ...]
) -> Iterator[tuple[Bindings, tuple[Edge, ...]]]:
    if not relations:
        yield bindings, used
        return
    relation = relations[0]
    labels, head, dependent = relation.labels, bindings.get(relation.head), bindings.get(relation.dependent)
    prefixes = tuple(label[:-1] for label in labels if label.endswith("*"))
    for edge in graph.edges:
        if edge.label not in labels and not (prefixes and edge.label.startswith(prefixes)):
            continue
        if head not in (None, edge.head) or dependent not in (None, edge.dependent) or edge in used:
            continue
        if _admits(rule, relation.head, edge.head, graph) and _admits(
            rule, relation.dependent, edge.dependent, graph
        ):
            extended = bindings | {relation.head: edge.head, relation.dependent: edge.dependent}
            yield from _unify(rule, relations[1:], graph, extended, (*used, edge))


def _admits(rule: Rule, variable: str, number: int, graph: Graph) -> bool:
    words = rule.words.get(variable)
    if words is None or number == ROOT:
        return words is None
    node = graph.nodes[number]
    return node.lemma in words or node.tag in words or node.pieces[0].text.lower() in words
