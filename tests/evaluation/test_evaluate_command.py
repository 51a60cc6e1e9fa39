import json
from pathlib import Path

import pytest
import spacy
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.cli import make_app
from spacy_simplify.corpus.pair_files import write_pairs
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
        "ragged.jsonl": ('{"source": "a", "target": ["b", "c"]}\n{"source": "d", "target": "e"}', "utf-8"),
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
        ("source first --engine qg --engine tsm --model a --model b --model c", "2 engines but 3 models"),
        ("source first --engine sdig --engine tsm --wps 8", "None of these engines has the setting wps"),
        ("source first --system output --scores output", "also an input"),
        ("ragged.jsonl --system output", "line 2 has 1 references, but line 1 has 2"),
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


@pytest.mark.parametrize("name", ["set.jsonl", "set.csv"])
@pytest.mark.parametrize(
    "fields", [lambda *texts: {"references": texts}, lambda one, other: {"target_1": one, "target_2": other}]
)
def test_several_references_in_one_file(name, fields):
    write_pairs(
        name, ({"source": text} | fields(*own) for text, *own in zip(SOURCES, FIRST, SECOND, strict=True))
    )
    found = systems(f"{name} --system output --metrics sari")["output"]
    assert found["scores"]["sari"] == corpus_sari(SOURCES, OUTPUTS, [FIRST, SECOND]).score


def test_the_files_that_simplify_writes():
    write_pairs("texts.csv", ({"text": text} for text in SOURCES))
    made = {
        "lines.jsonl": "source --lines --format jsonl",
        "whole.jsonl": "source --format jsonl",
        "column.csv": "texts.csv --output-field simplified",
    }
    for name, line in made.items():
        assert CliRunner().invoke(make_app(), f"simplify {line} -o {name}").exit_code == 0
    found = systems(f"texts.csv first --metrics sari --engine combined --system {' --system '.join(made)}")
    assert {found[name]["scores"]["sari"] for name in made} == {found["combined"]["scores"]["sari"]}
    assert found["combined"]["scores"]["sari"] > found["input copied"]["scores"]["sari"]
    with pytest.raises(SimplifyError, match="lines.jsonl was made from other text than first"):
        run("first second --system lines.jsonl")


def test_several_engines_are_tested_against_the_first():
    Path("spacy-simplify.toml").write_text("wps = 9")
    line = "source first --engine sdig --engine qg --protect purchased --metrics sari,changes --format json"
    report = json.loads(run(line).stdout)
    copied, sdig, qg = report["systems"]
    assert (report["baseline"], sdig["name"], qg["name"]) == ("sdig", "sdig", "qg")
    assert sdig["scores"]["unchanged"] == 100 and not sdig["against_baseline"]
    assert qg["against_baseline"]["sari"]["difference"] == qg["scores"]["sari"] - sdig["scores"]["sari"]
    assert qg["signature"].startswith(copied["signature"] + "||parser:simplify_parser")
    assert "|system:qg_simplifier|model:" in qg["signature"] and "wps:9" in qg["signature"]
    assert "|protect:" in sdig["signature"] and "wps" not in sdig["signature"]


def test_models_differ_in_their_scores_and_signatures():
    Path("own").mkdir()
    Path("own/harvested.rules").write_text(
        "RULE ship\n DELETE *(?x, ?old[boat])\n INSERT *(?x, ?new[ship])\n NODE MOVE ?old ?new\n"
    )
    line = "source first --engine sdig --model bundled --model own --no-guard --metrics sari --scores s.jsonl"
    found = systems(line)
    assert found["sdig bundled"]["signature"] != found["sdig own"]["signature"]
    rows = [json.loads(row) for row in Path("s.jsonl").read_text("utf-8").splitlines()]
    outputs = {row["system"]: row["output"] for row in rows if row["sentence"] == 1}
    assert "boat" in outputs["sdig bundled"] and "ship" in outputs["sdig own"]


def test_the_scores_of_each_sentence():
    run("source first second --system output --scores scores.jsonl")
    rows = [json.loads(row) for row in Path("scores.jsonl").read_text("utf-8").splitlines()]
    assert [(row["system"], row["sentence"]) for row in rows[1:]] == [
        ("input copied", 2),
        ("output", 1),
        ("output", 2),
    ]
    assert rows[2]["sari"] == corpus_sari(SOURCES[:1], OUTPUTS[:1], [FIRST[:1], SECOND[:1]]).score
    assert (rows[3]["output"], rows[3]["bleu"], rows[3]["flesch_kincaid_grade"]) == ("", 0, None)
