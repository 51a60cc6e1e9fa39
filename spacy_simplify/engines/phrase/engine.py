"""Translate a parsed sentence, and score single changes by the same features."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from operator import mul

from spacy_simplify.engines.phrase.candidates import to_candidate, trace
from spacy_simplify.engines.phrase.decoder import Decoder
from spacy_simplify.engines.phrase.features import phrase_features
from spacy_simplify.engines.phrase.lattice import Derivation
from spacy_simplify.engines.phrase.model import PhraseModel
from spacy_simplify.engines.phrase.options import Option, shared_ends, table_options
from spacy_simplify.engines.phrase.table import PhraseTable, Words
from spacy_simplify.readability.language_model import END, START, TrigramModel
from spacy_simplify.selection.rewrite import write_out
from spacy_simplify.selection.task import GaveUp, Task
from spacy_simplify.syntax.candidate import Candidate, unchanged
from spacy_simplify.syntax.realiser import realise

TRIES_PER_CANDIDATE = 20
LEAST_TRUSTED = -1.1
"""Nothing judges a user's model, so it makes only what their pairs make one time in three: ln(1/3)."""
OWN_REWARDS = 4
"""Scales the rewards for a user's swaps and splits, which are made though their words are rare."""


@dataclass(frozen=True)
class PhraseDecoder:
    model: PhraseModel
    language_model: TrigramModel
    deletion: bool = True
    beam: int = 10
    distortion_limit: int = 6
    table_limit: int = 20
    weights: Mapping[str, float] = field(default_factory=dict)
    """These replace the model's, feature by feature."""

    @property
    def vouched(self) -> bool:
        return self.model.vouched

    @property
    def table(self) -> PhraseTable:
        return self.model.deletion if self.deletion else self.model.plain

    def decode(self, task: Task, limit: int) -> list[Candidate]:
        # The realiser mends commas, so translations that differ to the decoder may read alike.
        by_text: dict[str, Candidate] = {}
        for _, candidate in self.translations(task, self.options(task), TRIES_PER_CANDIDATE * limit):
            by_text.setdefault(write_out(task.sentence, candidate).text if limit > 1 else "", candidate)
            if len(by_text) == limit:
                break
        if not by_text:
            raise GaveUp("every translation is empty")
        return list(by_text.values())

    def options(self, task: Task) -> list[Option]:
        """What the decoder may use, whatever the weights. No phrase ends inside protected text."""
        words = tuple(word.lower for word in task.sentence.words)
        inside = {index for run in task.protected for index in run[1:]}
        found = [
            trace(option, task.sentence, self.model.capitals)
            for option in table_options(words, self.table, self.table_limit)
            if inside.isdisjoint((option.start, option.end))
        ]
        cuts = [index for index in range(len(words) + 1) if index not in inside]
        for start, end in zip(cuts, cuts[1:], strict=False):
            if end - start > 1:
                features = phrase_features(self.table.unseen(words[start:end]), end - start)
                found.append(Option(start, end, words[start:end], features))
        return [option for option in found if self._is_allowed(option, task)]

    def _is_allowed(self, option: Option, task: Task) -> bool:
        if option.change is None:
            return True
        if self.vouched and option.features[0] < LEAST_TRUSTED:
            return False
        return task.permits(option.change) and task.fixed.isdisjoint(option.change.words)

    def translations(
        self, task: Task, options: list[Option], tries: int
    ) -> Iterator[tuple[Derivation, Candidate]]:
        """Those of the best `tries` that hold a word, best first. One may be the source."""
        weights = self.model.weights["deletion" if self.deletion else "plain"]
        if self.vouched:
            rewards = self.model.weights["guarded"]
            weights = weights._replace(
                substitute=OWN_REWARDS * rewards.substitute,
                delete=rewards.delete,
                split=OWN_REWARDS * rewards.split,
            )
        weights = weights.updated(self.weights)
        # A jump is no edit that the user's pairs made.
        jumps = self.distortion_limit if "reorder" in task.operations and not self.vouched else 0
        words = tuple(word.lower for word in task.sentence.words)
        found = Decoder(self.language_model, weights, self.beam, jumps).decode(len(words), options)
        for derivation in islice(found, tries):
            if derivation.words == words:
                yield derivation, unchanged(task.sentence, derivation.score)
            elif any(map(str.isalnum, "".join(derivation.words))):
                yield derivation, to_candidate(derivation, task.sentence)

    def worth(self, offer: Candidate, task: Task) -> float:
        """The score of the change as one phrase, less that of copying it, by the `guarded` weights."""
        words = tuple(word.lower for word in task.sentence.words)
        output = tuple(piece.text.lower() for piece in realise(task.sentence, offer))
        before, after = shared_ends(words, output)
        source, target = words[before : len(words) - after], output[before : len(output) - after]
        if not target and not self.deletion:
            return 0.0
        weights, known = self.model.weights["guarded"].updated(self.weights), dict(self.table.entries(source))
        unseen = self.table.unseen(source)
        changed = phrase_features(
            known.get(target, unseen), len(target), offer.changes[0].kind, target not in known
        )
        copied = phrase_features(known.get(source, unseen), len(source))
        left, right = (START, START, *words[:before])[-2:], (*words[len(words) - after :], END)[:2]
        fluency = self._fluency((*left, *target, *right)) - self._fluency((*left, *source, *right))
        gain = sum(map(mul, weights, changed)) - sum(map(mul, weights, copied))
        return float(gain + weights.language_model * fluency)

    def _fluency(self, words: Words) -> float:
        """The first two words are context."""
        score = self.language_model.log_probability
        return sum(score(words[place], words[place - 2 : place]) for place in range(2, len(words)))
