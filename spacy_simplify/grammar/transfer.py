"""Apply one matched rule to a graph: its edges, node operations, order and sentences."""

from dataclasses import replace

from spacy_simplify.grammar import frames, morphology, ordering
from spacy_simplify.grammar.graph import ROOT, Edge, Graph, Node, new_word
from spacy_simplify.grammar.matching import Bindings, Match
from spacy_simplify.grammar.rules import ANY_LABEL, Operation, Relation
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import (
    Candidate,
    Change,
    Origin,
    Piece,
    all_kept,
    substitute,
    substitution,
)
from spacy_simplify.syntax.layout import is_opener
from spacy_simplify.syntax.sentence import Sentence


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
        target = rule.new_words[new].split()
        head = -1 if word.is_noun else 0
        if word.is_noun or word.is_verb:
            target[head] = inflect(target[head], clauses.true_tag(word) or word.tag)
        found.append(substitution(rule.name, words[min(gone) : max(gone) + 1], target))
    for relation in () if moves else rule.insert:
        edge = _replaced(relation, match, match.bindings)
        label = relation.labels[0]
        if edge and len(edge.via) == 1 and edge.label != label and label[:5] == edge.label[:5] == "prep_":
            found.append(Change(rule.name, "substitute", edge.via, tuple(label.split("_")[1:])))
    return found


def with_substitutions(changes: list[Change], sentence: Sentence) -> Candidate:
    """The substitutions of one match stand or fall together."""
    pieces = list(all_kept(sentence))
    for change in sorted(changes, key=lambda change: -change.words[0]):
        pieces[change.words[0] : change.words[-1] + 1] = substitute(change)
    return Candidate((tuple(pieces),), tuple(changes))


def deletion(match: Match, graph: Graph) -> Change:
    """The phrases that a rule leaves unattached. One in brackets takes the whole bracket along."""
    sentence, gone = graph.sentence, set(_structural_change(match, graph).words)
    for kept in (match.bindings[each.arguments[0]] for each in match.rule.operations if each.name == "KEEP"):
        gone -= {*graph.below(kept), *match.deleted[-1].via}
    if match.deleted[0].head not in sentence.bracketed:
        for index in [index for index in gone if index in sentence.bracketed]:
            for step in (-1, 1):
                edge = index + step
                while edge in sentence.bracketed and edge not in gone:
                    gone.add(edge)
                    edge += step
    inner = (
        word.index for word in sentence.words[min(gone, default=0) : max(gone, default=0)] if word.is_punct
    )
    return Change(match.rule.name, "delete", tuple(sorted(gone.union(inner))))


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
    for name, text in rule.new_words.items():
        bindings[name] = len(graph.nodes)
        graph.nodes.append(new_word(text, change, ordering.UNPLACED))
    for operation in rule.operations:
        if operation.name == "MOVE":
            old, new = operation.arguments
            _move(graph, bindings[old], bindings[new], replacements)
    for relation in rule.insert:
        _insert(relation, match, graph, bindings, change)
    if rule.split is not None:
        top, is_first = bindings[rule.split[0]], rule.split[1]
        graph.edges = [edge for edge in graph.edges if edge.shared or edge.dependent != top]
        graph.roots.insert(not is_first, top)
        _close_list(match.deleted[0], graph, change)
        if is_first:
            _hand_over_opener(graph, top)
    if not all(_resume(operation, match, graph, change) for operation in rule.operations):
        return None
    said = [node for root in graph.roots for node in graph.below(root)]
    if len(said) != len(set(said)):
        return None
    morphology.inflect_nodes(rule.operations, bindings, graph, change)
    for head, items in rule.order:
        ordering.arrange(graph, bindings[head], [bindings.get(item, item) for item in items])
    ordering.place_the_rest(graph)
    if rule.split is not None and not rule.split[1]:
        _keep_frame(graph, match.deleted[0], change)
    return graph


