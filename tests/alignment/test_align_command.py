import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.alignment.links import group_matches
from spacy_simplify.cli import make_app
from spacy_simplify.corpus.counterparts.page import level_rows
from spacy_simplify.corpus.pair_files import read_pairs, write_pairs

COLUMNS = ["source", "target", "score", "kind", "document"]
LAND, SOLD = "The council purchased the land.", "Farmers sold their cattle in autumn."
BOUGHT, COWS = "The council bought the land.", "Farmers sold their cows in autumn."


def run(*arguments):
    return CliRunner().invoke(make_app(), ["align", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def files(bridge, tmp_path):
    paths = tmp_path / "hard" / "bridge.txt", tmp_path / "easy" / "bridge.txt"
    for path, sentences in zip(paths, bridge[:2], strict=True):
        path.parent.mkdir()
        path.write_text(" ".join(sentences), "utf-8")
    return paths


@pytest.mark.parametrize("suffix", ["jsonl", "tsv", "csv"])
def test_pairs_are_read_back_as_written(suffix, files, bridge, tmp_path):
    formula = '=SUM(A1) adds up the "costs" of the café.'
    for path, sentences in zip(files, bridge[:2], strict=True):
        path.write_text("\n".join([formula, *sentences]), "utf-8")
    output = tmp_path / f"pairs.{suffix}"
    assert run(*files, "--lines", "-o", output).exit_code == 0
    pairs = read_pairs(output)
    assert [pair.source for pair in pairs] == [formula, bridge[0][0], *bridge[0][2:]]
    assert pairs[1].target == " ".join(bridge[1][:2])
    assert suffix == "jsonl" or "'=SUM" in output.read_text("utf-8")


def test_tsv_on_standard_output(files):
    result = run(*files, "--format", "tsv", "--method", "hmm")
    assert result.stdout.splitlines()[0].split() == [*COLUMNS, "source_sentences", "target_sentences"]
    assert "3 links cover 4 of 5" in result.stderr


def test_min_score(files):
    rows = run(*files, "--method", "tfidf", "--min-score", "0.99").stdout.splitlines()
    assert [json.loads(row)["source"][:8] for row in rows] == ["Tourists"]


def test_folders_report_what_they_leave_out(files):
    hard, easy = (path.parent for path in files)
    (hard / "alone.txt").write_text("No partner.")
    for folder in (hard, easy):
        (folder / "scan.txt").write_bytes(b"%PDF-1.4")
        (folder / "notes.md").write_text(
            "# Notes\n\nTake **two** [tablets](a.html) with water.\n\n```\nx = 1\n```"
        )
    result = run(hard, easy)
    rows = [json.loads(line) for line in result.stdout.splitlines()]
    assert [row["document"] for row in rows] == ["bridge.txt"] * 3 + ["notes.md"]
    assert rows[-1]["source"] == "Take two tablets with water."
    assert "alone.txt has no counterpart" in result.stderr
    assert "scan.txt is a PDF" in result.stderr
    assert result.exit_code == 1


def test_the_page_shows_every_sentence_as_text(files, bridge):
    files[0].write_text(" ".join(bridge[0]) + "\n<script>alert(1)</script> {{ 7 * 7 }}")
    page = run(*files, "--format", "html").stdout
    assert all(sentence in page for sentence in bridge[0] + bridge[1])
    assert "<script>" not in page
    assert "&lt;script&gt;alert(1)&lt;/script&gt; {{ 7 * 7 }}" in page
    assert 'id="source-1-2" class="linked"><a href="#target-1-2"' in page


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7), st.just(1.0)), max_size=8))
def test_rows_hold_each_sentence_once_and_in_order(matches):
    rows = list(level_rows(group_matches(matches), 8, 8))
    assert [index for row in rows for index in row.source] == list(range(8))
    assert [index for row in rows for index in row.target] == list(range(8))


def test_mistakes_are_explained(files, tmp_path):
    hard, easy = files
    big = tmp_path / "big.txt"
    big.write_bytes(b"a" * 5_000_001)
    (tmp_path / "empty").mkdir()
    for arguments, message in [
        ((hard, tmp_path / "none.txt"), "no file or folder"),
        ((hard, easy.parent), "two files or two folders"),
        ((hard.parent, tmp_path / "empty"), "same name"),
        ((hard, easy, "-o", easy), "also an input"),
        ((hard, easy, "--format", "html", "-o", tmp_path / "a.tsv"), "does not fit"),
        ((hard, easy, "--language", "zzz"), "cannot tokenise"),
        ((big, easy), "over 5 MB"),
    ]:
        with pytest.raises(SimplifyError, match=message):
            run(*arguments)


