"""A long series as a list."""

import pytest
from word_files import BODY, W, docx, paragraph, prose, tree, unzipped

SERIES = "You must bring a passport, a bill, a photo or a stamp."
LIST = "You must bring:\n\n- a passport\n- a bill\n- a photo, or\n- a stamp"


@pytest.fixture
def listed(simplify):
    return lambda text, **config: simplify("combined", text, lists=True, **config)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (SERIES, LIST),
        (f"Come at nine. {SERIES} Then wait.", f"Come at nine. {LIST}\n\nThen wait."),
        (
            "We collect your name, age, address, and date of birth.",
            "We collect your:\n\n- name\n- age\n- address, and\n- date of birth",
        ),
        (
            "The tenant must pay the rent, clean the flat, lock the door and return the keys.",
            "The tenant must:\n\n- pay the rent\n- clean the flat\n- lock the door, and\n- return the keys",
        ),
        ("The firm pays a monthly, yearly or other fee for the land, the barn and the house.", None),
        ("The app is a free tool, available on phones, tablets, laptops and watches.", None),
        ("We sell tea, milk and bread.", None),
        ("Send a passport, a bill, a photo and the fee within a week.", None),
        ("You may not copy, lend, rent or sell the book.", None),
        ("A passport, a bill, a photo and a stamp are enough.", None),
        (f'It says "{SERIES}"', None),
        (f"- {SERIES}", None),
    ],
)
def test_only_a_long_and_sure_series_becomes_a_list(listed, text, expected):
    assert listed(text, operations=["split"], min_confidence=1.0).text == (expected or text)


def test_lists_are_off_unless_asked_for(simplify):
    assert simplify("combined", SERIES).text == SERIES


def test_a_list_is_a_change_of_its_own(listed):
    text = "We purchased a van, a car, 300 bikes and a bus. They are red."
    result = listed(text)
    (change,) = {edit.change for edit in result.edits if edit.rules == ("list",)}
    assert result.text == "We bought:\n\n- a van\n- a car\n- 300 bikes, and\n- a bus\n\nThey are red."
    assert result.apply(reject=[change]) == "We bought a van, a car, 300 bikes and a bus. They are red."
    for word in ("bikes", "and", "They"):
        start = text.index(word)
        assert [result.text[a:b] for a, b in result.project(start, start + len(word))] == [word]


ITEMS = ["a passport", "a bill", "a photo, or", "a stamp"]
HTML = "<p>You must bring:</p>\n<ul>\n" + "".join(f"<li>{item}</li>\n" for item in ITEMS) + "</ul>"
LATEX = (
    "You must bring:\n\\begin{itemize}\n" + "".join(f"\\item {item}\n" for item in ITEMS) + "\\end{itemize}"
)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.md", f"# Visit\n\n{SERIES} Then wait.\n", f"# Visit\n\n{LIST}\n\nThen wait.\n"),
        ("a.md", f"{SERIES}\r\n# Next\r\n", f"{LIST}\n\n# Next\n".replace("\n", "\r\n")),
        ("a.md", SERIES.replace("a bill", "a *bill*"), LIST.replace("a bill", "a *bill*")),
        ("a.rst", SERIES.replace("a bill", "a\nbill") + "\n", LIST.replace("a bill", "a\n  bill") + "\n"),
        ("a.adoc", f"{SERIES}\n", f"{LIST}\n"),
        ("a.txt", f"{SERIES}\n", f"{LIST}\n"),
        ("a.html", f"<p>{SERIES}</p>\n", f"{HTML}\n"),
        ("a.html", f"<p>{SERIES} Then wait.</p>", f"{HTML}\n<p>Then wait.</p>"),
        ("a.tex", f"{SERIES}\n", f"{LATEX}\n"),
        ("a.md", f"> {SERIES}\n\n| a |\n|---|\n| {SERIES} |\n\n{SERIES}\n\n- Wait.\n", None),
        ("a.html", f"<table><tr><td>{SERIES}</td></tr></table>", None),
        ("a.csv", f'text\n"{SERIES}"\n', None),
    ],
)
def test_each_format_gets_its_own_kind_of_list_where_it_has_room(run, tmp_path, name, text, expected):
    assert run("simplify", name, "--lists", "-o", f"out-{name}", files={name: text})[0] == 0
    assert (tmp_path / f"out-{name}").read_bytes().decode() == (expected or text)
    assert run("compare", name, f"out-{name}")[0] == 0


def outline(root):
    """Each paragraph's text, after a bullet if it has one."""
    return [
        "• " * (one.find(f"{W}pPr/{W}numPr") is not None)
        + "".join(text.text or "" for text in one.iter(W + "t"))
        for one in root.iter(W + "p")
    ]


@pytest.mark.parametrize("options", [(), ("--track-changes",)])
def test_word_gets_paragraphs_with_real_bullets(run, tmp_path, options):
    files = {"a.docx": docx(paragraph(f"{SERIES} Then wait."), paragraph(SERIES))}
    assert run("simplify", "a.docx", "--lists", "-o", "b.docx", *options, files=files)[0] == 0
    content = (tmp_path / "b.docx").read_bytes()
    items = ["You must bring:", "• a passport", "• a bill", "• a photo, or", "• a stamp"]
    assert outline(tree(content)) == [*items, "Then wait.", *items]
    (number,) = {one.get(W + "val") for one in tree(content).iter(W + "numId")}
    numbering, parts = tree(content, "word/numbering.xml"), unzipped(content)
    assert numbering.find(W + "num").get(W + "numId") == number
    assert numbering.find(f".//{W}numFmt").get(W + "val") == "bullet"
    assert (
        b"numbering.xml" in parts["[Content_Types].xml"]
        and b"numbering.xml" in parts["word/_rels/document.xml.rels"]
    )
    assert prose(content).count("a passport") == 2
    if options:
        assert rejected(tree(content, BODY)) == f"{SERIES} Then wait.\n{SERIES}\n"


def rejected(root):
    """The text without the revisions. An inserted end of a paragraph goes too."""
    text = ""
    for one in root.iter(W + "p"):
        kept = (
            own for own in one.iter(W + "t", W + "delText") if own.getparent().getparent().tag != W + "ins"
        )
        text += "".join(own.text or "" for own in kept) + "\n" * (one.find(f"{W}pPr/{W}rPr/{W}ins") is None)
    return text
