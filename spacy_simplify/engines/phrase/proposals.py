"""The changes that are worth putting to the guard, each a replacement for a run of source words."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from spacy_simplify.engines.phrase.candidates import FULL_STOP, rule_name
from spacy_simplify.engines.phrase.options import shared_ends
from spacy_simplify.engines.phrase.table import PhraseTable, Scores, Words
from spacy_simplify.selection.guard import Guard
from spacy_simplify.selection.guard.eligibility import bracket_depth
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


def listed_substitutions(guard: Guard) -> Iterator[Proposal]:
    for change in guard.substitutions:
        yield Proposal(change.words[0], change.words[-1] + 1, substitute(change), change)


def trusted_substitutions(
    words: Words, table: PhraseTable, capitals: Mapping[str, str]
) -> Iterator[Proposal]:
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
    for word in guard.sentence.words:
        if not guard.may_detach(word):
            continue
        cut = word.first if word.head is None or word.index > word.head.index else word.last + 2
        tried = set()
        for start in range(max(cut - 2, 1), min(cut + 1, len(words))):
            for end in range(max(cut, start + 1), min(cut + 2, len(words) - 1) + 1):
                source = words[start:end]
                for target, scores in table.entries(source):
                    before, after = shared_ends(source, target)
                    span, new = range(start + before, end - after), target[before : len(target) - after]
                    if (
                        new[:1] == (FULL_STOP,)
                        and all(map(str.isalpha, new[1:]))
                        and (span, new) not in tried
                    ):
                        tried.add((span, new))
                        detached = tuple(range(word.first, word.last + 1))
                        change = Change(rule_name(source, target), "split", detached)
                        for pieces in _wordings(new, word, change):
                            yield Proposal(span.start, span.stop, pieces, change, scores)


def _wordings(new: Words, detached: Word, change: Change) -> Iterator[Pieces]:
    """A learned pronoun guesses at gender, so it becomes a mention of each noun that it may mean."""
    if PRONOUNS.isdisjoint(new):
        yield tuple(Piece(text, Origin.INSERTED, None, change) for text in new)
        return
    verb = next((word for word in detached.ancestors() if word.is_verb), None)
    for noun in dict.fromkeys((detached.head, clauses.referent_of_subject(verb) if verb else None)):
        if noun is not None and not noun.is_verb:
            yield tuple(
                Piece("", Origin.MENTION, noun.index, change)
                if text in PRONOUNS
                else Piece(text, Origin.INSERTED, None, change)
                for text in new
            )
