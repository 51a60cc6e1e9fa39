"""Translate a sentence, and go down the n-best list until the guard has accepted enough."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice

from spacy_simplify.engines.phrase import proposals
from spacy_simplify.engines.phrase.candidates import to_candidate, trace
from spacy_simplify.engines.phrase.decoder import Decoder
from spacy_simplify.engines.phrase.lattice import Derivation
from spacy_simplify.engines.phrase.licensed import licensed_options
from spacy_simplify.engines.phrase.model import PhraseModel
from spacy_simplify.engines.phrase.options import Option, copy_options, table_options
from spacy_simplify.engines.phrase.table import PhraseTable, Words
from spacy_simplify.readability.language_model import TrigramModel
from spacy_simplify.selection.guard import Guard, OpenGuard
from spacy_simplify.selection.rewrite import write_out
from spacy_simplify.syntax.candidate import Candidate, unchanged

TRIES_PER_CANDIDATE = 20


@dataclass(frozen=True)
class PhraseEngine:
    model: PhraseModel
    language_model: TrigramModel
    deletion: bool = True
    beam: int = 10
    distortion_limit: int = 6
    table_limit: int = 20
    weights: Mapping[str, float] = field(default_factory=dict)
    """These replace the model's, feature by feature."""

    @property
    def table(self) -> PhraseTable:
        return self.model.deletion if self.deletion else self.model.plain

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        # The realiser mends commas, so translations that differ to the decoder may read alike.
        by_text: dict[str, Candidate] = {}
        for _, candidate in self.translations(guard, self.options(guard), TRIES_PER_CANDIDATE * limit):
            by_text.setdefault(write_out(guard.sentence, candidate).text if limit > 1 else "", candidate)
            if len(by_text) == limit:
                break
        found = list(by_text.values())
        if all(candidate.changes for candidate in found):
            found.append(unchanged(guard.sentence, found[-1].score if found else 0.0))
        return found

    def options(self, guard: OpenGuard) -> list[Option]:
        """What the decoder may use, whatever the weights. Empty if the guard leaves nothing to decide."""
        words = tuple(word.lower for word in guard.sentence.words)
        if isinstance(guard, Guard):
            changes = licensed_options(
                words, self._proposals(words, guard), self.table, guard, null_phrases=self.deletion
            )
            return [*changes, *copy_options(words, self.table)] if changes else []
        found = table_options(words, self.table, self.table_limit)
        traced = (trace(option, guard.sentence, self.model.capitals) for option in found)
        fixed = set(chain.from_iterable(guard.protected))
        return [
            o
            for o in traced
            if o.change is None or (guard.permits(o.change) and fixed.isdisjoint(o.change.words))
        ]

    def translations(
        self, guard: OpenGuard, options: list[Option], tries: int
    ) -> Iterator[tuple[Derivation, Candidate]]:
        """Those of the best `tries` that the guard accepts, best first. One may be the source."""
        if not options:
            return
        use = "guarded" if guard.is_on else "deletion" if self.deletion else "plain"
        weights = self.model.weights[use].updated(self.weights)
        may_reorder = not guard.is_on and "reorder" in guard.operations
        decoder = Decoder(
            self.language_model, weights, self.beam, self.distortion_limit if may_reorder else 0
        )
        sentence = guard.sentence
        words = tuple(word.lower for word in sentence.words)
        for derivation in islice(decoder.decode(len(words), options), tries):
            candidate = to_candidate(derivation, sentence)
            if derivation.words == words:
                candidate = unchanged(sentence, derivation.score)
            elif (
                not any(map(str.isalnum, "".join(derivation.words))) or guard.objection(candidate) is not None
            ):
                continue
            yield derivation, candidate

    def _proposals(self, words: Words, guard: Guard) -> Iterator[proposals.Proposal]:
        yield from proposals.substitutions(words, self.model, self.table, guard)
        yield from proposals.deletions(words, guard)
        yield from proposals.splits(words, self.table, guard)
