"""Put the statements of a source and its rewrite into groups that say the same."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from rapidfuzz.distance import Indel
from spacy.lang.en.stop_words import STOP_WORDS

from spacy_simplify.alignment.methods import align_texts, check_length, make_aligner
from spacy_simplify.alignment.text import Text, fold
from spacy_simplify.documents.comparing.versions import Statement
from spacy_simplify.facts.words import WORD, stem

STEM_LETTERS = 5
FEWEST_NEW = 4
"""Content words that a sentence of the rewrite needs, to count as added and not as part of a split."""


@dataclass(eq=False)
class Group:
    """Indices of statements. Either side is empty where the other has no counterpart."""

    source: list[int] = field(default_factory=list)
    edited: list[int] = field(default_factory=list)


class _Side:
    def __init__(self, name: str, statements: Sequence[Statement]) -> None:
        self.name, self.statements = name, statements
        self.words = [tuple(filter(None, map(fold, WORD.findall(one.text)))) for one in statements]
        self.owners: dict[int, Group] = {}

    def members(self, group: Group) -> list[int]:
        return vars(group)[self.name]

    def join(self, group: Group, indices: Iterable[int]) -> None:
        for index in indices:
            self.owners[index] = group
            self.members(group).append(index)
        self.members(group).sort()

    def content(self, indices: Iterable[int]) -> set[str]:
        words = (word for index in indices for word in self.words[index] if word not in STOP_WORDS)
        return {stem(word)[:STEM_LETTERS] for word in words}

    def are_labels(self, indices: Iterable[int]) -> bool:
        return all(self.statements[index].is_label or self.statements[index].is_slight for index in indices)

    def shapes(self) -> list[tuple[str, ...]]:
        """The words, less a cell's figures, so that it is paired with the one in its place."""
        return [
            tuple(word for word in words if not (one.is_slight and word.isdigit()))
            for one, words in zip(self.statements, self.words, strict=True)
        ]

    def gaps(self) -> Iterator[tuple[Group | None, list[int], Group | None]]:
        """Each run of statements in no group, between the groups of its neighbours."""
        runs = groupby(range(len(self.words)), self.owners.__contains__)
        for run in [list(run) for is_owned, run in runs if not is_owned]:
            yield self.owners.get(run[0] - 1), run, self.owners.get(run[-1] + 1)

    def text(self) -> tuple[list[int], Text]:
        """What is left for the aligner."""
        free = [index for _, run, _ in self.gaps() for index in run if not self.statements[index].is_slight]
        texts, paragraphs = (
            (self.statements[i].text for i in free),
            (self.statements[i].paragraph for i in free),
        )
        return free, Text(tuple(texts), tuple(self.words[i] for i in free), tuple(paragraphs))


def pair_statements(source: Sequence[Statement], edited: Sequence[Statement]) -> list[Group]:
    """Every statement is in one group."""
    check_length(len(source), "The source")
    check_length(len(edited), "The rewrite")
    old, new = _Side("source", source), _Side("edited", edited)

    def link(sources: Iterable[int], targets: Iterable[int]) -> None:
        group = Group()
        old.join(group, sources)
        new.join(group, targets)

    is_same_shape = sum(one.is_slight for one in source) == sum(one.is_slight for one in edited)
    anchors = (side.shapes() if is_same_shape else side.words for side in (old, new))
    for first, second, size in Indel.opcodes(*anchors).as_matching_blocks():
        for step in range(size):
            link([first + step], [second + step])
    (sources, hard), (targets, easy) = old.text(), new.text()
    for found in align_texts(make_aligner(), hard, easy):
        link(map(sources.__getitem__, found.source), map(targets.__getitem__, found.target))
    for sources, targets in _same_places(old, new):
        link(sources, targets)
    _attach(old, new, fewest_new=0)
    _attach(new, old, fewest_new=FEWEST_NEW)
    for side in (old, new):
        for index in (index for _, run, _ in side.gaps() for index in run):
            side.join(Group(), [index])
    return list(dict.fromkeys(side.owners[index] for side in (old, new) for index in sorted(side.owners)))


def _same_places(old: _Side, new: _Side) -> Iterator[tuple[list[int], list[int]]]:
    """What is left over between the same neighbours is a free rewording, if it shares a word."""
    gaps = list(new.gaps())
    following = {before: run for before, run, _ in gaps}
    preceding = {after: run for _, run, after in gaps}
    for before, sources, after in old.gaps():
        targets = following.get(before) or preceding.get(after)
        if not targets or targets[0] in new.owners:
            continue
        pairs = [(sources, targets)]
        if len(sources) == len(targets):
            pairs = [([first], [second]) for first, second in zip(sources, targets, strict=True)]
        for first, second in pairs:
            if len(first) == len(second) and (old.are_labels(first) or new.are_labels(second)):
                yield first, second
            elif not old.are_labels(first) and (shared := old.content(first) & new.content(second)):
                yield [index for index in first if old.content([index]) & shared], second


def _attach(side: _Side, other: _Side, *, fewest_new: int) -> None:
    """A statement joins a neighbour if it has words that only the other side of that group has so far."""
    for before, run, after in side.gaps():
        for index in run:
            own = side.content([index])
            gains = {
                group: len(own & (other.content(other.members(group)) - side.content(side.members(group))))
                for group in (before, after)
                if group and not (side.are_labels([index]) and other.are_labels(other.members(group)))
            }
            best = max(gains, key=gains.__getitem__, default=None)
            if best is None:
                continue
            is_minor = len(own - other.content(other.members(best))) < fewest_new
            is_part = gains[best] and (fewest_new or 3 * gains[best] >= len(own))
            if is_part or (is_minor and not side.statements[index].is_label):
                side.join(best, [index])
