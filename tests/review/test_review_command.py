import json
from pathlib import Path

import pytest
from word_files import docx, paragraph

FIRST, SECOND = "They purchased approximately 300 boats.", "We purchased a van."
TEXT = f"{FIRST} {SECOND}\n"
PROMPT = "Accept this change"
DECIDED = "--decisions", "decisions.json"


@pytest.fixture
def review(run):
    """Gives what was printed."""

    def review(*answers, text=TEXT, name="a.txt", options=()):
        typed = "".join(f"{answer}\n" for answer in answers).encode()
        code, out, err = run("review", name, *options, files={name: text}, stdin=typed)
        assert code == 0, err
        return out

    return review


@pytest.fixture
def result(run):
    return lambda name="a.txt", *options: run("simplify", name, *DECIDED, *options)[1]


def test_a_change_is_shown_in_its_sentence_with_its_rule(review):
    out = review("q")
    assert "They [-purchased-]{+bought+} approximately 300 boats." in out
    assert "a.txt:1 (1/3)" in out and 'Say "buy" for "purchase"' in out
    assert "Result: They bought about 300 boats." in out
    assert not Path("decisions.json").exists()


@pytest.mark.parametrize(
    ("answers", "asked", "expected"),
    [
        ("yny", 3, "They bought approximately 300 boats. We bought a van."),
        ("na", 2, "They purchased about 300 boats. We bought a van."),
        ("ry", 2, "They purchased about 300 boats. We purchased a van."),
        ("wy", 2, "They purchased about 300 boats. We purchased a van."),
        ("ynw", 3, "They bought approximately 300 boats. We purchased a van."),
        ("ruynn", 5, "They bought approximately 300 boats. We purchased a van."),
        (["u", "?", "", "e", "", *"nnn"], 7, TEXT.strip()),
        (["e", "They got 300 boats.", "n"], 2, "They got 300 boats. We purchased a van."),
    ],
)
def test_the_answers_make_the_result(review, result, answers, asked, expected):
    assert review(*answers).count(PROMPT) == asked
    assert result() == expected + "\n"
    assert PROMPT not in review()


@pytest.mark.parametrize("ending", [["q"], [], ["s", "s"]])
def test_stopping_loses_nothing(review, run, ending):
    review("n", *ending)
    assert run("simplify", "a.txt", *DECIDED)[1:] == (
        "They purchased about 300 boats. We bought a van.\n",
        "Note: a.txt: changes that are not reviewed: 2.\n",
    )
    out = review("y", "y")
    assert out.count(PROMPT) == 2 and "2 decided, 0 left" in out


@pytest.mark.parametrize("answer", "rw")
def test_never_holds_in_other_documents(review, result, answer):
    review(answer, "y")
    Path("b.txt").write_text("The council purchased approximately 40 buses.")
    assert result("b.txt") == "The council purchased about 40 buses."


def test_never_a_word_forbids_no_split(result):
    never = '{"kind": "spacy-simplify decisions", "format_version": 1, "never_words": ["but", "Purchased"]}'
    text = "The council purchased the old pier last year, but the town has no money to mend it."
    Path("a.txt").write_text(text)
    Path("decisions.json").write_text(never)
    assert result() == text.replace(", but", ". But")


def test_only_a_new_or_edited_sentence_is_asked_about(review):
    review(*"yny")
    out = review("y", text="A note.\n\nThey purchased\napproximately 300 boats. We purchased two vans.\n")
    assert out.count(PROMPT) == 1 and "two vans" in out


def test_a_repeated_sentence_is_asked_about_once(review, result):
    assert review("n", text=f"{SECOND} It broke. {SECOND}\n").count(PROMPT) == 1
    Path("a.txt").write_text(f"{SECOND} " * 3)
    assert result() == f"{SECOND} " * 3


def test_a_target_grade_reopens_nothing(review, run):
    text = "They bought approximately 300 boats. We own approximately 40 vans. I saw approximately 9 cars.\n"
    grade = "--target-grade", "5"
    first = run("simplify", "a.txt", *grade, files={"a.txt": text})[1]
    assert 0 < first.count("about") < 3
    assert "Grade 5 was asked: not met." in review(*"nn", text=text, options=grade)
    assert PROMPT not in review(text=text, options=grade)
    _, out, err = run("simplify", "a.txt", *grade, *DECIDED)
    assert out == text and "out of reach with these decisions" in err
    assert (
        review("y", "y", text=text, options=(*grade, "--reopen")).count(PROMPT) == first.count("approx") > 0
    )


