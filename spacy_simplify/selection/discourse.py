"""Keep a document coherent across its sentences: pronouns, terms and openings."""

from collections.abc import Mapping, Sequence

from spacy_simplify.lexicon.inflection import base_form
from spacy_simplify.readability.segments import sentence_spans
from spacy_simplify.selection.rewrite import rewrite
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax import clauses, referents
from spacy_simplify.syntax.candidate import Candidate, Origin
from spacy_simplify.syntax.sentence import Sentence, Word

PRONOUN_REACH = 6
"""A pronoun among the first words of a sentence looks back for its referent."""
LONG_OPENING = 3
PRONOUNS = {"it": "it", "its": "it", "they": "they", "their": "they"} | dict.fromkeys(
    ("he", "his", "she", "her"), "person"
)


def objection(
    new: Wording,
    chosen: Sequence[Wording],
    before: Sequence[str],
    following: Sentence | None,
    terms: Mapping[str, str],
) -> str | None:
    """`before` has the two sentences before this one, and `terms` the substitutes that nouns have had."""
    if new.change.kind in ("substitute", "delete"):
        term = None if new.proposal.own else term_of(new)
        return "document:one-term" if term and terms.get(term[0], term[1]) != term[1] else None
    if _steals_referent(new.candidate, new.sentence, following):
        return "document:next-pronoun"
    if _parts_a_speech(new.candidate, following):
        return "document:speech-goes-on"
    splits = [each for each in (*chosen, new) if each.change.kind == "split"]
    is_alone = len(splits) == 1 and not before and following is None
    if (
        new in splits
        and not is_alone
        and _repeats_opening(rewrite(new.sentence, splits).text, before, following)
    ):
        return "document:same-opening"
    return None


def _steals_referent(candidate: Candidate, sentence: Sentence, following: Sentence | None) -> bool:
    """Whether a rewrite ends on a new subject that the next sentence's pronoun could be taken to mean.

    After "The firm bought a mill, which closed.", "It" is the firm. After "The mill closed.", it is not.
    """
    if following is None or sentence.root is None:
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
        return referents.is_person(noun) or (noun.is_name and not referents.is_thing(noun))
    return pronoun == "it" and not referents.is_person(noun)


def _parts_a_speech(candidate: Candidate, following: Sentence | None) -> bool:
    """Whether "he said" would leave its place between two quotations, which then read as two speakers."""
    is_fronted = any(
        piece.text == ":" and piece.origin is Origin.INSERTED for piece in candidate.sentences[0]
    )
    return is_fronted and following is not None and following.words[0].text in clauses.QUOTES


def openings(text: str) -> list[tuple[str, ...]]:
    """The first words of each sentence. A name of two words counts as long."""
    starts = [text[start:end].split()[:LONG_OPENING] for start, end in sentence_spans(text)]
    return [tuple(words[:2] if words[1:] and words[1].istitle() else words) for words in starts]


def _repeats_opening(text: str, before: Sequence[str], following: Sentence | None) -> bool:
    """Whether a split makes three sentences in a row start with the same long noun phrase."""
    earlier = [opening for each in before for opening in openings(each)][-2:]
    row = [*earlier, *openings(text), *openings(following.text if following else "")[:1]]
    return any(
        row[n] == row[n + 1] == row[n + 2] and row[n][0] not in ("It", "He", "She", "They")
        for n in range(len(row) - 2)
    )


def term_of(wording: Wording) -> tuple[str, str] | None:
    """The lemmas of a noun and its substitute. Other words may differ by sense; a term should not."""
    change = wording.change
    noun = wording.sentence.words[change.words[-1]] if change.kind == "substitute" else None
    if noun is None or not noun.is_noun or len(change.words) > 1 or not change.substitute:
        return None
    return noun.lemma, base_form(change.substitute[-1], noun.tag)
