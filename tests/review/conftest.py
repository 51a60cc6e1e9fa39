"""These tests bring their own swaps, so that they do not depend on the judge."""

import json

import pytest
from checking.conftest import run

__all__ = ["run"]
RULES = "FORMAT 2\nSWAPS own\npurchase/V > buy\napproximately > about\n"


@pytest.fixture(scope="session")
def rule_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "own.rules"
    path.write_text(RULES)
    return path


@pytest.fixture(autouse=True)
def settings_file(tmp_path, rule_file):
    path = tmp_path / "spacy-simplify.toml"
    path.write_text(f"rule_files = [{json.dumps(str(rule_file))}]\nword_list = false\n")
    return path