@pytest.fixture
def write(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda name, *rows: write_pairs(name, rows) and name


def linked(*arguments):
    rows = map(json.loads, run(*arguments).stdout.splitlines())
    return [(row["document"], row["source"], row["target"]) for row in rows]


def test_json_is_not_aligned_as_raw_text(write):
    hard, easy = write("a.jsonl", {"id": 1, "text": LAND}), write("b.jsonl", {"id": 1, "text": BOUGHT})
    assert linked(hard, easy) == [("1", LAND, BOUGHT)]


def test_a_corpus_is_matched_by_id(write):
    hard = write("a.jsonl", {"id": 7, "text": LAND}, {"id": 8, "text": [SOLD]}, {"id": 9, "text": "Alone."})
    easy = write("b.csv", {"ID": 8, "Text": COWS}, {"ID": 7, "Text": BOUGHT})
    assert linked(hard, easy) == [("7", LAND, BOUGHT), ("8", SOLD, COWS)]
    assert "a.jsonl, line 3 has no counterpart" in run(hard, easy).stderr


def test_a_bad_row_keeps_its_place_in_the_order(write):
    hard, easy = (
        write("a.jsonl", {"body": None}, {"body": SOLD}),
        write("b.tsv", {"body": BOUGHT}, {"body": COWS}),
    )
    assert linked(hard, easy, "--field", "body") == [("2", SOLD, COWS)]
    result = run(hard, easy, "--field", "body")
    assert result.exit_code == 1 and "Left out: a.jsonl, line 1 has no text" in result.stderr


def test_one_corpus_with_both_versions_gives_positions(write):
    corpus = write("both.csv", {"title": "farm", "old": f"{LAND} {SOLD}", "new": COWS})
    row = json.loads(run(corpus, "--field", "old", "--easy-field", "new", "--id-field", "title").stdout)
    assert (row["document"], row["source_sentences"], row["target_sentences"]) == ("farm", [1], [0])


@pytest.mark.parametrize("name", ["gold.jsonl", "gold.csv"])
def test_gold_links_are_scored(write, name):
    pair = {"source": f"{LAND} {SOLD}", "target": f"{BOUGHT} {COWS}"}
    corpus = write("both.jsonl", pair, pair)
    run(corpus, "-o", name)
    assert "in 2 of 2 documents: precision 100.0, recall 100.0" in run(corpus, "--gold", name).stderr
    by_position = {
        "document": 2,
        "source": "",
        "target": "",
        "source_sentences": [0],
        "target_sentences": [0, 1],
    }
    write(name, by_position, {"document": 2, "source": SOLD, "target": BOUGHT})
    assert "1 of 2 documents: precision 50.0, recall 33.3, F1 40.0" in run(corpus, "--gold", name).stderr


def test_mistakes_in_a_corpus_are_explained(write, files):
    one, two = write("one.jsonl", {"text": LAND}), write("two.jsonl", {"text": LAND}, {"text": SOLD})
    twice = write("twice.csv", {"id": "a", "text": LAND}, {"id": "a", "text": SOLD})
    far = write("far.jsonl", {"source_sentences": [1], "target_sentences": [0]})
    for arguments, message in [
        ((one, two), "cannot be matched by order"),
        ((twice, twice), "line 3 has the id 'a' of twice.csv, line 2"),
        ((one, one, "--id-field", "key"), "line 1 has no key"),
        ((one, one, "--field", "body"), "line 1 has no field 'body'"),
        ((one, files[0]), "not both JSONL or tables"),
        ((files[0],), "Name the simpler one too"),
        ((one, one, "--gold", far), "Give numbers from 0 to 0"),
        ((two, two, "--gold", far), "which was not aligned"),
        ((one, one, "--gold", one), "not whole sentences"),
        ((one, one, "--gold", far, "-o", far), "also an input"),
    ]:
        with pytest.raises(SimplifyError, match=message):
            run(*arguments)
