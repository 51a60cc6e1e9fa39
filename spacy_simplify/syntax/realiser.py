"""The one place that turns a candidate into words: mentions, punctuation, capitals, a/an."""

from dataclasses import replace

from spacy_simplify.lexicon.inflection import indefinite_article
from spacy_simplify.lexicon.tables import is_proper
from spacy_simplify.syntax import clauses, mentions, punctuation
from spacy_simplify.syntax.candidate import Candidate, Origin, Piece, covered
from spacy_simplify.syntax.sentence import Sentence, Word


def realise(sentence: Sentence, candidate: Candidate) -> list[Piece]:
    """The final tokens of a candidate, all of its sentences in one list."""
    return [piece for pieces in realise_each(sentence, candidate) for piece in pieces]


def realise_each(sentence: Sentence, candidate: Candidate) -> list[list[Piece]]:
    drafts = [list(pieces) for pieces in candidate.sentences]
    if len(drafts) == 1 and all(change.kind == "substitute" for change in candidate.changes):
        return [_spell(sentence, drafts[0])]
    _put_full_mention_first(sentence, drafts)
    tokens: list[list[Piece]] = []
    topic: Word | None = None
    for draft in drafts:
        subject = _subject(sentence, draft) if len(drafts) > 1 else None
        worded: list[Piece] = []
        for piece, following in zip(draft, [*draft[1:], None], strict=False):
            possessor = following is not None and following.text == "'s"
            worded += _word_mention(sentence, piece, None if possessor else topic, subject)
        worded = _before_opening_mark(worded)
        tokens.append(_spell(sentence, punctuation.mend(sentence, worded, is_last=draft is drafts[-1])))
        topic = subject
    return tokens


def _before_opening_mark(draft: list[Piece]) -> list[Piece]:
    """A connective goes before the mark that opens its sentence: But 'local' may mean far."""
    if len(draft) < 3 or draft[0].text not in (*clauses.QUOTES, "(", "[") or draft[0].source is None:
        return draft
    end = next((place for place, piece in enumerate(draft) if place and covered(piece)), 1)
    belongs_later = draft[end].source == draft[0].source + 1
    return [*draft[1:end], draft[0], *draft[end:]] if belongs_later else draft


def _put_full_mention_first(sentence: Sentence, drafts: list[list[Piece]]) -> None:
    """Swap a short mention with the full noun phrase if it would come before it."""
    for number, draft in enumerate(drafts):
        for mention in [piece for piece in draft if piece.origin is Origin.MENTION]:
            noun = sentence.words[mention.source or 0]
            later = next((d for d in drafts[number + 1 :] if any(noun.index in covered(p) for p in d)), None)
            if later is None:
                continue
            inside = [
                position
                for position, piece in enumerate(later)
                if piece.source is not None and noun.first <= piece.source <= noun.last
            ]
            start, end = inside[0], inside[-1] + 1
            while start > 0 and punctuation.is_mark(sentence, later[start - 1]):
                start -= 1
            while end < len(later) and punctuation.is_mark(sentence, later[end]):
                end += 1
            position = draft.index(mention)
            full = later[start:end]
            while full[-1].text in punctuation.PAUSES:
                full.pop()
            draft[position : position + 1] = full
            later[start:end] = [mention]


def _subject(sentence: Sentence, draft: list[Piece]) -> Word | None:
    """The noun that an output sentence is about, to which a pronoun in the next would refer."""
    best: tuple[int, Word] | None = None
    for position, piece in enumerate(draft):
        if piece.source is None:
            continue
        word = sentence.words[piece.source]
        if piece.origin is Origin.MENTION and position < 5:
            return word
        if word.dep in clauses.SUBJECTS and covered(piece):
            depth = sum(1 for _ in word.ancestors())
            if best is None or depth < best[0]:
                best = depth, word
    return best[1] if best else None


def _word_mention(sentence: Sentence, piece: Piece, topic: Word | None, subject: Word | None) -> list[Piece]:
    if piece.origin is not Origin.MENTION or piece.source is None:
        return [piece]
    noun = sentence.words[piece.source]
    pronoun = mentions.pronoun_for(noun) if subject is noun else None
    short = mentions.short_form(noun, sentence)
    if pronoun and (short is None or noun is topic):
        short = [pronoun]
    return [
        Piece(word, Origin.INSERTED, None, piece.change)
        if isinstance(word, str)
        else Piece(word.text, Origin.COPIED, word.index, piece.change)
        for word in short or mentions.core_phrase(noun, sentence)
    ]


def _spell(sentence: Sentence, pieces: list[Piece]) -> list[Piece]:
    """Set capitals where a word's place has changed, and new articles. `composing` mends the source's own."""
    opening = next((word.index for word in sentence.words if not word.is_punct), 0)
    words = [position for position, piece in enumerate(pieces) if not punctuation.is_mark(sentence, piece)]
    for position, following in zip(words, [*words[1:], None], strict=False):
        piece = pieces[position]
        text = piece.text
        if text in ("a", "an") and following and piece.origin is not Origin.KEPT:
            text = text[0] + indefinite_article(pieces[following].text)[1:]
        if position == words[0] or pieces[position - 1].text == ":" and pieces[position - 1].source is None:
            if text.islower() and (piece.source != opening or sentence.words[opening].text[0].isupper()):
                text = text[0].upper() + text[1:]
        elif (
            piece.source == opening
            and _capital_by_place(sentence.words[opening])
            and not _opens_quote(pieces, position)
        ):
            text = text[0].lower() + text[1:]
        if text != piece.text:
            pieces[position] = replace(piece, text=text)
    return pieces


def _capital_by_place(word: Word) -> bool:
    """Whether a first word has its capital only because it came first."""
    if word.is_name or word.text == "I" or word.text[1:] != word.lower[1:]:
        return False
    return not word.tag.startswith(("JJ", "NN")) or not is_proper(word.lower)


def _opens_quote(pieces: list[Piece], position: int) -> bool:
    return pieces[position - 1].text in clauses.QUOTES and pieces[position - 1].source == 0