def _structural_change(match: Match, graph: Graph) -> Change:
    """It covers the phrases whose relations the rule deletes."""
    rule = match.rule
    touched = {node for edge in match.deleted for node in edge.via}
    touched |= {node for edge in match.deleted if not edge.shared for node in graph.below(edge.dependent)}
    touched |= {edge.head for edge in match.deleted if rule.kind == "reorder"}
    written = tuple(word for text in rule.new_words.values() for word in text.split())
    return Change(rule.name, rule.kind, tuple(sorted(touched - {ROOT})), written)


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
    graph.edges.append(Edge(label, head, dependent, via))


def _repeat(graph: Graph, number: int, change: Change) -> int:
    """A node that gains a second head is said twice: a noun as a mention, any other word as a copy."""
    node = graph.nodes[number]
    if node.word is not None:
        origin = Origin.COPIED if node.word.is_verb else Origin.MENTION
        node = replace(node, pieces=(Piece(node.word.text, origin, node.word.index, change),))
    graph.nodes.append(Node(node.pieces, ordering.UNPLACED, node.lemma, node.tag, node.word))
    return len(graph.nodes) - 1


def _close_list(cut: Edge, graph: Graph, change: Change) -> None:
    """When the last of "A, B and C" leaves, what stays is "A and B"."""
    words = graph.sentence.words
    if cut.label not in ("conj_and", "conj") or words[cut.head].dep != "conj":
        return
    last = words[cut.head]
    if (
        clauses.conjunction_before(last, graph.sentence) is None
        and clauses.mark_before(last, graph.sentence) == ","
    ):
        graph.edges.append(Edge("cc", cut.head, len(graph.nodes)))
        graph.nodes.append(new_word("and", change, words[cut.head].first - 0.5))


def _hand_over_opener(graph: Graph, top: int) -> None:
    """ "For example," stays at the start when a new sentence comes first."""
    words = graph.sentence.words
    for place, edge in enumerate(graph.edges):
        word = (
            words[min((edge.dependent, *edge.via))]
            if edge.dependent < len(words) and edge.dependent != top
            else None
        )
        if word is not None and edge.head == graph.roots[1] and is_opener(word, graph.sentence):
            graph.edges[place] = replace(edge, head=top)
            graph.openers += [*edge.via, *graph.below(edge.dependent)]


def _keep_frame(graph: Graph, cut: Edge, change: Change) -> None:
    """The new sentence says again the claim or the condition that it stood under."""
    top, words = graph.roots[1], graph.sentence.words
    nodes = sorted((graph.nodes[node] for node in graph.below(top)), key=lambda node: node.position)
    said = [piece for node in nodes for piece in node.pieces]
    if pieces := frames.outer_frame(words[cut.dependent], said, graph.sentence, change):
        is_linked = nodes[0].word is None and said[0].text in ("but", "so", "yet", "then")
        graph.edges.append(Edge("dep", top, len(graph.nodes)))
        graph.nodes.append(Node(pieces, nodes[0].position + (1e-7 if is_linked else -0.01), "", ""))


def _resume(operation: Operation, match: Match, graph: Graph, change: Change) -> bool:
    """False if the operation asks for a frame that cannot be said again."""
    if not operation.name.startswith("RESUME"):
        return True
    phrase, model = (graph.sentence.words[match.bindings[name]] for name in operation.arguments)
    pieces = frames.frame(phrase, model, graph.sentence, change, also=operation.name == "RESUME-ALSO")
    start = min(node for node in graph.below(phrase.index) if node < len(graph.sentence.words))
    # The subject follows an opening phrase: "and in May left" gives "In May it left".
    if (
        phrase.is_verb
        and len(pieces) == 1
        and any(w.dep == "prep" and w.index < phrase.index for w in phrase.children)
    ):
        start = clauses.predicate_start(phrase)
    graph.edges.append(Edge("dep", phrase.index, len(graph.nodes)))
    graph.nodes.append(Node(pieces, start - 0.1, "", ""))
    return bool(pieces)
