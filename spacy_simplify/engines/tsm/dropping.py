"""The ways to drop some of a node's children, and what each gains."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

from spacy_simplify.engines.tsm.tables import DFT, DROPPED, KEPT, Model
from spacy_simplify.engines.tsm.trees import PAUSES, Node, cuts_a_compound, word_contexts
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.lexicon import classes
from spacy_simplify.readability.language_model import END, START, TrigramModel
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence, Word

MOST_PATTERNS = 8
"""How many of a row's commonest outcomes are tried."""
MODIFIERS = ("prep", "advmod", "amod", "npadvmod", "relcl", "acl", "appos", "advcl", "parataxis")
Gone = tuple[int, ...]
"""The numbers of the children that are dropped."""


def ways_to_drop(model: Model, node: Node) -> list[Gone]:
    """Those that the DFT has seen most, each child alone, and each with the conjunction before it."""
    seen = list(model.row(DFT, node.pattern))[:MOST_PATTERNS]
    ways = [tuple(n for n, bit in enumerate(bits) if bit == DROPPED) for bits in seen]
    for number, child in enumerate(node.children):
        ways.append((number, number + 1) if child.label == "CC" else (number,))
    size = len(node.children)
    return [gone for gone in dict.fromkeys(ways) if 0 < len(gone) < size and gone[-1] < size]


def deletions(node: Node, gone: Gone) -> list[Change]:
    """One change for each run of neighbours."""
    return [
        Change(
            f"tsm:drop:{node.label}:{' '.join(child.label for child in run)}",
            "delete",
            tuple(word.index for child in run for word in child.words),
        )
        for run in _runs(node, gone)
    ]


def _runs(node: Node, gone: Gone) -> Iterator[list[Node]]:
    for is_gone, run in groupby(enumerate(node.children), lambda each: each[0] in gone):
        if is_gone:
            yield [child for _, child in run]


def table_odds(model: Model, node: Node, gone: Gone) -> float:
    """The DFT's log odds of dropping some children against keeping all."""
    bits = "".join(DROPPED if number in gone else KEPT for number in range(len(node.children)))
    odds = model.dropping(node.pattern, bits) - model.dropping(node.pattern, KEPT * len(bits))
    return odds + sum(model.word_odds(context) for number, context in word_contexts(node) if number in gone)


@dataclass(frozen=True)
class Dropper:
    model: Model
    weights: Weights
    language_model: TrigramModel
    sentence: Sentence

    def gain(self, node: Node, gone: Gone) -> float:
        """Against keeping all the children."""
        gain = table_odds(self.model, node, gone)
        runs = [[word for child in run for word in child.words] for run in _runs(node, gone)]
        if all(
            self._is_modifier(words, node) and not cuts_a_compound(words, self.sentence) for words in runs
        ):
            gain += self.weights.drop_bias * math.log2(2 + sum(map(len, runs)))
        return gain + self.weights.language_model_weight * sum(map(self._fluency, runs))

    def _is_modifier(self, words: Sequence[Word], node: Node) -> bool:
        """No bias helps a head or a complement to go, or half of "and left"."""
        tops = [
            word for word in words if word.head not in words and word.index not in self.sentence.bracketed
        ]
        if [word.dep for word in tops] == ["cc", "conj"]:
            return (
                tops[1].is_verb and sum(child.label == node.children[0].label for child in node.children) == 2
            )
        return all(
            word.dep in MODIFIERS and word.head in node.words and word.lower not in classes.NEGATIONS
            for word in tops
        )

    def _fluency(self, words: Sequence[Word]) -> float:
        """How well the words on either side of a gap hold together, less how well each held to the phrase.

        The phrase's own probability is left out: with it, the language model would drop all that it can.
        """
        first, after = words[0].index, words[-1].index + 1
        if self.sentence.lower_at(first - 1) in (*PAUSES, "(") or not first:
            first = max(first - 1, 0)
            after += self.sentence.lower_at(after) in (*PAUSES, ")")
        return self._bond(first, after) - self._bond(first, first) - self._bond(after, after)

    def _bond(self, end: int, index: int) -> float:
        """How much likelier the two tokens before `end` make the one at `index`."""
        history = [self.sentence.lower_at(place) or START for place in (end - 2, end - 1)]
        token, probability = self.sentence.lower_at(index) or END, self.language_model.log_probability
        return probability(token, history) - probability(token, ())
