"""Where a sentence can be split, and the features that decide whether it is."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.engines.tsm.trees import PAUSES, Node, adjusted_constituent
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.sentence import Sentence, Word

DETACHABLE = ("relcl", "appos", "acl", "advcl", "ccomp", "pcomp", "parataxis", "conj")


@dataclass(frozen=True, eq=False)
class Cut:
    """A phrase that could become a sentence. Its first word is the border word."""

    head: Word
    words: tuple[Word, ...]
    context: str
    """Its row of the SFT: adjusted constituent, iLength and border word."""

    @property
    def border(self) -> Word:
        return self.words[0]


def i_length(length: int, simple_length: float) -> int:
    """How many simple sentences of average length a sentence would fill."""
    return math.ceil(length / simple_length)


def is_detachable(head: Word) -> bool:
    """Whether a word heads a clause, a participle or an appositive."""
    if head.dep == "conj" and not head.is_verb and clauses.own_subject(head) is None:
        return False
    return head.dep in DETACHABLE and head.head is not None and bool(head.children)


def find_cuts(sentence: Sentence, tree: Node, simple_length: float) -> list[Cut]:
    return [cut_at(head, sentence, tree, simple_length) for head in tree.words if is_detachable(head)]


def cut_at(head: Word, sentence: Sentence, tree: Node, simple_length: float) -> Cut:
    """ "the calendar | which started in 735BC" is a cut with the context "SBAR 1 which"."""
    words = set(head.subtree())
    if head.dep == "conj":
        words.update(filter(None, [clauses.conjunction_before(head, sentence)]))
    ordered = tuple(sorted(words, key=lambda word: word.index))
    border = ordered[0]
    pause = "," if sentence.lower_at(border.index - 1) in PAUSES else ""
    constituent = adjusted_constituent(border, tree).label
    return Cut(
        head, ordered, f"{pause}{constituent} {i_length(len(tree.words), simple_length)} {border.lower}"
    )


def segment(tree: Node, cuts: Sequence[Cut]) -> list[set[Word]]:
    """The words of the main sentence, then those of each cut without the cuts inside it."""
    segments = [set(tree.words), *(set(cut.words) for cut in cuts)]
    return [words.difference(*(other for other in segments if len(other) < len(words))) for words in segments]


def host_of(cut: Cut, cuts: Sequence[Cut]) -> Cut | None:
    """The cut that another is taken out of, or None for the main sentence."""
    around = (other for other in cuts if cut.head.head in other.words)
    return min(around, key=lambda other: len(other.words), default=None)
