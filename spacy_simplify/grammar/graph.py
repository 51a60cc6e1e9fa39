"""Collapsed typed dependencies: the graph that rules rewrite."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache

from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, Origin, Piece, all_kept
from spacy_simplify.syntax.sentence import Sentence, Word

ROOT = -1
NAME = "@name"


@dataclass(frozen=True, slots=True)
class Node:
    """Nodes are numbered like the source's words, and those that rules make come after."""

    pieces: tuple[Piece, ...]
    position: float
    lemma: str
    tag: str
    word: Word | None = None
    """The source word that the node is, stands in for or repeats."""


@dataclass(frozen=True, slots=True)
class Edge:
    label: str
    head: int
    dependent: int
    via: tuple[int, ...] = ()
    """The words that were collapsed into the label. They stay as long as the edge does."""
    shared: bool = False
    """The dependent is said elsewhere: it is an antecedent, or a subject shared with an earlier verb."""


@dataclass
class Graph:
    sentence: Sentence
    nodes: list[Node]
    edges: list[Edge]
    roots: list[int]
    """The top node of each output sentence, in order."""
    changes: list[Change] = field(default_factory=list)
    openers: list[int] = field(default_factory=list)
    """Nodes that stay before whatever a rule puts at the start of their sentence."""

    @cached_property
    def outgoing(self) -> dict[int, list[Edge]]:
        """For the source's graph, whose edges never change."""
        return self._by_head()

    @cached_property
    def keys(self) -> list[tuple[str, ...]]:
        """For each source word, the entries of a word list that admit it."""
        return [_keys(word.lower, word.lemma, word.tag) for word in self.sentence.words]

    def _by_head(self) -> dict[int, list[Edge]]:
        outgoing: dict[int, list[Edge]] = {}
        for edge in self.edges:
            outgoing.setdefault(edge.head, []).append(edge)
        return outgoing

    def copy(self) -> Graph:
        return replace(
            self,
            nodes=[*self.nodes],
            edges=[*self.edges],
            roots=[*self.roots],
            changes=[*self.changes],
            openers=[],
        )

    def below(self, top: int) -> list[int]:
        """A node and all that is said with it, the collapsed words included."""
        outgoing, found = self._by_head(), [top]
        for node in found:
            for edge in outgoing.pop(node, ()):
                found += edge.via if edge.shared else (*edge.via, edge.dependent)
        return found


@lru_cache(maxsize=20_000)
def _keys(lower: str, lemma: str, tag: str) -> tuple[str, ...]:
    """ "=" asks for the form alone, and "~" for the lemma."""
    return (
        lower,
        lemma,
        tag,
        f"{tag[:2]}*",
        f"={lower}",
        f"~{lemma}",
        *([NAME] if tag.startswith("NNP") else []),
    )


@lru_cache(maxsize=8)
def collapse(sentence: Sentence) -> Graph:
    """ "prep(go, to) pobj(to, Leeds)" becomes "prep_to(go, Leeds)", and so on for other function words."""
    nodes = [
        Node((piece,), word.index, word.lemma, word.tag, word)
        for piece, word in zip(all_kept(sentence), sentence.words, strict=True)
    ]
    root = sentence.root or sentence.words[0]
    edges = [Edge("root", ROOT, root.index)]
    absorbed: set[int] = set()
    for word in root.subtree()[1:]:
        if word.head is not None and word.index not in absorbed:
            for edge in _edges(word, word.head, sentence):
                edges.append(edge)
                absorbed.update(edge.via)
                if word.index in edge.via and not edge.shared:
                    absorbed.add(edge.dependent)
    # A conjunction is met before the conjunct that absorbs it.
    collapsed = {index for edge in edges for index in edge.via}
    return Graph(sentence, nodes, [edge for edge in edges if edge.dependent not in collapsed], [root.index])


def _edges(word: Word, head: Word, sentence: Sentence) -> Iterator[Edge]:
    if (
        word.dep in ("prep", "agent")
        and word.lower != "including"
        and len(word.children) == 1
        and word.children[0].dep in ("pobj", "pcomp")
    ):
        label, complement = "agent" if word.dep == "agent" else f"prep_{word.lower}", word.children[0]
        antecedent = _antecedent(complement, sentence)
        if antecedent is not None:
            yield Edge(label, head.index, antecedent.index, (word.index, complement.index), shared=True)
        else:
            yield Edge(label, head.index, complement.index, (word.index,))
            if complement.tag == "VBG" and head.is_verb and (topic := clauses.referent_of_subject(head)):
                yield Edge("topic", complement.index, topic.index, shared=True)
    elif (antecedent := _antecedent(word, sentence)) is not None:
        label = word.lower if word.lower in ("where", "when") else word.dep
        yield Edge(label, head.index, antecedent.index, (word.index,), shared=True)
    elif word.dep == "conj":
        conjunction = clauses.conjunction_before(word, sentence)
        if conjunction is not None:
            via = tuple(each.index for each in conjunction.subtree())
            yield Edge(f"conj_{conjunction.lower}", head.index, word.index, via)
        else:
            yield Edge("conj", head.index, word.index)
        subject = (
            clauses.referent_of_subject(word) if word.is_verb and not clauses.own_subject(word) else None
        )
        if subject is not None:
            yield Edge("nsubj", word.index, subject.index, shared=True)
    elif word.dep == "advcl" and (marks := _conjunction(word, sentence)):
        label = "_".join(["advcl", *(mark.lower for mark in marks)])
        yield Edge(label, head.index, word.index, tuple(mark.index for mark in marks))
    else:
        yield Edge(word.dep, head.index, word.index)
        if word.dep in ("advcl", "acl") and word.tag in ("VBG", "VBN") and not clauses.own_subject(word):
            if (topic := clauses.topic_of(word)) is not None:
                yield Edge("topic", word.index, topic.index, shared=True)
    if word.dep == "relcl" and (topic := clauses.topic_of(word)) is not None:
        yield Edge("topic", word.index, topic.index, shared=True)


def _antecedent(word: Word, sentence: Sentence) -> Word | None:
    if not word.tag.startswith("W") or word.children:
        return None
    clause = next((other for other in word.ancestors() if other.dep == "relcl"), None)
    return clause.head if clause is not None and clauses.relative_word(clause, sentence) is word else None


def _conjunction(verb: Word, sentence: Sentence) -> tuple[Word, ...]:
    is_double = (
        sentence.lower_at(verb.first) == "even"
        or sentence.lower_at(verb.first + 1) == "that"
        and sentence.lower_at(verb.first) == "so"
    )
    opening = sentence.words[verb.first : verb.first + 1 + is_double]
    is_conjunction = opening[-1].dep == "mark" or opening[-1].lower in ("so", "when", "where")
    return opening if is_conjunction and verb not in opening and opening[-1].head is verb else ()


def new_word(text: str, change: Change, position: float) -> Node:
    lemma = text.split()[0]
    return Node(
        tuple(Piece(part, Origin.INSERTED, None, change) for part in text.split()), position, lemma, ""
    )
