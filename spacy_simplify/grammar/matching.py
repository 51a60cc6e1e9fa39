"""The one matcher: it finds where a rule's pattern, or one of its exceptions, fits a sentence."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from spacy_simplify.grammar.conditions import LINKS, TESTS
from spacy_simplify.grammar.graph import ROOT, Edge, Graph
from spacy_simplify.grammar.patterns import NAME, PERSON, RuleError
from spacy_simplify.grammar.rules import Absence, Caveat, Pattern, Relation, Rule
from spacy_simplify.syntax import referents
from spacy_simplify.syntax.sentence import Word

Bindings = dict[str, int]
MOST_STEPS = 20_000
MOST_MATCHES = 200
"""For one rule in one sentence."""


@dataclass(frozen=True)
class Match:
    rule: Rule
    bindings: Bindings
    deleted: tuple[Edge, ...]


def keys_of(word: Word) -> tuple[str, ...]:
    """The entries of a word list that admit a word. "=" asks for the form alone, and "~" for the lemma."""
    return _keys(word.lower, word.lemma, word.tag)


@lru_cache(maxsize=20_000)
def _keys(lower: str, lemma: str, tag: str) -> tuple[str, ...]:
    return (
        lower,
        lemma,
        tag,
        f"{tag[:2]}*",
        f"={lower}",
        f"~{lemma}",
        *([NAME] if tag.startswith("NNP") else []),
    )


class Matcher:
    """Matches one rule against one sentence."""

    def __init__(self, rule: Rule, graph: Graph) -> None:
        self._rule, self._graph, self._sentence = rule, graph, graph.sentence
        self._steps = 0

    def matches(self, given: Bindings | None = None) -> list[Match]:
        found = []
        for bindings, edges in self._solve(self._rule.pattern, 0, given or {}, ()):
            found.append(Match(self._rule, bindings, edges[: len(self._rule.delete)]))
            if len(found) > MOST_MATCHES:
                raise self._explosion(f"matches more than {MOST_MATCHES} times")
        return found

    def caveats(self, match: Match) -> list[Caveat]:
        return [
            each
            for each in self._rule.caveats
            if next(self._solve(each.pattern, 0, match.bindings, ()), None)
        ]

    def _explosion(self, cause: str) -> RuleError:
        rule = self._rule
        return RuleError(
            f"{rule.file}, line {rule.line}: rule {rule.name} {cause} in one sentence. "
            "Give its relations labels or word lists, and let them share variables."
        )

    def _solve(
        self, pattern: Pattern, place: int, bindings: Bindings, used: tuple[Edge, ...]
    ) -> Iterator[tuple[Bindings, tuple[Edge, ...]]]:
        while place < len(pattern):
            item, place = pattern[place], place + 1
            if isinstance(item, Relation):
                for head, dependent, edge in self._pairs(item, bindings, used):
                    extended = bindings | {item.head: head, item.dependent: dependent}
                    yield from self._solve(pattern, place, extended, (*used, edge) if edge else used)
                return
            if isinstance(item, Absence):
                if next(self._solve(item.pattern, 0, bindings, ()), None):
                    return
                continue
            numbers = [bindings[name] for name in item.arguments]
            if ROOT in numbers or not TESTS[item.name][1](
                self._sentence, *(self._sentence.words[n] for n in numbers)
            ):
                return
        yield bindings, used

    def _pairs(
        self, relation: Relation, bindings: Bindings, used: tuple[Edge, ...]
    ) -> Iterator[tuple[int, int, Edge | None]]:
        head, dependent = bindings.get(relation.head), bindings.get(relation.dependent)
        self._steps += 1
        if self._steps > MOST_STEPS:
            raise self._explosion(f"needs more than {MOST_STEPS:,} steps of matching")
        links, prefixes = _sorted_labels(relation.labels)
        found: list[tuple[int, int, Edge | None]] = []
        if links:
            words = self._sentence.words
            for word in words if head is None else words[head : head + 1]:
                found += [
                    (word.index, other.index, None) for link in links for other in self._linked(word, *link)
                ]
        if len(links) < len(relation.labels):
            edges = self._graph.edges if head is None else self._graph.outgoing.get(head, [])
            found += [
                (edge.head, edge.dependent, edge)
                for edge in edges
                if (edge.label in relation.labels or prefixes and edge.label.startswith(prefixes))
                and edge not in used
            ]
        for pair in found:
            if dependent in (None, pair[1]) and self._admits(relation.dependent_words, pair[1]):
                if self._admits(relation.head_words, pair[0]):
                    yield pair

    def _linked(self, word: Word, link: str, label: str) -> list[Word]:
        if not label:
            return [other for other in LINKS[link](self._sentence, word) if other is not None]
        if link == "child":
            return word.dependents(label)
        return [word.head] if word.dep == label and word.head is not None else []

    def _admits(self, entries: frozenset[str] | None, number: int) -> bool:
        if entries is None or number == ROOT:
            return entries is None
        word = self._sentence.words[number]
        return not entries.isdisjoint(keys_of(word)) or PERSON in entries and referents.is_person(word)


@lru_cache(maxsize=2_000)
def _sorted_labels(labels: tuple[str, ...]) -> tuple[tuple[tuple[str, str], ...], tuple[str, ...]]:
    """The links among some labels, and the starts that the wildcards ask for."""
    links = (label.partition("_")[::2] for label in labels)
    return tuple(link for link in links if link[0] in LINKS), tuple(n[:-1] for n in labels if n.endswith("*"))
