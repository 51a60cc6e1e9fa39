import csv

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify import SimplifyError
from spacy_simplify.corpus.pair_files import read_pairs, write_pairs
from spacy_simplify.corpus.readers import Pair

PAIRS = [Pair("The café, shut, reopened.", "It opened."), Pair('"Go," we said.', "We said go.")]
SAVED = {
    "plain.csv": 'source,target\n"The café, shut, reopened.",It opened.\n"""Go,"" we said.",We said go.',
    "excel.csv": (
        "sep=;\r\nOur pairs, checked;;\r\n;;\r\nID; Target ;SOURCE\r\n"
        '1;It opened.;The café,\xa0shut, reopened.\r\n;;\r\n2;We said go. ;"""Go,"" we said."\r\n'
    ),
    "script.tsv": 'source\ttarget\nThe café, shut, reopened.\tIt opened.\n"Go," we said.\tWe said go.\n',
    "unicode.txt": (
        'source\ttarget\n"The café, shut, reopened."\tIt opened.\n"""Go,"" we said."\tWe said go.\n'
    ),
    "pairs.jsonl": (
        '{"Source": "The café, shut, reopened.", "target": "It opened."}\n\n'
        '{"source": "\\"Go,\\" we said.", "target": "We said go.", "score": 1}'
    ),
}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("name", SAVED)
def test_every_way_of_saving_gives_the_same_pairs(tmp_path, name, encoding):
    (tmp_path / name).write_bytes(SAVED[name].encode(encoding))
    assert read_pairs(tmp_path / name) == PAIRS


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.csv", "source,simple\nx,y\n", r"a.csv has no column 'target' \(it has 'source', 'simple'\)"),
        ("a.csv", 'source,target\n"two\nlines",y\nx, and more,y\n', "a.csv, line 4 does not fit the header"),
        (
            "a.csv",
            'source,target\nx,y\n"open,y\nx,y\n',
            "a.csv, line 3 has a stray or unclosed quotation mark",
        ),
        ("a.jsonl", '{"source": "x", "target": "y"}\n{"source": "x"', "a.jsonl, line 2 is not a JSON object"),
        ("a.jsonl", '{"source": "x", "target": null}', "line 1 has no text in 'target'"),
        ("a.jsonl", '{"source": ' + "[" * 100_000, "line 1 is nested too deeply"),
    ],
    ids=range(6),
)
def test_a_broken_file_is_refused_with_its_line(tmp_path, name, content, message):
    (tmp_path / name).write_text(content)
    with pytest.raises(SimplifyError, match=message):
        read_pairs(tmp_path / name)


def test_no_cell_is_a_formula(tmp_path):
    texts = ["=1+1", "+ more", "- a point", "@SUM(A1)", "\t=1", " =1"]
    write_pairs(tmp_path / "out.csv", [{"source": text, "target": "x", "score": -0.5} for text in texts])
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert list(csv.reader(stream))[1:] == [["'" + text, "x", "-0.5"] for text in texts]


CELL = st.text("aé5 ,;\t\n\"'=+-@\u2028", min_size=1, max_size=8).map(str.strip).filter(bool)


@given(st.lists(st.builds(Pair, CELL, CELL), max_size=4), st.sampled_from(["csv", "tsv", "jsonl"]))
def test_pairs_survive_writing_and_reading(tmp_path_factory, pairs, suffix):
    path = tmp_path_factory.getbasetemp() / f"round_trip.{suffix}"
    assert write_pairs(path, map(vars, pairs)) == len(pairs)
    assert read_pairs(path) == pairs


def test_an_accent_is_joined_to_its_letter(tmp_path):
    (tmp_path / "pairs.tsv").write_text("source\ttarget\nThe cafe\u0301 shut.\tThe café shut.", "utf-8")
    assert read_pairs(tmp_path / "pairs.tsv") == [Pair("The café shut.", "The café shut.")]
