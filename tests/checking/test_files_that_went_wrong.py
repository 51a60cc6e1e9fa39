"""Small files that were once misread, through the commands."""

import json

import pytest

UNCHANGED = {
    "page.mdx": "Run this.\n\n```js\n// The tool prints the entire table to the screen,\n"
    "// and we can copy it from there afterwards.\nrun();\n```\n",
    "ref.mdx": "Read the [additional notes] before you start.\n\n[additional notes]: notes.html\n",
    "note.Rmd": "---\ntitle: We purchased additional land\n---\n\n```{r}\n"
    "# We purchased additional land\nx <- 1\n```\n",
    "code.rst": "Run this::\n\n    echo We purchased additional land\n",
    "table.rst": "=====================  =====\nTask                   Cost\n"
    "=====================  =====\nWe purchased the land  100\n=====================  =====\n",
    "paper.tex": "\\begin{verbatim}\nThe council purchased additional land.\n\\end{verbatim}\n\n"
    "She said ``we purchased additional land'' to the press.\n",
    "guide.adoc": "----\necho We purchased additional land\n----\n",
    "hugo.md": "{{< highlight sh >}}\necho We purchased additional land\n{{< /highlight >}}\n",
    "admonition_code.md": "!!! example\n    ```sh\n    echo We purchased additional land\n\n"
    "    echo done\n    ```\n",
    "cell.csv": "id,text\n1,<p>Run this.</p><pre>echo We purchased additional land</pre>\n",
    "merge.txt": "You will get <<additional amount>> on [commencement date].\n",
}
HARD = "Notwithstanding contractual obligations, indemnification necessitates prior authorization.\n"
SUBTITLES = (
    "1\n00:00:01,000 --> 00:00:03,000\nThe regional committee has now agreed\n\n"
    "2\n00:00:03,000 --> 00:00:05,000\nto publish the whole report\n\n"
    "3\n00:00:05,000 --> 00:00:07,000\nbefore the end of the year.\n"
)


@pytest.fixture
def scored(run):
    def scored(name, content, *flags):
        code, out, err = run("readability", name, "--format", "json", *flags, files={name: content})
        return json.loads(out)["texts"][0] | {"code": code, "err": err}

    return scored


@pytest.mark.parametrize("name", UNCHANGED)
def test_code_links_quotations_and_fields_stay(run, name):
    row = "2," if name.endswith(".csv") else "\n"
    text = f"{UNCHANGED[name]}{row}The council purchased the land.\n"
    expected = f"{UNCHANGED[name]}{row}The council bought the land.\n"
    assert run("simplify", name, files={name: text}) == (0, expected, "")


def test_an_admonition_is_prose(run, scored):
    result = scored("a.md", f"The cat sat.\n\n!!! warning\n\n    {HARD}", "--max-grade", "8")
    assert (result["words"], result["code"]) == (10, 1)
    text = '!!! note "Costs"\n\n    The council purchased additional land in the spring.\n\nIt rained.\n'
    assert "\n\n    The council bought " in run("simplify", "a.md", files={"a.md": text})[1]


def test_a_footnote_mark_stops_only_the_change_that_touches_it(run):
    text = (
        "The council purchased the land,[^1] but the builders never started any work on it.\n\n"
        "[^1]: A note.\n"
    )
    assert run("simplify", "a.md", files={"a.md": text})[1] == text.replace("purchased", "bought")


def test_a_folder_holds_mdx_to_the_grade(run):
    files = {"site/a.md": "The cat sat.", "site/b.mdx": f"The cat sat.\n\n{HARD}"}
    code, _, err = run("readability", "site", "--max-grade", "8", files=files)
    assert code == 1 and "b.mdx is at grade" in err


@pytest.mark.parametrize(
    ("name", "content", "right"),
    [
        (
            "talk.srt",
            SUBTITLES,
            {"words": 17, "sentences": 1, "flesch_kincaid_grade": pytest.approx(8.4, abs=0.05)},
        ),
        ("dotted.txt", "Use ASP.NET or Microsoft.Extensions.Logging for the job.\n", {"sentences": 1}),
        ("cites.txt", "The rate fell.12 It rose again.13 Then it held.\n", {"sentences": 3}),
        (
            "glued.txt",
            "Fares rose in May.Riders will protest on Monday.‘No more’ was the cry.\n",
            {"sentences": 3},
        ),
        ("abbr.txt", "The dept. of Com. & Adm. is closed today.\n", {"sentences": 1}),
        ("nhs.txt", "NHS\n", {"syllables": 3}),
    ],
)
def test_counts(scored, name, content, right):
    result = scored(name, content)
    assert {key: result[key] for key in right} == right


def test_another_language_does_not_pass_the_grade(scored):
    result = scored(
        "zh.txt", "委员会昨天公布了关于新建港口的决定。居民可以在下个月提出意见。\n", "--max-grade", "8"
    )
    assert result["code"] == 1 and "not English" in result["err"]


def test_a_header_cell_may_hold_a_line_break(run):
    text = 'id,"Author\r\n(full name)",text\r\n1,A. Writer,We purchased it.\r\n'
    assert run("simplify", "a.csv", files={"a.csv": text}) == (0, text.replace("purchased", "bought"), "")


def test_one_pair_of_bytes_does_not_defeat_the_guess(run):
    code, out, err = run("simplify", "a.txt", files={"a.txt": "THE CAFÉ’S\n".encode("cp1252")})
    assert (code, out) == (0, "THE CAFÉ’S\n") and "Windows-1252" in err


def test_html_in_a_json_field(run):
    record = json.dumps({"text": "<p>We purchased the <b>land</b>.</p><pre>We purchased it.</pre>"}) + "\n"
    assert run("simplify", "a.jsonl", files={"a.jsonl": record})[1] == record.replace(
        "purchased", "bought", 1
    )
