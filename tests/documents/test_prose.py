import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from spacy_simplify import SimplifyError
from spacy_simplify.documents.formats.markdown import markdown_segments
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.plain_text import text_segments
from spacy_simplify.documents.formats.prose import read_prose

PARAGRAPH = (
    "The ferry to North Island, which sails at 9 in summer, takes cars for the Coast Road. It cannot take "
    "more than 12. Tickets are sold at the Harbour Office and on board."
)


def prose(text, segments=text_segments):
    return "".join(passage.text for passage in cut_passages(segments(text)))


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", " \n", "\n   ", "\n> "])
def test_a_wrapped_paragraph_is_one_paragraph(ending):
    for width in range(24, 100):
        assert prose(ending.join(textwrap.wrap(PARAGRAPH, width))) == PARAGRAPH


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Getting there\n{PARAGRAPH}\n", f"Getting there\n\n{PARAGRAPH}"),
        ("Bring:\n- a coat that\n  is warm\n2. boots\n", "Bring:\n\na coat that is warm\n\nboots"),
        ("Title\n=====\nIt  is\xa0so.\tYes.", "Title\n\n=====\n\nIt is so. Yes."),
        (f"The key is {'(x' * 400} here.", "The key is … here."),
    ],
    ids=["heading", "list", "spaces", "long word"],
)
def test_plain_text(text, expected):
    assert prose(text) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("---\ntitle: A b\n\nmore: c\n---\n# Head\n\nBody.\n\nOther head\n---\n", "Body."),
        ("+++\r\ntitle = 'a'\r\n+++\r\nBody.", "Body."),
        ("```\ncode\n```\n\n    code\n\n<div>\nhtml\n</div>\n\n| a |\n|---|\n| b |\n\n$$\nx = y\n$$", ""),
        (
            "A **big [red](http://a.b/c_d 'title') ship**, `a  b` and ![alt](i.png)<b>it</b>.",
            "A big red ship, a b and it.",
        ),
        (
            "See [the map][m][^1] &amp; \\*.\n\n[m]: http://a.b\n\n[^1]: It is old.",
            "See the map & *.\n\nIt is old.",
        ),
        ("2 * 3, 2*3, snake_case, [sic], $5 or $6", "2 * 3, 2*3, snake_case, [sic], $5 or $6"),
        ("> 1. [x] One that\n>    wraps.\n> 2. Two  \n>    Three", "One that wraps.\n\nTwo\n\nThree"),
    ],
    ids=["front matter", "toml", "blocks", "inline", "references", "no markup", "containers"],
)
def test_markdown(text, expected):
    assert prose(text, markdown_segments) == expected


def test_markdown_nested_past_the_limit_is_refused():
    assert prose("> " * 90 + "Deep.", markdown_segments) == "Deep."
    with pytest.raises(SimplifyError, match="deep.md, line 3 is nested"):
        list(markdown_segments("Fine.\n\n" + "> " * 5000 + "Deep.", "deep.md"))


PIECES = st.sampled_from(
    [
        *"*_`[]()<>\\!#|~$ \t\n\r\xa0\x0c",
        "word",
        "Word. ",
        "\n\n",
        "\r\n",
        "- ",
        "1. ",
        "> ",
        "    ",
        "```",
        "---\n",
    ]
    + ["[a](b)", "<b>", "</b>", "<br>", "&amp;", "[^1]", "{{ a }}", "  \n"]
)


@settings(max_examples=300)
@given(st.lists(PIECES, max_size=30).map("".join), st.integers(1, 40))
def test_passages_join_to_the_input(text, limit):
    for segments in (text_segments, markdown_segments):
        assert "".join(passage.raw for passage in cut_passages(segments(text), limit=limit)) == text


@pytest.mark.parametrize("gap", [" ", "\n", "\n\n"])
def test_a_long_text_is_cut_between_sentences(gap):
    texts = [passage.text for passage in cut_passages(text_segments((PARAGRAPH + gap) * 50), limit=1000)]
    assert len(texts) >= 8
    assert all(len(text) <= 2000 and text[0].isupper() and text.endswith(".") for text in texts)


def test_text_without_full_stops_is_cut_between_words():
    texts = [passage.text for passage in cut_passages(text_segments("word " * 2000), limit=1000)]
    assert all(len(text) <= 2000 and set(text.split(" ")) == {"word"} for text in texts)


def test_dense_text_is_cut_by_its_tokens():
    """The parser's memory goes by a Doc's tokens."""
    passages = list(cut_passages(text_segments("1, 2, 3, " * 2000), limit=1000))
    assert max(len(passage.text.split()) for passage in passages) <= 160


def test_a_folder_gives_documents_and_records(tmp_path):
    (tmp_path / "a.md").write_text("# Head\n\nOne *two*.\n")
    (tmp_path / "b.csv").write_text("id,Text\n1,Three.\n")
    (tmp_path / "c.jsonl").write_text('{"text": "Four."}\nbroken\n')
    (tmp_path / ".hidden.txt").write_text("Five.")
    problems = []
    found = [(one.line, one.text) for one in read_prose([tmp_path], on_problem=problems.append)]
    assert found == [(None, "One two."), (2, "Three."), (1, "Four.")]
    assert len(problems) == 1
    with pytest.raises(SimplifyError, match="c.jsonl, line 2"):
        list(read_prose([tmp_path]))
