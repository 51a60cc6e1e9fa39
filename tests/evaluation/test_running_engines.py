"""The script, the command and `nlp.evaluate`, on a simplifier whose output is known."""

import json
import runpy
import sys
from pathlib import Path
from unittest.mock import patch

import pytest
import spacy
from spacy.language import Language
from typer.testing import CliRunner

from spacy_simplify.cli import make_app
from spacy_simplify.components import results
from spacy_simplify.components.scorers import make_examples
from spacy_simplify.engines import ENGINES

SCRIPT = Path(__file__).parents[2] / "benchmarks" / "evaluate.py"
BEGIN, END = "<!-- results:begin -->", "<!-- results:end -->"
SCORER = {"@scorers": "spacy_simplify.simplification_scorer.v1"}


@Language.factory(
    "last_word_dropper", default_config={"mode": "faithful", "operations": [], "n_best": 1, "scorer": SCORER}
)
class LastWordDropper:
    def __init__(self, nlp, name, mode, operations, n_best, scorer):
        self.name, self.drops, self.n_best, self.score = name, mode == "concise", n_best, scorer
        results.register_extensions()

    def simplify(self, doc):
        wordings = (doc.text, doc.text.rpartition(" ")[0])[:: -1 if self.drops else 1][: self.n_best]
        sentence = results.SentenceResult(0, len(doc.text), wordings[0], wordings, None)
        return results.Simplification(wordings[0], (), (sentence,))

    def __call__(self, doc):
        results.store(doc, self.name, self.simplify(doc))
        return doc


@pytest.fixture(autouse=True)
def engines(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    spacy.blank("en").to_disk("blank")
    make_app()  # The commands read the real table of engines when they are first imported.
    with patch.dict(ENGINES, {"dropper": "last_word_dropper"}, clear=True):
        yield


def run_script(monkeypatch, *arguments):
    monkeypatch.setattr(
        sys, "argv", ["evaluate.py", "--parser", "blank", "--limit", "2", "--samples", "5", *arguments]
    )
    runpy.run_path(str(SCRIPT), run_name="__main__")


def test_the_script_replaces_only_the_table(assets, monkeypatch):
    page = Path("page.md")
    page.write_text(f"Before\n{BEGIN}\nstale\n{END}\nAfter\n")
    run_script(monkeypatch, "--assets", str(assets), "--page", "page.md")
    text = page.read_text("utf-8")
    assert text.startswith(f"Before\n{BEGIN}\n") and text.endswith(f"{END}\nAfter\n") and "stale" not in text
    rows = {cells[0]: cells[1:] for cells in (line[2:-2].split(" | ") for line in text.splitlines())}
    faithful, concise = (
        rows[f"`last_word_dropper`, {mode}, parser `blank`"] for mode in ("faithful", "concise")
    )
    assert faithful == rows["Input copied"] and concise[-1] == "100.0"
    assert "GPT-3.5" in rows


def test_a_trial_run_leaves_the_docs_alone(assets, monkeypatch):
    run_script(monkeypatch, "--assets", str(assets), "--sets", "tune")
    assert json.loads(Path("metrics/tune.json").read_text())["systems"] and not Path("docs").exists()


def test_a_page_without_markers_is_refused_before_the_work(monkeypatch):
    Path("page.md").write_text("Notes")
    with pytest.raises(SystemExit, match="no place for the table"):
        run_script(monkeypatch, "--page", "page.md")


def test_the_command_runs_an_engine_and_its_oracle():
    Path("pairs.tsv").write_text("source\ttarget\nThe boat sank very fast\tThe boat sank very\n")
    line = "evaluate pairs.tsv --engine dropper --parser blank --n-best 2 --samples 0 --format json"
    _, engine, oracle = json.loads(CliRunner().invoke(make_app(), line, catch_exceptions=False).stdout)[
        "systems"
    ]
    assert (engine["scores"]["unchanged"], oracle["scores"]["word_f1"]) == (100, 100)


def test_nlp_evaluate():
    nlp = spacy.blank("en")
    nlp.add_pipe("last_word_dropper", config={"mode": "concise"})
    scores = nlp.evaluate(make_examples(nlp, ["The boat sank very fast"], [["The boat sank very"]]))
    assert (scores["bleu"], scores["shortened"]) == pytest.approx((1, 1))
