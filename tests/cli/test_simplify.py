"""The command with the real parser and simplifier."""

import io
import json
import sys
import textwrap

import pytest

from spacy_simplify.cli import main

SIMPLE = "The council purchased the land and the workers utilized it."
LONG = (
    "The harbour, which was constructed in 1847 to shelter the fishing boats, remained the principal source "
    "of employment in the town for more than a century."
)


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    """Runs the command in an empty folder, and gives its exit code and both streams."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "argv", ["spacy-simplify", "simplify", *arguments])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return command


def test_text_standard_input_and_a_file_agree(command, tmp_path):
    (tmp_path / "in.txt").write_text(SIMPLE + "\n", "utf-16")
    code, out, err = command("--text", SIMPLE)
    assert (code, err) == (0, "")
    assert "bought" in out and "used" in out
    assert command("in.txt") == command(stdin=f"{SIMPLE}\n".encode()) == (0, out, "")


def test_wrapping_and_no_break_spaces_do_not_change_the_wording(command):
    text = f"{LONG} {SIMPLE}"
    expected = command("--text", text)[1].split()
    assert "which" not in expected
    for width in (20, 33, 60):
        wrapped = textwrap.fill(text, width).replace("\n", "\r\n").replace("in 1847", "in\xa01847")
        out = command("-", stdin=wrapped.encode("cp1252"))[1]
        assert out.split() == expected
        assert out.count("\r\n") == out.count("\n") >= wrapped.count("\r\n") - 1


def test_markdown_keeps_its_markup(command, tmp_path):
    linked = LONG.replace("fishing boats", "[fishing boats](https://example.org/utilized)")
    text = f"# {SIMPLE}\n\n- {linked}\n- The council purchased the land that they *utilized*.\n"
    (tmp_path / "in.md").write_text(text)
    heading, _, first, second = command("in.md")[1].splitlines()
    assert heading == f"# {SIMPLE}"
    assert "which" not in first and "[fishing boats](https://example.org/utilized)" in first
    assert second.startswith("- The council bought") and "*utilized*" in second


def test_settings_reach_the_simplifier(command):
    options = "--operations", "substitute", "--protect", "purchased", "--n-best", "3", "--format", "jsonl"
    record = json.loads(command("--text", f"{LONG} {SIMPLE}", *options)[1])
    assert all(word in record["simplified"] for word in ("which", "purchased", "used"))
    assert {kind for edit in record["edits"] for kind in edit["kinds"]} == {"substitute"}
    assert SIMPLE in record["alternatives"][-1]["texts"]


def test_a_grade_out_of_reach_is_said(command):
    code, out, err = command("--text", LONG, "--target-grade", "-3", "--format", "jsonl")
    assert code == 0
    assert "grade -3 is out of reach" in err
    assert float(err.split()[-1].rstrip(".")) == pytest.approx(json.loads(out)["grade_after"], abs=0.06)


def test_a_grade_already_reached_changes_nothing(command):
    assert command("--text", LONG, "--target-grade", "30") == (0, LONG + "\n", "")


def test_a_sentence_past_the_limit_is_passed_through_with_its_reason(command):
    endless = "They utilized " + "the boats and the nets and " * 24 + "the piers."
    code, out, err = command("--text", f"{SIMPLE}\n\n{endless}")
    assert code == 0
    assert "bought" in out and endless in out
    assert "line 3: a sentence was passed through" in err


def test_the_name_of_the_output_chooses_the_page(command, tmp_path):
    code, out, _ = command("--text", SIMPLE, "-o", "report.html", "--diff")
    assert code == 0
    assert "[-purchased-]{+bought+}" in out
    assert "<ins>bought</ins>" in (tmp_path / "report.html").read_text("utf-8")


def test_an_output_that_ends_in_a_slash_is_a_folder(command, tmp_path):
    (tmp_path / "a.txt").write_text(SIMPLE)
    assert command("a.txt", "-o", "easy/") == (0, "", "")
    assert "bought" in (tmp_path / "easy" / "a.txt").read_text()


def test_a_bad_record_gives_exit_code_1_and_the_whole_output(command):
    records = json.dumps({"body": SIMPLE}) + "\nbroken\n"
    code, out, err = command("--field", "body", stdin=records.encode())
    assert code == 1
    assert "bought" in out and out.endswith("\nbroken\n")
    assert "standard input, line 2 is not a JSON object" in err


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.txt"], "Cannot read absent.txt"),
        (["scan.pdf"], "scan.pdf cannot be rewritten"),
        (["a.csv"], "a.csv has no column 'text' (it has 'id', 'body'); name it with --field"),
        (["a.jsonl"], "a.jsonl, line 1 has no field 'text'"),
        (["a.csv", "--lines"], "--lines is for plain text"),
        (["a.txt", "-o", "a.txt"], "also an input"),
        (["a.txt", "-o", "b.csv"], "a.txt is no table"),
        (["a.txt", "--text", "Hello."], "not both"),
        (["a.txt", "--resume"], "Give the same -o"),
        (["--text", "Hello.", "--in-place"], "needs files"),
        (["a.txt", "--target-grade", "nan"], "no grade"),
        (["a.txt", "--operations", "split,shorten"], "shorten"),
        (["a.txt", "--parser", "en_absent", "-o", "out.txt"], "en_absent"),
        (["a.txt", "--model", "absent"], "absent"),
    ],
)
def test_a_mistake_gets_one_line_and_writes_nothing(command, tmp_path, arguments, message):
    files = {
        "scan.pdf": "%PDF-1.7",
        "a.csv": "id,body\n1,Hi.\n",
        "a.jsonl": '{"body": "Hi."}',
        "a.txt": SIMPLE,
    }
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    code, out, err = command(*arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == files
