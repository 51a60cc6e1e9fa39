"""Give the words of an output sentence back their punctuation. The realiser then mends it."""

from collections import defaultdict
from collections.abc import Sequence

from spacy_simplify.syntax.candidate import Origin, Piece, Pieces, keep
from spacy_simplify.syntax.clauses import OPENERS
from spacy_simplify.syntax.punctuation import PAUSES
from spacy_simplify.syntax.sentence import Sentence, Word

CLOSERS = OPENERS | {'"': '"', "'": "'", "``": "''"}


def paired_marks(sentence: Sentence) -> list[tuple[int, int]]:
    """The indices of each opening bracket or quotation mark and of the mark that closes it."""
    pairs, opened = [], list[Word]()
    for word in sentence.words:
        if not word.is_punct:
            continue
        if opened and CLOSERS[opened[-1].text] == word.text:
            pairs.append((opened.pop().index, word.index))
        elif word.text in CLOSERS and (word.text != "'" or not sentence.is_joined(word.index)):
            opened.append(word)
    return pairs


class Marks:
    """The marks of one output sentence. Brackets and quotation marks stay while a word in them does."""

    def __init__(self, sentence: Sentence, words: Sequence[Word], *, detached: Sequence[Word]) -> None:
        self._sentence = sentence
        self._opening: dict[int, list[int]] = defaultdict(list)
        self._closing: dict[int, list[int]] = defaultdict(list)
        self._bound: set[int] = set()
        for start, end in paired_marks(sentence):
            inside = [word.index for word in words if start < word.index < end]
            is_wordless = all(word.is_punct for word in sentence.words[start:end])
            if is_wordless:
                continue
            self._bound.update((start, end) if inside else range(start, end + 1))
            # A parenthesis that has become a sentence needs no brackets.
            is_whole = bool(detached) and start < detached[0].index and detached[-1].index < end
            if inside and not (is_whole and sentence.lower_at(start) == "("):
                self._opening[inside[0]].append(start)
                self._closing[inside[-1]].append(end)

    def between(self, left: Word | None, right: Word | None) -> tuple[Pieces, Pieces]:
        """The marks that follow one word, and those that open the next."""
        after = {*self._loose(left.index, 1), *self._closing[left.index]} if left else set()
        before = {*self._loose(right.index, -1), *self._opening[right.index]} if right else set()
        opens = min(self._opening[right.index], default=right.index) if right else 0
        opening = {index for index in before if index >= opens}
        words = self._sentence.words
        closing = keep(words[index] for index in sorted((after | before) - opening))
        if (left is None or right is None) and closing and closing[-1].text in PAUSES:
            # The realiser would remove it, and the planner must see that, as it may be protected.
            is_inner = any(not word.is_punct for word in words[closing[-1].source :])
            closing = closing[:-1] if is_inner else closing
        if left and right and [piece.text for piece in closing] == [","] and self._lost_an_aside(left, right):
            # The realiser would take a kept comma for part of what was dropped.
            closing = (Piece(",", Origin.INSERTED),)
        return closing, keep(words[index] for index in sorted(opening))

    def _lost_an_aside(self, left: Word, right: Word) -> bool:
        gone = [
            word.index for word in self._sentence.words[left.index + 1 : right.index] if not word.is_punct
        ]
        return bool(gone) and self._sentence.bracketed.issuperset(gone)

    def _loose(self, index: int, step: int) -> list[int]:
        """The unpaired marks next to a word."""
        words, found = self._sentence.words, []
        while 0 <= (index := index + step) < len(words) and words[index].is_punct:
            if index not in self._bound:
                found.append(index)
        return found
