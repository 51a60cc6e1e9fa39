"""The rules' proposals, and then what the network's own rewrite adds to them."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from spacy_simplify.engines.neural import tracing
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.layout import Layout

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
        drafted = [(each, Layout(sentence, each.candidate)) for each in proposals if each.candidate]
        for candidate in tracing.changes(sentence, written[sentence.text]):
            change, layout = candidate.changes[0], Layout(sentence, candidate)
            if change.kind not in task.operations:
                continue
            rivals = [(each, other) for each, other in drafted if _site(other) == _site(layout)]
            if not any(_words(other) == _words(layout) for _, other in rivals):
                # Where every rule that would cut here has an exception, it binds the network too.
                exceptions = [each.exception for each, _ in rivals]
                exception = exceptions[0] if exceptions and all(exceptions) else None
                draft = partial(replace, candidate)
                yield Proposal(change.rule, change.kind, draft, PLACE, exception=exception)


def _site(layout: Layout) -> object:
    change = layout.candidate.changes[0]
    return layout.cuts if change.kind == "split" else (change.words, change.substitute)


def _words(layout: Layout) -> list[str]:
    return [piece.text for piece in layout.tokens]
