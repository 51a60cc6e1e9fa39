"""Generation: the best rewrite in the forest that the guard accepts."""

from dataclasses import dataclass

from spacy_simplify.engines.qg.forest import Choice, Objective, Option, chosen_options, read_off
from spacy_simplify.engines.qg.generation import ForestBuilder
from spacy_simplify.engines.qg.grammar import Grammar
from spacy_simplify.engines.qg.program import select
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Candidate, unchanged

TRIES_PER_CANDIDATE = 12


@dataclass(frozen=True)
class QGEngine:
    grammar: Grammar
    objective: Objective
    solver: str = "dp"
    count_unchanged: bool = True
    word_list: bool = True

    def forest(self, guard: OpenGuard) -> Choice:
        return ForestBuilder(
            self.grammar, guard, count_unchanged=self.count_unchanged, word_list=self.word_list
        ).build()

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        """Solve, then ban one of the solution's rules at a time to reach the next best."""
        root = self.forest(guard)
        if not any(root.options[0].choices()):
            return [unchanged(guard.sentence)]
        solved: dict[frozenset[Option], tuple[Candidate, list[Option]]] = {}

        def solve(banned: frozenset[Option]) -> float:
            if banned not in solved:
                selection = select(root, self.objective, self.solver, banned)
                used = [option for option in chosen_options(root, selection) if option.change]
                solved[banned] = read_off(root, selection, self.objective), used
            return solved[banned][0].score

        accepted: dict[frozenset[object], Candidate] = {}
        frontier: list[frozenset[Option]] = [frozenset()]
        for _ in range(TRIES_PER_CANDIDATE * limit):
            if not frontier:
                break
            banned = max(frontier, key=solve)
            frontier.remove(banned)
            candidate, used = solved[banned]
            if not used:
                break
            is_safe = _has_words(candidate) and guard.objection(candidate) is None
            if is_safe:
                accepted.setdefault(frozenset(candidate.changes), candidate)
                if len(accepted) == limit:
                    break
            suspects = (
                used if is_safe else [o for o in used if o.change and o.change.kind != "substitute"] or used
            )
            frontier += [bans for option in suspects if (bans := banned | {option}) not in solved]
        return [*accepted.values(), unchanged(guard.sentence)]


def _has_words(candidate: Candidate) -> bool:
    """What (1f) is for. With the guard off, deletions can empty a sentence that still earns its `wps`."""
    return all(any(map(str.isalnum, "".join(p.text for p in pieces))) for pieces in candidate.sentences)
