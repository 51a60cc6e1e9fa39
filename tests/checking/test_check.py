"""The command with the real parser and simplifier."""

import json
import re

import pytest

SWAP = "The council purchased the land."
SPLIT = "The council bought the old farm by the river, but the builders never started any work on it."
HARD = (
    "Institutional accountability for interdepartmental information technology infrastructure "
    "belongs to the regional administrative authority of every metropolitan municipality."
)


@pytest.fixture
def findings(run):
    def findings(name, content, *flags):
        code, out, err = run("check", name, "--format", "jsonl", *flags, files={name: content})
        assert code == bool(out), err
        return [json.loads(line) for line in out.splitlines()]

    return findings


def test_exit_codes_and_that_nothing_changes(run, tmp_path):
    files = {"a.md": f"# Land\n\n- {SWAP}\n", "b.md": "The cat sat.\n"}
    code, out, err = run("check", ".", files=files)
    assert (code, err) == (1, "") and re.fullmatch(r"a.md:3:15: \S+ “purchased” → “bought”\n", out)
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == files
    assert run("check", "b.md") == (0, "", "")
    assert run("check", stdin=SWAP.encode())[1].startswith("standard input:1:13: ")
    assert run("check", "missing.md")[0] == run("check", "a.md", "-o", "a.md")[0] == 2
    code, later, err = run("check", ".", files={"0.md": b"\x00\x01\x02"})
    assert (code, later) == (2, out) and "0.md" in err


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("a.txt", f"It rained.\r\n\r\nThe big\r\ncouncil purchased the land. {SWAP}"),
        ("a.md", f"---\nx: 1\n---\n> The *big* `x` café purchased the land.\n> {SWAP}"),
        ("a.jsonl", json.dumps({"id": "é", "text": f'A "café" 😀 shut.\n{SWAP} {SWAP}'})),
        ("a.csv", f'id,text\n"1,""a""","A ""café"" shut.\n{SWAP}"\n2,{SWAP}\n'),
        ("a.tsv", f"id\ttext\n1\t'=It shut. {SWAP}\n2\t{SWAP}\n"),
    ],
)
def test_a_place_is_where_the_word_stands_in_the_file(findings, name, content):
    lines, found = content.splitlines(), [one for one in findings(name, content) if one["suggestion"]]
    assert [lines[f["line"] - 1][f["column"] - 1 : f["end_column"] - 1] for f in found] == ["purchased"] * 2
    assert len({(one["line"], one["column"]) for one in found}) == 2


def test_a_split_is_one_finding_each_time_and_its_suggestion_fits(findings):
    line = f"{SPLIT} {SPLIT}"
    first, second = findings("a.txt", line)
    assert "“river, but the” → “river. But the”" in first["message"]
    mended = line[: second["column"] - 1] + second["suggestion"] + line[second["end_column"] - 1 :]
    assert mended == f"{SPLIT} {SPLIT.replace(', but', '. But')}"


def test_a_sentence_far_above_the_target(findings):
    def flagged(*flags):
        found = findings("a.txt", f"It rained. {HARD}", *flags)
        return [(one["column"], one["text"]) for one in found if one["rule"] == "advice:hard-sentence"]

    assert flagged() == [(12, HARD)]
    assert flagged("--target-grade", "40") == flagged("--disable", "advice:hard-s*") == []


def test_a_hard_word_is_flagged_once_unless_readers_know_it(findings, tmp_path):
    text = 'Run `idempotent` here. He said "heretofore" twice. It is an estoppel. An estoppel binds.'
    assert [(one["rule"], one["column"]) for one in findings("a.md", text)] == [("advice:hard-word", 61)]
    (tmp_path / "known.txt").write_text("estoppel\n")
    assert findings("a.md", text, "--vocabulary", "known.txt") == []
    assert findings("a.md", text, "--protect", "promissory estoppel") == []


def test_an_acronym_is_flagged_unless_its_own_file_explains_it(run):
    use = "Ask the DWP. The DWP knows.\n"
    files = {"a.md": f"{use}\n# Department for Work and Pensions\n", "b.md": use}
    _, out, _ = run("check", ".", files=files)
    assert [line.split(" “")[0] for line in out.splitlines()] == ["b.md:1:9: advice:acronym"]
    assert run("check", ".", files={"spacy-simplify.toml": 'abbreviations = ["DWP"]'})[:2] == (0, "")


def test_a_misspelled_rule_of_advice_is_refused(run):
    code, _, err = run("check", "--disable", "advice:hard-wrd", stdin=b"It rained.")
    assert code == 2 and "advice:hard-word" in err


def test_another_language_gets_a_warning_and_no_advice(run):
    code, out, err = run(
        "check", stdin=b"Die Verwaltung hat die Entscheidung mit einer Mitteilung bekanntgegeben."
    )
    assert (code, out) == (0, "") and "not English" in err


def test_comments_bind_check_and_simplify_alike(run, findings):
    both = SPLIT.replace("bought", "purchased")
    parts = ["<!-- spacy-simplify: off -->", both, HARD, "<!-- spacy-simplify: on -->"]
    parts += ["<!-- spacy-simplify: off *purchase* -->", both, "<!-- spacy-simplify: on -->", SWAP]
    text = "\n".join(parts) + "\n"
    for name in ("a.md", "a.txt"):
        assert [one["line"] for one in findings(name, text)] == [6, 8]
        result = json.loads(run("simplify", name, "--format", "jsonl")[1])
        expected = [*parts[:5], both.replace(", but", ". But"), parts[6], "The council bought the land."]
        assert result["simplified"].splitlines() == expected
        (skip,) = (one for one in result["skipped"] if one["reason"] == "turned off by a comment")
        assert f"{both}\n{HARD}" in text[skip["start_char"] : skip["end_char"]]
