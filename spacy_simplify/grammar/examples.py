"""Run the sentences that a rule says it must change, and those that it must leave."""

from collections.abc import Callable, Iterator

from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.rule_files import RuleFile
from spacy_simplify.grammar.rules import Rule
from spacy_simplify.selection.screening import Case, screen
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.sentence import Sentence


def failures(rule: Rule, parse: Callable[[str], Sentence]) -> Iterator[str]:
    """The rule is tried alone, under its exceptions and the invariants, with no judge."""
    for example, gives in rule.examples:
        case = _tried(rule, parse(example))
        if gives not in (results := [wording.text for wording in case.open]):
            refusals = ", ".join(str(proposal.refused) for proposal in case.proposals)
            outcome = (
                f"gives {' or '.join(map(repr, results))}"
                if results
                else f"is refused ({refusals})"
                if refusals
                else "is not matched"
            )
            yield f"{rule.place}: {rule.name} should give {gives!r}, but {example!r} {outcome}."
    for sentence in rule.leaves:
        for wording in _tried(rule, parse(sentence)).open:
            yield f"{rule.place}: {rule.name} should leave {sentence!r}, but gives {wording.text!r}."


def _tried(rule: Rule, sentence: Sentence) -> Case:
    task = Task(sentence)
    case = Case(task, list(Grammar([RuleFile([rule])]).propose(task)))
    screen(case, Settings(), (), 0)
    return case
