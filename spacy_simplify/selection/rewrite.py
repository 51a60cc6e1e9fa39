"""A candidate as finished text."""

from dataclasses import dataclass

from spacy_simplify.syntax.candidate import Candidate
from spacy_simplify.syntax.edits import Edit, apply_edits, find_edits
from spacy_simplify.syntax.realiser import realise
from spacy_simplify.syntax.sentence import Sentence


@dataclass(frozen=True)
class Rewrite:
    candidate: Candidate
    text: str
    edits: tuple[Edit, ...]


def write_out(sentence: Sentence, candidate: Candidate) -> Rewrite:
    if not candidate.changes:
        return Rewrite(candidate, sentence.text, ())
    edits = find_edits(sentence, realise(sentence, candidate), candidate.changes)
    return Rewrite(candidate, apply_edits(sentence.text, edits, sentence.offset), tuple(edits))
