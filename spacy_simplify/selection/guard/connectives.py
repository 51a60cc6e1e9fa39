"""When a "however" inside a sentence may become a "But" at its start."""

from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Origin, Piece, covered, keep
from spacy_simplify.syntax.sentence import Sentence, Word

CONTRASTS = ("but", "yet", "although", "though", "while", "whereas", "despite", "still", ";", ":")
LONGEST_LEAD = 8


def interrupting_however(sentence: Sentence) -> Word | None:
    """The "however" of "The mayor, however, refused", which parts the opening words from their verb."""
    verb = sentence.root
    word = next((child for child in verb.children if child.lower == "however"), None) if verb else None
    if (
        verb is None
        or word is None
        or word.children
        or not 1 < word.index < min(verb.index, LONGEST_LEAD + 2)
    ):
        return None
    if sentence.lower_at(word.index - 1) != "," or sentence.lower_at(word.index + 1) != ",":
        return None
    lead = sentence.words[: word.index - 1]
    if lead[0].tag == "CC" or any(other.text in (",", *clauses.QUOTES) for other in lead):
        return None
    return None if any(other.lower in CONTRASTS for other in sentence.words) else word


def undo_opening_but(pieces: list[Piece], sentence: Sentence) -> list[Piece] | None:
    """The pieces with "however" back in its place, if they open with the "but" that stands for it."""
    however = interrupting_however(sentence)
    if however is None or not pieces or (pieces[0].origin, pieces[0].text) != (Origin.INSERTED, "but"):
        return None
    rest = pieces[1:]
    place = next((n for n, piece in enumerate(rest) if any(i > however.index for i in covered(piece))), None)
    return None if place is None else [*rest[:place], *keep([however]), *rest[place:]]
