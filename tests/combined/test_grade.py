from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.selection import grade, solvers
from spacy_simplify.selection.grade import Alternative, Size

SOURCE = Size(words=120, sentences=5, syllables=200)
UNCHANGED = Alternative(Size(), 0.0)
changes = st.builds(Size, st.integers(-4, 3), st.integers(0, 2), st.integers(-8, 2))
alternatives = st.builds(Alternative, changes, st.sampled_from([1.0, 2.0, 3.5]))
documents = st.lists(
    st.lists(alternatives, max_size=2).map(lambda row: [UNCHANGED, *row]), min_size=1, max_size=5
)


def grades(rows):
    return {picks: grade.size_of(SOURCE, rows, picks).grade for picks in product(*map(range, map(len, rows)))}


@given(documents, st.floats(8, 14))
def test_a_target_within_reach_is_met(rows, target):
    reached = grade.size_of(SOURCE, rows, grade.reach(target, SOURCE, rows, "highs", 5)).grade
    lowest = min(grades(rows).values())
    if lowest < target - 0.1:
        assert reached <= target
    else:
        assert reached <= max(target, lowest + 0.1)


@pytest.mark.parametrize("solver", ["highs", "glpk"])
def test_the_program_finds_less_damage_than_the_greedy_plan(solver):
    try:
        solvers.require(solver)
    except solvers.SolverError as error:
        pytest.skip(str(error))
    # One word's three syllables are enough, though the split gains more for its damage.
    rows = [[UNCHANGED, Alternative(Size(1, 1, 1), 2.0)], [UNCHANGED, Alternative(Size(0, 0, -3), 1.0)]]
    assert grade.reach(SOURCE.grade - 0.2, SOURCE, rows, solver, 5) == [0, 1]


def test_without_time_for_the_solver_the_greedy_plan_meets_the_target():
    rows = [[UNCHANGED, Alternative(Size(1, 1, 1), 2.0)], [UNCHANGED, Alternative(Size(0, 0, -3), 1.0)]]
    assert grade.reach(SOURCE.grade - 0.2, SOURCE, rows, "highs", 0) == [1, 0]


def test_a_text_at_the_target_is_left_alone():
    assert grade.reach(20, SOURCE, [[UNCHANGED, Alternative(Size(1, 1, 1), 2.0)]], "highs", 5) == [0]
