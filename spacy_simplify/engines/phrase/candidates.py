"""From the decoder's phrases to pieces that are traced to the source."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from spacy_simplify.engines.phrase.features import phrase_features
from spacy_simplify.engines.phrase.lattice import Derivation
from spacy_simplify.engines.phrase.options import Option, shared_ends
from spacy_simplify.engines.phrase.table import SCORES, Words
from spacy_simplify.syntax.candidate import Candidate, Change, Origin, Piece, Pieces, keep
from spacy_simplify.syntax.punctuation import is_mark
from spacy_simplify.syntax.sentence import Sentence

FULL_STOP = "."


def rule_name(source: Words, target: Words) -> str:
    return f"phrase:{' '.join(source)}>{' '.join(target) or 'NULL'}"


def trace(option: Option, sentence: Sentence, capitals: Mapping[str, str]) -> Option:
    """Give a table option its change, which leaves out the words that both sides share at their ends.

    "is located in" -> "is in" deletes, ", and he" -> ". he" splits, and all else substitutes.
    """
    words, target = sentence.words[option.start : option.end], option.target
    source = tuple(word.lower for word in words)
    if source == target:
        return option
    before, after = shared_ends(source, target)
    if before + after == len(source):
        # A change needs a source word, so an insertion takes in its neighbour.
        before, after = (before - 1, after) if before else (before, after - 1)
    old, new = words[before : len(words) - after], target[before : len(target) - after]
    spelling = {word.lower: word.text for word in old if word.index or word.is_name}
    texts = tuple(spelling.get(text) or capitals.get(text, text) for text in new)
    goes_on = old[-1].index + 1 < len(sentence.words)
    kind = "split" if FULL_STOP in (new if goes_on else new[:-1]) else "substitute" if new else "delete"
    change = Change(rule_name(source, target), kind, tuple(word.index for word in old), texts)
    written = (
        Piece(text, Origin.SUBSTITUTED, old[0].index, change)
        if any(map(str.isalnum, text))
        else Piece(text, Origin.INSERTED, None, change)
        for text in texts
    )
    pieces = (*keep(words[:before]), *written, *keep(words[len(words) - after :]))
    features = phrase_features(option.features[:SCORES], len(target), kind)
    return replace(option, features=features, change=change, pieces=pieces)


def to_candidate(derivation: Derivation, sentence: Sentence) -> Candidate:
    pieces: list[Piece] = []
    moved: list[int] = []
    changes, furthest = [], 0
    for option in derivation.options:
        pieces += option.pieces if option.change else keep(sentence.words[option.start : option.end])
        if option.change:
            changes.append(option.change)
        if option.target:
            if option.start < furthest:
                moved += range(option.start, option.end)
            furthest = max(furthest, option.end)
    if moved:
        changes.append(Change("phrase:distortion", "reorder", tuple(sorted(moved))))
    return Candidate(cut_sentences(pieces, sentence), tuple(changes), derivation.score)


def cut_sentences(pieces: Sequence[Piece], sentence: Sentence) -> tuple[Pieces, ...]:
    """Start a sentence at the first word after each full stop that a split wrote."""
    sentences: list[list[Piece]] = [[]]
    has_word = is_closed = False
    for piece in pieces:
        is_word = not is_mark(sentence, piece)
        if is_closed and (is_word or piece.text in ("(", "[", "“")):
            sentences.append([])
            has_word = is_closed = False
        sentences[-1].append(piece)
        has_word |= is_word
        is_closed |= (
            has_word and piece.text == FULL_STOP and piece.change is not None and piece.change.kind == "split"
        )
    return tuple(map(tuple, sentences))
