"""The forest, and the three ways to find its best rewrite."""

import shutil
from itertools import product

import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_simplify import SolverError
from spacy_simplify.engines.qg.forest import (
    Choice,
    Objective,
    Option,
    all_choices,
    chosen_options,
    read_off,
    total_value,
)
from spacy_simplify.engines.qg.program import select
from spacy_simplify.selection import solvers
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Origin, Piece
from spacy_simplify.syntax.sentence import read_sentence

PAPER = Objective(wps=8, spw=1.5, rewrite_penalty=1)
GLPK = pytest.param(
    "glpk", marks=pytest.mark.skipif(not shutil.which("glpsol"), reason="needs GLPK's glpsol")
)
SENTENCES = [
    "The villagers purchased a stone bridge, which survived three major floods in the following century.",
    "Lake Baikal, the deepest lake in the world, holds approximately a fifth of all fresh surface water.",
    "The storm destroyed most of the harbour (built in 1890), but the fleet had moved and was not damaged.",
]
objectives = st.builds(
    Objective, st.integers(0, 20), st.sampled_from((1, 1.5, 2)), st.sampled_from((0, 0.1, 1))
)


@st.composite
def forests(draw, depth=2):
    """Options of one choice share the choices below it, as those of real rules do."""
    below = [draw(forests(depth - 1)) for _ in range(draw(st.integers(0, 2)) if depth else 0)]
    options = [Option(tuple(below), words := draw(st.integers(0, 9)), words + draw(st.integers(0, 9)))]
    for _ in range(draw(st.integers(0, 3))):
        homes = [draw(st.sampled_from(("main", "auxiliary", "gone"))) for _ in below]
        main, auxiliary = (
            tuple(c for c, h in zip(below, homes, strict=True) if h == n) for n in ("main", "auxiliary")
        )
        auxiliary += text("It")[: draw(st.integers(0, 1))]
        words, log_probability = draw(st.integers(0, 9)), -draw(st.integers(0, 60)) / 8
        options.append(Option(main, words, words + draw(st.integers(0, 9)), log_probability, None, auxiliary))
    return Choice(options)


def text(words):
    return tuple(Piece(word, Origin.INSERTED) for word in words.split())


def every_total(choice, banned):
    """Sentences, words, syllables and log-probability of every rewrite, by listing them all."""
    for option in (option for option in choice.options if option not in banned):
        own = bool(option.auxiliary), option.words, option.syllables, option.log_probability
        for inner in product(*(set(every_total(each, banned)) for each in option.choices())):
            yield tuple(map(sum, zip(own, *inner, strict=True)))


@pytest.mark.parametrize("solver", ["dp", "highs", GLPK])
@settings(max_examples=30)
@given(root=forests(), objective=objectives, data=st.data())
def test_each_solver_finds_the_best_of_all_rewrites(solver, root, objective, data):
    rules = [option for choice in all_choices(root) for option in choice.options[1:]]
    banned = data.draw(st.sets(st.sampled_from(rules), max_size=2)) if rules else set()
    best = max(
        objective.rewrite_penalty * g
        + objective.wps * (1 + extra)
        - words
        + objective.spw * words
        - syllables
        for extra, words, syllables, g in every_total(root, banned)
    )
    selection = select(root, objective, solver, banned)
    assert total_value(root, selection, objective) == pytest.approx(best)
    assert banned.isdisjoint(chosen_options(root, selection))


@pytest.mark.parametrize("solver", ["highs", GLPK])
def test_the_solvers_agree_on_real_sentences(simplifier, parse, solver):
    for source in SENTENCES:
        root = simplifier("qg", min_rate=0.0).machinery.engine.decoder.forest(
            Task(read_sentence(parse(source)[:]))
        )
        assert len(all_choices(root)) > 1
        for objective in (PAPER, simplifier("qg").machinery.engine.decoder.objective):
            exact, solved = (total_value(root, select(root, objective, n), objective) for n in ("dp", solver))
            assert solved == pytest.approx(exact)


@pytest.mark.parametrize("solver", ["highs", GLPK])
def test_the_solver_setting_gives_the_same_text(simplify, solver):
    assert (
        simplify("qg", SENTENCES[0], solver=solver).text == simplify("qg", SENTENCES[0]).text != SENTENCES[0]
    )


def test_the_objective_by_hand():
    """Whole: 8 - 10 + 15 - 14 = -1. Split: -2 + 16 - 11 + 16.5 - 15 = 4.5."""
    whole, split = Option(text("a b"), 10, 14), Option(text("a"), 11, 15, -2.0, None, text("b"))
    root = Choice([whole, split])
    assert [total_value(root, {root: option}, PAPER) for option in (whole, split)] == [-1, 4.5]
    assert select(root, PAPER, "dp")[root] is split
    assert select(root, Objective(2, 1.5, 1), "dp")[root] is whole


def test_auxiliary_sentences_come_out_in_their_order():
    inner = Choice([Option(text("c"), 0, 0, auxiliary=text("d"))])
    before = Choice([Option((), 0, 0, auxiliary=text("a"), auxiliary_first=True)])
    root = Choice([Option((*text("b"), before), 0, 0, auxiliary=(inner,))])
    sentences = read_off(root, select(root, PAPER, "dp"), PAPER).sentences
    assert sentences == tuple(map(text, "abcd"))


def test_a_missing_solver_says_how_to_get_it(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(
        SolverError, match='glpsol is not on the PATH.*apt-get install glpk-utils.*solver="highs"'
    ):
        spacy.blank("en").add_pipe("qg_simplifier", config={"solver": "glpk"})
    monkeypatch.setattr(solvers, "find_spec", lambda name: None)
    with pytest.raises(SolverError, match="pip install highspy"):
        solvers.require("highs")


@pytest.mark.parametrize("solver", ["highs", GLPK])
def test_a_program_with_no_solution(solver):
    only = Option(text("a"), 1, 1)
    with pytest.raises(SolverError, match=f"{solver} found no solution"):
        select(Choice([only]), PAPER, solver, [only])
