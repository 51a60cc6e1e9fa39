"""The report shows headings, lists and tables, and all that it says of a target grade agrees."""

import json
from pathlib import Path

import lxml.html
import pytest
from hypothesis import given
from hypothesis import strategies as st
from word_files import docx, paragraph, table

from spacy_simplify.documents.reports.outline import TEXT, Block, mark, resolve
from spacy_simplify.documents.reports.structure import text_blocks
from spacy_simplify.documents.target import grade_text

OLD, NEW = "We purchased a van.", "We bought a van."
DOCUMENTS = {
    "a.md": f"# Costs <b>now</b>\n\n- {OLD}\n\n| Item | Note |\n|---|---|\n| Van | {OLD} |\n",
    "a.html": f"<h1>Costs <b>now</b></h1><script>run()</script><ul><li>{OLD}</ul>"
    f"<table><tr><th>Item<th>Note<tr><td>Van<td>{OLD}</table>",
    "a.docx": docx(
        paragraph("Costs now", style="Kop1"),
        paragraph(OLD).replace("<w:p>", '<w:p><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr>'),
        table(paragraph("Item"), paragraph("Note")),
        table(paragraph("Van"), paragraph(OLD)),
    ),
}


@pytest.fixture
def report(run):
    def report(name, content, *options):
        page = lxml.html.fromstring(
            run("simplify", name, "--format", "html", *options, files={name: content})[1]
        )
        for hidden in page.xpath("//*[@class='rule'] | //td//*[@class='source']"):
            hidden.drop_tree()
        return lambda path: [
            " ".join(found.text_content().split()) for found in page.xpath(f"//section//{path}")
        ]

    return report


@pytest.mark.parametrize("name", DOCUMENTS)
def test_headings_lists_and_tables_are_shown(report, name):
    find = report(name, DOCUMENTS[name])
    assert find("h2") == ["Costs now"]
    assert find("p[@data-label='•']") == [OLD, NEW]
    assert find("tr/*") == ["Item", "Note", "Van", NEW]
    assert find("script") == []


@pytest.mark.parametrize(
    ("name", "content"),
    [("a.csv", f"id,text\n<i>,{OLD}\n"), ("a.jsonl", json.dumps({"id": "<i>", "text": OLD}))],
)
def test_records_are_shown_as_a_table(report, name, content):
    assert report(name, content)("tr/*") == ["id", "text", "<i>", NEW]


@pytest.mark.parametrize("heading", ["Costs\n=====", "== Costs", "\\subsection*{Costs}"])
def test_a_format_without_a_parser_shows_its_headings_and_its_markup(heading):
    blocks = resolve(text_blocks(f"{heading}\n\n{mark(0)}\n\n:key: value\n", "other"), range(1))
    assert [(one.kind, one.text, one.paragraph) for one in blocks] == [
        ("heading", "Costs", None),
        ("text", "", 0),
        ("code", ":key: value", None),
    ]


@given(st.lists(st.integers(0, 7)))
def test_no_paragraph_is_lost_or_repeated_whatever_becomes_of_its_mark(numbers):
    blocks = resolve([Block(TEXT, mark(number)) for number in numbers], range(5))
    assert [block.paragraph for block in blocks] == list(range(5))


def test_prose_nested_past_the_parsers_depth_is_still_shown(report):
    assert report("a.html", "<div>" * 2000 + f"<p>{OLD}</p>")("p[@class='result']") == [NEW]


@given(st.integers(-3, 20), st.floats(-0.1, 0.1))
def test_a_grade_is_shown_on_its_own_side_of_the_target(target, distance):
    grade = target + round(distance, 9)
    assert (float(grade_text(grade, target)) > target) == (grade > target)


def test_a_near_miss_is_told_alike_everywhere(run, report):
    text = "The ferry is in port today."  # Grade 2.4833
    code, out, err = run("simplify", "--text", text, "--target-grade", "2.48", "--format", "jsonl")
    assert err == "Note: --text: grade 2.48 is out of reach; the result has grade 2.5.\n"
    assert [json.loads(out)[key] for key in ("grade_after", "target_grade", "target_met")] == [
        2.483,
        2.48,
        False,
    ]
    assert report("a.txt", text, "--target-grade", "2.48")("*[@class='target']") == [
        "Grade 2.48 was asked: not met."
    ]
    assert (
        "is at grade 2.483, above the limit of 2.48" in run("readability", "a.txt", "--max-grade", "2.48")[2]
    )
    Path("a.txt").write_text(f"Go on.\n{text}\n")
    code, out, err = run("simplify", "a.txt", "--lines", "--target-grade", "2.48", "--format", "jsonl")
    assert "out of reach for 1 of 2 records; the hardest has grade 2.5." in err
    assert [json.loads(line)["target_met"] for line in out.splitlines()] == [True, False]
