"""Cut a freely written rewrite into single changes, each traced to source words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cache

import spacy
from spacy.tokenizer import Tokenizer

from spacy_simplify.engines.neural.prompts import plain
from spacy_simplify.lexicon.classes import FUNCTION_WORDS, PERSONAL_PRONOUNS
from spacy_simplify.lexicon.inflection import inflect
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Candidate, Change, Origin, Piece, applied, keep
from spacy_simplify.syntax.sentence import Sentence, Word

PREFIX = "neural:"
LONGEST_OLD, LONGEST_NEW = 4, 3
ARTICLES, DETERMINERS = ("a", "an"), ("the", "this", "these", "that", "those")


@dataclass(frozen=True)
class Difference:
    start: int
    end: int
    new: tuple[str, ...]


def changes(sentence: Sentence, rewrite: str) -> Iterator[Candidate]:
    old = [plain(word.lower) for word in sentence.words]
    new = [token.lower_ for token in _tokenizer()(rewrite)]
    blocks = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    differences = [Difference(a, b, tuple(new[c:d])) for kind, a, b, c, d in blocks if kind != "equal"]
    for each in differences:
        others = [other for other in differences if other is not each]
        gone = {*old[each.start : each.end]} & {word for other in others for word in other.new}
        come = {*each.new} & {word for other in others for word in old[other.start : other.end]}
        if "." in each.new:
            found = _split(each, others, sentence)
        elif gone | come <= FUNCTION_WORDS:
            found = _swap(each, sentence) if each.new else _deletion(each, sentence)
        else:
            continue
        if found is not None:
            yield found


@cache
def _tokenizer() -> Tokenizer:
    return spacy.blank("en").tokenizer


def _swap(difference: Difference, sentence: Sentence) -> Candidate | None:
    """ "A considerable sum" -> "A large sum"."""
    words, new = sentence.words[difference.start : difference.end], difference.new
    if words and words[0].lower in ARTICLES and new[0] in ARTICLES:
        words, new = words[1:], new[1:]
    old = [word.lower for word in words]
    if (
        not (0 < len(old) <= LONGEST_OLD and 0 < len(new) <= LONGEST_NEW)
        or not "".join((*old, *new)).isalpha()
    ):
        return None
    if words[0].tag == "TO" and words[-1].is_verb:
        return None
    is_shorter = sum(map(count_syllables, new)) < sum(map(count_syllables, old))
    is_commoner = min(map(commonness, new)) > min(map(commonness, old))
    if FUNCTION_WORDS.issuperset(old) or not (is_shorter or is_commoner) or not min(map(commonness, new)):
        return None
    rule = f"{PREFIX}{' '.join(old)}>{' '.join(new)}"
    return applied(Change(rule, "substitute", tuple(word.index for word in words), new), sentence)


def _deletion(difference: Difference, sentence: Sentence) -> Candidate | None:
    words = sentence.words[difference.start : difference.end]
    if all(word.is_punct or word.lower in FUNCTION_WORDS for word in words):
        return None
    return applied(Change(f"{PREFIX}delete", "delete", tuple(word.index for word in words)), sentence)


def _split(cut: Difference, others: Sequence[Difference], sentence: Sentence) -> Candidate | None:
    """ "The mill shut in May, leaving ten idle" -> "The mill shut in May. This left ten idle"."""
    words, stop = sentence.words, cut.new.index(".")
    end, new = cut.end, cut.new[stop + 1 :]
    if end < len(words) and words[end].dep == "cc":
        end, new = end + 1, (*new, words[end].lower)
    for other in others:
        if other.new == ("also",) and other.start == other.end and 0 < other.start - end <= 2:
            end, new = other.end, (*new, *(word.lower for word in words[end : other.start]), "also")
    if stop or "." in new or not cut.start or all(word.is_punct for word in words[end:]):
        return None
    # "Although it rained, we went" -> "It rained. But we went".
    dropped = {other.start for other in others if not other.new and other.end == other.start + 1}
    first = [word for word in words[: cut.start] if not (word.index in dropped and _opens(word, cut))]
    change = Change(f"{PREFIX}split", "split", tuple(range(cut.start, len(words))))
    opening = _opening(new, words[cut.start : end], first, change)
    return None if opening is None else Candidate((keep(first), (*opening, *keep(words[end:]))), (change,))


def _opens(word: Word, cut: Difference) -> bool:
    return word.dep == "mark" and word.head is not None and cut.start - 1 <= word.head.last <= cut.end


def _opening(
    new: Sequence[str], replaced: Sequence[Word], earlier: Sequence[Word], change: Change
) -> list[Piece] | None:
    """The words with which a new sentence starts."""
    pieces: list[Piece] = []
    for text in new:
        same = [word for word in reversed(earlier) if word.lower == text]
        if piece := _kept(text, replaced, change):
            pieces.append(piece)
        elif same and same[0].dep in clauses.AUXILIARIES and (same[0].tag == "MD" or _is_shared(replaced)):
            pieces.append(Piece(text, Origin.COPIED, same[0].index, change))
        elif same and text in PERSONAL_PRONOUNS and same[0].dep in clauses.SUBJECTS:
            pieces.append(Piece(text, Origin.MENTION, same[0].index, change))
        elif text in FUNCTION_WORDS:
            pieces.append(Piece(text, Origin.INSERTED, None, change))
        elif same:
            noun = min(same, key=lambda word: word.dep not in clauses.SUBJECTS)
            # The realiser words a second mention, so the head of the phrase stands for all of it.
            while pieces and _belongs(pieces[-1], noun):
                pieces.pop()
            pieces.append(Piece(text, Origin.MENTION, noun.index, change))
        else:
            return None
    mentions = [
        word for p in pieces if p.origin is Origin.MENTION for word in earlier if word.index == p.source
    ]
    return (
        pieces if len(mentions) < 2 and all(word.is_noun or word.tag == "PRP" for word in mentions) else None
    )


def _kept(text: str, replaced: Sequence[Word], change: Change) -> Piece | None:
    for word in replaced:
        if word.lower == text and word.dep != "cc":
            return keep([word])[0]
        for tag in ("VBZ", "VBD", "VBP") if word.is_verb and text not in FUNCTION_WORDS else ():
            if inflect(word.lemma, tag) == text:
                return Piece(text, Origin.KEPT, word.index, change, tag)
    return None


def _is_shared(replaced: Sequence[Word]) -> bool:
    return any(word.dep == "cc" for word in replaced)


def _belongs(piece: Piece, noun: Word) -> bool:
    if piece.origin is Origin.MENTION:
        return noun.first <= (piece.source or 0) < noun.index
    return piece.origin is Origin.INSERTED and piece.text in DETERMINERS
