import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from spacy_simplify.documents.batches.rewriting import BLOCKED, _doc, rewrite_passages
from spacy_simplify.documents.formats.markdown import SYNTAX, markdown_segments
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.syntax.edits import Edit, apply_edits


def passage_of(markdown):
    (passage,) = cut_passages(markdown_segments(markdown), syntax=SYNTAX)
    return passage


@pytest.mark.parametrize(
    ("markdown", "script", "expected"),
    [
        ("The [pier](a.md), which is old.", {", which": ". It"}, "The [pier](a.md). It is old."),
        ("> The pier,\r\n> which is old.", {", which": ". It"}, "> The pier.\r\n> It is old."),
        ("We utilized[^1] it.", {"utilized": "used"}, "We used[^1] it."),
        ("- [ ] Utilize\xa0it.", {"Utilize": "Use"}, "- [ ] Use\xa0it."),
        (
            "It was cut by a [big\nwave](w.md).",
            {"It was": "A big wave", "by a big wave": "it"},
            "A [big\nwave](w.md) cut it.",
        ),
        (
            "> The pier, which is\n> old, fell.",
            {", which is old,": "", "fell.": "fell. It is old."},
            "> The pier fell. It is\n> old.",
        ),
        ("Run `make`, which is fast.", {", which": ". make"}, "Run `make`. `make` is fast."),
    ],
)
def test_markup_and_line_breaks_survive(scripted, markdown, script, expected):
    (rewrite,) = rewrite_passages(scripted(script), [passage_of(markdown)])
    assert apply_edits(markdown, rewrite.edits) == expected


@pytest.mark.parametrize(
    ("sentence", "script"),
    [
        ("See [the utilized pier](a.md).", {"utilized": "used"}),
        ("The *old* pier fell.", {"old ": ""}),
        ("The pier[^1] there fell.", {"pier there": "quay"}),
        ("It was cut by *waves* and waves.", {"It was": "waves", "by waves and waves": "it"}),
        ("The pier fell in\nabout 1953.", {"about 1953": "1"}),
        ("The pier, *(old)* now, fell.", {", ": ""}),
    ],
    ids=["inside", "dropped", "unseen", "ambiguous", "opens a list", "undoes emphasis"],
)
def test_an_edit_that_would_damage_markup_blocks_only_its_sentence(scripted, sentence, script):
    markdown = f"Work commenced. {sentence} Then it commenced."
    (rewrite,) = rewrite_passages(scripted(script | {"commenced": "began"}), [passage_of(markdown)])
    assert apply_edits(markdown, rewrite.edits) == f"Work began. {sentence} Then it began."
    assert [(markdown[skip.start_char : skip.end_char], skip.reason) for skip in rewrite.skips] == [
        (sentence, BLOCKED)
    ]
    assert len(rewrite.comparison.edits) == 2


def test_the_pipeline_is_told_of_markup_and_paragraphs(scripted):
    doc = _doc(scripted(), passage_of("- see *the pier* or `a b`\n- then go"))
    assert [span.text for span in doc.spans["protected"]] == ["the pier", "a b"]
    assert [token.text for token in doc if token.is_sent_start] == ["see", "then"]


WORDS = st.sampled_from(
    ["sea", "wall", "*old pier*", "[map](m.md)", "`a, b`", "**tide**", "&amp;", "![i](i.png)"]
)


@settings(max_examples=200)
@given(st.lists(st.tuples(WORDS, st.sampled_from([" ", ", ", "\n> "])), max_size=8), st.data())
def test_any_edit_is_blocked_or_gives_the_same_prose_and_markup(words, data):
    markdown = "> The " + "".join(word + gap for word, gap in words) + "end."
    passage = passage_of(markdown)
    start = data.draw(st.integers(0, len(passage.text)))
    end = data.draw(st.integers(start, len(passage.text)))
    edit = Edit(start, end, data.draw(st.sampled_from(["x", "x y", "x old pier y"])), (), ())
    restored = Restorer(passage).restore(0, len(passage.text), [edit])
    if restored is not None:
        result = apply_edits(markdown, restored)
        assert passage_of(result).text.split() == apply_edits(passage.text, [edit]).split()
        old, new = (MarkdownIt().render(text) for text in (markdown, result))
        assert all(
            new.count(tag) >= old.count(tag) for tag in ("<em>", "<strong>", "<a href", "<code>", "<img")
        )
