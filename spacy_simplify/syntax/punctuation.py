"""Mend the commas, dashes and full stops where words were taken out or moved."""

from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Origin, Piece, covered
from spacy_simplify.syntax.sentence import Sentence, Word

PAUSES = frozenset((",", ";", ":", *clauses.DASHES))
STOPS = frozenset((".", "!", "?", "...", "…"))
CLOSERS = frozenset((")", "]", "}", "”", "’", "»", "''", '"', "'"))
AFTER_COMMA = ("relcl", "appos", "acl", "advcl", "conj", "ccomp", "parataxis", "prep", "advmod")
FRONTED = ("prep", "advcl", "advmod", "npadvmod", "ccomp", "intj")


def mend(sentence: Sentence, pieces: list[Piece], *, is_last: bool = True) -> list[Piece]:
    """Punctuate one output sentence.

    "The hospital , , treats patients ," becomes "The hospital treats patients ."
    """
    mended: list[Piece] = []
    marks: list[Piece] = []
    present = {index for piece in pieces for index in covered(piece)}
    previous: Piece | None = None
    for piece in pieces:
        if is_mark(sentence, piece):
            marks = _joined(marks, piece)
            continue
        if previous is None:
            # A parser may end a sentence before a comma, which then opens the next one and must stay.
            is_intact = [index for each in (*marks, piece) for index in covered(each)][
                : len(marks) + 1
            ] == list(range(len(marks) + 1))
            mended += marks if is_intact else [mark for mark in marks if mark.text not in PAUSES | STOPS]
        elif len(mended) == 1 and _is_inner_conjunction(sentence, previous):
            mended += [mark for mark in marks if mark.text not in PAUSES]
        elif (
            marks
            and not covered(piece)
            and covered(previous)
            and _ends_opener(sentence, covered(previous)[-1])
        ):
            mended += marks[:1]
        elif marks or covered(previous) and covered(piece):
            mended += _between(sentence, previous, marks, piece, present)
        mended.append(piece)
        previous, marks = piece, []
    if previous is None:
        return []
    last_word = next(word for word in reversed(sentence.words) if not word.is_punct)
    source_ending = [word.text for word in sentence.words[last_word.index + 1 :]]
    if is_last and STOPS.isdisjoint(source_ending) and not last_word.text.endswith("."):
        return mended + [
            mark for mark in marks if mark.text not in PAUSES or (mark.source or 0) > last_word.index
        ]
    return mended + _ending(previous, marks)


def _ends_opener(sentence: Sentence, index: int) -> bool:
    """The comma of an opening "For example," stays before a new word."""
    root = sentence.root
    openers = (word for word in root.children if word.dep in ("advmod", "prep")) if root else ()
    return any(word.first == 0 and word.last == index for word in openers)


def _is_inner_conjunction(sentence: Sentence, piece: Piece) -> bool:
    """The "but" of "..., but, as it cools, it sets" takes no comma once it opens a sentence."""
    return any(index > 1 and sentence.words[index].dep == "cc" for index in covered(piece))


def _joined(marks: list[Piece], mark: Piece) -> list[Piece]:
    """Add a mark to a run, without the "()" or ",," that a deletion between two marks would leave."""
    if not marks or marks[-1].source is None or mark.source is None or marks[-1].source + 1 == mark.source:
        return [*marks, mark]
    pair = marks[-1].text + mark.text
    return marks[:-1] if pair in ("()", "[]") else marks if pair == ",," else [*marks, mark]


def is_mark(sentence: Sentence, piece: Piece) -> bool:
    if piece.origin is Origin.KEPT and piece.source is not None:
        return sentence.words[piece.source].is_punct
    return piece.origin is Origin.INSERTED and not any(map(str.isalnum, piece.text))


def _between(
    sentence: Sentence, left: Piece, marks: list[Piece], right: Piece, present: set[int]
) -> list[Piece]:
    before, after = covered(left), covered(right)
    if before and before == after:
        return marks
    if any(mark.origin is Origin.INSERTED for mark in marks):
        return [mark for mark in marks if mark.origin is Origin.INSERTED or mark.text not in PAUSES]
    others = [mark for mark in marks if mark.text not in PAUSES | STOPS]
    if not before or not after:
        return others
    gap = range(before[-1] + 1, after[0])
    if before[-1] < after[0] and all(sentence.words[index].is_punct for index in gap):
        if [mark.source for mark in marks] == list(gap):
            return marks
    if before[-1] < after[0] and all(
        index in sentence.bracketed or sentence.words[index].is_punct for index in gap
    ):
        return marks
    # Where only an adverb went, as in "Ames, 69, [also] spoke", the comma before it stays.
    if len(gap) == 2 and sentence.words[gap[0]].text == "," and sentence.words[gap[1]].tag == "RB":
        return marks
    for mark in marks:
        if mark.text in (";", ":"):
            return [other for other in marks if other in others or other is mark]
    if not _needs_comma(sentence, sentence.words[before[-1]], sentence.words[after[0]], present):
        return others
    comma = next((mark for mark in reversed(marks) if mark.text == ","), Piece(",", Origin.INSERTED))
    closing = [mark for mark in others if mark.text in CLOSERS and sentence.is_joined(mark.source or 0)]
    return [*closing, comma, *(mark for mark in others if mark not in closing)]


def _needs_comma(sentence: Sentence, left: Word, right: Word, present: set[int]) -> bool:
    """Whether two words that have become neighbours need a comma between them."""
    left_path, right_path = [left, *left.ancestors()], [right, *right.ancestors()]
    common = next((word for word in left_path if word in right_path), None)
    if common is None or right.index < left.index:
        return False
    # A noun that has left its verb is now the subject of the clause that described it.
    if not common.is_verb and common.head is not None and common.head.index not in present:
        return False
    closed, opened = left_path[: left_path.index(common)], right_path[: right_path.index(common)]
    if opened and clauses.mark_before(opened[-1], sentence) == ",":
        branch = opened[-1]
        if branch.dep == "cc":
            return common.dep == "conj" or any(map(clauses.own_subject, common.dependents("conj")))
        if branch.dep in AFTER_COMMA[:-2] and branch.index > common.index:
            return True
        if branch.dep in AFTER_COMMA and branch.lower in ("including", "such", "as", "with", "however"):
            return True
    if closed and closed[-1].dep in FRONTED and closed[-1].index < common.index:
        if clauses.mark_after(closed[-1], sentence) == ",":
            return True
    return any(
        word.dep in ("appos", "relcl", "acl") and clauses.mark_before(word, sentence) == ","
        for word in closed
    )


def _ending(last: Piece, marks: list[Piece]) -> list[Piece]:
    kept = [mark for mark in marks if mark.text not in PAUSES]
    # A full stop that a rule wrote is not needed before another.
    last_stop = max((place for place, mark in enumerate(kept) if mark.text in STOPS), default=0)
    kept = [
        mark
        for place, mark in enumerate(kept)
        if place >= last_stop or mark.text != "." or mark.origin is not Origin.INSERTED
    ]
    if last.text.endswith("."):
        return [mark for mark in kept if mark.text != "."]
    stops = [mark for mark in kept if mark.text in STOPS] or [Piece(".", Origin.INSERTED)]
    # A comma inside the closing quotation mark gives its place to the full stop.
    if len(marks) > 1 and marks[0].text == "," and marks[1].text in clauses.QUOTES:
        return [stops[0], *(mark for mark in kept if mark not in stops)]
    return kept if stops[0] in kept else [*kept, *stops]
