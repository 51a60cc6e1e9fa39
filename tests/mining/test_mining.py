import bz2
import gzip
import json
import tracemalloc
from collections import Counter
from xml.parsers import expat
from xml.sax.saxutils import escape

import pytest
from hypothesis import given
from hypothesis import strategies as st
from typer.testing import CliRunner

from spacy_simplify import SimplifyError
from spacy_simplify.cli import make_app
from spacy_simplify.corpus.articles import article_text, confident_pairs
from spacy_simplify.corpus.mining import histories, prose_pairs, titles
from spacy_simplify.corpus.mining.dumps import Dump
from spacy_simplify.corpus.pair_files import read_pairs

HARD = "The otter, which inhabits cold rivers, consumes fish and crabs."
EASY = "The otter lives in cold rivers. It eats fish and crabs."
REST = "\n\nIts thick fur keeps the animal warm in winter."
ENGLISH = "enwiki-latest-pages-articles1.xml-p000000010p000030302-shortened.bz2"


@pytest.fixture(scope="module", autouse=True)
def tokenizer():
    """One tokenizer for all tests, as making one takes longer than most of them."""
    shared = prose_pairs._new_tokenizer()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(prose_pairs, "_new_tokenizer", lambda: shared)
        yield shared


def revision(text, comment="", user="ExampleEditor", number=None, parent=None):
    ids = (f"<id>{number}</id>" if number else "") + (f"<parentid>{parent}</parentid>" if parent else "")
    return (
        f"<revision>{ids}<contributor><username>{user}</username><id>77</id></contributor>"
        f"<comment>{escape(comment)}</comment><text>{escape(text)}</text></revision>\n"
    )


def page(title, *revisions, namespace=0):
    return f"<page><title>{title}</title><ns>{namespace}</ns>{''.join(revisions)}</page>\n"


def dump(path, *pages):
    path.write_text(f"<mediawiki>\n{''.join(pages)}</mediawiki>", "utf-8")
    return path


def run(*arguments):
    return CliRunner().invoke(make_app(), ["mine", *map(str, arguments)], catch_exceptions=False)


def mine_history(tmp_path, *revisions):
    tally = Counter()
    path = dump(tmp_path / "history.xml", page("Otter", revision(HARD + REST, number=1), *revisions))
    return [(pair.source, pair.target) for _, pair in histories.mine_revisions(Dump(path), tally)], tally


def test_only_the_changed_sentences_are_paired(tmp_path):
    assert mine_history(tmp_path, revision(EASY + REST, "Simplified"))[0] == [(HARD, EASY)]


