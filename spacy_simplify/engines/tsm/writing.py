"""Turn the leaves of a simplified tree into the pieces of a candidate."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from spacy_simplify.engines.tsm.marks import Marks
from spacy_simplify.engines.tsm.splitting import Draft
from spacy_simplify.engines.tsm.substitution import Substitution
from spacy_simplify.selection.guard.wording import Wording
from spacy_simplify.syntax.candidate import Change, Origin, Piece, Pieces, keep, substitute
from spacy_simplify.syntax.sentence import Sentence, Word


def write(
    sentence: Sentence, draft: Draft, words: Sequence[Word], substitutions: Sequence[Substitution] = ()
) -> Pieces:
    """`words` are the draft's words that were not dropped, in their new order."""
    wording = draft.split.completion.wording if draft.split else Wording()
    change = draft.split.change if draft.split else None
    copied = draft.part.copy.words if draft.part.copy else ()
    words = sorted(words, key=lambda word: word.index in wording.moved)
    own = [word for word in words if word not in copied]
    marks = Marks(sentence, words, is_detached=draft.split is not None)
    added = _added(sentence, draft, own)
    replaced = {word: each for each in substitutions for word in each.words}
    forms = dict(wording.forms)
    pieces: list[Piece] = []
    previous = anchor = None
    for word in words:
        substitution = replaced.get(word)
        if substitution is None or word is substitution.words[0]:
            closing, opening = marks.between(previous, word)
            pieces += closing if previous not in copied or word in copied else ()
            pieces += added.pop(anchor, ()) if word not in copied else ()
            pieces += opening
            if substitution is not None:
                pieces += substitute(substitution.change)
            elif word in copied:
                pieces.append(Piece(word.text, Origin.COPIED, word.index, change))
            elif word.index in forms:
                pieces.append(Piece(forms[word.index], Origin.KEPT, word.index, change))
            else:
                pieces += keep([word])
        previous, anchor = word, anchor if word in copied else word
    # The comma of "However," goes with its word.
    gone = {index for each in substitutions for index in each.change.words}
    pieces = [piece for piece in pieces if piece.origin is not Origin.KEPT or piece.source not in gone]
    return (*pieces, *(piece for run in added.values() for piece in run), *marks.between(previous, None)[0])


def _added(sentence: Sentence, draft: Draft, own: Sequence[Word]) -> dict[Word | None, list[Piece]]:
    """The words that a split adds, by the word that each run follows. None stands for the start."""
    runs: dict[Word | None, list[Piece]] = defaultdict(list)
    if draft.led_by is not None:
        runs[None] += _pieces(draft.led_by.completion.wording.host_opening, draft.led_by.change, sentence)
    if draft.split is not None:
        for position, texts in draft.split.completion.wording.added:
            anchor = next((word for word in reversed(own) if word.index < position), None)
            runs[anchor] += _pieces(texts, draft.split.change, sentence)
            if anchor is own[0] and anchor.dep == "prep":  # "In the sequel, ..."
                runs[anchor].append(Piece(",", Origin.INSERTED, None, draft.split.change))
    return runs


def _pieces(texts: Sequence[str], change: Change, sentence: Sentence) -> Iterator[Piece]:
    for text in texts:
        if text.startswith("@"):
            noun = sentence.words[int(text[1:])]
            yield Piece(noun.text, Origin.MENTION, noun.index, change)
        else:
            yield Piece(text, Origin.INSERTED, None, change)
            if text in ("however", "meanwhile"):
                yield Piece(",", Origin.INSERTED, None, change)
