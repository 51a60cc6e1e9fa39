import json
from dataclasses import replace

from spacy_simplify.documents.checking.findings import Finding
from spacy_simplify.documents.checking.writers import write_findings

SWAP = Finding("a b.md", 3, 4, 3, 13, "plain:purchase", "“purchased” → “bought”", "purchased", "bought")


def written(capsys, form, *findings):
    assert write_findings(iter(findings), form) == len(findings)
    return capsys.readouterr().out


def test_text_is_one_line_a_finding(capsys):
    assert written(capsys, "text", SWAP) == "a b.md:3:4: plain:purchase “purchased” → “bought”\n"
    assert written(capsys, "text", replace(SWAP, message="a\nb\x1b[0m")).endswith(" a b [0m\n")


def test_json_lines_hold_every_field(capsys):
    record = json.loads(written(capsys, "jsonl", SWAP))
    assert record.pop("format_version") == 1
    assert Finding(**record) == SWAP


def test_an_annotation_stays_one_command(capsys):
    finding = replace(SWAP, file="a,b.md", message="50%\nmore")
    assert written(capsys, "github", finding) == (
        "::warning title=plain%3Apurchase,file=a%2Cb.md,line=3,endLine=3,col=4,endColumn=13::50%25%0Amore\n"
    )
    assert "col=" not in written(capsys, "github", replace(SWAP, end_line=4))


def test_sarif_lists_each_rule_once_and_is_whole_without_findings(capsys):
    (run,) = json.loads(written(capsys, "sarif", SWAP, SWAP))["runs"]
    assert run["tool"]["driver"]["rules"] == [{"id": "plain:purchase"}]
    assert run["results"][0]["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "a%20b.md"},
        "region": {"startLine": 3, "startColumn": 4, "endLine": 3, "endColumn": 13},
    }
    assert json.loads(written(capsys, "sarif"))["runs"][0]["results"] == []
