import sys
from pathlib import Path

import pytest

from spacy_simplify.cli import main


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parents[2]


@pytest.fixture(scope="session")
def pairs(root):
    """A landlord's house style: "tender" becomes "pay", "lessee" "tenant"."""
    return root / "examples" / "pairs.tsv"


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    """Runs spacy-simplify in an empty folder, and gives its exit code and both streams."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["spacy-simplify", *map(str, arguments)])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return command


@pytest.fixture(scope="session")
def model(pairs, tmp_path_factory):
    """The combined simplifier's model for those pairs."""
    from spacy_simplify.training.job import train

    folder = tmp_path_factory.mktemp("model")
    train("combined", [pairs], folder, report=lambda line: None)
    return folder
