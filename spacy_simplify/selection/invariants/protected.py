"""Invariant 4: protected text stays, whole and as written. `selection.protection` finds it."""

from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Origin
from spacy_simplify.syntax.layout import Layout


def is_touched(layout: Layout, task: Task) -> bool:
    if not task.protected:
        return False
    changes, words = layout.candidate.changes, task.sentence.words
    if all(change.kind == "substitute" for change in changes):
        return not all(task.fixed.isdisjoint(change.words) for change in changes)
    rows = [
        [
            p.source if p.origin is Origin.KEPT and p.text == words[p.source or 0].text else None
            for p in pieces
        ]
        for pieces in layout.worded
    ]
    return not all(
        any(run.start in row and row[row.index(run.start) :][: len(run)] == list(run) for row in rows)
        for run in task.protected
    )
