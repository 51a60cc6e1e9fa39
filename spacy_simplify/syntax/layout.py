"""Where a candidate puts each word of its source, and where it cuts the parse."""

from dataclasses import dataclass
from functools import cached_property

from spacy_simplify.syntax import realiser
from spacy_simplify.syntax.candidate import Candidate, Origin, Piece, covered
from spacy_simplify.syntax.sentence import Sentence, Word


@dataclass(frozen=True)
class Part:
    """One output sentence."""

    pieces: tuple[Piece, ...]
    kept: tuple[int, ...]
    """The source words that stand here, or whose substitutes do, in their new order."""
    said: frozenset[int]
    """Those, and the words that it says again."""
    added: tuple[str, ...]
    mention: Word | None


class Layout:
    def __init__(self, sentence: Sentence, candidate: Candidate) -> None:
        self.sentence, self.candidate = sentence, candidate

    @cached_property
    def parts(self) -> list[Part]:
        return [self._part(pieces) for pieces in self.candidate.sentences]

    def _part(self, pieces: tuple[Piece, ...]) -> Part:
        words = self.sentence.words
        kept = {index: None for piece in pieces for index in covered(piece) if not words[index].is_punct}
        new = [piece for piece in pieces if piece.origin is not Origin.KEPT]
        repeated = [
            piece.source for piece in new if piece.origin is Origin.COPIED and piece.source is not None
        ]
        added = tuple(piece.text.lower() for piece in new if piece.origin is Origin.INSERTED)
        mention = next((words[piece.source or 0] for piece in new if piece.origin is Origin.MENTION), None)
        return Part(pieces, tuple(kept), frozenset((*kept, *repeated)), added, mention)

    @cached_property
    def home(self) -> dict[int, int]:
        """The number of the output sentence that holds each source word."""
        return {index: number for number, part in enumerate(self.parts) for index in part.kept}

    @cached_property
    def lost(self) -> list[Word]:
        return [word for word in self.sentence.words if not word.is_punct and word.index not in self.home]

    @cached_property
    def cuts(self) -> list[tuple[Word, Word]]:
        """The head of each phrase that is parted from its sentence, with the word that it hung from."""
        home, cuts = self.home, []
        for index, number in home.items() if len(self.parts) > 1 else ():
            word = self.sentence.words[index]
            host = word.head
            while host is not None and host.index not in home:
                host = host.head
            if (
                host is not None
                and home[host.index] != number
                and not (number == 0 and is_opener(word, self.sentence))
            ):
                cuts.append((word, host))
        return cuts

    def part_of(self, word: Word) -> Part:
        return self.parts[self.home[word.index]]

    @cached_property
    def worded(self) -> list[list[Piece]]:
        """The final tokens of each output sentence."""
        return realiser.realise_each(self.sentence, self.candidate)

    @property
    def tokens(self) -> list[Piece]:
        return [piece for pieces in self.worded for piece in pieces]


def is_opener(word: Word, sentence: Sentence) -> bool:
    """Whether a phrase is like the "However," or "For example," that opens a sentence."""
    return (
        word.first == 0
        and word.last < 3
        and word.dep in ("advmod", "prep", "cc")
        and word.head is sentence.root
        and not any(other.is_verb for other in sentence.phrase(word))
    )
