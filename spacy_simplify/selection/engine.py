"""What the planner asks of an engine, and how a paper's decoder becomes one."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Protocol, runtime_checkable

from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.task import Decoder, GaveUp, Task
from spacy_simplify.syntax.candidate import Candidate, Origin, Piece, applied, keep
from spacy_simplify.syntax.patching import is_swap
from spacy_simplify.syntax.sentence import Sentence


class Engine(Protocol):
    def propose(self, task: Task) -> Iterable[Proposal]:
        """Every change that it would make to a sentence, each on its own, those that it prefers first."""
        ...


@runtime_checkable
class BatchEngine(Engine, Protocol):
    def prepared(self, tasks: Sequence[Task]) -> Engine:
        """An engine for these sentences, once the work that is cheaper for many together has been done."""
        ...


@dataclass(frozen=True)
class Together:
    engines: Sequence[Engine]

    def propose(self, task: Task) -> Iterator[Proposal]:
        for engine in self.engines:
            yield from engine.propose(task)


@dataclass(frozen=True)
class Decoding:
    """Takes a decoder's rewrites apart into changes."""

    decoder: Decoder
    place: str = ""
    readings: int = 1
    offers: Engine | None = None
    """Changes that the decoder may take up besides its own. Without any, its rewrites are kept whole."""

    def propose(self, task: Task) -> Iterator[Proposal]:
        try:
            rewrites = self.decoder.decode(task, self.readings)
        except GaveUp:
            if self.offers is None:
                raise
            rewrites = []
        for number, rewrite in enumerate(rewrites):
            for candidate in separate(rewrite, task.sentence, whole=self.offers is None):
                change = candidate.changes[0]
                draft = partial(replace, candidate)
                yield Proposal(
                    change.rule, change.kind, draft, self.place, self.decoder.vouched, reading=number
                )
        for offer in self.offers.propose(task) if self.offers else ():
            if offer.exception or offer.candidate and self.decoder.worth(offer.candidate, task) > 0:
                yield offer


def separate(rewrite: Candidate, sentence: Sentence, *, whole: bool) -> Iterator[Candidate]:
    """A rewrite's new structure, then each of its swaps. Unless it is kept `whole`, deletions come singly."""
    swaps = [change for change in rewrite.changes if is_swap(change)]
    others = tuple(change for change in rewrite.changes if change not in swaps)
    if others and (whole or len(others) == 1 and others[0].kind != "delete"):
        sentences = tuple(tuple(_without_swaps(pieces, swaps, sentence)) for pieces in rewrite.sentences)
        yield Candidate(sentences, others)
    deletions = [] if whole else [change for change in others if change.kind == "delete" and change.words]
    yield from (applied(change, sentence) for change in (*deletions, *swaps))


def _without_swaps(pieces: Sequence[Piece], swaps: Sequence[object], sentence: Sentence) -> Iterator[Piece]:
    previous = None
    for piece in pieces:
        if piece.origin is not Origin.SUBSTITUTED or piece.change is None or piece.change not in swaps:
            yield piece
        elif piece.change != previous:
            yield from keep(sentence.words[index] for index in piece.change.words)
        previous = piece.change if piece.origin is Origin.SUBSTITUTED else None
