import json

import pytest
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.cli import make_app

EASY, HARD = "The cat sat on the mat.", "Institutional considerations necessitate reorganisation."


@pytest.fixture(autouse=True)
def in_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "easy.txt").write_text(EASY, "utf-16")
    (tmp_path / "[red]hard.md").write_text(f"{HARD}\n\n```\ncode is not prose\n```\n")


def run(*arguments, stdin=None):
    return CliRunner().invoke(make_app(), ["readability", *arguments], input=stdin, catch_exceptions=False)


def texts(*arguments, stdin=None):
    return json.loads(run(*arguments, "--format", "json", stdin=stdin).stdout)["texts"]


def test_a_table_has_a_row_for_each_file_of_a_folder():
    result = run(".", "--hardest", "1")
    header, hard, easy, *rest = (line.split() for line in result.stdout.splitlines())
    assert (result.exit_code, header[:2], hard[:3]) == (0, ["Text", "Words"], ["[red]hard.md", "4", "1"])
    assert easy[:5] == ["easy.txt", "6", "1", "-1.4", "116"] and HARD in result.stdout


def test_standard_input_and_text_give_the_same_as_a_file():
    rows = [*texts("easy.txt"), *texts(stdin=EASY), *texts("--text", EASY)]
    assert [row["flesch_kincaid_grade"] for row in rows] == pytest.approx([-1.45] * 3)


def test_each_record_is_scored(tmp_path):
    (tmp_path / "rows.csv").write_text(f"id;Body\n1;{EASY}\n2;{HARD}\n")
    assert [(row["line"], row["words"]) for row in texts("rows.csv", "--field", "body")] == [(2, 6), (3, 4)]


def test_max_grade_names_what_is_above_it():
    assert run("easy.txt", "--text", "...", "--max-grade", "0").exit_code == 0
    result = run(".", "--max-grade", "0")
    assert result.exit_code == 1 and "hard.md is at grade" in result.stderr and "easy" not in result.stderr


@pytest.mark.parametrize(
    "text",
    [
        "委员会昨天公布了关于新建港口的决定。居民可以在下个月提出意见。",
        "Совет купил землю весной.",
        "Le chat est sur la table et il dort.",
        "Der Rat hat das Land im Mai gekauft, und wir sind froh darüber.",
        "Neuvosto osti maan keväällä ja myi sen syksyllä.",
    ],
)
def test_another_language_is_named_and_fails_the_limit(text):
    assert (run("--text", text).exit_code, texts("--text", text)[0]["is_english"]) == (0, False)
    result = run("--text", text, "--max-grade", "30")
    assert result.exit_code == 1 and "Warning: --text is not English" in result.stderr


@pytest.mark.parametrize(
    "text",
    [
        HARD,
        "Yes",
        "Ludwig van Beethoven met José de la Cruz in São Paulo.",
        "The word for water is вода, and for tea 茶.",
        "Give amoxicillin or clarithromycin for streptococcal pharyngitis.",
    ],
)
def test_english_gets_no_warning(text):
    assert run("--text", text).stderr == ""


def test_a_part_in_another_language_is_named_but_passes():
    result = run("--text", f"{EASY} {EASY} {EASY} Le chat est sur la table.", "--max-grade", "8")
    assert result.exit_code == 0 and "27% of --text is not English" in result.stderr


def test_own_abbreviations_add_up(tmp_path):
    (tmp_path / "spacy-simplify.toml").write_text('abbreviations = ["Cllr."]')
    (row,) = texts("--text", "Ask Cllr. Reed of Elm Twp. Council.", "--abbreviation", "twp", "--hardest", "2")
    assert row["sentences"] == len(row["hardest_sentences"]) == 1


def test_a_bad_record_fails_the_run_after_the_rest_are_scored(tmp_path):
    (tmp_path / "rows.jsonl").write_text(f'{{"text": "{EASY}"}}\nbroken\n')
    result = run("rows.jsonl", "--max-grade", "8")
    assert result.exit_code == 2 and "rows.jsonl:1" in result.stdout and "line 2" in result.stderr


def test_vocabulary_and_parser(tmp_path):
    (tmp_path / "basic").write_text("the\ncat\n")
    (row,) = texts("easy.txt", "--vocabulary", "basic", "--parser", "bundled")
    assert (row["unfamiliar_words"], row["parsed_sentences"]) == (3, 1)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["absent.txt"], "Cannot read"),
        (["easy.txt", "--max-grade", "nan"], "school grade"),
        (["easy.txt", "--parser", "absent"], "No spaCy pipeline"),
    ],
)
def test_bad_input(arguments, message):
    with pytest.raises(SimplifyError, match=message):
        run(*arguments)
