"""From a candidate to the patches that turn its source into it."""

import re
from bisect import bisect_left
from collections.abc import Sequence

from spacy_simplify.lexicon.inflection import base_form, inflect
from spacy_simplify.syntax import clauses, realiser
from spacy_simplify.syntax.candidate import OPERATIONS, Candidate, Change, Origin, Piece
from spacy_simplify.syntax.revisions import MOVED, NEW, REPEATED, Patch, Respelling, Revision, Run
from spacy_simplify.syntax.sentence import Sentence

CLINGS_LEFT = re.compile(r"[,.;:!?%)\]}”»]|['’](s|re|ve|ll|d|m)?$|n['’]t$")
CLINGS_RIGHT = ("(", "[", "{", "“", "‘", "«", "$", "£", "€")
ORIGINS = {Origin.KEPT: MOVED, Origin.COPIED: REPEATED}


def revision_of(sentence: Sentence, candidate: Candidate, tokens: Sequence[Piece] | None = None) -> Revision:
    """All that a candidate does, as one change. `tokens` are its realised words, if they are at hand."""
    changes = candidate.changes
    rules = tuple(dict.fromkeys(change.rule for change in changes))
    kinds = tuple(kind for kind in OPERATIONS if any(change.kind == kind for change in changes))
    if len(changes) == 1 and kinds == ("substitute",) and is_swap(changes[0]):
        return _swap(sentence, changes[0])
    tokens = realiser.realise(sentence, candidate) if tokens is None else tokens
    words, patches = sentence.words, []
    left_token = left_word = -1
    for token, word in [*_anchors(tokens), (len(tokens), len(words))]:
        if token > left_token + 1 or word > left_word + 1:
            start = words[left_word].end if left_word >= 0 else 0
            end = words[word].start if word < len(words) else len(sentence.text)
            patches.append(Patch(start, end, _runs(sentence, tokens, left_token + 1, token)))
        left_token, left_word = token, word
    kept = ((words[p.source], p) for p in tokens if p.origin is Origin.KEPT and p.source is not None)
    respellings = (
        Respelling(w.start, w.end, piece.text, piece.tag) for w, piece in kept if piece.text != w.text
    )
    return Revision(rules, kinds, tuple(patches), tuple(respellings))


def is_swap(change: Change) -> bool:
    """Whether a change puts some words in the place of one unbroken run."""
    is_run = bool(change.words) and change.words[-1] - change.words[0] == len(change.words) - 1
    return change.kind == "substitute" and is_run and bool(change.substitute)


def _swap(sentence: Sentence, change: Change) -> Revision:
    first, last = sentence.words[change.words[0]], sentence.words[change.words[-1]]
    text = "".join(word if CLINGS_LEFT.match(word) else f" {word}" for word in change.substitute)
    start, previous = first.start, sentence.words[max(first.index - 1, 0)]
    if text[0] != " ":
        start = previous.end if first.index else start
    elif not (sentence.is_joined(first.index) and CLINGS_LEFT.match(first.text)):
        text = text[1:]
    if first.text[0].isupper() and text.islower() and (first.text != "I" or not first.index):
        text = text[0].upper() + text[1:]
    tag = clauses.true_tag(first) or first.tag
    lemma = base_form(change.substitute[0], tag) if first.is_verb else ""
    verb = lemma if lemma and lemma != "be" and inflect(lemma, tag) == change.substitute[0] else ""
    return Revision((change.rule,), ("substitute",), (Patch(start, last.end, (Run(text),)),), verb=verb)


def _anchors(tokens: Sequence[Piece]) -> list[tuple[int, int]]:
    """The longest run of source words that is still in order."""
    kept = [(n, piece.source) for n, piece in enumerate(tokens) if piece.origin is Origin.KEPT]
    tails: list[int] = []
    chains: list[tuple] = []
    for position, source in kept:
        length = bisect_left(tails, source or 0)
        tails[length : length + 1] = [source or 0]
        chains[length : length + 1] = [((position, source), chains[length - 1] if length else ())]
    anchors, chain = [], chains[-1] if chains else ()
    while chain:
        anchor, chain = chain
        anchors.append(anchor)
    return anchors[::-1]


def _runs(sentence: Sentence, tokens: Sequence[Piece], start: int, end: int) -> tuple[Run, ...]:
    runs: list[Run] = []
    for position in range(start, end):
        piece, space = tokens[position], _space(sentence, tokens, position)
        origin = ORIGINS.get(piece.origin, NEW) if piece.source is not None else NEW
        word, before = sentence.words[piece.source or 0], tokens[position - 1]
        if origin == NEW or origin == REPEATED and piece.text.lower() != word.lower:
            runs.append(Run(space + piece.text))
        elif runs and runs[-1].origin == origin and before.source == word.index - 1:
            runs[-1] = Run(runs[-1].text + space + word.text, origin, runs[-1].start, word.end)
        else:
            runs += [
                Run(space),
                Run(word.text if origin == MOVED else piece.text, origin, word.start, word.end),
            ]
    return tuple(run for run in (*runs, Run(_space(sentence, tokens, end))) if run.text)


def _space(sentence: Sentence, tokens: Sequence[Piece], position: int) -> str:
    """The white space before a token."""
    if not 0 < position < len(tokens):
        return ""
    left, right = tokens[position - 1], tokens[position]
    copied = (Origin.KEPT, Origin.COPIED)
    before = left.source if left.origin in copied else None
    after = right.source if right.origin in copied else None
    if before is not None and after == before + 1:
        return "" if sentence.is_joined(before + 1) else " "
    if CLINGS_LEFT.match(right.text) and not right.text[1:2].isdigit() and right.text != "'":
        return ""
    if left.text in CLINGS_RIGHT:
        return ""
    if left.text in ('"', "'") and before is not None and _opens(sentence, before):
        return ""
    return "" if right.text in ('"', "'") and after is not None and not _opens(sentence, after) else " "


def _opens(sentence: Sentence, index: int) -> bool:
    return sentence.is_joined(index + 1) and not sentence.words[index + 1].is_punct
