"""A sentence with some of its changes, as finished text."""

from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.candidate import Candidate
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.patching import revision_of
from spacy_simplify.syntax.sentence import Sentence


@dataclass(frozen=True)
class Rewrite:
    changes: tuple[Wording, ...]
    text: str
    edits: tuple[Edit, ...]


def rewrite(sentence: Sentence, changes: Sequence[Wording]) -> Rewrite:
    revisions = [each.named_revision for each in changes]
    # A list takes the white space after its sentence.
    text = sentence.text.ljust(max((patch.end for each in revisions for patch in each.patches), default=0))
    edits = compose(text, revisions, sentence.offset) if changes else []
    return Rewrite(tuple(changes), apply_edits(text, edits, sentence.offset), tuple(edits))


def write_out(sentence: Sentence, candidate: Candidate) -> Rewrite:
    """A decoder's whole candidate, for tuning it."""
    edits = compose(sentence.text, [revision_of(sentence, candidate)]) if candidate.changes else []
    return Rewrite((), apply_edits(sentence.text, edits), tuple(edits))
