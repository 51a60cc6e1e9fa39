import json

import pytest
import spacy
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.cli import make_app
from spacy_simplify.evaluation.sari import corpus_sari

SOURCES = ["The café purchased a new boat.", "It sank in the first week."]
OUTPUTS = ["The café bought a new boat.", ""]
FIRST, SECOND = ["The café bought a boat.", "It sank in a week."], ["The café got a boat.", "It sank."]


@pytest.fixture(autouse=True)
def in_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {
        "source": ("\r\n".join([*SOURCES, "", ""]), "utf-16"),
        "first": ("\n".join(FIRST), "cp1252"),
        "second": ("\n".join(SECOND), "utf-8-sig"),
        "output": ("\n".join([*OUTPUTS, "", ""]), "utf-8"),
        "short": (OUTPUTS[0], "utf-8"),
        "hollow.csv": ("source,target\n,It sank.", "utf-8"),
        "output.jsonl": ("\n".join(json.dumps({"out": text}) for text in OUTPUTS), "utf-8"),
        "n_best": ("\n".join(map(json.dumps, zip(SOURCES, FIRST, strict=True))), "utf-8"),
        "pairs.csv": (
            "\n".join(map(";".join, [("Source", "Target"), *zip(SOURCES, FIRST, strict=True)])),
            "utf-8",
        ),
    }
    for name, (text, encoding) in files.items():
        (tmp_path / name).write_bytes(text.encode(encoding))


def run(line):
    return CliRunner().invoke(
        make_app(), ["evaluate", "--samples", "20", *line.split()], catch_exceptions=False
    )


def systems(line):
    return {system["name"]: system for system in json.loads(run(f"{line} --format json").stdout)["systems"]}


def test_a_system_is_scored_beside_the_input_and_the_references():
    copied, system, humans = systems("source first second --system output --leave-one-out").values()
    assert system["scores"]["sari"] == corpus_sari(SOURCES, OUTPUTS, [FIRST, SECOND]).score
    assert (
        system["against_baseline"]["sari"]["difference"]
        == system["scores"]["sari"] - copied["scores"]["sari"]
    )
    assert humans["signature"] == system["signature"] + "|leave-one-out"


def test_pair_files_and_jsonl_outputs_give_the_same_as_lines():
    expected = systems("source first --system output")["output"]["scores"]
    assert systems("pairs.csv --system output.jsonl --field out")["output.jsonl"]["scores"] == expected


def test_an_oracle_over_a_file():
    found = systems("source first --n-best-file n_best")
    assert found["n_best"]["scores"]["unchanged"] == 100
    assert found["n_best, oracle by bleu"]["scores"]["bleu"] == pytest.approx(100)


@pytest.mark.parametrize("samples", [0, 20])
def test_the_table_has_scores_and_the_signature(samples):
    text = run(
        f"source first --system output --baseline second --metrics sari,ter --samples {samples}"
    ).stdout
    assert f"{corpus_sari(SOURCES, OUTPUTS, [FIRST]).score:.2f}" in text and "sentences:2|refs:1" in text
    assert ("95% interval" in text) == ("against second" in text) == bool(samples) and "bleu " not in text


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("source first --system short", "short has 1 lines, but source has 2"),
        ("source first short --system output", "short has 1 lines"),
        ("source --system output", "name the reference files"),
        ("source first --system output.jsonl", "--field"),
        ("source first --system output.jsonl --field other", "line 1 has no field"),
        ("source first --n-best-file first", "line 1 is not a list"),
        ("source first --pipeline absent", "No spaCy pipeline"),
        ("source first --pipeline absent --mode concise", "its own settings"),
        ("source first --engine absent", "no engine"),
        ("hollow.csv", "hollow.csv has no text under .source."),
    ],
)
def test_bad_input(line, message):
    with pytest.raises(SimplifyError, match=message):
        run(line)


def test_a_pipeline_without_a_simplifier_is_refused():
    spacy.blank("en").to_disk("blank")
    with pytest.raises(SimplifyError, match="no simplifier"):
        run("source first --pipeline blank")
