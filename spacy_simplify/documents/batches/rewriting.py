"""What a worker does: simplify passages with a pipeline that it loads once."""

import threading
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy
from spacy.language import Language
from spacy.tokens import Doc

from spacy_simplify.components.results import Simplification, simplification
from spacy_simplify.configuration.loading import load_pipeline
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.changes import allowed_edits, harmless_edits, written_apart
from spacy_simplify.documents.comparison import Comparison, Skip, compare, skips_of
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.decisions.honouring import Honoured, Rejection, decided_results, honour
from spacy_simplify.documents.formats.passages import PASSAGE_CHARACTERS, Passage, Role, weight
from spacy_simplify.documents.formats.placeholders import PLACEHOLDER
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.switches import closed_spans
from spacy_simplify.errors import SimplifyError
from spacy_simplify.grammar import lists
from spacy_simplify.readability.abbreviations import own_abbreviations
from spacy_simplify.syntax.edits import Edit
from spacy_simplify.syntax.revisions import Revision

TURNED_OFF = "turned off by a comment"
BLOCKED = "the rewrite would damage markup"
_PIPELINE_IN_USE = threading.Lock()


@dataclass(frozen=True)
class Alternatives:
    start_char: int
    end_char: int
    texts: tuple[str, ...]


@dataclass(frozen=True)
class Rewrite:
    """A passage's result. `comparison` counts offsets in its prose, the other fields in its raw text."""

    comparison: Comparison
    edits: tuple[Edit, ...] = ()
    skips: tuple[Skip, ...] = ()
    alternatives: tuple[Alternatives, ...] = ()
    problem: str | None = None
    sentence_starts: tuple[int, ...] = ()
    """In the prose."""
    honoured: Honoured | None = None
    apart: tuple[Edit, ...] = ()
    """In the prose: the edits of each change that reads otherwise when it is made alone."""
    revisions: tuple[Revision, ...] = ()


@lru_cache(maxsize=2)
def _pipeline(settings: Settings) -> Language:
    return load_pipeline(settings)


def rewrite_batch(
    settings: Settings, passages: Sequence[Passage], decisions: Decisions | None = None
) -> list[Rewrite]:
    # A Dask worker may have several threads.
    with _PIPELINE_IN_USE, own_abbreviations(settings.get("abbreviations", ())):
        return rewrite_passages(_pipeline(settings), passages, decisions)


def rewrite_passages(
    nlp: Language, passages: Sequence[Passage], decisions: Decisions | None = None
) -> list[Rewrite]:
    """A passage on which the pipeline fails comes back unchanged, with the problem."""
    fits = sum(weight(passage.text) for passage in passages) <= PASSAGE_CHARACTERS
    try:
        docs, size = (_doc(nlp, passage) for passage in passages), None if fits else 1
        if decisions is not None:
            decided = zip(passages, decided_results(nlp, docs, decisions, size), strict=True)
            return [_rewrite(passage, result, decisions, rejected) for passage, (result, rejected) in decided]
        results = map(_result, nlp.pipe(docs, batch_size=size))
        return [_rewrite(passage, result) for passage, result in zip(passages, results, strict=True)]
    except SimplifyError:  # A wrong setting or model, which no passage would survive.
        raise
    except Exception as error:
        if len(passages) > 1:
            return [rewrite_passages(nlp, [passage], decisions)[0] for passage in passages]
        cause = f"{type(error).__name__}: {str(error).partition(chr(10))[0][:200]}"
        return [Rewrite(compare(passages[0].text), problem=f"could not be simplified ({cause})")]


def _doc(nlp: Language, passage: Passage) -> Doc:
    doc = nlp.make_doc(passage.text)
    paragraph_starts = {end for _, end in passage.spans(Role.BREAK)}
    if paragraph_starts:
        # Setting `token.is_sent_start` scans the whole Doc each time.
        starts: Any = numpy.array(
            [[token.i == 0 or token.idx in paragraph_starts] for token in doc], "uint64"
        )
        doc.from_array(["SENT_START"], starts)
    fixed = (*passage.spans(Role.MARKUP, Role.CODE, Role.KEPT), *closed_spans(passage))
    fields = (field.span() for field in PLACEHOLDER.finditer(doc.text))
    marked = (doc.char_span(*span, alignment_mode="expand") for span in (*fixed, *fields))
    doc.spans["protected"] = [span for span in marked if span is not None]
    rooms = (doc.char_span(*span, alignment_mode="expand") for span in passage.room_for_lists())
    doc.spans[lists.PLACES] = [span for span in rooms if span is not None]
    return doc


def _result(doc: Doc) -> Simplification:
    result = simplification(doc)
    if result is None:
        raise SimplifyError("The pipeline has no simplifier. Install spacy-simplify again, with pip.")
    return result


def _rewrite(
    passage: Passage,
    result: Simplification,
    decisions: Decisions | None = None,
    rejections: Sequence[Rejection] = (),
) -> Rewrite:
    restorer, starts = Restorer(passage), [sentence.start_char for sentence in result.sentences]
    allowed, honoured = allowed_edits(passage, result), None
    if decisions is not None:
        allowed, honoured = honour(passage, result, allowed, decisions, rejections)
    by_sentence = defaultdict(list)
    for edit in allowed:
        by_sentence[max(0, bisect_right(starts, edit.start_char) - 1)].append(edit)
    kept: list[Edit] = []
    restored: list[Edit] = []
    apart: list[Edit] = []
    skips = skips_of(result) + [Skip(*left) for left in restorer.kept()]
    for index, edits in by_sentence.items():
        start, end = result.sentences[index].start_char, result.sentences[index].end_char
        own = restorer.restore(start, end, edits)
        if own is None:
            skips.append(Skip(start, end, BLOCKED))
            edits, own = harmless_edits(restorer, result, result.sentences[index], edits)
        apart += written_apart(result, result.sentences[index], edits)
        kept += edits
        restored += own
    skips += [Skip(*span, TURNED_OFF) for span in closed_spans(passage)]
    skips.sort(key=lambda skip: skip.start_char)
    comparison = compare(restorer.text, kept, skips)
    return Rewrite(
        comparison,
        tuple(restored),
        tuple(Skip(*restorer.raw_range(skip.start_char, skip.end_char), skip.reason) for skip in skips),
        tuple(
            Alternatives(*restorer.raw_range(sentence.start_char, sentence.end_char), sentence.alternatives)
            for sentence in result.sentences
            if len(sentence.alternatives) > 1
        ),
        sentence_starts=tuple(starts),
        honoured=honoured,
        apart=tuple(apart),
        revisions=tuple(revision for sentence in result.sentences for revision in sentence.revisions),
    )
