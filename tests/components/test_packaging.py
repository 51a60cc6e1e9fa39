import subprocess
import sys
import zipfile
from importlib.metadata import PathDistribution
from pathlib import Path

import spacy
from spacy.cli.package import get_third_party_dependencies

ROOT = Path(__file__).parents[2]


def test_spacy_package_finds_that_a_pipeline_needs_this_package(parser, tmp_path, monkeypatch):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True, capture_output=True)
    (wheel,) = tmp_path.glob("*.whl")
    (info,) = (path for path in zipfile.Path(wheel).iterdir() if path.name.endswith(".dist-info"))
    installed = PathDistribution(info)
    monkeypatch.setattr(spacy.util.importlib_metadata, "distributions", lambda: [installed])
    scorer = spacy.blank("en")
    scorer.add_pipe("readability_scorer")
    for nlp in (parser, scorer):
        (requirement,) = get_third_party_dependencies(nlp.config)
        assert requirement.startswith(f"spacy-simplify>={installed.version},<")


def test_the_parser_loads_without_a_warning_on_the_oldest_spacy_allowed(parser):
    floor = parser.meta["spacy_version"].split(",")[0]
    assert f'"spacy{floor},' in (ROOT / "pyproject.toml").read_text("utf-8")
