"""With the guard on, the decoder's options are the changes that the guard accepts one at a time."""

from collections.abc import Iterable, Iterator

from spacy_simplify.engines.phrase.candidates import cut_sentences
from spacy_simplify.engines.phrase.features import UNSEEN, phrase_features
from spacy_simplify.engines.phrase.options import Option, shared_ends
from spacy_simplify.engines.phrase.proposals import Proposal
from spacy_simplify.engines.phrase.table import PhraseTable, Words
from spacy_simplify.selection.guard import Guard
from spacy_simplify.syntax.candidate import Candidate, keep
from spacy_simplify.syntax.realiser import realise


def licensed_options(
    words: Words, proposals: Iterable[Proposal], table: PhraseTable, guard: Guard, *, null_phrases: bool
) -> list[Option]:
    """Without `null_phrases`, words can go only inside a longer phrase of the table."""
    source = keep(guard.sentence.words)
    options: list[Option] = []
    offered: set[Words] = set()
    for proposal in proposals:
        if not guard.permits(proposal.change):
            continue
        pieces = (*source[: proposal.start], *proposal.pieces, *source[proposal.end :])
        candidate = Candidate(cut_sentences(pieces, guard.sentence), (proposal.change,))
        if guard.objection(candidate) is not None:
            continue
        # The language model is to judge the words as they will stand, with commas and articles mended.
        output = tuple(piece.text.lower() for piece in realise(guard.sentence, candidate))
        if output == words or output in offered:
            continue
        offered.add(output)
        found = _phrases(words, output, proposal, table, guard)
        if proposal.change.kind == "delete" and not null_phrases:
            found = (option for option in found if option.target and not option.features[UNSEEN])
        options += found
    return options


def _phrases(
    words: Words, output: Words, proposal: Proposal, table: PhraseTable, guard: Guard
) -> Iterator[Option]:
    """The change as a phrase of its own, and as part of each longer phrase that the table has."""
    first = min(proposal.start, shared_ends(words, output)[0])
    stop = max(proposal.end, len(words) - shared_ends(words[first:][::-1], output[first:][::-1])[0])
    growth, change, parsed = len(output) - len(words), proposal.change, guard.sentence.words
    for start in range(max(0, min(first, stop - table.longest)), first + 1):
        for end in range(stop, min(len(words), max(stop, start + table.longest)) + 1):
            source, target = words[start:end], output[start : end + growth]
            scores = next((entry.scores for entry in table.entries(source) if entry.target == target), None)
            if scores is None and (start, end) != (first, stop):
                continue
            scores = scores or proposal.scores
            features = phrase_features(
                scores or table.unseen(source), len(target), change.kind, scores is None
            )
            pieces = (
                *keep(parsed[start : proposal.start]),
                *proposal.pieces,
                *keep(parsed[proposal.end : end]),
            )
            yield Option(start, end, target, features, change, pieces)
