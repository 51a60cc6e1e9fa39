"""The workflow of project.yml that goes from a user's two folders to a package."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import spacy

from spacy_simplify.corpus.pair_files import read_pairs

ROOT = Path(__file__).parents[2]


def test_two_folders_become_a_packaged_pipeline(tmp_path):
    shutil.copy(ROOT / "project.yml", tmp_path)
    shutil.copytree(ROOT / "configs", tmp_path / "configs")
    pairs = read_pairs(ROOT / "examples" / "pairs.tsv")
    for folder, side in (("old letters", "source"), ("new letters", "target")):
        (tmp_path / folder).mkdir()
        (tmp_path / folder / "lease.txt").write_text(
            "\n".join(getattr(pair, side) for pair in pairs), "utf-8"
        )
    variables = ["--vars.hard", "old letters", "--vars.easy", "new letters", "--vars.build", "none"]
    run = subprocess.run(
        [sys.executable, "-m", "spacy", "project", "run", "own", tmp_path, *variables],
        capture_output=True,
        text=True,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
    )
    assert run.returncode == 0, run.stdout + run.stderr
    shutil.rmtree(tmp_path / "training")
    (packaged,) = (tmp_path / "packages").glob("en_own-*/en_own/en_own-*")
    assert "pay" in spacy.load(packaged)("The lessee will tender the rent on Monday.")._.simplified
