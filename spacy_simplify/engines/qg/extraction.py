"""Read syntactic rules off one pair of phrase trees."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import align_leaves, find_replacements
from spacy_simplify.engines.qg.rules import WHOLE, Item, Pattern, Source, SyntacticRule
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import Sentence, Word

NEEDED = (*clauses.SUBJECTS, *clauses.AUXILIARIES, "mark", "neg")
"""Where one of these is gone, the editor rebuilt the clause, and the node does not explain the result."""


@dataclass(frozen=True)
class Trees:
    """A source tree, with the symbol of each node."""

    sentence: Sentence
    tree: Phrase
    symbols: dict[Phrase, str]


def links_to(source: Sequence[Word], target: Sequence[Word]) -> dict[int, list[int]]:
    """The target words of each source word, through identity or a substitution. Punctuation has none."""
    links = align_leaves(source, target)
    found = {word.index: [other.index] for word, other in links.items() if not word.is_punct}
    for replacement in find_replacements(source, target, links):
        if replacement.source[-1] not in links:
            for word in replacement.source:
                found.setdefault(word.index, [other.index for other in replacement.target])
    return found


def rewriting_rules(trees: Trees, target: Sentence) -> Iterator[SyntacticRule]:
    """A rule for each source node that explains a target node and differs from it."""
    links = links_to(trees.sentence.words, target.words)
    spans = list(phrase_tree(target).walk())
    for node in trees.tree.walk():
        places = _places(node, links)
        if not node.children or not places:
            continue
        aligned = next(
            other for other in reversed(spans) if other.first <= min(places) and max(places) <= other.last
        )
        extra = [
            w
            for w in target.words[aligned.first : aligned.last + 1]
            if w.index not in places and not w.is_punct
        ]
        if any(word.lower not in FUNCTION_WORDS for word in extra):
            continue
        if node.head.index in links and (rule := _rule_at(node, trees, links, extra)):
            yield rule


def _places(node: Phrase, links: dict[int, list[int]]) -> set[int]:
    return {place for index in range(node.first, node.last + 1) for place in links.get(index, ())}


def _rule_at(
    node: Phrase, trees: Trees, links: dict[int, list[int]], extra: list[Word]
) -> SyntacticRule | None:
    """What became of all the children: kept, dropped, flattened, moved, or parted by a function word."""
    patterns: list[Pattern] = []
    placed: list[tuple[int, int, Item]] = []
    marks: dict[Item | None, list[Item]] = defaultdict(list)
    """By the child that they follow. The realiser mends those that a change strands."""
    number = 0
    for child in node.children:
        places, inner = _places(child, links), _only_survivor(child, links)
        # Flattening: "in [the city of] Leeds" keeps a grandchild where its parent stood.
        opened = () if inner is None else tuple(Pattern(trees.symbols[other]) for other in child.children)
        patterns.append(Pattern(trees.symbols[child], opened))
        if is_mark(child):
            marks[placed[-1][2] if placed else None].append(number)
        elif places:
            placed.append((min(places), max(places), number + (inner or 0)))
        elif child.head.dep in NEEDED or child.label.startswith(("POS", "WH")):
            return None
        number += 1 + len(opened)
    ordered = sorted(placed, key=lambda each: each[0])
    ending = marks.pop(placed[-1][2], [])
    main = [*marks[None]]
    all_stay = ordered == placed and len(placed) + sum(map(is_mark, node.children)) == number
    for position, (first, _, item) in enumerate(ordered):
        earlier = ordered[position - 1][1] if position else -1
        if first <= earlier:
            return None
        inserted = [word.lower for word in extra if earlier < word.index < first]
        if position and len(inserted) == 1 and all_stay:
            main += inserted
        main += [item, *marks[item]]
    main += ending
    if main == list(range(number)) or any(child.head.text == "-" for child in node.children):
        return None
    return SyntacticRule(Source(node.label, WHOLE, tuple(patterns)), tuple(main))


def _only_survivor(node: Phrase, links: dict[int, list[int]]) -> int | None:
    """The one child that is left of a node that lost its head, if it can stand in the node's place."""
    left = [position for position, child in enumerate(node.children) if _places(child, links)]
    if len(left) != 1 or left[0] == 0 or node.head.index in links:
        return None
    return left[0] if node.head.dep == "acl" or node.children[left[0]].label == node.label else None


def is_mark(node: Phrase) -> bool:
    return not node.children and node.head.is_punct
