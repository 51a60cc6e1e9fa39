"""The changes that are worth putting to the guard, each a replacement for a run of source words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from spacy_simplify.engines.phrase.candidates import FULL_STOP, rule_name
from spacy_simplify.engines.phrase.model import PhraseModel
from spacy_simplify.engines.phrase.options import shared_ends
from spacy_simplify.engines.phrase.table import Entry, PhraseTable, Scores, Words
from spacy_simplify.selection.eligibility import bracket_depth
from spacy_simplify.selection.guard import Guard
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, Origin, Piece, Pieces, substitute
from spacy_simplify.syntax.sentence import Sentence, Word

PRONOUNS = frozenset(("he", "she", "it", "they"))
LEAST_TRUSTED = -1.1
"""A user's substitution is offered if their pairs make it at least one time in three: ln(1/3)."""
MOST_MARKS = 4


@dataclass(frozen=True)
class Proposal:
    start: int
    end: int
    pieces: Pieces
    change: Change
    scores: Scores | None = None
    """Those of the table entry that it came from, if any."""


def substitutions(words: Words, model: PhraseModel, table: PhraseTable, guard: Guard) -> Iterator[Proposal]:
    """Those of a user's table, and those of the guard's list for all other words."""
    taken: set[int] = set()
    for proposal in _trusted(words, table, model.capitals) if model.vouched else ():
        if guard.permits(proposal.change):
            taken.update(proposal.change.words)
            yield proposal
    for change in guard.substitutions:
        if taken.isdisjoint(change.words):
            yield Proposal(change.words[0], change.words[-1] + 1, substitute(change), change)


def _trusted(words: Words, table: PhraseTable, capitals: Mapping[str, str]) -> Iterator[Proposal]:
    """The usual rewordings of a user's table, without entries that have context or only drop words."""
    for start in range(len(words)):
        for end in range(start + 1, min(start + table.longest, len(words)) + 1):
            source = words[start:end]
            for target, scores in table.entries(source, 4):
                if scores[0] < LEAST_TRUSTED or shared_ends(source, target) != (0, 0):
                    continue
                if set(target) <= set(source) or not all(word.replace("-", "").isalpha() for word in target):
                    continue
                texts = tuple(capitals.get(word, word) for word in target)
                change = Change(
                    rule_name(source, target), "substitute", tuple(range(start, end)), texts, True
                )
                yield Proposal(start, end, substitute(change), change, scores)


def deletions(words: Words, guard: Guard) -> Iterator[Proposal]:
    """ "Oslo (the capital) is big" -> "Oslo is big"."""
    for phrase in guard.deletions:
        span = _with_enclosing_marks(phrase, words, guard.sentence)
        if span is not None:
            change = Change(rule_name(words[span.start : span.stop], ()), "delete", tuple(span))
            yield Proposal(span.start, span.stop, (), change)


def _with_enclosing_marks(phrase: tuple[int, ...], words: Words, sentence: Sentence) -> range | None:
    """The least run around a phrase that leaves no bracket or quotation mark without its partner."""
    start, end = phrase[0], phrase[-1] + 1
    if sentence.bracketed.issuperset(phrase):
        while start > 0 and words[start] not in ("(", "["):
            start -= 1
    for stop in range(end, min(end + MOST_MARKS, len(words)) + 1):
        if stop > end and not sentence.words[stop - 1].is_punct:
            break
        inside = list(words[start:stop])
        if (
            bracket_depth(inside) is not None
            and inside.count('"') % 2 == 0
            and inside.count("“") == inside.count("”")
        ):
            return range(start, stop)
    return None


def splits(words: Words, table: PhraseTable, guard: Guard) -> Iterator[Proposal]:
    """The entries that write a full stop where a phrase may be detached: ", which" -> ". it"."""
    for word in filter(guard.may_detach, guard.sentence.words):
        # The second sentence starts with the phrase, or else after the mark that closes it.
        cut = word.first if word.head is None or word.index > word.head.index else word.last + 2
        tried = set()
        for start, source, (target, scores) in _entries_around(cut, words, table):
            before, after = shared_ends(source, target)
            stop, *opening = [text for text in target[before : len(target) - after] if text != ","] or [""]
            key = start + before, start + len(source) - after, tuple(opening)
            if stop == FULL_STOP and all(map(str.isalpha, opening)) and key not in tried:
                tried.add(key)
                change = Change(rule_name(source, target), "split", tuple(range(word.first, word.last + 1)))
                for pieces in _wordings(opening, word, change):
                    yield Proposal(key[0], key[1], pieces, change, scores)


def _entries_around(cut: int, words: Words, table: PhraseTable) -> Iterator[tuple[int, Words, Entry]]:
    """The entries for up to two words on either side of a place, each with its start and its source."""
    for start in range(max(cut - 2, 1), min(cut + 1, len(words))):
        for end in range(max(cut, start + 1), min(cut + 3, len(words))):
            for entry in table.entries(words[start:end]):
                yield start, words[start:end], entry


def _wordings(opening: list[str], detached: Word, change: Change) -> Iterator[Pieces]:
    """A learned pronoun guesses at gender, so it becomes a mention of each noun that it may mean."""
    texts = [FULL_STOP, *opening]
    if opening[:1] == ["however"]:
        texts.insert(2, ",")
    written = tuple(Piece(text, Origin.INSERTED, None, change) for text in texts)
    if PRONOUNS.isdisjoint(opening):
        yield written
        return
    for noun in dict.fromkeys((detached.head, clauses.topic_of(detached))):
        if noun is not None and not noun.is_verb:
            mention = Piece("", Origin.MENTION, noun.index, change)
            yield tuple(mention if piece.text in PRONOUNS else piece for piece in written)
