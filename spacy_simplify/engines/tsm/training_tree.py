"""The top of a pair's training tree: segmentation and completion, above the derivations of each part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.engines.tsm import completion
from spacy_simplify.engines.tsm.completion import Part
from spacy_simplify.engines.tsm.derivations import Derivations, Substitutes
from spacy_simplify.engines.tsm.forest import Edge, ForestBuilder
from spacy_simplify.engines.tsm.mapping import Target, promising_segmentations
from spacy_simplify.engines.tsm.segmentation import Cut, find_cuts, segment
from spacy_simplify.engines.tsm.tables import BDFT, CFT, FALSE, LEFT, NOT_COPIED, RIGHT, SFT, TRUE
from spacy_simplify.engines.tsm.trees import Node, tree_of
from spacy_simplify.syntax.sentence import Sentence, Word

OPENING = 2
"""A border word that is kept stands among this many words at the start of its sentence."""


@dataclass(frozen=True)
class TrainingTrees:
    forest: ForestBuilder
    substitutes: Substitutes
    simple_length: float
    unexplained: float

    def add(self, source: Sentence, targets: Sequence[Target]) -> None:
        """Add a pair's tree to the forest, if any promising path leads to the targets."""
        tree = tree_of(source)
        cuts = find_cuts(source, tree, self.simple_length)
        copies = {cut: _copied_words(cut, source, tree) for cut in cuts} if len(targets) > 1 else {}
        edges = []
        for chosen, (main_target, *others) in promising_segmentations(tree, copies, targets):
            main, *segments = segment(tree, chosen)
            items = [self._derive(completion.complete(tree, main), main_target)]
            for cut, words, target in zip(chosen, segments, others, strict=True):
                items.append(self.forest.item(list(self._completions(source, tree, cut, words, target))))
            below = [item for item in items if item is not None]
            if len(below) == len(items):
                decisions = [self.forest.entry(SFT, c.context, TRUE if c in chosen else FALSE) for c in cuts]
                edges.append(Edge(decisions, below))
        if (root := self.forest.item(edges)) is not None:
            self.forest.roots.append(root)

    def _derive(self, part: Part | None, target: Target) -> int | None:
        if part is None:
            return None
        return Derivations(self.forest, part, target, self.substitutes, self.unexplained).root()

    def _completions(
        self, source: Sentence, tree: Node, cut: Cut, words: set[Word], target: Target
    ) -> Iterator[Edge]:
        written = [word.lower for word in target]
        border = []
        if cut.border is not cut.head:
            is_dropped = cut.border.lower not in written[:OPENING]
            if cut.border.dep not in ("cc", "mark") and not cut.border.tag.startswith("W"):
                # An appositive's first word comes after the subject that it is given.
                is_dropped = cut.border.lower not in written
            words = words - {cut.border} if is_dropped else words
            context = completion.border_context(cut, tree)
            border = [self.forest.entry(BDFT, context, TRUE if is_dropped else FALSE)]
        dependency = completion.outside_dependency(cut, source, tree)
        copy = completion.copy_of(dependency, cut, source, tree) if dependency else None
        sides = [NOT_COPIED]
        if dependency and copy:
            later = written[written.index(cut.head.lower) :] if cut.head.lower in written else []
            sides += [LEFT, RIGHT] if dependency.noun.lower in later or "it" in later[1:2] else [LEFT]
        for side in sides:
            if (item := self._derive(completion.complete(tree, words, cut, copy, side), target)) is not None:
                copying = [self.forest.entry(CFT, dependency.context, side)] if dependency else []
                yield Edge([*border, *copying], [item])


def _copied_words(cut: Cut, source: Sentence, tree: Node) -> tuple[Word, ...]:
    dependency = completion.outside_dependency(cut, source, tree)
    copy = completion.copy_of(dependency, cut, source, tree) if dependency else None
    return copy.words if copy else ()
