"""`spacy-simplify compare`"""

import json

import pytest
from word_files import docx, paragraph, table

FILES = {
    "old.md": "# Doses\n\nTake *five* drops a day.\nYou must take 5 mg at night.\n\n"
    "Keep the bottle upright.\n",
    "new.md": "# Doses\n\nTake 5 drops a day. You may take 50 mg at night.\n",
}


def rows(output):
    return [json.loads(line) for line in output.splitlines()]


def test_findings_stand_in_the_rewrite_and_losses_in_the_source(run):
    code, output, _ = run("compare", "old.md", "new.md", files=FILES)
    *findings, grades = output.splitlines()
    assert code == 1
    assert findings == [
        "new.md:3:25: changed:modal “must” became “may” (old.md:4:5)",
        "new.md:3:34: changed:number “5” became “50” (old.md:4:15)",
        "old.md:6:1: lost:sentence “Keep the bottle upright.” has no counterpart in the rewrite",
    ]
    assert grades.startswith("new.md:1:1: grade ") and grades.endswith(" after")


def test_a_faithful_rewrite_passes_with_its_grades(run):
    files = {"old.txt": "Approximately five applications were received."}
    code, output, _ = run(
        "compare", "old.txt", "-", "--format", "jsonl", files=files, stdin=b"We got about 5 applications."
    )
    (grades,) = rows(output)
    assert (code, grades["rule"]) == (0, "grade")
    assert grades["grade_before"] > grades["grade_after"]


def test_the_grade_is_no_warning(run):
    sarif = json.loads(run("compare", "old.md", "new.md", "--format", "sarif", files=FILES)[1])
    assert [result["level"] for result in sarif["runs"][0]["results"]] == ["warning"] * 3 + ["note"]
    lines = run("compare", "old.md", "new.md", "--format", "github")[1].splitlines()
    assert [line.split()[0] for line in lines] == ["::warning"] * 3 + ["::notice"]


def test_cells_of_a_word_table_that_trade_places_are_found(run):
    def leaflet(*doses):
        return docx(
            paragraph("Take it daily."), *(table(paragraph(who), paragraph(dose)) for who, dose in doses)
        )

    files = {
        "old.docx": leaflet(("Child", "5 mg"), ("Adult", "10 mg")),
        "new.docx": leaflet(("Child", "10 mg"), ("Adult", "5 mg")),
    }
    code, output, _ = run("compare", "old.docx", "new.docx", "--format", "jsonl", files=files)
    found = [(row["source"]["text"], row["edited"]["text"], row["line"]) for row in rows(output)[:-1]]
    assert (code, found) == (1, [("5", "10", 3), ("10", "5", 5)])


def test_two_formats_are_compared(run):
    files = {
        "old.docx": docx(paragraph("Fees", style="Heading1"), paragraph("Pay £9.")),
        "new.html": "<h1>Fees</h1><p>Pay £9.</p>",
    }
    assert run("compare", "old.docx", "new.html", files=files)[0] == 0


def test_two_columns_are_compared_row_by_row(run):
    files = {"t.csv": "text,plain\nPay 5 euros.,Pay five euros.\nPay 6 euros.,Pay 5 euros.\n"}
    code, output, _ = run("compare", "t.csv", "t.csv", "--edited-field", "plain", files=files)
    assert (code, output.splitlines()[:-1]) == (1, ["t.csv:3:18: changed:number “6” became “5” (t.csv:3:5)"])


def test_folders_are_matched_by_path_and_a_lone_file_is_named(run):
    files = {"a/x/one.txt": "Pay £5.", "b/x/one.txt": "Pay £6.", "a/two.txt": "Wait."}
    code, output, errors = run("compare", "a", "b", files=files)
    assert code == 2 and "“5” became “6”" in output and "two.txt has no counterpart" in errors


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["old.md", "gone.md"], "Cannot read gone.md"),
        (["old.md", "."], "two files or two folders"),
        (["-", "-"], "Only one"),
        (["old.md", "new.md", "-o", "new.md"], "new.md"),
        (["old.md", "new.md", "--lines", "--input-format", "text"], "old.md has more records"),
    ],
)
def test_bad_input_is_refused(run, tmp_path, arguments, message):
    code, _, errors = run("compare", *arguments, files=FILES)
    assert code == 2 and message in errors
    assert (tmp_path / "new.md").read_text() == FILES["new.md"]
