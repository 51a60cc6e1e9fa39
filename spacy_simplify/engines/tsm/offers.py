"""What the tables make of a change that the bundled grammar offers."""

import math
from functools import lru_cache

from spacy_simplify.engines.tsm.dropping import table_odds
from spacy_simplify.engines.tsm.segmentation import cut_at
from spacy_simplify.engines.tsm.tables import SUBFT, Model
from spacy_simplify.engines.tsm.trees import tree_of
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.syntax.candidate import Candidate, covered
from spacy_simplify.syntax.sentence import Sentence, Word

PRIOR_OF_OFFERED = 0.2
"""The probability of an offered substitute, before any pair is seen."""
_tree_of = lru_cache(maxsize=1)(tree_of)


def gain(model: Model, weights: Weights, offer: Candidate, sentence: Sentence) -> float:
    """The log odds of an offer's one change against leaving its words alone, with its operation's bias."""
    change = offer.changes[0]
    words = [word for index in change.words if not (word := sentence.words[index]).is_punct]
    if change.kind == "split":
        return weights.split_bias + _split(model, offer, sentence)
    if change.kind == "substitute":
        chance = model.smoothed(
            SUBFT, model.origin(words), " ".join(change.substitute).lower(), PRIOR_OF_OFFERED
        )
        return weights.substitution_bias + math.log(chance) - model.keeping(words)
    if change.kind == "delete":
        return weights.drop_bias * math.log2(2 + len(words)) + _drop(model, set(words), sentence)
    return 0.0


def _split(model: Model, offer: Candidate, sentence: Sentence) -> float:
    """By the SFT, at the phrase that leaves the sentence of its head."""
    homes = {i: n for n, pieces in enumerate(offer.sentences) for piece in pieces for i in covered(piece)}
    heads = (
        word
        for word in sentence.words
        if word.head and word.index in homes and homes[word.index] != homes.get(word.head.index)
    )
    cuts = (cut_at(head, sentence, _tree_of(sentence), model.simple_length) for head in heads)
    return max((model.split_odds(cut.context) for cut in cuts), default=0.0)


def _drop(model: Model, words: set[Word], sentence: Sentence) -> float:
    """By the DFT, at the highest node that loses a whole child."""
    for node in _tree_of(sentence).walk():
        if gone := tuple(n for n, child in enumerate(node.children) if words.issuperset(child.words)):
            return table_odds(model, node, gone)
    return 0.0
