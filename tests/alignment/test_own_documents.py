"""The workflow of project.yml that goes from a user's two folders to a package."""

import shlex
import shutil
from pathlib import Path

import spacy
from spacy.cli._util import app
from typer.testing import CliRunner
from weasel.util import load_project_config

from spacy_simplify.cli import make_app
from spacy_simplify.corpus.pair_files import read_pairs

ROOT = Path(__file__).parents[2]


def test_two_folders_become_a_packaged_pipeline(tmp_path, monkeypatch):
    shutil.copy(ROOT / "project.yml", tmp_path)
    shutil.copytree(ROOT / "configs", tmp_path / "configs")
    pairs = read_pairs(ROOT / "examples" / "pairs.tsv")
    for folder, side in (("old letters", "source"), ("new letters", "target")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "lease.txt").write_text(
            "\n".join(getattr(pair, side) for pair in pairs), "utf-8"
        )
    variables = {"vars.hard": "old letters", "vars.easy": "new letters", "vars.build": "none"}
    project = load_project_config(tmp_path, overrides=variables)
    commands = {command["name"]: command for command in project["commands"]}
    monkeypatch.chdir(tmp_path)
    for step in map(commands.get, project["workflows"]["own"]):
        assert all(Path(needed).exists() for needed in step["deps"])
        for _, _, module, *arguments in map(shlex.split, step["script"]):
            run = CliRunner().invoke(
                app if module == "spacy" else make_app(), arguments, catch_exceptions=False
            )
            assert run.exit_code == 0, run.output
    shutil.rmtree(tmp_path / "training")
    (packaged,) = (tmp_path / "packages").glob("en_own-*/en_own/en_own-*")
    assert "pay" in spacy.load(packaged)("The lessee will tender the rent on Monday.")._.simplified