def test_an_accepted_change_is_made_though_the_target_is_met_without_it(review, result):
    review(*"nyn")
    assert result("a.txt", "--target-grade", "30") == "They purchased about 300 boats. We purchased a van.\n"


def test_check_is_quiet_about_what_was_rejected(review, run):
    review(*"nyn")
    code, out, _ = run("check", "a.txt", *DECIDED, "--format", "jsonl")
    assert (code, [json.loads(line)["suggestion"] for line in out.splitlines()]) == (1, ["about"])
    run("simplify", "a.txt", *DECIDED, "--in-place")
    assert run("check", "a.txt", *DECIDED) == (0, "", "")
    assert run("check", "a.txt")[1].count("“purchased”") == 2


def test_check_gives_no_advice_on_a_word_that_was_kept(review, run):
    review("e", "They met to obfuscate.", text="They purchased food to obfuscate.")
    assert "advice:hard-word" in run("check", "a.txt")[1]
    assert "advice" not in run("check", "a.txt", *DECIDED)[1]


@pytest.mark.parametrize(
    ("name", "form"),
    [
        ("a.md", "# Boats\n\n- {}\n"),
        ("a.html", "<h1>Boats</h1><p>{}</p>"),
        ("a.csv", "id,text\r\n1,{}\r\n"),
        ("a.jsonl", '{{"text": "{}"}}\n'),
    ],
)
def test_every_format_honours_them(review, result, name, form):
    review("n", "y", "e", "We got a van & a car.", name=name, text=form.format(TEXT.strip()))
    sign = "&amp;" if name == "a.html" else "&"
    assert result(name) == form.format(f"They purchased about 300 boats. We got a van {sign} a car.")


def test_word_files_honour_them(review, run):
    review("n", "y", "e", "We got a van.", name="a.docx", text=docx(paragraph(TEXT.strip())))
    run("simplify", "a.docx", *DECIDED, "-o", "b.docx")
    assert run("simplify", "b.docx", *DECIDED)[1] == "They purchased about 300 boats. We got a van.\n"


def test_a_wording_keeps_markup_or_is_refused(review, run, result):
    text = "We purchased a [big van](v.html) from\nthe `fleet` store.\n"
    answers = "e", "We got a van.", "e", "We\x07", "e", "The fleet store sold us a big van."
    out = review(*answers, name="a.md", text=text)
    assert "would damage markup" in out and "holds '\\x07'" in out
    assert " ".join(result("a.md").split()) == "The `fleet` store sold us a [big van](v.html)."
    Path("decisions.json").write_text(
        Path("decisions.json").read_text("utf-8").replace("us a big", "us a"), "utf-8"
    )
    code, out, err = run("simplify", "a.md", *DECIDED)
    assert (code, out) == (1, text) and "a.md, line 1: your wording would damage markup" in err


def test_an_accepted_change_that_is_gone_is_named(review, run):
    review(*"yyy")
    Path("decisions.json").write_text(
        Path("decisions.json").read_text("utf-8").replace('"change": "', '"change": "x', 1), "utf-8"
    )
    assert "a.txt, line 1: an accepted change is no longer offered" in run("simplify", "a.txt", *DECIDED)[2]
    assert review("y", options=["--reopen"]).count(PROMPT) == 1
    assert run("simplify", "a.txt", *DECIDED)[1:] == ("They bought about 300 boats. We bought a van.\n", "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("review", "-"), "Standard input is for your answers"),
        (("review", "a.txt", "--decisions", "a.txt"), "also an input"),
        (("review", "a.txt", "--decisions", "other.json"), "holds no decisions"),
        (("simplify", "a.txt", "--decisions", "gone.json"), "There are no decisions at"),
        (("simplify", "a.txt", "--decisions", "empty.json", "-o", "empty.json"), "also an input"),
        (("check", "a.txt", "--decisions", "empty.json", "-o", "empty.json"), "also an input"),
    ],
)
def test_a_wrong_file_is_refused_and_left_alone(run, arguments, message):
    files = {"a.txt": TEXT, "other.json": "[1]", "empty.json": ""}
    code, _, err = run(*arguments, files=files, stdin=b"y\n")
    assert code == 2 and message in err
    assert {name: Path(name).read_text() for name in files} == files
