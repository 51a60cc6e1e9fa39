"""Monolingual word mapping: the links between equal words that pick out the promising paths."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise, permutations

from rapidfuzz.distance import LCSseq

from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.segmentation import Cut, segment
from spacy_simplify.engines.tsm.trees import Node
from spacy_simplify.syntax.sentence import Word

Links = dict[Word, int]
"""From a source word to its place in the target."""
Target = tuple[Word, ...]
Segmentation = tuple[tuple[Cut, ...], tuple[Target, ...]]
MOST_SENTENCES = 4
MOST_CUTS = 10
MOST_SEGMENTATIONS = 2
LEAST_EXPLAINED = 0.85
"""The share of the linked words that a segmentation must put in the right sentence."""


def link_in_order(words: Sequence[Word], target: Target, places: Sequence[int] | None = None) -> Links:
    return {word: place for run in _runs(words, target, places) for word, place in run.items()}


def _runs(words: Sequence[Word], target: Target, places: Sequence[int] | None) -> Iterator[Links]:
    """The runs of a longest common subsequence. A function word alone is too often there by chance."""
    places = range(len(target)) if places is None else places
    edits = LCSseq.editops([word.lower for word in words], [target[place].lower for place in places])
    for block in edits.as_matching_blocks():
        if block.size > 1 or (block.size and words[block.a].tag.startswith(("NN", "JJ", "RB", "CD", "VB"))):
            yield dict(zip(words[block.a : block.a + block.size], places[block.b :], strict=False))


def link_words(part: Part, target: Target) -> Links:
    """Link the words that kept their order, then those that reordering can move, then those of the copy."""
    copied = part.copy.words if part.copy else ()
    own = [word for word in part.tree.words if word not in copied]
    links = link_in_order(own, target)
    linked = 0
    while linked < len(links) < min(len(own), len(target)):
        linked = len(links)
        free = sorted(set(range(len(target))).difference(links.values()))
        for run in _runs([word for word in own if word not in links], target, free):
            if _can_order(part.tree, links | run):
                links |= run
    if copied:
        start = part.tree.words.index(copied[0])
        low = max((links[word] for word in part.tree.words[:start] if word in links), default=-1)
        high = min((place for place in links.values() if place > low), default=len(target))
        run = link_in_order(copied, target, range(low + 1, high))
        if run and _can_order(part.tree, links | run):
            links |= run
    return links


def _can_order(tree: Node, links: Links) -> bool:
    """Whether reordering each node's children can bring the linked words into the target's order."""
    extents = linked_extents(tree, links)
    return all(
        left[1] <= right[0]
        for node in extents
        if len(node.children) > 1
        for left, right in pairwise(sorted(extents[child] for child in node.children if child in extents))
    )


def linked_extents(tree: Node, links: Links) -> dict[Node, tuple[int, int]]:
    """For each node with a linked word, the target's range from its first link to just past its last."""
    extents: dict[Node, tuple[int, int]] = {}
    for node in reversed(list(tree.walk())):
        if not node.children:
            if (place := links.get(node.words[0])) is not None:
                extents[node] = place, place + 1
        elif below := [extents[child] for child in node.children if child in extents]:
            extents[node] = min(below)[0], max(below)[1]
    return extents


def promising_segmentations(
    tree: Node, copies: Mapping[Cut, Sequence[Word]], targets: Sequence[Target]
) -> list[Segmentation]:
    """The choices of cuts that best explain the targets, with the target of each segment, main one first.

    `copies` holds each cut of the tree, with the words that completion may copy into it.
    """
    if len(targets) == 1:
        return [((), tuple(targets))]
    if len(targets) > MOST_SENTENCES:
        return []
    linked = [set(link_in_order(tree.words, target)) for target in targets]
    best = LEAST_EXPLAINED * len(set().union(*linked))
    found: list[Segmentation] = []
    for chosen in combinations(list(copies)[:MOST_CUTS], len(targets) - 1):
        segments = segment(tree, chosen)
        for order in permutations(range(len(targets))):
            own = [words & linked[number] for words, number in zip(segments, order, strict=True)]
            copied = (linked[n].intersection(copies[cut]) for cut, n in zip(chosen, order[1:], strict=True))
            if all(own) and (explained := len(set().union(*own, *copied))) >= best:
                if explained > best:
                    best, found = explained, []
                found.append((chosen, tuple(targets[number] for number in order)))
    return found[:MOST_SEGMENTATIONS]
