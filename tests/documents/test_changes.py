"""A swap inside words that another change moves, so that dropping one rewords the other's edits."""

import pytest

from spacy_simplify.components.results import SentenceResult, Simplification
from spacy_simplify.documents.batches.rewriting import BLOCKED, _rewrite
from spacy_simplify.documents.checking.suggestions import suggestions
from spacy_simplify.documents.formats.markdown import SYNTAX, markdown_segments
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.documents.formats.switches import with_switches
from spacy_simplify.syntax.edits import apply_edits
from spacy_simplify.syntax.revisions import MOVED, Patch, Revision, Run

SOURCE = "We left when they purchased it."
SWAPPED, TURNED, BOTH = (
    "We left when they bought it.",
    "They purchased it. So we left.",
    "They bought it. So we left.",
)
SWAP = Revision(("swap",), ("substitute",), (Patch(18, 27, (Run("bought"),)),), change="s")
RUNS = Run("They "), Run("purchased it", MOVED, 18, 30), Run(". So we left")
TURN = Revision(("turn",), ("reorder",), (Patch(0, 30, RUNS),), change="t")


def rewritten(markdown):
    (passage,) = with_switches(cut_passages(markdown_segments(markdown), syntax=SYNTAX), "a.md")
    starts = range(0, len(passage.text), len(SOURCE) + 1)
    sentences = tuple(SentenceResult(at, at + len(SOURCE), BOTH, (), None, (TURN, SWAP)) for at in starts)
    edits = Simplification("", (), sentences, source=passage.text).edits_without([])
    return passage, _rewrite(passage, Simplification("", tuple(edits), sentences, source=passage.text))


def test_markup_stops_one_change_and_only_where_it_stands():
    text = f"{SOURCE} {SOURCE.replace('left', 'left[^1]')}"
    _, rewrite = rewritten(text)
    assert apply_edits(text, rewrite.edits) == f"{BOTH} {SWAPPED.replace('left', 'left[^1]')}"
    assert [(skip.start_char, skip.reason) for skip in rewrite.skips] == [(len(SOURCE) + 1, BLOCKED)]


@pytest.mark.parametrize(("rule", "expected"), [("turn", SWAPPED), ("swap", TURNED)])
def test_a_comment_stops_one_change(rule, expected):
    comment = f"<!-- spacy-simplify: off {rule} -->\n"
    assert apply_edits(comment + SOURCE, rewritten(comment + SOURCE)[1].edits) == comment + expected


def test_each_suggestion_can_be_taken_alone():
    passage, rewrite = rewritten(SOURCE)
    found = suggestions(Restorer(passage), rewrite)
    assert {one.rule: apply_edits(SOURCE, [one]) for one in found} == {"turn": TURNED, "swap": SWAPPED}
