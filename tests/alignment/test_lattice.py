from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.alignment.lattice import NO_SOURCE, Lattice, best_path, count_jumps, posterior


@st.composite
def lattices(draw):
    sources, targets = draw(st.integers(1, 5)), draw(st.integers(1, 3))
    chance = np.random.default_rng(draw(st.integers(0, 10_000)))
    return Lattice(chance.random((targets, sources)), chance.random(targets) / 4, chance.random(6))


def every_path(lattice):
    targets, sources = lattice.linked.shape
    return {
        path: np.prod(lattice.jumps ** count_jumps(list(path)))
        * np.prod(
            [lattice.unlinked[j] if i == NO_SOURCE else lattice.linked[j, i] for j, i in enumerate(path)]
        )
        for path in product(range(NO_SOURCE, sources), repeat=targets)
    }


@given(lattices())
def test_forward_backward_equals_enumeration(lattice):
    paths, found = every_path(lattice), posterior(lattice, with_jumps=True)
    total = sum(paths.values())
    assert found.log_total == pytest.approx(np.log(total))
    assert found.jumps == pytest.approx(
        sum(count_jumps(list(p)) * weight for p, weight in paths.items()) / total
    )
    for (j, i), probability in np.ndenumerate(found.linked):
        assert probability == pytest.approx(sum(weight for p, weight in paths.items() if p[j] == i) / total)


@given(lattices())
def test_viterbi_finds_the_heaviest_path(lattice):
    paths = every_path(lattice)
    assert paths[tuple(best_path(lattice))] == pytest.approx(max(paths.values()), rel=1e-5)


def test_jumps_are_counted_across_sentences_without_a_source():
    assert count_jumps([0, NO_SOURCE, 0, 2, 1, 9, 0]).tolist() == [1, 1, 1, 1, 1, 1]
