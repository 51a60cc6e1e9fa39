"""Read a graph's sentences off in order, and give each punctuation mark to one of them."""

from collections.abc import Iterable

from spacy_simplify.grammar.graph import Graph
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Candidate, covered
from spacy_simplify.syntax.sentence import Sentence, Word


def generate(graph: Graph) -> Candidate:
    words = graph.sentence.words
    rows = [[(graph.nodes[node].position, node) for node in graph.below(root)] for root in graph.roots]
    home = {
        index: (number, position)
        for number, row in enumerate(rows)
        for position, node in row
        for piece in graph.nodes[node].pieces
        for index in covered(piece)
    }
    lost = _lost_brackets(graph.sentence, home)
    for mark in words:
        if mark.is_punct and mark.index not in lost:
            opens = _opens(mark, graph.sentence)
            neighbours: Iterable[Word] = words[mark.index + 1 :] if opens else reversed(words[: mark.index])
            if mark.index - 1 in lost and not opens:
                neighbours = (word for word in neighbours if word.index not in graph.sentence.bracketed)
            owner = next((word for word in neighbours if word.index in home), None)
            if owner is None:
                continue
            number, position = home[owner.index]
            own_position = graph.nodes[mark.index].position
            clings = mark.text in clauses.QUOTES or graph.sentence.lower_at(mark.index + 1) in clauses.QUOTES
            if clings and own_position == mark.index and position != owner.index:
                own_position = position + (mark.index - owner.index) * 1e-6
            elif own_position == mark.index and position != owner.index and mark.text == ",":
                continue
            rows[number].append((own_position, mark.index))
    sentences = tuple(
        tuple(piece for _, node in sorted(row) for piece in graph.nodes[node].pieces) for row in rows
    )
    return Candidate(sentences, tuple(graph.changes))


def _opens(mark: Word, sentence: Sentence) -> bool:
    if mark.text in ('"', "'"):
        return not sentence.is_joined(mark.index) or sentence.lower_at(mark.index - 1) in clauses.OPENERS
    return mark.text in clauses.OPENERS


def _lost_brackets(sentence: Sentence, home: dict[int, tuple[int, float]]) -> set[int]:
    """Brackets whose content is gone, or has become a sentence of its own."""
    lost, opened = set(), []
    for word in sentence.words:
        if word.text == "(":
            opened.append(word.index)
        elif word.text == ")" and opened:
            start = opened.pop()
            inside = {home[index][0] for index in range(start, word.index) if index in home}
            outside = {number for index, (number, _) in home.items() if not start < index < word.index}
            if inside.isdisjoint(outside):
                lost |= {start, word.index}
    return lost
