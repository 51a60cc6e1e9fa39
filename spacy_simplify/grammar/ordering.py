"""Word order: the source's, except where a rule's ORDER line says otherwise."""

from collections.abc import Sequence
from dataclasses import replace

from spacy_simplify.grammar.graph import Graph
from spacy_simplify.syntax import clauses

UNPLACED = float("inf")
STEP = 0.01


def arrange(graph: Graph, head: int, items: Sequence[int | str]) -> None:
    """Put a node and some of its dependents' phrases in order.

    Those that have places exchange them. A new one goes just before the next, or after the last.
    With "^" all go to the start of the node's phrase, and with "$" to its end.
    """
    groups = [[item] if item == head else _phrase(graph, item) for item in items if isinstance(item, int)]
    nodes = (node for node in graph.below(head) if node not in graph.openers)
    positions = [p for node in nodes if (p := graph.nodes[node].position) != UNPLACED] or [0.0]
    spans = [[p for node in group if (p := graph.nodes[node].position) != UNPLACED] for group in groups]
    if "^" in items or "$" in items or not any(spans):
        start = max(positions) + 0.4 if "$" in items else min(positions) - 0.45
        for number, group in enumerate(groups):
            _put(graph, group, start + number * STEP)
        return
    slots = iter(sorted(min(span) for span in spans if span))
    starts = [next(slots) if span else None for span in spans]
    for group, span, slot in zip(groups, spans, starts, strict=True):
        if slot is not None and (slot != min(span) or len(span) < len(group)):
            _put(graph, group, slot)
    for number, group in enumerate(groups):
        if starts[number] is not None:
            continue
        following = next((later for later in range(number, len(groups)) if starts[later] is not None), None)
        if following is None:
            earlier = (graph.nodes[node].position for other in groups[:number] for node in other)
            _put(graph, group, max(earlier) + STEP)
        else:
            _put(graph, group, _left_edge(graph, groups[following], head) - 0.2 - (following - number) * STEP)


def _phrase(graph: Graph, top: int) -> list[int]:
    via = [node for edge in graph.edges if edge.dependent == top and not edge.shared for node in edge.via]
    return [*via, *graph.below(top)]


def _left_edge(graph: Graph, group: list[int], head: int) -> float:
    """Before a verb means before its auxiliaries and adverbs too."""
    word = graph.nodes[head].word
    if group == [head] and word is not None and word.is_verb and word.index == graph.nodes[head].position:
        own = set(graph.below(head))
        return next(
            index
            for index in range(clauses.predicate_start(word), word.index + 1)
            if index in own or index == word.index
        )
    return min(graph.nodes[node].position for node in group)


def _put(graph: Graph, group: list[int], start: float) -> None:
    """Move a phrase, with the marks inside it. New words keep the order in which the phrase lists them."""
    words = graph.sentence.words
    own = [node for node in group if node < len(words)]
    marks = [word.index for word in words[min(own, default=0) : max(own, default=0)] if word.is_punct]
    if any(graph.nodes[node].position == UNPLACED for node in group):
        ordered = sorted([*group, *marks], key=lambda node: group.index(node) if node in group else node)
    else:
        ordered = sorted([*group, *marks], key=lambda node: graph.nodes[node].position)
    for rank, node in enumerate(ordered):
        graph.nodes[node] = replace(graph.nodes[node], position=start + rank * STEP / 200)


def place_the_rest(graph: Graph) -> None:
    """A new word with no ORDER line goes before its head, and a new preposition before its phrase."""
    for edge in graph.edges:
        if graph.nodes[edge.dependent].position == UNPLACED:
            arrange(graph, edge.head, [edge.dependent, edge.head])
        for node in edge.via:
            if graph.nodes[node].position == UNPLACED:
                start = min(graph.nodes[other].position for other in graph.below(edge.dependent))
                _put(graph, [node], start - STEP)