@pytest.mark.parametrize(
    ("edits", "reason"),
    [
        ([revision(EASY + REST, "more on food")], "no keyword"),
        ([revision(EASY + REST, "/* Simple tools */ from Simple English Wikipedia")], "no keyword"),
        ([revision(EASY + REST, "simplify", "ExampleBot")], "bot"),
        ([revision(EASY + REST, "Robot: grammar")], "bot"),
        ([revision(EASY + REST, "Reverted to the simpler text")], "revert"),
        ([revision(EASY + REST), revision(HARD + REST, "clarify")], "revert"),
        ([revision(EASY + REST, "simplify"), revision("Junk."), revision(HARD + REST)], "reverted later"),
        ([revision(EASY + REST, "simplify", parent=500)], "no parent"),
        ([revision(HARD.replace(",", "") + REST, "grammar")], "compared"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_edits_that_give_no_pair(edits, reason, tmp_path):
    pairs, tally = mine_history(tmp_path, *edits)
    assert pairs == []
    assert tally[reason] == 1 + (reason == "no keyword")


def test_the_diff_is_against_the_parent_not_the_neighbour(tmp_path):
    edits = revision("Other text.", number=2, parent=1), revision(EASY + REST, "simpler", number=3, parent=1)
    assert mine_history(tmp_path, *edits)[0] == [(HARD, EASY)]


def test_an_edit_outlives_later_vandalism_and_a_long_history(tmp_path):
    later = [revision("Junk."), revision(EASY + REST), *(revision(f"Text {n}.") for n in range(30))]
    assert mine_history(tmp_path, revision(EASY + REST, "simplify"), *later)[0] == [(HARD, EASY)]


def test_articles_are_paired_by_title(tmp_path):
    names = ["Otter", "Stub", "Moved", "Short", "Alone"]
    english = dump(tmp_path / "en.xml", *(page(name, revision(HARD + REST)) for name in names))
    simple = dump(
        tmp_path / "simple.xml",
        page("Short", revision("The otter eats fish and crabs.")),
        page("Stub", revision(EASY + "{{stub}}")),
        page("Moved", revision("#REDIRECT [[Otter]]")),
        page("Talk:Otter", revision(EASY), namespace=1),
        page("Otter", revision("An old version."), revision(EASY)),
    )
    tally = Counter()
    found = list(titles.mine_articles(Dump(english), Dump(simple), tally))
    assert [(title, pair.source, pair.target) for title, pair in found] == [("Otter", HARD, EASY)]
    assert tally == {
        "aligned": 1,
        "stub": 1,
        "redirect": 1,
        "meta page": 1,
        "single sentence": 1,
        "no simple article": 3,
    }


def test_merges_headings_and_added_facts_are_not_confident(tokenizer):
    hard = "Life of the river otter\nThe museum opened in 1932. Its galleries hold Roman coins. " + HARD
    easy = "Life of the river otter\nThe museum opened in 1932 and its galleries hold Roman coins. "
    addition = HARD[:-1] + " but was hunted for many years by trappers."
    for ending, expected in ((EASY, [EASY]), (addition, [])):
        pairs = confident_pairs(article_text(hard, tokenizer), article_text(easy + ending, tokenizer))
        assert [pair.target for pair in pairs] == expected


def test_no_user_reaches_the_output(tmp_path):
    signed = "\n\nThis page was {} by [[User:ExampleEditor|ExampleEditor]] from 192.0.2.7 last year."
    edits = (
        revision(HARD + signed.format("composed")),
        revision(EASY + signed.format("made"), "simplify, ExampleEditor"),
    )
    path = dump(tmp_path / "a.xml", page("Otter", *edits), page("User:ExampleEditor", *edits, namespace=2))
    result = run(path)
    assert [json.loads(line)["target"] for line in result.stdout.splitlines()] == [EASY]
    assert "Example" not in result.output
    assert "192.0" not in result.output


@pytest.mark.parametrize("compress", [bytes, gzip.compress, lambda data: bz2.compress(data, 1)])
def test_a_truncated_dump_keeps_what_was_read(compress, tmp_path):
    padding = [
        page(f"Page {n}", revision(" ".join(map(str, range(n * 999, n * 999 + 999))))) for n in range(60)
    ]
    path = dump(tmp_path / "a.xml", page("Otter", revision(HARD), revision(EASY, "simplify")), *padding)
    data = compress(path.read_bytes())
    path.write_bytes(data[: len(data) * 3 // 4])
    result = run(path, "-o", tmp_path / "pairs.tsv")
    assert [pair.target for pair in read_pairs(tmp_path / "pairs.tsv")] == [EASY]
    assert "breaks off at line" in result.stderr
    assert "after the article 'Page " in result.stderr
    assert result.exit_code == 1


@given(cut=st.integers(12, 900))
def test_any_cut_gives_exactly_the_finished_revisions(tmp_path_factory, cut):
    path = dump(
        tmp_path_factory.mktemp("cut") / "a.xml", *(page(f"É{n}", revision("Río.")) for n in range(6))
    )
    data = path.read_bytes()[:cut]
    path.write_bytes(data)
    source = Dump(path)
    assert len(list(source)) == data.count(b"</revision>")
    assert source.problem


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (
            b'<!DOCTYPE mediawiki [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><mediawiki>&b;</mediawiki>',
            "entities",
        ),
        (b"<html></html>", "starts with <html>"),
        (b"<mediawiki>" + b"<a>" * 50, "nests"),
        (b"plain words", "not a readable MediaWiki"),
        (b"", "not a readable MediaWiki"),
        (b"BZh junk", "damaged"),
        (b"7z\xbc\xaf", "7-Zip"),
    ],
)
def test_what_is_no_dump_is_refused(content, message, tmp_path):
    (tmp_path / "a.xml").write_bytes(content)
    with pytest.raises(SimplifyError, match=message):
        run(tmp_path / "a.xml", "-o", tmp_path / "pairs.jsonl")
    assert not (tmp_path / "pairs.jsonl").exists()


def test_mistakes_are_explained(tmp_path):
    path = dump(tmp_path / "a.xml")
    for arguments, message in [
        ((tmp_path / "none.xml",), "not a file"),
        ((path, "-o", path), "also an input"),
        ((path, "--keyword", ""), "keyword is empty"),
        ((path, "--keyword", "a", "--english", path), "Give one"),
    ]:
        with pytest.raises(SimplifyError, match=message):
            run(*arguments)


def test_a_long_history_is_not_held(tmp_path):
    path = dump(
        tmp_path / "a.xml", page("Otter", *(revision("word " * 2000, number=n) for n in range(1, 1000)))
    )
    tracemalloc.start()
    tally = Counter()
    list(histories.mine_revisions(Dump(path), tally))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert tally.total() == 999
    assert peak < path.stat().st_size / 5


def test_real_articles(assets):
    result = run(assets / "mediawiki" / "simplewiki.xml", "--english", assets / "mediawiki" / ENGLISH)
    rows = [json.loads(line) for line in result.stdout.splitlines()]
    assert {row["title"] for row in rows} == {"A", "Art"}
    assert any(row["target"].startswith("In China, arts included jade") for row in rows)


def test_real_history(assets):
    result = run(assets / "mediawiki" / "enwiki-20140102.tiny.xml.gz", "--keyword", "spelling")
    (row,) = map(json.loads, result.stdout.splitlines())
    assert row["source"].replace("assinated", "assassinated") == row["target"]


def test_real_plain_dump(assets):
    source = Dump(assets / "mediawiki" / "enwiki-articles-partial.xml")
    assert Counter(found.is_article for found in source) == {True: 7, False: 4}
    assert source.problem is None


def test_reading_needs_no_byte_index(tmp_path, monkeypatch):
    """expat's is a C long, which on Windows turns negative after 2 GiB."""

    class Wrapped:
        CurrentByteIndex = -(2**31)

        def __init__(self, parser):
            vars(self)["parser"] = parser

        def __getattr__(self, name):
            return getattr(self.parser, name)

        def __setattr__(self, name, value):
            setattr(self.parser, name, value)

    create = expat.ParserCreate
    monkeypatch.setattr(expat, "ParserCreate", lambda: Wrapped(create()))
    path = dump(tmp_path / "long.xml", *[page("Otter", revision("fur " * 300_000))] * 5)
    assert len(list(Dump(path))) == 5
    path.write_text("<mediawiki><!--" + "fur " * 1_200_000)
    with pytest.raises(SimplifyError, match="never ends"):
        list(Dump(path))
