"""Decoding, last step: substitute words and phrases, by the SubFT and the language model."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import LONGEST_PHRASE
from spacy_simplify.engines.tsm.tables import SUBFT, Model
from spacy_simplify.engines.tsm.trees import Node, text_of
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.readability.language_model import START, TrigramModel
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change, substitution
from spacy_simplify.syntax.sentence import Word

STOP = "."
MOST_SUBSTITUTES = 4
LARGEST_DEFICIT = 8.0
"""A substitute that trails by more than this, times the language model's weight, is not tried."""


@dataclass(frozen=True)
class Substitution:
    words: tuple[Word, ...]
    change: Change
    gain: float
    """Its score, less that of keeping the words, before the language model."""


Options = Mapping[Word, Sequence[Substitution]]
"""By the first word that each replaces."""
History = tuple[str, str]


def find_substitutions(model: Model, weights: Weights, task: Task, tree: Node) -> Options:
    if "substitute" not in task.operations:
        return {}
    options = defaultdict(list)
    for option in _learned(model, weights, task, tree):
        options[option.words[0]].append(option)
    return dict(options)


def _learned(model: Model, weights: Weights, task: Task, tree: Node) -> Iterator[Substitution]:
    """The SubFT's substitutes for every word, and for every phrase that is a node."""
    for node in tree.walk():
        words = node.words
        if len(node.children) == 1 or words[-1].index - words[0].index != len(words) - 1:
            continue
        origin = model.origin(words) if len(words) <= LONGEST_PHRASE else ""
        for written in model.substitutes(origin)[:MOST_SUBSTITUTES]:
            gain = math.log(model.smoothed(SUBFT, origin, written, 0.0)) + weights.substitution_bias
            gain -= model.keeping(words) + (model.staying(origin) if node.children else 0.0)
            if gain > -LARGEST_DEFICIT * weights.language_model_weight:
                change = substitution(f"tsm:sub:{text_of(words)}>{written}", words, written.split())
                if task.permits(change):
                    yield Substitution(tuple(w for w in words if w.index in change.words), change, gain)


def choose_substitutions(
    words: Sequence[Word], options: Options, language_model: TrigramModel, weight: float
) -> tuple[tuple[Substitution, ...], float]:
    """The best substitutions that do not overlap, and their gain, found by the Viterbi algorithm.

    A phrase is replaced as a whole only where that beats the best that its words can do.
    """
    if not any(options.get(word) for word in words):
        return (), 0.0
    paths: list[dict[History, tuple[float, tuple[Substitution, ...]]]] = [{} for _ in range(len(words) + 1)]
    paths[0][START, START] = 0.0, ()
    for place, word in enumerate(words):
        fitting = [o for o in options.get(word, ()) if tuple(words[place : place + len(o.words)]) == o.words]
        for history, (score, chosen) in paths[place].items():
            for option in (None, *fitting):
                total, state = score + (option.gain if option else 0.0), history
                for token in option.change.substitute if option else (word.lower,):
                    total += weight * language_model.log_probability(token, state)
                    state = state[1], token
                reached = paths[place + (len(option.words) if option else 1)]
                if state not in reached or total > reached[state][0]:
                    reached[state] = total, (*chosen, option) if option else chosen
    score, chosen = max(
        (
            (total + weight * language_model.log_probability(STOP, end), chosen)
            for end, (total, chosen) in paths[-1].items()
        ),
        key=lambda ending: ending[0],
    )
    tokens = [START, START, *(word.lower for word in words), STOP]
    plain = sum(language_model.log_probability(tokens[n], tokens[n - 2 : n]) for n in range(2, len(tokens)))
    return chosen, score - weight * plain if chosen else 0.0
