"""The relations that a rule must delete to replace some neighbouring words, as lines of a rule file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.grammar.graph import ROOT, Edge, Graph
from spacy_simplify.syntax.sentence import Word

HAND_WRITTEN = ("relcl", "appos", "conj", "advcl", "acl", "agent", "aux", "topic", "parataxis", "dep", "cc")
COMPLEMENTS = ("dobj", "xcomp", "ccomp", "acomp", "attr", "nsubjpass", "prep_")
CONTEXT, OLD, NEW = "?X0", "?X1", "?X2"
LIST = "{}"
"""Stands for the list of the words that `CONTEXT` may be."""


@dataclass(frozen=True, order=True)
class Tree:
    """A source elementary tree, apart from the word that is its context."""

    words: str
    relations: tuple[str, ...]
    """The first ties the words to their context."""

    @property
    def label(self) -> str:
        return self.relations[0].partition("(")[0]


@dataclass(frozen=True)
class Site:
    """One place where a tree stands."""

    tree: Tree
    edge: Edge
    context: Word
    top: Word | None
    """The word whose place and other relations the new words take. None for a preposition alone."""

    @property
    def context_entry(self) -> str:
        """Any number will do for another."""
        return "CD" if self.context.tag == "CD" else self.context.lemma


def is_inflected(top: Word, span: Sequence[Word]) -> bool:
    """Whether a rule matches every form of its top word. "At times" is no form of "at time"."""
    return top.is_verb or (top.is_noun and len(span) == 1)


def sites(graph: Graph, span: Sequence[Word]) -> Iterator[Site]:
    """ "Set up" before "a firm" gives dobj(?X1[set], ?X0) prt(?X1, ?X3[up]), with the context "firm"."""
    words, inside = graph.sentence.words, {word.index for word in span}
    edges = [
        edge
        for edge in graph.edges
        if not edge.shared
        and (edge.head in inside or edge.dependent in inside or not inside.isdisjoint(edge.via))
    ]
    nodes = inside.difference(index for edge in edges for index in edge.via)
    if not nodes:
        if len(span) == 1 and edges and edges[0].label == f"prep_{span[0].lower}":
            tree = Tree(edges[0].label, (f"{edges[0].label}({CONTEXT}{LIST}, {OLD})",))
            yield Site(tree, edges[0], words[edges[0].head], None)
        return
    entering = [edge for edge in edges if edge.dependent in nodes and edge.head not in nodes]
    if len({edge.head for edge in entering}) != 1:
        return
    entry = max(entering, key=lambda edge: edge.dependent)
    top = words[entry.dependent]
    inner = [edge for edge in edges if edge.dependent in nodes and edge is not entry]
    leaving = [edge for edge in edges if edge.dependent not in nodes]
    collapsed = [edge for edge in (entry, *leaving) if not inside.isdisjoint(edge.via)]
    if len(collapsed) > 1 or any(edge.head != top.index and edge not in collapsed for edge in leaving):
        return
    complements = [edge for edge in leaving if edge.label.startswith(COMPLEMENTS)]
    for edge in collapsed or (complements if top.is_verb and len(entering) == 1 else [entry]):
        other = edge.head if edge is entry else edge.dependent
        if other != ROOT and not any(each.label.startswith(HAND_WRITTEN) for each in (edge, *inner)):
            if found := _tree([edge, *inner], top, words[other], span):
                yield Site(found, edge, words[other], top)


def _tree(edges: Sequence[Edge], top: Word, context: Word, span: Sequence[Word]) -> Tree | None:
    by_lemma = is_inflected(top, span)
    names = {context.index: CONTEXT, top.index: OLD}
    entry = top.lemma if by_lemma else f"={top.lower}" if top.is_noun else top.lower
    lists = {context.index: LIST, top.index: f"[{entry}]"}
    for number, word in enumerate((word for word in span if word is not top), start=3):
        names[word.index], lists[word.index] = f"?X{number}", f"[{word.lower}]"
    if any(edge.head not in names or not edge.label.replace("_", "").isalpha() for edge in edges):
        return None
    relations = (
        f"{e.label}({names[e.head]}{lists.pop(e.head, '')}, {names[e.dependent]}{lists.pop(e.dependent, '')})"
        for e in edges
    )
    text = " ".join(word.lemma if word is top and by_lemma else word.lower for word in span)
    return Tree(text, tuple(relations))
