"""Apply one matched rule to a graph: its edges, node operations, order and sentences."""

from dataclasses import replace

from spacy_simplify.grammar import morphology, ordering
from spacy_simplify.grammar.graph import ROOT, Edge, Graph, Node, new_word
from spacy_simplify.grammar.matching import Bindings, Match
from spacy_simplify.grammar.rules import ANY_LABEL, Relation
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.selection.guard.substitutions import trimmed
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, Origin, Piece, substitute


def substitutions(match: Match, graph: Graph) -> list[Change]:
    """What a rule puts in the place of source words, inflected to fit. Empty if they are not neighbours."""
    rule, words, found = match.rule, graph.sentence.words, []
    kept = {match.bindings.get(name) for r in (*rule.insert, *rule.match) for name in (r.head, r.dependent)}
    moves = [operation.arguments for operation in rule.operations if operation.name == "MOVE"]
    labels = {label for relation in rule.insert for label in relation.labels}
    for old, new in moves:
        word = graph.nodes[match.bindings[old]].word if old in match.bindings else None
        if word is None or new in match.bindings:
            continue
        gone = {word.index}
        if len(moves) == 1:
            gone |= {
                e.dependent for e in match.deleted if e.dependent not in kept and e.dependent < len(words)
            }
            gone |= {n for e in match.deleted if labels.isdisjoint((e.label, ANY_LABEL)) for n in e.via}
        if max(gone) - min(gone) >= len(gone):
            return []
        target = rule.words[new][0].split()
        head = -1 if word.is_noun else 0
        if word.is_noun or word.is_verb:
            target[head] = inflect(target[head], clauses.true_tag(word) or word.tag)
        found.append(trimmed(rule.name, words[min(gone) : max(gone) + 1], target, vouched=rule.vouched))
    for relation in () if moves else rule.insert:
        edge = _replaced(relation, match, match.bindings)
        label = relation.labels[0]
        if edge and len(edge.via) == 1 and edge.label != label and label[:5] == edge.label[:5] == "prep_":
            found.append(Change(rule.name, "substitute", edge.via, tuple(label.split("_")[1:]), rule.vouched))
    return found


def _replaced(relation: Relation, match: Match, bindings: Bindings) -> Edge | None:
    ends = bindings.get(relation.head), bindings.get(relation.dependent)
    return next((edge for edge in match.deleted if (edge.head, edge.dependent) == ends), None)


def apply(match: Match, source: Graph) -> Graph | None:
    """The rewritten graph, or None if the rule would lose the main verb or tie a node under itself."""
    rule, graph, bindings = match.rule, source.copy(), dict(match.bindings)
    change = _structural_change(match, graph)
    replacements = substitutions(match, source)
    graph.changes += [change, *replacements]
    graph.edges = [edge for edge in graph.edges if edge not in match.deleted]
    for name in dict.fromkeys(
        name for relation in rule.insert for name in (relation.head, relation.dependent)
    ):
        if name not in bindings:
            bindings[name] = len(graph.nodes)
            graph.nodes.append(new_word(rule.words[name][0], change, ordering.UNPLACED))
    for operation in rule.operations:
        if operation.name == "MOVE":
            old, new = operation.arguments
            _move(graph, bindings[old], bindings[new], replacements)
    for relation in rule.insert:
        _insert(relation, match, graph, bindings, change)
    if rule.split is not None:
        _split(graph, bindings[rule.split[0]], match, source, first=rule.split[1])
    said = [node for root in graph.roots for node in graph.below(root)]
    if len(said) != len(set(said)):
        return None
    morphology.inflect_nodes(rule.operations, bindings, graph, change)
    for head, items in rule.order:
        ordering.arrange(graph, bindings[head], [bindings.get(item, item) for item in items])
    ordering.place_the_rest(graph)
    return graph


def _structural_change(match: Match, graph: Graph) -> Change:
    """It covers the phrases whose relations the rule deletes."""
    rule, size = match.rule, len(graph.sentence.words)
    touched = {node for edge in match.deleted for node in edge.via}
    touched |= {node for edge in match.deleted if not edge.shared for node in graph.below(edge.dependent)}
    if rule.split is not None:
        kind = "split"
    elif rule.order or rule.insert:
        kind, touched = "reorder", touched | {edge.head for edge in match.deleted}
    else:
        kind = "delete"
    return Change(rule.name, kind, tuple(sorted(n for n in touched if 0 <= n < size)), vouched=rule.vouched)


def _move(graph: Graph, old: int, new: int, replacements: list[Change]) -> None:
    """Give one node all the other relations of another, and its place."""
    graph.edges = [
        replace(
            edge,
            head=new if edge.head == old else edge.head,
            dependent=new if edge.dependent == old else edge.dependent,
        )
        for edge in graph.edges
    ]
    graph.roots = [new if root == old else root for root in graph.roots]
    change = next((change for change in replacements if old in change.words), None)
    if change is not None:
        graph.nodes[new] = replace(graph.nodes[old], pieces=substitute(change), lemma=graph.nodes[new].lemma)


def _insert(relation: Relation, match: Match, graph: Graph, bindings: Bindings, change: Change) -> None:
    head, dependent = bindings[relation.head], bindings[relation.dependent]
    before = _replaced(relation, match, bindings) or next(
        (edge for edge in match.deleted if edge.dependent == dependent or edge.head == head), match.deleted[0]
    )
    label = before.label if relation.labels[0] == ANY_LABEL else relation.labels[0]
    via: tuple[int, ...] = ()
    if label == before.label and label.startswith(("prep_", "agent")):
        via = before.via[:1]
    elif label.startswith("prep_"):
        via = (len(graph.nodes),)
        graph.nodes.append(new_word(label.removeprefix("prep_").replace("_", " "), change, ordering.UNPLACED))
    elif label == before.label and not before.shared and before.dependent == dependent:
        via = before.via
    if any(edge.dependent == dependent and not edge.shared for edge in graph.edges):
        dependent = bindings[relation.dependent] = _repeat(graph, dependent, change)
    graph.edges.append(Edge(label, head, dependent, via, original=False))


def _repeat(graph: Graph, number: int, change: Change) -> int:
    """A node that gains a second head is said twice: a noun as a mention, any other word as a copy."""
    node = graph.nodes[number]
    if node.word is not None:
        origin = Origin.COPIED if node.word.is_verb else Origin.MENTION
        node = replace(node, pieces=(Piece(node.word.text, origin, node.word.index, change),))
    graph.nodes.append(Node(node.pieces, ordering.UNPLACED, node.lemma, node.tag, node.word))
    return len(graph.nodes) - 1


def _split(graph: Graph, top: int, match: Match, source: Graph, *, first: bool) -> None:
    """A new sentence stands next to its host, among the host's others in the source's order."""
    graph.edges = [edge for edge in graph.edges if edge.shared or edge.dependent != top]
    anchor = match.deleted[0].head
    host = source.top_of(anchor) if anchor != ROOT else source.roots[0]
    place = graph.roots.index(host) if host in graph.roots else 0

    def start(root: int) -> int:
        return min((node for node in graph.below(root) if node < len(graph.sentence.words)), default=0)

    if not first:
        place += 1
        while place < len(graph.roots) and start(graph.roots[place]) < start(top):
            place += 1
    graph.roots.insert(place, top)
