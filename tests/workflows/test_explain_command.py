import json
from pathlib import Path

import pytest

import spacy_simplify

RULE = "RULE pay\n DELETE dobj(?old[tender], ?fee)\n INSERT dobj(?new[pay], ?fee)\n NODE MOVE ?old ?new\n"


@pytest.fixture
def explain(command):
    def explain(text, *arguments):
        code, out, _ = command("explain", "--format", "jsonl", "--text", text, *arguments)
        assert code == 0
        return [json.loads(line) for line in out.splitlines()]

    return explain


def refusals(rows, rule):
    return [row["refused"] for row in rows if row["rule"] == rule]


def test_a_change_that_is_made_names_the_line_to_mend(explain):
    [made] = [row for row in explain("The council purchased the land.") if row["refused"] is None]
    assert made["text"] == "The council bought the land." and 0.9 < made["confidence"] < 1
    file, line = made["place"].rsplit(":", 1)
    lines = (Path(spacy_simplify.__file__).parents[1] / file).read_text("utf-8").splitlines()
    assert lines[int(line) - 1].startswith("purchase/V > buy")


def test_every_refusal_has_a_name(explain):
    reason = "The ferry stayed in port for three days because the wind was too strong for it."
    assert refusals(explain(reason), "because-last") == [None]
    assert refusals(explain(reason, "--min-confidence", "1"), "because-last") == ["min_confidence"]
    assert refusals(explain(reason, "--disable", "because-*"), "because-last") == ["disabled_rules"]
    assert refusals(explain(reason, "--protect", "days because"), "because-last") == ["protected"]
    denied = reason.replace("stayed", "did not stay")
    assert refusals(explain(denied), "because-last") == ["force:negation"]
    ongoing = "While the crew was loading the boat, a thief took the cash from the office."
    assert refusals(explain(ongoing), "although-first") == ["while-of-time"]


def test_a_saved_rule_is_credited_to_its_file(explain, command):
    Path("house.rules").write_text(RULE)
    spacy_simplify.load(rule_files=["house.rules"]).to_disk("house")
    Path("house.rules").unlink()
    text = "The buyer tendered the fee."
    [made] = [row for row in explain(text, "--parser", "house") if row["refused"] is None]
    assert (made["rule"], made["place"], made["confidence"]) == ("pay", "house.rules:1", None)
    assert (
        json.loads(command("rules", "--parser", "house", "--text", text, "--format", "jsonl")[1])["origin"]
        == "own"
    )


def test_the_text_form(command):
    _, out, err = command("explain", "--text", "The council purchased the land.\n\nPrices")
    assert "Result: The council bought the land." in out and "): made, confidence 0.9" in out
    assert err == "Not tried (fragment): Prices\n"


def test_a_users_examples_run_as_tests(command):
    examples = " EXAMPLE We tendered the fee.\n GIVES We paid the fee.\n LEAVES {}\n"
    Path("house.rules").write_text(RULE + examples.format("The meat is tender."))
    assert command("rules", "--test", "--rule-file", "house.rules")[:2] == (0, "Examples: 2 run, 0 failed.\n")
    Path("house.rules").write_text(RULE + examples.format("She tendered her letter."))
    code, out, _ = command("rules", "--test", "--rule-file", "house.rules")
    assert code == 1 and out.startswith("house.rules:1: pay should leave 'She tendered her letter.'")
