"""Decoding: the best rewrites in a sentence's forest."""

import math
from dataclasses import dataclass

from spacy_simplify.engines.qg.forest import Choice, Objective, Option, chosen_options, read_off
from spacy_simplify.engines.qg.generation import ForestBuilder, measure
from spacy_simplify.engines.qg.grammar import Count, Grammar
from spacy_simplify.engines.qg.program import select
from spacy_simplify.selection.task import GaveUp, Task
from spacy_simplify.syntax.candidate import Candidate, keep

TRIES_PER_CANDIDATE = 12
OFFERED = Count(1, 2)
"""The counts given to a change of the bundled grammar."""


@dataclass(frozen=True)
class QGDecoder:
    grammar: Grammar
    objective: Objective
    solver: str = "dp"
    count_unchanged: bool = True
    word_list: bool = True

    @property
    def vouched(self) -> bool:
        return self.grammar.vouched

    def forest(self, task: Task) -> Choice:
        return ForestBuilder(self.grammar, task, count_unchanged=self.count_unchanged).build()

    def decode(self, task: Task, limit: int) -> list[Candidate]:
        """Solve, then ban one of the solution's rules at a time to reach the next best."""
        root = self.forest(task)
        solved: dict[frozenset[Option], tuple[Candidate, list[Option]]] = {}

        def solve(banned: frozenset[Option]) -> float:
            if banned not in solved:
                selection = select(root, self.objective, self.solver, banned)
                used = [option for option in chosen_options(root, selection) if option.change]
                solved[banned] = read_off(root, selection, self.objective), used
            return solved[banned][0].score

        found: dict[frozenset[object], Candidate] = {}
        frontier: list[frozenset[Option]] = [frozenset()]
        for _ in range(TRIES_PER_CANDIDATE * limit):
            if not frontier or len(found) == limit:
                break
            banned = max(frontier, key=solve)
            frontier.remove(banned)
            candidate, used = solved[banned]
            if not used or _has_words(candidate):
                found.setdefault(frozenset(candidate.changes), candidate)
            frontier += [bans for option in used if (bans := banned | {option}) not in solved]
        if not found:
            raise GaveUp("every rewrite leaves an empty sentence")
        return list(found.values())

    def worth(self, offer: Candidate, task: Task) -> float:
        """What the change adds to the objective (1a)."""
        sentence, change = task.sentence, offer.changes[0]
        if change.kind == "substitute" and not self.word_list:
            learned = ForestBuilder(self.grammar, task, count_unchanged=True).substitutions()
            if all((own.words, own.substitute) != (change.words, change.substitute) for own in learned):
                return -math.inf
        pieces = tuple(piece for each in offer.sentences for piece in each)
        before, after = (Option((), *measure(each, sentence)) for each in (keep(sentence.words), pieces))
        after.log_probability = math.log(OFFERED.applied / OFFERED.seen)
        gain = self.objective.value(after) - self.objective.value(before)
        return gain + self.objective.wps * (len(offer.sentences) - 1)


def _has_words(candidate: Candidate) -> bool:
    """What (1f) is for: deletions can empty a sentence that still earns its `wps`."""
    return all(any(map(str.isalnum, "".join(p.text for p in pieces))) for pieces in candidate.sentences)
