"""The paper's decoder: the best derivations of a sentence."""

from dataclasses import dataclass

from spacy_simplify.engines.tsm import offers
from spacy_simplify.engines.tsm.search import Search
from spacy_simplify.engines.tsm.tables import Model
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.readability.language_model import TrigramModel
from spacy_simplify.selection.task import GaveUp, Task
from spacy_simplify.syntax.candidate import Candidate, Change

TRIES_PER_CANDIDATE = 8
MOST_BRANCHES = 8
"""How many of a result's changes are banned in turn. Each ban costs a search of the whole sentence."""


@dataclass(frozen=True)
class TSMDecoder:
    model: Model
    weights: Weights
    language_model: TrigramModel

    @property
    def vouched(self) -> bool:
        return self.model.vouched

    def decode(self, task: Task, limit: int) -> list[Candidate]:
        """Search, then ban one of the result's changes at a time to reach the next best."""
        if task.sentence.root is None:
            raise GaveUp("no words")
        search = Search(self.model, self.weights, self.language_model, task)
        tried: set[frozenset[Change]] = {frozenset()}
        frontier = {frozenset[Change](): search.best()}
        found: dict[frozenset[Change], Candidate] = {}
        for _ in range(TRIES_PER_CANDIDATE * limit):
            banned = max(frontier, key=lambda bans: frontier[bans].score)
            candidate = frontier.pop(banned)
            found.setdefault(frozenset(candidate.changes), candidate)
            if len(found) == limit:
                break
            for bans in (banned | {change} for change in candidate.changes[-MOST_BRANCHES:]):
                if bans not in tried:
                    tried.add(bans)
                    frontier[bans] = search.best(bans)
            if not frontier:
                break
        return sorted(found.values(), key=lambda each: -each.score)

    def worth(self, offer: Candidate, task: Task) -> float:
        return self.weights.licence_bias + offers.gain(self.model, self.weights, offer, task.sentence)
