import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.documents.formats.passages import Role, Segment, cut_passages, paragraph_break
from spacy_simplify.documents.formats.switches import is_off, with_switches


def off_after(*gaps, rule="plain:buy", limit=1000):
    """For the paragraph after each gap, whether the rule is off there."""
    segments = [one for gap in gaps for one in (paragraph_break(gap), Segment("X y.", "X y.", Role.TEXT))]
    return [
        is_off(passage, start, rule)
        for passage in with_switches(cut_passages(segments, limit=limit), "a.md")
        for start, _ in passage.spans(Role.TEXT)
    ]


@pytest.mark.parametrize("limit", [12, 1000])
@pytest.mark.parametrize("comment", ["<!--{}-->", "<!--\n {}\n-->", "{{/* {} */}}", ".. {}", "% {}", "// {}"])
def test_a_comment_of_any_format_holds_until_the_next(comment, limit):
    off, on = (f"\r\n{comment.format(f'spacy-simplify: {verb}')}\r\n" for verb in ("off", "on"))
    assert off_after("", off, "\n\n", on, limit=limit) == [False, True, True, False]


def test_the_last_comment_that_names_a_rule_decides():
    gaps = [f"% spacy-simplify: {one}" for one in ("off a, plain:*", "on plain:buy", "off", "on a", "on")]
    assert off_after(*gaps) == [True, False, True, True, False]
    assert off_after(*gaps, rule="a") == [True, True, True, False, False]
    assert off_after('% spacy-simplify: off "a b"', rule="a b") == [True]


@pytest.mark.parametrize(
    "listing",
    [
        "```html\n<!-- spacy-simplify: off -->\n```\n",
        "\n\n~~~\n<!-- spacy-simplify: off -->\n~~~\n",
        "[source]\n----\n// spacy-simplify: off\n----\n",
        "\\begin{verbatim}\n% spacy-simplify: off\n\\end{verbatim}\n",
        "::\n\n    .. spacy-simplify: off\n\n",
    ],
)
def test_a_comment_in_a_listing_does_nothing(listing):
    assert off_after(listing, f"{listing}\n<!-- spacy-simplify: off -->") == [False, True]


def test_a_misspelled_comment_is_refused():
    with pytest.raises(SimplifyError, match="a.md has the comment .*: of .*write on or off"):
        off_after("<!-- spacy-simplify: of -->")


@pytest.mark.parametrize(
    ("name", "comment", "listing"),
    [
        ("a.html", "<!-- @ -->", "<p>Type <code>&lt;!-- @ --></code>.</p>"),
        ("a.mdx", "{/* @ */}", "```\n{/* @ */}\n```"),
        ("a.rst", ".. @", "Type this::\n\n    .. @"),
        ("a.tex", "% @", "\\begin{verbatim}\n% @\n\\end{verbatim}"),
        ("a.adoc", "// @", "----\n// @\n----"),
    ],
)
def test_comments_in_whole_files(run, name, comment, listing):
    off, on, shown = (
        one.replace("@", f"spacy-simplify: {verb}")
        for one, verb in ((comment, "off"), (comment, "on"), (listing, "off"))
    )
    form = "\n\n".join([shown, "We <0> the land.", off, "We purchased the van.", on, "We <0> the pier."])
    text, expected = (form.replace("<0>", word) for word in ("purchased", "bought"))
    assert run("simplify", name, files={name: text})[1] == expected
