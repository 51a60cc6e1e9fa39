"""What an editor changed in one pair, as differences between its two parses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import Replacement, align_leaves, find_replacements
from spacy_simplify.engines.sdig.elementary_trees import (
    CONTEXT,
    LIST,
    NEW,
    OLD,
    Site,
    Tree,
    is_inflected,
    sites,
)
from spacy_simplify.grammar.graph import Graph, collapse
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.syntax.sentence import ParsedPair, Word

CONTENT_TAGS = ("NN", "VB", "JJ", "RB")
SIDES = ("before", "after")


@dataclass(frozen=True, order=True)
class Difference:
    tree: Tree
    new: str
    """The new words, a preposition's new label, or the side of its verb to which an adverb moves."""
    lines: tuple[str, ...]
    """The rest of the rule."""

    @property
    def is_swap(self) -> bool:
        return self.lines[-1].startswith("NODE")

    @property
    def name(self) -> str:
        old, new = self.tree.words.replace(" ", "_"), self.new.replace(" ", "_")
        if not self.is_swap:
            return f"harvested:{old}:{new}" if new in SIDES else f"harvested:{old}>{new}"
        is_head = f"({OLD}" in self.tree.relations[0]
        return f"harvested:{old}>{new}:{self.tree.label}{':verb' * is_head}"


@dataclass(frozen=True)
class Sighting:
    difference: Difference
    context: str
    written: tuple[str, ...] = ()
    """The editor's new words."""


def sightings(pair: ParsedPair) -> Iterator[Sighting]:
    words, target = pair.source.words, [word for target in pair.targets for word in target.words]
    if [word.lower for word in words] == [word.lower for word in target]:
        return
    links, graph = align_leaves(words, target), collapse(pair.source)
    for found in map(_without_articles, find_replacements(words, target, links)):
        # A word that only vanished is a deletion, which the paper leaves out.
        for site in sites(graph, found.source) if found.source[-1] not in links else ():
            if site.context in links and (difference := _replacement(site, found, links[site.context])):
                yield Sighting(difference, site.context_entry, tuple(word.lower for word in found.target))
    for site in adverb_sites(graph):
        adverb, verb = links.get(words[site.edge.dependent]), links.get(site.context)
        if adverb and verb and adverb.head is verb:
            if (is_first := adverb.index < verb.index) != (site.edge.dependent < site.edge.head):
                order = f"{OLD} {CONTEXT}" if is_first else f"{CONTEXT} {OLD}"
                lines = f"INSERT advmod({CONTEXT}, {OLD})", f"ORDER {CONTEXT}: {order}"
                yield Sighting(Difference(site.tree, SIDES[not is_first], lines), site.context_entry)


def _without_articles(found: Replacement) -> Replacement:
    """In "a critical" to "an important", the article only follows its word."""
    sides = found.source, found.target
    if all(len(side) > 1 and side[0].lower in ("a", "an") for side in sides):
        return Replacement(found.source[1:], found.target[1:])
    return found


def adverb_sites(graph: Graph) -> Iterator[Site]:
    """The adverbs that could cross their verb."""
    words = graph.sentence.words
    for edge in graph.edges:
        adverb, verb = words[edge.dependent], words[edge.head]
        if (
            edge.label == "advmod"
            and verb.is_verb
            and adverb.text.isalpha()
            and adverb.lower not in FUNCTION_WORDS
        ):
            order = f"{OLD}, {CONTEXT}" if adverb.index < verb.index else f"{CONTEXT}, {OLD}"
            relations = (f"advmod({CONTEXT}{LIST}, {OLD}[{adverb.lower}])\n  WHERE before({order})",)
            yield Site(Tree(adverb.lower, relations), edge, verb, adverb)


def _replacement(site: Site, found: Replacement, context: Word) -> Difference | None:
    """`context` is the site's context in the target."""
    new, top = found.target, site.top
    if top is None:
        if (
            len(new) > 1
            or new[0].dep != "prep"
            or new[0].head is not context
            or new[0].lower == found.source[0].lower
        ):
            return None
        label = f"prep_{new[0].lower}"
        return Difference(site.tree, label, (f"INSERT {label}({CONTEXT}, {OLD})",))
    text = _new_text(top, found.source, new)
    relation = _new_relation(site, found, context, f"{NEW}[{text}]")
    if not text or text == site.tree.words or not relation:
        return None
    return Difference(site.tree, text, (f"INSERT {relation}", f"NODE MOVE {OLD} {NEW}"))


def _new_text(top: Word, old: Sequence[Word], new: Sequence[Word]) -> str:
    """With a lemma where the rule will inflect it. Empty if the new words are of another class."""
    head = new[-1] if top.is_noun else new[0]
    may_change_class = len(old) > 1 and any(word.dep == "prep" for word in old)
    if not may_change_class and (
        top.tag[:2] not in CONTENT_TAGS or all(w.tag[:2] != top.tag[:2] for w in new)
    ):
        return ""
    if head.tag[:2] != top.tag[:2] and is_inflected(top, old):
        return ""
    by_lemma = (top.is_noun and head.is_noun) or top.is_verb
    return " ".join(word.lemma if word is head and by_lemma else word.lower for word in new)


def _new_relation(site: Site, found: Replacement, context: Word, node: str) -> str:
    """The relation that ties the new words to the context. It may turn round: "a number of X" to "many X"."""
    edge, new = site.edge, found.target
    if edge.via and edge.via[0] not in (word.index for word in found.source):
        # The preposition stays, and so does the label.
        is_below = edge.head == site.context.index
        return f"{edge.label}({CONTEXT}, {node})" if is_below else f"{edge.label}({node}, {CONTEXT})"
    if context.head in new:
        return f"{context.dep}({node}, {CONTEXT})"
    return next((f"{word.dep}({CONTEXT}, {node})" for word in new if word.head is context), "")
