"""The grammar's substitutions and deletions one by one, for the combined simplifier."""

from spacy_simplify.engines.qg.forest import all_choices
from spacy_simplify.engines.qg.generation import ForestBuilder
from spacy_simplify.engines.qg.grammar import Grammar
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Change


def offer(grammar: Grammar, guard: OpenGuard) -> list[Change]:
    builder = ForestBuilder(grammar, guard, count_unchanged=True, splits=False)
    if "delete" not in guard.operations:
        return list(builder.substitutions())
    options = (option for choice in all_choices(builder.build()) for option in choice.options)
    return [o.change for o in options if o.change is not None and o.change.kind in ("substitute", "delete")]
