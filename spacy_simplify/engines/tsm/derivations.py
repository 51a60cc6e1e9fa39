"""The promising ways in which dropping, reordering and substitution turn one tree into one sentence."""

import math
from collections.abc import Iterator, Mapping, Set

from spacy_simplify.alignment.leaves import LONGEST_PHRASE
from spacy_simplify.engines.tsm import tables
from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.forest import Edge, ForestBuilder
from spacy_simplify.engines.tsm.mapping import Target, link_words, linked_extents
from spacy_simplify.engines.tsm.tables import COPY, DFT, OTHER, RFT, SAME, SUBFT, TALLY
from spacy_simplify.engines.tsm.trees import Node, pattern_of, text_of, word_contexts, word_origin
from spacy_simplify.syntax.sentence import Word

Substitutes = Mapping[str, Set[str]]
"""By origin, the substitutes that are common enough to have an entry of their own."""
Mapped = tuple[tuple[int, int], ...]
"""The children that are kept, in their new order, each with its item."""
ANAPHORS = ("it", "he", "she", "they", "this", "these")
PRONOUN = 0.01
"""The fixed probability that a noun phrase becomes a pronoun, which would else count as dropping it."""
MOST_MAPPINGS = 32


class Derivations:
    """A linked word must give its target word. The others may go, or give unlinked words nearby.

    A target word that no entry accounts for has the fixed probability `unexplained`.
    """

    def __init__(
        self, forest: ForestBuilder, part: Part, target: Target, substitutes: Substitutes, unexplained: float
    ) -> None:
        self._forest, self._part, self._target, self._substitutes = forest, part, target, substitutes
        self._unexplained = math.log(unexplained)
        self._links = link_words(part, target)
        self._extents = linked_extents(part.tree, self._links)
        self._items: dict[tuple[Node, int, int], int | None] = {}

    def root(self) -> int | None:
        return self._item(self._part.tree, 0, len(self._target))

    def _item(self, node: Node, start: int, end: int) -> int | None:
        key = node, start, end
        if key not in self._items:
            self._items[key] = self._forest.item(self._edges(node, start, end))
        return self._items[key]

    def _edges(self, node: Node, start: int, end: int) -> list[Edge]:
        if not node.children:
            return self._word_edges(node.words[0], start, end)
        if self._is_verbatim(node, start, end):
            return [Edge([entry for each in node.walk() for entry in self._unchanged(each)])]
        entry, edges, descend = self._forest.entry, [], []
        if origin := self._origin(node):
            descend = [entry(SUBFT, origin, SAME)]
            written = text_of(self._target[start:end])
            if written in self._substitutes.get(origin, ()):
                edges.append(Edge([entry(SUBFT, origin, written)]))
        if end == start + 1 and self._may_be_pronoun(node, start):
            edges.append(
                Edge([entry(SUBFT, COPY, OTHER)]) if origin == COPY else Edge([], (), math.log(PRONOUN))
            )
        for mapped in self._mappings(node, start, end):
            order = [number for number, _ in mapped]
            edges.append(Edge([*descend, *self._arranged(node, order)], [item for _, item in mapped]))
        return edges

    def _word_edges(self, word: Word, start: int, end: int) -> list[Edge]:
        entry = self._forest.entry
        if word in self._links:
            # An added word goes with the next linked word, or with the last one at the end of the sentence.
            if end not in (self._links[word] + 1, len(self._target)):
                return []
            return [Edge([entry(SUBFT, word_origin(word), SAME)], (), (end - start - 1) * self._unexplained)]
        written = text_of(self._target[start:end])
        if written == word.lower:
            return [Edge([entry(SUBFT, word_origin(word), SAME)])]
        if written in self._substitutes.get(word.lower, ()):
            return [Edge([entry(SUBFT, word_origin(word), written)])]
        if self._target[start].tag[:2] == word.tag[:2] and (end - start == 1 or word.is_verb):
            return [Edge([entry(SUBFT, word_origin(word), OTHER)], (), (end - start) * self._unexplained)]
        return []

    def _may_be_pronoun(self, node: Node, place: int) -> bool:
        return node.label == "NP" and node not in self._extents and self._target[place].lower in ANAPHORS

    def _is_verbatim(self, node: Node, start: int, end: int) -> bool:
        return end - start == len(node.words) and list(map(self._links.get, node.words)) == [
            *range(start, end)
        ]

    def _origin(self, node: Node) -> str | None:
        """The row of the SubFT for a phrase, if it has one. Of a chain of single children, none has."""
        if node is self._part.copy:
            return COPY
        if len(node.children) > 1 and len(node.words) <= LONGEST_PHRASE:
            origin = text_of(node.words)
            return origin if origin in self._substitutes else None
        return None

    def _unchanged(self, node: Node) -> list[int]:
        if not node.children:
            return [self._forest.entry(SUBFT, word_origin(node.words[0]), SAME)]
        origin = self._origin(node)
        descend = [self._forest.entry(SUBFT, origin, SAME)] if origin else []
        return descend + self._arranged(node, list(range(len(node.children))))

    def _arranged(self, node: Node, order: list[int]) -> list[int]:
        """The entries for dropping all children but some, and for putting those in an order."""
        size, entry = len(node.children), self._forest.entry
        if size == 1:
            return []
        kept, bits, pattern = sorted(order), tables.KEPT * size, node.pattern
        if len(kept) < size:
            bits = "".join(tables.KEPT if number in kept else tables.DROPPED for number in range(size))
            pattern = pattern_of(node.label, [node.children[number] for number in kept])
            order = [kept.index(number) for number in order]
        dropping = [
            entry(DFT, node.pattern, bits),
            *(entry(TALLY, c, bits[n]) for n, c in word_contexts(node)),
        ]
        return [*dropping, entry(RFT, pattern, tables.order_outcome(order))] if len(kept) > 1 else dropping

    def _mappings(self, node: Node, start: int, end: int) -> list[Mapped]:
        """The paper's mp operation: each way to share out target words among the children."""
        partial: list[tuple[int, Mapped]] = [(start, ())]
        for number, limit in self._in_target_order(node, end):
            child, earlier = node.children[number], partial[:MOST_MAPPINGS]
            may_go = child not in self._extents and child is not self._part.copy
            partial = list(earlier) if may_go else []
            for reached, mapped in earlier:
                for stop in self._stops(child, reached, limit):
                    if (item := self._item(child, reached, stop)) is not None:
                        partial.append((stop, (*mapped, (number, item))))
        return [mapped for reached, mapped in partial if reached == end]

    def _in_target_order(self, node: Node, end: int) -> Iterator[tuple[int, int]]:
        """Each child, with where the next linked one begins. One without links follows its left sister."""
        groups: list[tuple[int, list[int]]] = [(-1, [])]
        for number, child in enumerate(node.children):
            if child in self._extents:
                groups.append((self._extents[child][0], []))
            groups[-1][1].append(number)
        groups.sort()
        for (_, numbers), (limit, _) in zip(groups, [*groups[1:], (end, [])], strict=True):
            yield from ((number, limit) for number in numbers)

    def _stops(self, child: Node, start: int, limit: int) -> list[int]:
        """Where a child's target words may end."""
        if child not in self._extents:
            if len(child.words) > LONGEST_PHRASE and child is not self._part.copy:
                return [start + 1] if start < limit and self._may_be_pronoun(child, start) else []
            return list(range(start + 1, min(start + LONGEST_PHRASE, limit) + 1))
        least = self._extents[child][1]
        is_open = self._links.get(child.words[-1]) != least - 1
        stops = list(range(least, min(least + LONGEST_PHRASE * is_open, limit) + 1))
        return [*stops, limit] if stops[-1] < limit == len(self._target) else stops
