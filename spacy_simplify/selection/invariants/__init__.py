"""What no rewrite may do, whichever engine, rule or model proposed it. Nothing here knows a rule by name.

Each check yields the names of the ways in which a candidate breaks it. docs/architecture.md lists them.
"""

from spacy_simplify.selection.invariants import content, force, protected, sentences
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate
from spacy_simplify.syntax.layout import Layout

CHECKS = {"content": content.faults, "force": force.faults, "grammar": sentences.faults}


def violation(candidate: Candidate, task: Task, layout: Layout | None = None) -> str | None:
    """The first invariant that a candidate breaks, as in "force:condition"."""
    layout = layout or Layout(task.sentence, candidate)
    if limit := broken_limit(layout, task):
        return limit
    for invariant, faults in CHECKS.items():
        if fault := next(faults(layout), None):
            return f"{invariant}:{fault}"
    return None


def broken_limit(layout: Layout, task: Task) -> str | None:
    """What holds even with the guard off."""
    if any(change.kind not in task.operations for change in layout.candidate.changes):
        return "operations"
    return "protected" if protected.is_touched(layout, task) else None
