"""The combined engine: one grammar's structures, every grammar's words, and the ranker's choice."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from spacy_simplify.selection import discourse
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.selection.overlay import Scored, ladder
from spacy_simplify.selection.ranker import Ranker
from spacy_simplify.syntax.candidate import Candidate, Change
from spacy_simplify.syntax.sentence import Sentence

LEAST_GAIN = 0.05
LARGEST_SUBSTITUTION_GAIN = 0.5
"""So that "although" -> "but" does not win over the split that takes the same word."""
LARGEST_DELETED_SHARE = 0.55


@dataclass(frozen=True)
class CombinedEngine:
    structures: Callable[[OpenGuard], tuple[list[Candidate], list[Change]]]
    """Gives the sentence before and after each split or change of voice, and some substitutions."""
    offers: Sequence[Callable[[OpenGuard], list[Change]]]
    """Each gives more substitutions and deletions."""
    ranker: Ranker
    admits: Callable[[Change, OpenGuard], bool]
    """False for a change whose rule the user has turned off."""

    def options(self, guard: OpenGuard) -> tuple[list[Candidate], list[Change]]:
        structures, changes = self.structures(guard)
        distinct: dict[object, Change] = {}
        for change in (
            *changes,
            *(c for offer in self.offers for c in offer(guard) if self.admits(c, guard)),
        ):
            words = tuple(index for index in change.words if not guard.sentence.words[index].is_punct)
            words = words if change.kind == "delete" else change.words
            distinct.setdefault((words, change.substitute), replace(change, words=words))
        return structures, list(distinct.values())

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        sentence = guard.sentence
        structures, changes = self.options(guard)
        gains = {change: self._gain(change, sentence) for change in (*structures[-1].changes, *changes)}
        deletions = _within_budget(
            [(c, gains[c]) for c in changes if c.kind == "delete" and gains[c] > 0], sentence
        )
        # Of a word's substitutes the list's order is the better guide, so the ranker only says yes or no.
        substitutions = [(c, gains[c]) for c in changes if c.kind == "substitute" and gains[c] > 0]
        substitutions.sort(key=lambda scored: not scored[0].vouched)
        ranked = [replace(s, score=sum(gains[change] for change in s.changes)) for s in structures]
        return ladder(ranked, [*deletions, *substitutions], guard, limit)

    def _gain(self, change: Change, sentence: Sentence) -> float:
        """A user's own rule always applies, and a term is replaced in every context or in none."""
        gain = self.ranker.gain(change, sentence)
        if change.kind == "substitute":
            gain = min(gain, LARGEST_SUBSTITUTION_GAIN)
        is_sure = (
            change.vouched and change.kind != "delete" or discourse.term_of(change, sentence) is not None
        )
        return max(gain, LEAST_GAIN) if is_sure or change.kind in ("split", "reorder") else gain


def licensed_deletions(guard: OpenGuard) -> list[Change]:
    """The phrases that the guard knows to be optional, for where the grammar has learned no rule."""
    return [Change(f"drop:{name}", "delete", words) for words, name in guard.deletions.items()]


def _within_budget(deletions: list[Scored], sentence: Sentence) -> list[Scored]:
    """The best deletions that leave enough of the sentence, the longest first."""
    budget = LARGEST_DELETED_SHARE * sum(not word.is_punct for word in sentence.words)
    chosen, gone = [], set[int]()
    for change, gain in sorted(deletions, key=lambda scored: -scored[1]):
        if len(gone | set(change.words)) <= budget:
            chosen.append((change, gain))
            gone |= set(change.words)
    return sorted(chosen, key=lambda scored: -len(scored[0].words))
