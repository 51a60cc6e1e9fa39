"""These tests bring their own swaps, so that they do not depend on the judge."""

import pytest
from checking.conftest import run as plain_run

__all__ = ["plain_run"]
RULES = "FORMAT 2\nSWAPS own\npurchase/V > buy\napproximately > about\n"


@pytest.fixture(scope="session")
def rule_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "own.rules"
    path.write_text(RULES)
    return path


@pytest.fixture
def run(plain_run, rule_file):
    def run(command, *arguments, **details):
        own = () if command == "readability" else ("--rule-file", str(rule_file), "--no-word-list")
        return plain_run(command, *own, *arguments, **details)

    return run
