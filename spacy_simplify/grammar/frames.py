"""Say the frame of a conjunct again: "She said that A and B" -> "She said that A. She also said B"."""

from spacy_simplify.lexicon.classes import SPEECH_VERBS, word_class
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.auxiliaries import shared_auxiliaries
from spacy_simplify.syntax.candidate import Change, Origin, Piece
from spacy_simplify.syntax.sentence import Sentence, Word

LONGEST_FRAME = 7


def frame(
    phrase: Word,
    model: Word,
    sentence: Sentence,
    change: Change,
    *,
    also: bool = False,
    is_outer: bool = False,
) -> tuple[Piece, ...]:
    """The subject and all that leads from it up to `model`, which `phrase` is to stand in the place of.

    Empty if that is too long, or holds more than a run of plain words.
    """
    while model.dep == "conj" and model.head is not None and not clauses.own_subject(model):
        model = model.head
    verb: Word | None = model
    words = shared_auxiliaries(phrase)
    if is_outer or not model.is_verb or clauses.own_subject(phrase) or not clauses.own_subject(model):
        verb = next((other for other in model.ancestors() if other.is_verb and _has_subject(other)), None)
        if verb is None or verb.index > model.first:
            return ()
        lead = sentence.words[clauses.predicate_start(verb) : model.first]
        words = [*shared_auxiliaries(verb), *lead, *_shared_opening(phrase, model, sentence)]
        if len(words) > LONGEST_FRAME or any(word.is_punct or word.dep == "cc" for word in words):
            return ()
    subject = clauses.referent_of_subject(verb) if verb else None
    if subject is None:
        return ()
    words = [
        word
        for word in words
        if word.lower != "also"
        and not (word.dep == "advmod" and word.head is verb and word.lower in word_class("minor-adverbs"))
    ]
    pieces = [Piece(word.text, Origin.COPIED, word.index, change) for word in words]
    if also and not any(word.lower == "also" for word in phrase.children):
        own = phrase.dependent(*clauses.AUXILIARIES) or phrase
        if not words and (own is not phrase or own.lemma == "be"):
            return ()
        is_auxiliary = bool(words) and (words[0].dep in clauses.AUXILIARIES or words[0].lemma == "be")
        pieces.insert(is_auxiliary, Piece("also", Origin.INSERTED, None, change))
    return Piece(subject.text, Origin.MENTION, subject.index, change), *pieces


def outer_frame(top: Word, said: list[Piece], sentence: Sentence, change: Change) -> tuple[Piece, ...]:
    """ "She said that" for a phrase cut from her words, or "In that case," for one under a condition."""
    sources = {piece.source for piece in said if piece.origin is not Origin.MENTION}
    for word in (top, *top.ancestors()):
        verb = word.head
        if verb is None or verb.index in sources and word.dep == "ccomp":
            continue
        if (
            word.dep == "ccomp"
            and word is not top
            and verb.lemma in SPEECH_VERBS - word_class("denial-hints")
        ):
            return frame(top, word, sentence, change, is_outer=True) if verb.index < word.index else ()
        conditions = (
            child
            for child in verb.children
            if child.index < verb.index and clauses.is_condition(child, sentence)
        )
        if word is top and top.dep == "conj" and any(conditions) and said[0].text != "but":
            return tuple(Piece(text, Origin.INSERTED, None, change) for text in ("in", "that", "case", ","))
    return ()


def _has_subject(verb: Word) -> bool:
    return clauses.subject_of(verb) is not None and (
        verb.dep == "conj" or clauses.finite_word(verb) is not None
    )


def _shared_opening(phrase: Word, model: Word, sentence: Sentence) -> list[Word]:
    """The "to" of "aims to cut costs and [to] raise pay", or the "that" of a second reported clause."""
    opener = sentence.words[model.first]
    is_shared = opener.head is model and opener.lower in ("to", "that") and opener.dep in ("aux", "mark")
    return [opener] if is_shared and sentence.lower_at(phrase.first) != opener.lower else []
