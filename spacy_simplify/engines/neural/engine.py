"""The rules' proposals, and then those of the network's own rewrite."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from spacy_simplify.engines.neural import tracing
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate
from spacy_simplify.syntax.layout import Layout
from spacy_simplify.syntax.sentence import Sentence

PLACE = "the network"


@dataclass(frozen=True)
class NeuralEngine:
    rules: Engine
    rewrite: Callable[[Sequence[str]], Sequence[str]]
    written: Mapping[str, str] = field(default_factory=dict)

    def prepared(self, tasks: Sequence[Task]) -> "NeuralEngine":
        texts = [task.sentence.text for task in tasks]
        return replace(self, written=dict(zip(texts, self.rewrite(texts), strict=True)))

    def propose(self, task: Task) -> Iterator[Proposal]:
        sentence, proposals = task.sentence, list(self.rules.propose(task))
        yield from proposals
        written = self.written if sentence.text in self.written else self.prepared([task]).written
        for candidate in tracing.changes(sentence, written[sentence.text]):
            change = candidate.changes[0]
            if change.kind in task.operations:
                exception = _exception(candidate, proposals, sentence)
                yield Proposal(
                    change.rule, change.kind, partial(replace, candidate), PLACE, exception=exception
                )


def _exception(candidate: Candidate, proposals: Sequence[Proposal], sentence: Sentence) -> str | None:
    """What every rule that knows a change refuses, the network may not do either."""
    kind, site = candidate.changes[0].kind, _site(candidate, sentence)
    exceptions = [
        each.exception
        for each in proposals
        if each.kind == kind and each.candidate and _site(each.candidate, sentence) == site
    ]
    return exceptions[0] if exceptions and all(exceptions) else None


def _site(candidate: Candidate, sentence: Sentence) -> object:
    change = candidate.changes[0]
    return Layout(sentence, candidate).cuts if change.kind == "split" else (change.words, change.substitute)
