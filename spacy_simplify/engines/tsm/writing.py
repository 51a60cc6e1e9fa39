"""Turn the leaves of a simplified tree into the pieces of a candidate."""

from collections.abc import Sequence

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
    marks = Marks(sentence, words, is_detached=draft.split is not None)
    replaced = {word: each for each in substitutions for word in each.words}
    pieces: list[Piece] = []
    previous = None
    for word in words:
        substitution = replaced.get(word)
        if substitution is None or word is substitution.words[0]:
            closing, opening = marks.between(previous, word)
            pieces += closing if previous not in copied or word in copied else ()
            pieces += opening
            if substitution is not None:
                pieces += substitute(substitution.change)
            elif word in copied:
                pieces.append(Piece(word.text, Origin.COPIED, word.index, change))
            else:
                pieces += keep([word])
        if draft.split and draft.split.completion.copula and word is last_copied:
            pieces.append(Piece(draft.split.completion.copula, Origin.INSERTED, None, change))
        previous = word
    return (*pieces, *marks.between(previous, None)[0])
