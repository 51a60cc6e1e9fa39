import json
from pathlib import Path

import pytest

RULE = """\
# Our house style.
RULE large-not-sizeable
  DELETE amod(?noun, ?old[sizeable])
  INSERT amod(?noun, ?new[large])
  NODE   MOVE ?old ?new
"""


@pytest.fixture
def rules(command):
    def rules(*arguments):
        code, out, _ = command("rules", "--format", "jsonl", *arguments)
        assert code == 0
        return [json.loads(line) for line in out.splitlines()]

    return rules


@pytest.mark.parametrize(
    "engine, origins",
    [
        ("combined", {"hand-written", "harvested", "plain", "qg"}),
        ("sdig", {"hand-written", "harvested", "plain"}),
        ("qg", {"qg"}),
    ],
)
def test_each_engine_lists_its_own_rules(rules, model, engine, origins):
    listed = rules("--engine", engine, "--model", model)
    assert {rule["origin"] for rule in listed} == origins
    assert all(rule["definition"] for rule in listed)


def test_counts_are_those_of_the_pairs(command, model):
    _, out, err = command("rules", "tender>pay", "--model", model)
    assert [line.split() for line in out.splitlines()[1:]] == [
        ["harvested", "3", "of", "3", "harvested:tender>pay:dobj:verb"],
        ["harvested", "1", "of", "1", "harvested:tender>pay:prep_before:verb"],
        ["qg", "3", "of", "3", "qg:tender>pay"],
    ]
    assert err == "Rules: harvested 2, qg 1.\n"


def test_searching(command, rules):
    assert {rule["origin"] for rule in rules("plain:*")} == {"plain"}
    assert "plain:purchase>buy" in [rule["name"] for rule in rules("PURCHASE")]
    assert "passive" in [rule["name"] for rule in rules("AGR-TENSE", "--full")]
    assert command("rules", "AGR-TENSE") == (0, "", "No rule matches 'AGR-TENSE'.\n")


def test_a_users_file_comes_first_and_fires(rules):
    Path("house.rules").write_text(RULE, "utf-16")
    first = rules("--rule-file", "house.rules")[0]
    assert (first["name"], first["origin"]) == ("large-not-sizeable", "own")
    assert first["definition"].splitlines() == [line.strip() for line in RULE.splitlines()[2:]]
    fired = rules("--rule-file", "house.rules", "--text", "They own a sizeable farm in the hills.")
    assert fired == [first | {"changes": ['"sizeable" -> "large"']}]


def test_text_shows_the_result_and_why_a_sentence_was_left(command):
    _, out, err = command("rules", "--engine", "sdig", "--text", "The council purchased the land.\n\nPrices")
    assert out.startswith("The council bought the land.\n") and '"purchased" -> "bought"' in out
    assert "Not tried (fragment): Prices" in err
    assert command("rules", "--text", "The cat sat on the mat.")[2] == "No rule fired.\n"


def test_mistakes(command):
    Path("house.rules").write_text(RULE.replace("INSERT", "ADD"))
    for arguments, message in [
        (["--rule-file", "house.rules"], "house.rules, line 4"),
        (["--rule-file", "absent.rules"], "Cannot read the rule file"),
        (["--rule-file", "house.rules", "--engine", "qg"], "reads no rule files"),
        (["--model", "absent"], "Give the folder that training wrote"),
    ]:
        code, out, err = command("rules", *arguments)
        assert (code, out) == (2, "") and message in err


def test_the_catalogue_in_the_docs_is_current(command):
    page = Path(__file__).parents[2] / "docs" / "catalogue.md"
    assert command("rules", "--format", "markdown")[1] == page.read_text("utf-8")
