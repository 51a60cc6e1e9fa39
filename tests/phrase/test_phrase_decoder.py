from itertools import islice

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.engines.phrase.decoder import Decoder
from spacy_simplify.engines.phrase.features import NEVER_NEGATIVE, Weights, phrase_features
from spacy_simplify.engines.phrase.options import Option
from spacy_simplify.engines.phrase.tuning import REACH, Pool, tune
from spacy_simplify.readability import kneser_ney

MODEL = kneser_ney.train([text.split() for text in ("a b c", "a b c d", "b c a", "d a b", "a b c")])


def random_options(length, seed):
    generator = np.random.default_rng(seed)
    spans = [(start, start + 1) for start in range(length)]
    spans += [sorted(generator.choice(length + 1, 2, replace=False).tolist()) for _ in range(length + 1)]
    targets = [tuple(generator.choice(list("abcd"), generator.integers(3)).tolist()) for _ in spans]
    return [
        Option(*span, target, phrase_features(tuple(-3 * generator.random(4)), len(target)))
        for span, target in zip(spans, targets, strict=True)
    ]


def best_by_enumeration(length, options, weights, limit):
    """The best score of each output. A phrase may not end further than `limit` past a word left behind."""
    best = {}

    def extend(left, position, words, score):
        if not left:
            best[words] = max(best.get(words, -np.inf), score + weights.language_model * MODEL.score(words))
        for option in options:
            span, jump = set(range(option.start, option.end)), abs(option.start - position)
            if (
                span <= left
                and jump <= limit
                and (option.start == min(left) or option.end - min(left) <= limit)
            ):
                gain = np.dot(weights, option.features) - weights.distortion * jump
                extend(left - span, option.end, words + option.target, score + gain)

    extend(set(range(length)), 0, (), 0.0)
    return best


@given(st.integers(1, 4), st.integers(0, 10_000), st.integers(0, 4), st.floats(-1, 2))
def test_a_wide_beam_finds_the_optimum_and_every_other_output_in_order(length, seed, limit, word_weight):
    options, weights = random_options(length, seed), Weights(words=word_weight)
    expected = best_by_enumeration(length, options, weights, limit)
    found = list(Decoder(MODEL, weights, 10_000, limit).decode(length, options))
    assert [each.score for each in found] == pytest.approx(sorted(expected.values(), reverse=True))
    assert {each.words: each.score for each in found} == pytest.approx(expected)
    assert [np.dot(weights, each.features) for each in found] == pytest.approx([each.score for each in found])


@given(st.integers(1, 12), st.integers(0, 10_000), st.integers(0, 6))
def test_the_narrowest_beam_still_covers_each_word_once(length, seed, limit):
    found = next(Decoder(MODEL, Weights(distortion=0), 1, limit).decode(length, random_options(length, seed)))
    assert sorted(index for option in found.options for index in range(option.start, option.end)) == [
        *range(length)
    ]


@pytest.mark.parametrize(("limit", "output"), [(0, "b a c"), (2, "a b c")])
def test_the_language_model_reorders_within_the_limit(limit, output):
    options = [Option(n, n + 1, (word,), phrase_features((0,) * 4, 1)) for n, word in enumerate("bac")]
    assert next(Decoder(MODEL, Weights(distortion=0.01), 10, limit).decode(3, options)).words == tuple(
        output.split()
    )


@given(st.integers(0, 10_000))
def test_the_line_search_is_at_least_as_good_as_a_fine_grid(seed):
    generator, size = np.random.default_rng(seed), len(Weights())
    lists = [[(generator.normal(size=size), [generator.random()]) for _ in range(n)] for n in (1, 3, 6, 6)]
    pool, weights = Pool(lists, lambda totals: totals[0]), generator.random(size) / 10
    direction = np.eye(size)[-1]
    best = pool.value(weights + pool.best_step(weights, direction) * direction)
    assert (
        best
        >= max(pool.value(weights + step * direction) for step in np.linspace(-REACH, REACH, 101)[1:-1])
        - 1e-9
    )


def test_tuning_recovers_the_outputs_of_hidden_weights():
    sentences = [random_options(4, seed) for seed in range(12)]

    def decode(weights):
        decoder = Decoder(MODEL, weights, 50, 0)
        return [[(d.words, d.features) for d in islice(decoder.decode(4, each), 20)] for each in sentences]

    wanted = [found[0][0] for found in decode(Weights(words=-1, direct=1))]
    rounds = list(
        tune(decode, lambda n, words: [words == wanted[n]], lambda row: row[0], Weights(), rounds=4)
    )
    assert rounds[0][0] <= 6 and max(value for value, _ in rounds) >= 11
    assert all(weights[feature] >= 0 for _, weights in rounds for feature in NEVER_NEGATIVE)


@pytest.mark.parametrize("limit", [0, 6])
def test_words_that_only_a_longer_phrase_covers(limit):
    spans = {(0, 1): ("a",), (1, 3): ("b", "c"), (3, 4): ("d",)}
    options = [
        Option(*span, words, phrase_features((-1.0,) * 4, len(words))) for span, words in spans.items()
    ]
    weights = Weights(*[1.0] * len(Weights._fields))
    assert next(Decoder(MODEL, weights, 10, limit).decode(4, options)).words == ("a", "b", "c", "d")
