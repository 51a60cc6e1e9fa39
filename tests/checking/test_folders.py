"""What a run over a folder takes, and what it says of the rest."""

import pytest
from pdf_files import page, pdf

SWAP = "The council purchased the land."


def checked(output):
    return [line.partition(":")[0] for line in output.splitlines()]


def test_excludes_start_from_the_file_and_add_up_with_flags(run, tmp_path, monkeypatch):
    names = ["docs/a.md", "docs/b.rst", "docs/drafts/c.md", "docs/drafts/kept.md", "docs/top.md", "top.md"]
    settings = 'exclude = ["docs/drafts/*", "!kept.md", "./top.md"]'
    code, out, err = run("check", ".", files=dict.fromkeys(names, SWAP) | {"spacy-simplify.toml": settings})
    assert checked(out) == ["docs/a.md", "docs/b.rst", "docs/drafts/kept.md", "docs/top.md"]
    assert "2 files matching `exclude`: docs/drafts/c.md, top.md" in err
    monkeypatch.chdir(tmp_path / "docs")
    assert checked(run("check", ".", "--exclude", "*.rst")[1]) == ["a.md", "drafts/kept.md", "top.md"]
    assert run("check", "drafts/c.md") == (0, "", "Note: left out drafts/c.md, matching `exclude`.\n")
    assert "c.md" not in run("readability", ".")[1]
    assert run("simplify", "drafts", "--in-place")[0] == 0
    assert [(tmp_path / name).read_text() == SWAP for name in names[2:4]] == [True, False]


def test_in_place_touches_the_newer_formats_only_when_asked(run, tmp_path):
    files = dict.fromkeys(["a.md", "b.HTML", "c.rst", "d.tex", "e.adoc", "f.py"], SWAP)
    files["g.srt"] = f"1\n00:00:01,000 --> 00:00:02,000\n{SWAP}\n"

    def changed():
        return [name for name in files if "bought" in (tmp_path / name).read_text()]

    code, _, err = run("simplify", ".", "--in-place", files=files)
    assert (code, changed()) == (0, ["a.md"])
    assert all(words in err for words in ("--all-formats: b.HTML", "no known format: f.py", "read: g.srt"))
    assert run("simplify", ".", "--in-place", "--all-formats")[0] == 0 and changed() == list(files)[:5]


@pytest.mark.parametrize("bad", ["a.pdf", "a.docx", "a.srt"])
def test_the_batch_goes_on_past_a_file_that_is_not_what_its_name_says(run, bad):
    code, out, err = run(
        "check", ".", files={bad: SWAP, "b.pdf": pdf(page("It rained all day."), page(SWAP))}
    )
    assert code == 2 and bad in err and out.startswith("b.pdf:2:13: ")


def test_an_unknown_format_is_named(run):
    code, out, err = run("simplify", "a.org", files={"a.org": SWAP})
    assert code == 0 and "bought" in out and "no known format (.org)" in err


def test_one_page_stays_a_page_but_several_make_a_report(run, tmp_path):
    assert run("simplify", "a.html", "-o", "out.html", files={"a.html": f"<p>{SWAP}</p>"})[0] == 0
    assert (tmp_path / "out.html").read_text() == "<p>The council bought the land.</p>"
    assert run("simplify", "a.html", "b.md", "-o", "both.html", files={"b.md": SWAP})[0] == 0
    assert "bought</ins>" in (tmp_path / "both.html").read_text()
