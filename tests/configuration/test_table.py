"""The table of settings against the components and the commands."""

import subprocess
import sys

import pytest
import spacy
import typer

from spacy_simplify.cli import make_app
from spacy_simplify.configuration import kinds
from spacy_simplify.configuration.table import SETTINGS, SIMPLIFIER, Group, names_in
from spacy_simplify.engines import ENGINES

TYPES = {bool: bool, int: int, float: float, str: str, list: list[str], dict: list[str]}


@pytest.fixture(scope="module")
def defaults():
    nlp = spacy.blank("xx")
    return lambda *factories: {
        name: value
        for factory in factories
        for name, value in nlp.get_factory_meta(factory).default_config.items()
        if name != "scorer"  # A registered function, which only training uses.
    }


def test_each_setting_of_a_component_has_a_row_and_no_other_has(defaults):
    assert set(names_in(Group.REWRITING, Group.TUNING)) == set(defaults(*ENGINES.values()))
    assert set(defaults("readability_scorer", "sentence_aligner")) <= set(SETTINGS)


def test_a_row_takes_the_components_default(defaults):
    for name, value in defaults(*ENGINES.values()).items():
        if value is not None:
            assert SETTINGS[name].kind.flag_type == TYPES[type(value)], name
            assert value in (SETTINGS[name].choices or [value]), name


def test_each_row_has_a_flag_that_is_off_until_given():
    options = {one.name: one for one in typer.main.get_command(make_app()).commands["simplify"].params}
    for name in names_in(*SIMPLIFIER):
        assert SETTINGS[name].flag in options[name].opts
        assert options[name].default is None
        assert bool(options[name].secondary_opts) == (SETTINGS[name].kind is kinds.SWITCH)
    assert SETTINGS["engine"].choices == tuple(ENGINES)


def test_help_and_version_do_not_import_spacy():
    script = """
import sys
from spacy_simplify.cli import COMMANDS, make_app
for arguments in (["--version"], ["--help"], *([name, "--help"] for name in COMMANDS)):
    make_app()(arguments, standalone_mode=False)
print("imported:", sorted({"spacy", "numpy", "torch"} & set(sys.modules)))
"""
    out = subprocess.run([sys.executable, "-c", script], capture_output=True, encoding="utf-8").stdout
    assert out.startswith("spacy-simplify 0.") and out.endswith("imported: []\n")
