"""The best derivations that the guard accepts."""

from dataclasses import dataclass

from spacy_simplify.engines.tsm.decoder import Decoder
from spacy_simplify.engines.tsm.tables import Model
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.readability.language_model import TrigramModel
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.syntax.candidate import Candidate, Change, unchanged

TRIES_PER_CANDIDATE = 8
MOST_BRANCHES = 8
"""How many of a result's changes are banned in turn. Each ban costs a decoding of the whole sentence."""


@dataclass(frozen=True)
class TSMEngine:
    model: Model
    weights: Weights
    language_model: TrigramModel

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        """Decode, then ban one of the result's changes at a time to reach the next best."""
        if not (guard.may_restructure() or self.model.vouched or guard.substitutions):
            return [unchanged(guard.sentence)]
        decoder = Decoder(self.model, self.weights, self.language_model, guard)
        tried: set[frozenset[Change]] = {frozenset()}
        frontier = {frozenset[Change](): decoder.decode()}
        accepted: dict[frozenset[Change], Candidate] = {}
        for _ in range(TRIES_PER_CANDIDATE * limit):
            if not frontier:
                break
            banned = max(frontier, key=lambda bans: frontier[bans].score)
            candidate = frontier.pop(banned)
            suspects = list(candidate.changes)
            if guard.objection(candidate) is not None:
                suspects = [change for change in suspects if change.kind != "substitute"] or suspects
            elif suspects:
                accepted.setdefault(frozenset(suspects), candidate)
                if len(accepted) == limit:
                    break
            for bans in (banned | {change} for change in suspects[-MOST_BRANCHES:]):
                if bans not in tried:
                    tried.add(bans)
                    frontier[bans] = decoder.decode(bans)
        return [*sorted(accepted.values(), key=lambda each: -each.score), unchanged(guard.sentence)]
