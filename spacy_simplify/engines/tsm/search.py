"""The best derivation of one sentence: splits are chosen greedily, and all below them exactly."""

from collections.abc import Sequence, Set

from spacy_simplify.engines.tsm.dropping import Dropper
from spacy_simplify.engines.tsm.shaping import FEWEST_WORDS, Shaper
from spacy_simplify.engines.tsm.splitting import Draft, Split, draft_sentences, find_splits
from spacy_simplify.engines.tsm.substitution import choose_substitutions, find_substitutions
from spacy_simplify.engines.tsm.tables import Model
from spacy_simplify.engines.tsm.trees import tree_of
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.engines.tsm.writing import write
from spacy_simplify.readability.language_model import TrigramModel
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate, Change


class Search:
    """A candidate's score is its gain over the unchanged sentence."""

    def __init__(self, model: Model, weights: Weights, language_model: TrigramModel, task: Task) -> None:
        self._weights, self._language_model, self._task = weights, language_model, task
        self._tree = tree_of(task.sentence)
        self._splits = find_splits(model, weights, task, self._tree)
        self._substitutions = find_substitutions(model, weights, task, self._tree)
        self._shaper = Shaper(Dropper(model, weights, language_model, task.sentence), task)
        self._drafts: dict[frozenset[Split], list[Draft] | None] = {}

    def best(self, banned: Set[Change] = frozenset()) -> Candidate:
        """The best candidate that makes none of the banned changes."""
        shaper = self._shaper.without(banned)
        drafts = self._segment(shaper, banned)
        sentences, changes, score = [], list[Change](), 0.0
        for draft in drafts:
            shape = shaper.shape(draft.part)
            options = {
                word: [
                    option
                    for option in each
                    if option.change not in banned and draft.inflected not in option.words
                ]
                for word, each in self._substitutions.items()
            }
            weight = self._weights.language_model_weight
            substitutions, gain = choose_substitutions(shape.words, options, self._language_model, weight)
            sentences.append(write(self._task.sentence, draft, shape.words, substitutions))
            changes += [draft.split.change] if draft.split else []
            changes += [*shape.changes, *(substitution.change for substitution in substitutions)]
            score += gain + shape.gain + (draft.split.gain if draft.split else 0.0)
        return Candidate(tuple(sentences), tuple(dict.fromkeys(changes)), score)

    def _segment(self, shaper: Shaper, banned: Set[Change]) -> list[Draft]:
        """Take the cuts in order of their gain, and keep each that raises the score of the whole."""

        def score(drafts: list[Draft]) -> float:
            return sum(shaper.shape(d.part).gain + (d.split.gain if d.split else 0.0) for d in drafts)

        chosen: list[Split] = []
        best = self._draft(chosen) or []
        for completions in sorted(self._splits, key=lambda splits: -splits[0].gain):
            for split in completions:
                if split.gain <= 0 or split.change in banned or not (drafts := self._draft([*chosen, split])):
                    continue
                is_long_enough = all(len(draft.part.tree.words) >= FEWEST_WORDS for draft in drafts)
                if is_long_enough and score(drafts) > score(best):
                    chosen, best = [*chosen, split], drafts
                break
        return best

    def _draft(self, splits: Sequence[Split]) -> list[Draft] | None:
        key = frozenset(splits)
        if key not in self._drafts:
            self._drafts[key] = draft_sentences(self._tree, splits)
        return self._drafts[key]
