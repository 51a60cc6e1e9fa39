"""Flags, a project's file and a saved pipeline together."""

import pickle

import pytest
import spacy
import typer

from spacy_simplify import SimplifyError
from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.loading import load_pipeline, target_grade
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER


@pytest.fixture
def given(tmp_path, monkeypatch):
    """The settings that a command gets when it is run in the folder docs/ of a project."""
    (tmp_path / "docs").mkdir()
    monkeypatch.chdir(tmp_path / "docs")
    app, found = typer.Typer(), []

    @app.command()
    @with_settings(*SIMPLIFIER)
    def command(*, settings: Settings):
        found.append(settings)

    def run(*flags, own=None, pyproject=None, encoding="utf-8"):
        for name, text in (("spacy-simplify.toml", own), ("pyproject.toml", pyproject)):
            if text is not None:
                (tmp_path / name).write_text(text, encoding)
        app(list(flags), standalone_mode=False)
        return found.pop()

    return run


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    nlp, folder = spacy.blank("en"), tmp_path_factory.mktemp("saved")
    config = {"mode": "concise", "n_best": 3, "guard": False, "protect": ["van"], "target_grade": 7}
    nlp.add_pipe("qg_simplifier", config=config)
    nlp.to_disk(folder)
    return str(folder)


def test_nothing_is_given_by_default(given):
    assert given() == {}


def test_a_flag_wins_but_lists_add_up(given):
    own = 'mode = "concise"\nguard = false\nprotect = ["a", "b"]\noperations = ["split"]\ntarget-grade = 8'
    settings = given(
        "--guard", "--protect", "c, d", "--protect", "a", "--operations", "reorder,delete", own=own
    )
    assert settings == {
        "mode": "concise",
        "guard": True,
        "protect": ("a", "b", "c, d"),
        "operations": ("reorder", "delete"),
        "target_grade": 8,
    }
    assert {pickle.loads(pickle.dumps(settings))} == {settings}


def test_weights_add_up_by_name(given):
    settings = given(
        "--weights", "words=2,split=1", own='engine = "phrase"\nweights = {words = 1, phrases = 3}'
    )
    assert dict(settings["weights"]) == {"words": 2, "phrases": 3, "split": 1}


def test_which_file_is_read(given, tmp_path):
    assert given(pyproject="[project\n") == {}
    assert given(pyproject='[project]\ndependencies = ["spacy-simplify"]') == {}
    assert given(pyproject="[tool.spacy-simplify]\nn_best = 2") == {"n_best": 2}
    assert given(own="n_best = 3") == {"n_best": 3}
    assert given("--settings", str(tmp_path / "pyproject.toml")) == {"n_best": 2}
    assert given("--no-settings") == {}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_file_in_any_usual_encoding(given, encoding):
    assert given(own='protect = ["café"]\r\n', encoding=encoding) == {"protect": ("café",)}


def test_paths_start_from_where_they_are_written(given, tmp_path):
    settings = given("--rule-file", "b.rules", own='rule_files = ["a.rules"]')
    assert settings["rule_files"] == (str(tmp_path / "a.rules"), str(tmp_path / "docs" / "b.rules"))


@pytest.mark.parametrize(
    ("own", "message"),
    [
        ("target-grad = 8", "unknown key 'target-grad'. Did you mean 'target-grade'"),
        ("protected = []", "Did you mean 'protect'"),
        ('protect = "van"', "protect in .*spacy-simplify.toml is 'van'. Give a list"),
        ('guard = "no"', "Give true or false"),
        ("n_best = true", "Give a whole number"),
        ("target_grade = nan", "no grade"),
        ('mode = "short"', "Choose one of: faithful, concise"),
        ("n_best = 1\nn-best = 2", "twice"),
        ("mode = concise", "not valid TOML.*line 1"),
    ],
)
def test_a_mistake_in_the_file_is_named(given, own, message):
    with pytest.raises(SimplifyError, match=message):
        given(own=own)


def test_a_key_of_another_engine_is_noted_but_its_flag_is_refused(given, saved, capsys):
    assert given("--parser", saved, own="beam = 3\nwps = 9") == {"parser": saved, "wps": 9}
    assert "the qg engine does not use beam" in capsys.readouterr().err
    with pytest.raises(SimplifyError, match="qg engine has no setting beam. Leave out --beam"):
        load_pipeline(Settings(parser=saved, beam=3))


def test_a_saved_pipeline_keeps_what_is_not_given(given, saved):
    settings = given("--parser", saved, "--protect", "boat", "--n-best", "2", own='protect = ["pier"]')
    nlp = load_pipeline(settings)
    assert nlp.pipe_names == ["qg_simplifier"]
    held = nlp.get_pipe("qg_simplifier").settings
    assert (held.mode, held.guard, held.n_best) == ("concise", False, 2)
    assert list(held.protect) == ["van", "pier", "boat"]
    assert target_grade(settings) == 7


def test_another_engine_keeps_a_saved_pipelines_lists(saved):
    nlp = load_pipeline(Settings(parser=saved, engine="sdig"))
    assert nlp.pipe_names == ["sdig_simplifier"]
    assert list(nlp.get_pipe("sdig_simplifier").settings.protect) == ["van"]
