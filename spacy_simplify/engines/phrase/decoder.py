"""Beam search over a log-linear model, with a stack for each number of source words covered."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from heapq import heappush, heappushpop, nlargest
from math import inf
from operator import attrgetter, mul
from typing import NamedTuple

from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.lattice import Arc, Derivation, Node, derivations
from spacy_simplify.engines.phrase.options import Option
from spacy_simplify.engines.phrase.table import Words
from spacy_simplify.readability.language_model import END, START, TrigramModel

CONTEXT_GAIN = 4.0
"""By how many nats a phrase may be expected to score better in its place than alone."""


@dataclass(frozen=True)
class Decoder:
    language_model: TrigramModel
    weights: Weights
    beam: int
    distortion_limit: int
    """The most source words that a jump may pass over. 0 keeps the order."""

    def decode(self, length: int, options: Iterable[Option]) -> Iterator[Derivation]:
        """The distinct translations of `length` words, best first. Some options must cover them in order."""
        return derivations(_Search(self, length, options).run())


class _Rated(NamedTuple):
    estimate: float
    """`score`, with what the language model makes of the phrase alone."""
    score: float
    option: Option


class _Stack:
    """Hypotheses that agree in coverage, last source position and last two words share one node."""

    def __init__(self, beam: int) -> None:
        self.nodes: dict[tuple[int, int, Words], Node] = {}
        self.floor = -inf
        """What a hypothesis must promise to have a chance of a place in the beam."""
        self._beam = beam
        self._promises: list[float] = []

    def add(self, state: tuple[int, int, Words], arc: Arc, future: float) -> None:
        node = self.nodes.get(state)
        if node is None:
            self.nodes[state] = Node(arc.score, arc.score + future, [arc], state)
            if len(self._promises) < self._beam:
                heappush(self._promises, arc.score + future)
            else:
                self.floor = heappushpop(self._promises, arc.score + future)
            return
        node.arcs.append(arc)
        if arc.score > node.score:
            node.score, node.promise = arc.score, arc.score + future

    def best(self) -> list[Node]:
        return nlargest(self._beam, self.nodes.values(), key=attrgetter("promise"))


class _Search:
    """Coverage is a bit mask over the source words."""

    def __init__(self, decoder: Decoder, length: int, options: Iterable[Option]) -> None:
        self.decoder, self.length = decoder, length
        self.stacks = [_Stack(decoder.beam) for _ in range(length + 1)]
        self._fluency: dict[tuple[Words, Words], tuple[float, Words]] = {}
        self._futures: dict[int, float] = {}
        self._run_futures: dict[int, list[float]] = {}
        self.spans: list[dict[int, list[_Rated]]] = [{} for _ in range(length)]
        """By start, then by end from the nearest."""
        for option in sorted(options, key=attrgetter("end")):
            score = sum(map(mul, decoder.weights, option.features))
            estimate = score + decoder.weights.language_model * self.fluency((), option.target)[0]
            self.spans[option.start].setdefault(option.end, []).append(_Rated(estimate, score, option))
        for ends in self.spans:
            for rated in ends.values():
                rated.sort(key=attrgetter("estimate"), reverse=True)

    def run(self) -> Node:
        """The node in which all complete hypotheses meet."""
        survivors = [Node(0.0, 0.0, [], (0, 0, (START, START)))]
        for covered in range(self.length):
            for node in survivors:
                self.expand(node, covered)
            survivors = self.stacks[covered + 1].best()
        arcs = []
        for node in survivors:
            ending = self.fluency(node.state[2], (END,))[0]
            arcs.append(Arc(node.score + self.decoder.weights.language_model * ending, node, None, ending, 0))
        score = max(arc.score for arc in arcs)
        return Node(score, score, arcs, (0, 0, ()))

    def expand(self, node: Node, covered: int) -> None:
        coverage, position, context = node.state
        limit, weights = self.decoder.distortion_limit, self.decoder.weights
        fluency_weight, jump_weight = weights.language_model, weights.distortion
        gap = (~coverage & (coverage + 1)).bit_length() - 1
        for start in range(max(gap, position - limit), min(position + limit + 1, self.length)):
            jump = abs(start - position)
            base = node.score - jump_weight * jump
            for end, rated in self.spans[start].items():
                mask = (1 << end) - (1 << start)
                way_back = end - gap if start > gap else 0
                if coverage & mask or way_back > limit:
                    break
                reached, stack = coverage | mask, self.stacks[covered + end - start]
                future = self.future(reached) - jump_weight * way_back
                hope = base + future + fluency_weight * CONTEXT_GAIN
                for estimate, score, option in rated:
                    if hope + estimate < stack.floor:
                        break
                    fluency, history = self.fluency(context, option.target)
                    total = base + score + fluency_weight * fluency
                    if total + future >= stack.floor:
                        stack.add((reached, end, history), Arc(total, node, option, fluency, jump), future)

    def fluency(self, context: Words, words: Words) -> tuple[float, Words]:
        """ln P(words | context), and the context after them. A NULL phrase leaves it as it was."""
        known = self._fluency.get((context, words))
        if known is None:
            if len(words) == 1:
                known = (
                    self.decoder.language_model.log_probability(words[0], context),
                    (*context[-1:], *words),
                )
            else:
                total, history = 0.0, context
                for word in words:
                    score, history = self.fluency(history, (word,))
                    total += score
                known = total, history
            self._fluency[context, words] = known
        return known

    def future(self, coverage: int) -> float:
        """An estimate of the score that the uncovered words will add."""
        total = self._futures.get(coverage)
        if total is None:
            total, start = 0.0, 0
            for end in range(coverage.bit_length()):
                if coverage >> end & 1:
                    total += self._best_up_to(end)[start] if start < end else 0.0
                    start = end + 1
            total = self._futures[coverage] = total + self._best_up_to(self.length)[start]
        return total

    def _best_up_to(self, end: int) -> list[float]:
        """For each start, the best estimate for the words from there up to `end`, or -inf if none fits."""
        best = self._run_futures.get(end)
        if best is None:
            best = self._run_futures[end] = [0.0] * (end + 1)
            for start in reversed(range(end)):
                spans = self.spans[start].items()
                ways = (rated[0].estimate + best[stop] for stop, rated in spans if stop <= end)
                best[start] = max(ways, default=-inf)
        return best
