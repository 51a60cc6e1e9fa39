"""Alignment by the nearest source sentence, with 1-to-n merging (Zhu, Bernhard and Gurevych 2010)."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass

from spacy_simplify.alignment.links import Link, group_matches
from spacy_simplify.alignment.similarities import Similarity
from spacy_simplify.alignment.terms import blocks
from spacy_simplify.alignment.text import Text


@dataclass(frozen=True)
class NearestAligner:
    """Gives each target sentence its most similar source sentence, if that reaches the threshold.

    The short half of a split seldom does, so a neighbour is merged in when the two together are more like
    the source than before.
    """

    measure: Callable[[Text, Text], Similarity]
    threshold: float

    def align(self, source: Text, target: Text) -> list[Link]:
        similarity = self.measure(source, target)
        targets: dict[int, list[int]] = defaultdict(list)
        free = set()
        for rows in blocks(len(target), len(source)):
            for index, scores in enumerate(similarity.matrix(rows), rows.start):
                if target.words[index] and scores.max() >= self.threshold:
                    targets[int(scores.argmax())].append(index)
                elif target.words[index]:
                    free.add(index)
        matches = []
        for index, group in targets.items():
            score = similarity.joined(index, group)
            for step, edge in ((1, group[-1]), (-1, group[0])):
                while (edge := edge + step) in free:
                    merged = similarity.joined(index, [*group, edge])
                    if merged <= score:
                        break
                    score = merged
                    group.append(edge)
                    free.remove(edge)
            matches += [(index, member, score) for member in group]
        return group_matches(matches)
