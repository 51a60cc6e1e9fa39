"""A candidate's sentences taken apart: which source words each holds, and what it adds."""

from dataclasses import dataclass, field

from spacy_simplify.selection.guard.wording import START
from spacy_simplify.syntax.candidate import Origin, Piece, covered
from spacy_simplify.syntax.punctuation import is_mark
from spacy_simplify.syntax.sentence import Sentence


@dataclass
class Layout:
    """One output sentence, without its punctuation."""

    words: list[int] = field(default_factory=list)
    """The source words that it carries, in output order."""
    added: dict[int, tuple[str, ...]] = field(default_factory=dict)
    """Runs of other words, by the source word that each follows, or by `START`."""
    forms: dict[int, str] = field(default_factory=dict)


def lay_out(pieces: list[Piece], sentence: Sentence) -> Layout:
    """What a user's own rule wrote is left out, as the user answers for it."""
    layout = Layout()
    for piece in pieces:
        if is_mark(sentence, piece):
            continue
        carried = [index for index in covered(piece) if not sentence.words[index].is_punct]
        trusted = piece.change is not None and piece.change.vouched
        if carried and not (piece.origin is Origin.KEPT and _is_connective(carried[0], layout, sentence)):
            if piece.origin is not Origin.SUBSTITUTED or carried[0] not in layout.words:
                layout.words += carried
            if piece.origin is Origin.KEPT and piece.text != sentence.words[carried[0]].text and not trusted:
                layout.forms[carried[0]] = piece.text
        elif not trusted:
            anchor = layout.words[-1] if layout.words else START
            word = f"@{piece.source}" if piece.origin is Origin.MENTION else piece.text.lower()
            layout.added[anchor] = (*layout.added.get(anchor, ()), word)
    return layout


def _is_connective(index: int, layout: Layout, sentence: Sentence) -> bool:
    """A conjunction that opens a new sentence counts as added, whether it was kept or written again."""
    word = sentence.words[index]
    opens_source = all(other.is_punct for other in sentence.words[:index])
    return not layout.words and not opens_source and (word.dep == "cc" or word.lower in ("so", "yet"))
