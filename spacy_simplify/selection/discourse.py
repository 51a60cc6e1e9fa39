"""Keep a document coherent across its sentences: pronouns, terms and openings."""

from collections.abc import Sequence

from spacy_simplify.lexicon.inflection import base_form
from spacy_simplify.readability.segments import sentence_spans
from spacy_simplify.selection.rewrite import Rewrite
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Candidate, Change, Origin
from spacy_simplify.syntax.sentence import Sentence, Word

PRONOUN_REACH = 6
"""A pronoun among the first words of a sentence looks back for its referent."""
LONG_OPENING = 3
PRONOUNS = {"it": "it", "its": "it", "they": "they", "their": "they"} | dict.fromkeys(
    ("he", "his", "she", "her"), "person"
)


def steals_referent(candidate: Candidate, sentence: Sentence, following: Sentence | None) -> bool:
    """Whether a rewrite ends on a new subject that the next sentence's pronoun could be taken to mean.

    After "The firm bought a mill, which closed.", "It" is the firm. After "The mill closed.", it is not.
    """
    if (
        following is None
        or sentence.root is None
        or all(c.kind in ("substitute", "delete") for c in candidate.changes)
    ):
        return False
    pronoun = next(
        (PRONOUNS[word.lower] for word in following.words[:PRONOUN_REACH] if word.lower in PRONOUNS), None
    )
    old, new = clauses.own_subject(sentence.root), _promoted(candidate, sentence)
    if pronoun is None or old is None or new is None or new is old:
        return False
    return _agrees(old, pronoun) and _agrees(new, pronoun)


def _promoted(candidate: Candidate, sentence: Sentence) -> Word | None:
    """The noun that opens the last output sentence, if it was no subject in the source."""
    for piece in candidate.sentences[-1][:2]:
        if piece.origin is Origin.MENTION and piece.source is not None:
            return sentence.words[piece.source]
    said = [sentence.words[piece.source] for piece in candidate.sentences[-1] if piece.source is not None]
    if candidate.sentences[-1][0].text in ("this", "these") and said:
        clause = next((word for word in said if word.dep == "relcl"), None)
        return clause.head if clause else None
    agents = (
        word for word in said if word.head is not None and word.head.dep == "agent" and word.head not in said
    )
    return next(agents, None)


def _agrees(noun: Word, pronoun: str) -> bool:
    if clauses.is_plural(noun):
        return pronoun == "they"
    if pronoun == "person":
        return clauses.is_person(noun) or (noun.is_name and not clauses.is_thing(noun))
    return pronoun == "it" and not clauses.is_person(noun)


def parts_a_speech(candidate: Candidate, following: Sentence | None) -> bool:
    """Whether "he said" would leave its place between two quotations, which then read as two speakers."""
    is_fronted = any(
        piece.text == ":" and piece.origin is Origin.INSERTED for piece in candidate.sentences[0]
    )
    return is_fronted and following is not None and following.words[0].text in clauses.QUOTES


def openings(text: str) -> list[tuple[str, ...]]:
    """The first words of each sentence. A name of two words counts as long."""
    starts = [text[start:end].split()[:LONG_OPENING] for start, end in sentence_spans(text)]
    return [tuple(words[:2] if words[1:] and words[1].istitle() else words) for words in starts]


def repeats_opening(rewrite: Rewrite, before: Sequence[str], following: Sentence | None) -> bool:
    """Whether a split makes three sentences in a row start with the same long noun phrase."""
    if len(rewrite.candidate.sentences) == 1:
        return False
    earlier = [opening for text in before for opening in openings(text)][-2:]
    row = [*earlier, *openings(rewrite.text), *openings(following.text if following else "")[:1]]
    return any(
        row[n] == row[n + 1] == row[n + 2] and row[n][0] not in ("It", "He", "She", "They")
        for n in range(len(row) - 2)
    )


def term_of(change: Change, sentence: Sentence) -> tuple[str, str] | None:
    """The lemmas of a noun and its substitute. Other words may differ by sense; a term should not."""
    noun = sentence.words[change.words[-1]] if change.kind == "substitute" else None
    if noun is None or not noun.is_noun or len(change.words) > 1 or not change.substitute:
        return None
    return noun.lemma, base_form(change.substitute[-1], noun.tag)
