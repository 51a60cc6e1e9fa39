import json

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.alignment.links import group_matches
from spacy_simplify.cli import make_app
from spacy_simplify.corpus.counterparts.page import level_rows
from spacy_simplify.corpus.pair_files import read_pairs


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
    assert result.stdout.splitlines()[0] == "source\ttarget\tscore\tkind\tdocument"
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
