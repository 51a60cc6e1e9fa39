"""Train a trigram model with interpolated Kneser-Ney smoothing."""

from collections import Counter
from collections.abc import Iterable, Sequence
from math import log

import numpy as np

from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.language_model import (
    END,
    END_ID,
    SCALE,
    START,
    START_ID,
    UNKNOWN,
    UNKNOWN_ID,
    TrigramModel,
    word_class,
)

MAX_WORDS = 2**16 - 1
MAX_COST = 2**16 - 1
DEFAULT_DISCOUNT = 0.75


def train(
    sentences: Iterable[Sequence[str]], *, min_word_count: int = 1, min_trigram_count: int = 1
) -> TrigramModel:
    """Learn from sentences of lower-cased tokens. Rarer words share one class; rarer trigrams are dropped."""
    corpus = [[word_class(word) for word in sentence] for sentence in sentences if sentence]
    if not corpus:
        raise SimplifyError("There is no text to train a language model on. Give at least one sentence.")
    seen = Counter(word for sentence in corpus for word in sentence if word not in (START, END, UNKNOWN))
    ranked = sorted(seen, key=lambda word: (-seen[word], word))
    words = [START, END, UNKNOWN, *(word for word in ranked if seen[word] >= min_word_count)][:MAX_WORDS]
    ids, size = {word: number for number, word in enumerate(words)}, len(words)
    stream = np.array(
        [
            number
            for sentence in corpus
            for number in (START_ID, *(ids.get(word, UNKNOWN_ID) for word in sentence), END_ID)
        ],
        dtype=np.int64,
    )

    pairs = stream[:-1] * size + stream[1:]
    bigrams, bigram_counts = np.unique(pairs[stream[:-1] != END_ID], return_counts=True)
    inside = (stream[:-2] != END_ID) & (stream[1:-1] != END_ID)
    trigrams, trigram_counts = np.unique((pairs[:-1] * size + stream[2:])[inside], return_counts=True)
    first, second = np.divmod(bigrams, size)
    prefix = np.searchsorted(bigrams, trigrams // size)
    suffix = np.searchsorted(bigrams, trigrams % size**2)

    # A lower order counts the different words that come before an n-gram; nothing comes before START.
    continuations = np.where(first == START_ID, bigram_counts, np.bincount(suffix, minlength=len(bigrams)))
    unigram_counts = np.bincount(second, minlength=size).astype(float)
    unigram_counts[UNKNOWN_ID] += 1
    unigram = unigram_counts / unigram_counts.sum()
    bigram, unigram_backoff = _interpolate(continuations, first, size, unigram[second], 1)
    trigram, bigram_backoff = _interpolate(
        trigram_counts, prefix, len(bigrams), bigram[suffix], min_trigram_count
    )
    kept = trigram_counts >= min_trigram_count
    tables = {
        "unigram_cost": _costs(unigram),
        "unigram_backoff": _costs(unigram_backoff),
        "unigram_fanout": np.bincount(first, minlength=size),
        "bigram_word": second,
        "bigram_cost": _costs(bigram),
        "bigram_backoff": _costs(bigram_backoff),
        "bigram_fanout": np.bincount(prefix[kept], minlength=len(bigrams)),
        "trigram_word": trigrams[kept] % size,
        "trigram_cost": _costs(trigram[kept]),
    }
    rare_words = max(1, len(seen.keys() - ids.keys()))
    return TrigramModel(words, tables, round(SCALE * log(rare_words)))


def _interpolate(
    counts: np.ndarray, contexts: np.ndarray, size: int, lower: np.ndarray, min_count: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each n-gram's probability, and the weight that each context gives to the lower order."""
    discounts = _discounts(counts)[np.minimum(counts, 3) - 1]
    own = np.where(counts >= min_count, counts - discounts, 0)
    totals = np.maximum(np.bincount(contexts, weights=counts, minlength=size), 1)
    backoff = 1 - np.bincount(contexts, weights=own, minlength=size) / totals
    return own / totals[contexts] + backoff[contexts] * lower, backoff


def _discounts(counts: np.ndarray) -> np.ndarray:
    """Chen and Goodman's discounts for counts of 1, 2 and more, where there is the data to estimate them."""
    times = np.bincount(np.minimum(counts, 5), minlength=6)[1:5]
    if times.all():
        ranks = np.arange(1, 4)
        discounts = ranks - (ranks + 1) * times[0] / (times[0] + 2 * times[1]) * times[1:] / times[:-1]
        if (discounts > 0).all():
            return discounts
    return np.full(3, DEFAULT_DISCOUNT)


def _costs(probabilities: np.ndarray) -> np.ndarray:
    with np.errstate(divide="ignore"):
        return np.clip(np.rint(-SCALE * np.log(probabilities)), 0, MAX_COST)
