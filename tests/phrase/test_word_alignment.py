from itertools import pairwise, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.alignment.words import (
    EMPTY_PROBABILITY,
    DirectedModel,
    align_words,
    forward_backward,
    symmetrise,
)

sentences = st.lists(st.sampled_from("abcde"), min_size=1, max_size=5)
corpora = st.lists(st.tuples(sentences, sentences), min_size=1, max_size=6)


@given(corpora)
def test_the_likelihood_of_model_1_never_falls(pairs):
    model = DirectedModel(pairs)
    likelihoods = [model.improve(ordered=False) for _ in range(5)]
    assert all(later >= earlier - 1e-6 for earlier, later in pairwise(likelihoods))


@given(st.integers(1, 3), st.integers(1, 4), st.integers(0, 1000))
def test_forward_backward_equals_the_sum_over_all_alignments(length, steps, seed):
    generator = np.random.default_rng(seed)
    emission, transition = generator.random((steps, 1, length + 1)), generator.random((length + 1, length))
    total, posterior, moves = 0.0, np.zeros((steps, length + 1)), np.zeros_like(transition)
    for alignment in product(range(length + 1), repeat=steps):
        chance, state, used = 1.0, 0, np.zeros_like(transition)
        for step, origin in enumerate(alignment):
            chance *= emission[step, 0, origin] * (
                transition[state, origin - 1] if origin else EMPTY_PROBABILITY
            )
            if origin:
                used[state, origin - 1] += 1
                state = origin
        total += chance
        posterior[range(steps), alignment] += chance
        moves += chance * used
    found, found_moves, scales = forward_backward(emission, transition, np.ones((steps, 1), bool))
    assert scales.prod() == pytest.approx(total)
    assert found[:, 0] == pytest.approx(posterior / total)
    assert found_moves == pytest.approx(moves / total)


def test_rewordings_moves_and_repeated_words_are_aligned():
    texts = [
        ("the man purchased the boat", "the man bought the boat"),
        ("she purchased a car", "she bought a car"),
        ("in may he purchased a house", "he bought a house in may"),
        ("the very old car stopped", "the old car stopped"),
    ]
    links = list(align_words([(source.split(), target.split()) for source, target in texts]))
    assert links[0] == {(position, position) for position in range(5)}
    assert links[2] == {(0, 4), (1, 5), (2, 0), (3, 1), (4, 2), (5, 3)}
    assert links[3] >= {(0, 0), (2, 1), (3, 2), (4, 3)}


@given(corpora)
def test_links_lie_inside_their_pair(pairs):
    for (source, target), links in zip(pairs, align_words(pairs, iterations=1), strict=True):
        assert all(0 <= row < len(source) and 0 <= column < len(target) for row, column in links)


def test_symmetrising_takes_neighbours_and_links_between_free_words_only():
    forward, backward = {(0, 0), (0, 1), (3, 3), (0, 5)}, {(0, 0), (5, 0)}
    assert symmetrise(forward, backward) == {(0, 0), (0, 1), (3, 3)}
