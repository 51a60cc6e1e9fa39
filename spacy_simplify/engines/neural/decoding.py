"""Score and write outputs. Each beginning of an output goes through the decoder once."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import numpy as np
import torch

from spacy_simplify.engines.neural.t5 import T5, Memory

Tokens = tuple[int, ...]
START, END = 0, 1
GUESSES = (0, 2, 6)
"""How many source tokens are tried ahead, after none, one and two that were copied."""


@dataclass
class Tree:
    """The outputs that have been tried for one source."""

    memory: Memory
    places: dict[Tokens, int] = field(default_factory=dict)
    best: dict[Tokens, tuple[int, float]] = field(default_factory=dict)
    """The likeliest token after each beginning, with its log probability."""
    scores: dict[Tokens, float] = field(default_factory=dict)
    """The log probability of each beginning's last token."""

    def add(self, outputs: Iterable[Tokens]) -> dict[Tokens, list[int]]:
        """The beginnings that are new, each with the tokens that follow it."""
        new: dict[Tokens, list[int]] = defaultdict(list)
        for output in outputs:
            for size, token in enumerate(output):
                if output[:size] not in self.best:
                    self.places.setdefault(output[:size], len(self.places))
                    new[output[:size]].append(token)
        return new

    def distances(self, beginnings: Sequence[Tokens]) -> torch.Tensor:
        table = np.full((len(beginnings), len(self.places)), -1)
        for row, tokens in zip(table, beginnings, strict=True):
            row[[self.places[tokens[:size]] for size in range(len(tokens), -1, -1)]] = range(len(tokens) + 1)
        return torch.from_numpy(table).to(self.memory.source[0].device)


def grow(model: T5, trees: Sequence[Tree], outputs: Sequence[Iterable[Tokens]]) -> None:
    """Fill in each tree's `best` and `scores` along its outputs, in one pass."""
    added = [tree.add(own) for tree, own in zip(trees, outputs, strict=True)]
    rows = [(tree, *entry) for tree, new in zip(trees, added, strict=True) for entry in new.items()]
    states = model.decode(
        [tokens[-1] if tokens else START for _, tokens, _ in rows],
        [tree.memory for tree in trees],
        [tree.distances(list(new)) for tree, new in zip(trees, added, strict=True)],
    )
    scores = (row for part in states.split(96) for row in model.logits(part).log_softmax(1).cpu().numpy())
    for (tree, tokens, following), row in zip(rows, scores, strict=True):
        tree.best[tokens] = (best := int(row.argmax())), float(row[best])
        tree.scores |= {(*tokens, token): float(row[token]) for token in following}


def write(model: T5, trees: Sequence[Tree], sources: Sequence[Tokens]) -> list[Tokens]:
    """The greedy outputs. Most tokens are copied, so each pass also tries the next few of the source."""
    outputs: list[Tokens] = [()] * len(trees)
    busy = list(range(len(trees)))
    while busy:
        guesses = [[(*outputs[n], *_guess(outputs[n], sources[n]), END)] for n in busy]
        grow(model, [trees[n] for n in busy], guesses)
        for n in busy:
            while outputs[n] in trees[n].best and END not in outputs[n]:
                outputs[n] += (trees[n].best[outputs[n]][0],)
        busy = [n for n in busy if END not in outputs[n] and len(outputs[n]) < 1.5 * len(sources[n]) + 10]
    return outputs


def _guess(output: Tokens, source: Tokens) -> Tokens:
    output, source = (START, START, *output), (START, START, *source)
    for size in (2, 1):
        ends = [end for end in range(2, len(source)) if source[end - size : end] == output[-size:]]
        if ends:
            end = min(ends, key=lambda end: abs(end - len(output)))
            return source[end:-1][: GUESSES[size]]
    return ()
