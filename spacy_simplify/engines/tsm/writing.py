"""Turn the leaves of a simplified tree into the pieces of a candidate."""

from collections.abc import Sequence
from dataclasses import replace

from spacy_simplify.engines.tsm.marks import Marks
from spacy_simplify.engines.tsm.splitting import Draft
from spacy_simplify.engines.tsm.substitution import Substitution
from spacy_simplify.syntax.candidate import Origin, Piece, Pieces, keep, substitute
from spacy_simplify.syntax.sentence import Sentence, Word


def write(
    sentence: Sentence, draft: Draft, words: Sequence[Word], substitutions: Sequence[Substitution] = ()
) -> Pieces:
    """`words` are the draft's words that were not dropped, in their new order."""
    change = draft.split.change if draft.split else None
    copied = draft.part.copy.words if draft.part.copy else ()
    last_copied = next((word for word in reversed(words) if word in copied), None)
    marks = Marks(sentence, words, detached=draft.split.cut.words if draft.split else ())
    replaced = {word: each for each in substitutions for word in each.words}
    pieces: list[Piece] = []
    previous = None
    for word in words:
        substitution = replaced.get(word)
        if substitution is None or word is substitution.words[0]:
            closing, opening = marks.between(previous, word)
            if previous not in copied:
                pieces += closing
            elif word in copied:  # The realiser would take the hyphen of a copy for a dash.
                pieces += (
                    replace(p, origin=Origin.COPIED, change=change) if p.text == "-" else p for p in closing
                )
            pieces += opening
            if substitution is not None:
                pieces += substitute(substitution.change)
            elif word in copied and word.lower in ("a", "an") and word is copied[0]:
                pieces.append(Piece("the", Origin.INSERTED, None, change))
            elif word is draft.inflected and draft.split:
                pieces.append(Piece(draft.split.completion.finite, Origin.KEPT, word.index, change))
            elif word in copied:
                pieces.append(Piece(word.text, Origin.COPIED, word.index, change))
            else:
                pieces += keep([word])
        if draft.split and draft.split.completion.copula and word is last_copied:
            pieces.append(Piece(draft.split.completion.copula, Origin.INSERTED, None, change))
        previous = word
    return (*pieces, *marks.between(previous, None)[0])
