"""Which of a sentence's changes a document's comments and markup allow."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from spacy_simplify.components.results import SentenceResult, Simplification
from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.switches import is_off
from spacy_simplify.syntax.edits import Edit


def group_changes(edits: Sequence[Edit], sentence_starts: Sequence[int]) -> dict[tuple[int, str], list[int]]:
    """By the number of the sentence and the change, the positions of its edits."""
    groups = defaultdict(list)
    for position, edit in enumerate(edits):
        groups[max(0, bisect_right(sentence_starts, edit.start_char) - 1), edit.change].append(position)
    return groups


def allowed_edits(passage: Passage, result: Simplification) -> Sequence[Edit]:
    """Those of the changes whose rules no comment turns off."""
    if not passage.switches:
        return result.edits
    edits = []
    for sentence in result.sentences:
        refused = {
            edit.change
            for edit in _only(result, sentence, _changes(sentence))
            if any(is_off(passage, edit.start_char, rule) for rule in edit.rules)
        }
        edits += _only(result, sentence, set(_changes(sentence)) - refused)
    return edits


def harmless_edits(
    restorer: Restorer, result: Simplification, sentence: SentenceResult, edits: Sequence[Edit]
) -> tuple[list[Edit], list[Edit]]:
    """Those of the edits' changes that spare the markup, as edits of the prose and of the file."""
    wanted, kept = {edit.change for edit in edits}, list[str]()
    best: tuple[list[Edit], list[Edit]] = [], []
    for change in filter(wanted.__contains__, _changes(sentence)):
        trial = _only(result, sentence, [*kept, change])
        if (restored := restorer.restore(sentence.start_char, sentence.end_char, trial)) is not None:
            kept, best = [*kept, change], (trial, restored)
    return best


def written_apart(result: Simplification, sentence: SentenceResult, edits: Sequence[Edit]) -> Iterator[Edit]:
    """The edits of each change that reads otherwise when made alone, like a swap in a moved clause."""
    made = {edit.change for edit in edits}
    for change in filter(made.__contains__, _changes(sentence)) if len(made) > 1 else ():
        alone = _only(result, sentence, [change])
        if alone != [edit for edit in edits if edit.change == change]:
            yield from alone


def _changes(sentence: SentenceResult) -> list[str]:
    return [revision.change for revision in sentence.revisions]


def _only(result: Simplification, sentence: SentenceResult, changes: Collection[str]) -> list[Edit]:
    """One sentence at a time: a repeat of it has the same changes, but may have other markup."""
    others = [change for change in _changes(sentence) if change not in changes]
    return replace(result, edits=(), sentences=(sentence,)).edits_without(others)
