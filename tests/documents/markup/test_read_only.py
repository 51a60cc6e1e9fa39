"""Subtitles and PDF, which are scored and checked but never written."""

import textwrap

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pdf_files import page, pdf

from spacy_simplify import SimplifyError
from spacy_simplify.documents.formats import pdf_lines
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.pdf import pdf_segments

TEXT = "The ferry to North Island sails at nine in summer, and it takes cars for the Coast Road as well."
WEBVTT = """WEBVTT - A film

STYLE
::cue { color: red }

first
00:01.000 --> 00:02.000 align:start
<v Pilot>The ferry <i>sails</i> [horn]

NOTE a remark
on two lines

second
00:02.000 --> 00:03.000
<v Pilot>at nine &amp; ten
<v Mate>Not today

00:03.000 --> 00:04.000
Not today
at all

00:09.000 --> 00:10.000
Who said so
- I did.
"""
ENCRYPTED = (
    f"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'1' * 64}> /U <{'2' * 64}> >>"
)


def paragraphs(content):
    (passage,) = cut_passages(pdf_segments(content, "a.pdf"))
    return passage.text.split("\n\n")


def test_speakers_and_pauses_part_the_running_text(document):
    expected = ["The ferry sails at nine & ten", "Not today at all", "Who said so", "I did."]
    assert document("subtitles", WEBVTT).paragraphs == expected


@given(st.integers(8, 100), st.sampled_from(["\n", "\r\n", "\r"]), st.sampled_from(["\n", "\n\n", "\n\n\n"]))
def test_the_cues_do_not_matter(document, width, ending, gap):
    lines = enumerate(textwrap.wrap(TEXT, width), 1)
    text = gap.join(f"{n}\n00:00:{n:02},000 --> 00:00:{n:02},900\n{line}" for n, line in lines)
    assert document("subtitles", text.replace("\n", ending)).prose == TEXT


def test_what_has_no_cues_is_refused(document):
    with pytest.raises(SimplifyError, match="has no cue"):
        document("subtitles", TEXT)


@given(st.integers(40, 100), st.integers(0, 3))
def test_lines_and_pages_do_not_matter(width, cut):
    lines = textwrap.wrap(TEXT, width)
    assert paragraphs(pdf(page(*lines[:cut]), page(*lines[cut:]))) == [TEXT]


def test_heads_numbers_and_hyphens_are_no_prose():
    head = "This is the yearly report of the harbour."
    first = page(head, "", ("Getting there", 16), "The ferry takes cars and pas-", "sengers to the", "", "1")
    second = page(head, "", "far island.", "• A coat", "• Good boots", "", "2")
    expected = ["The ferry takes cars and passengers to the far island.", "A coat", "Good boots"]
    assert paragraphs(pdf(first, second)) == expected


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"Just text.", "is no PDF file"),
        (pdf(page(TEXT))[:60], "is a damaged PDF"),
        (pdf(page(TEXT), trailer=ENCRYPTED), "is encrypted"),
        (pdf(page()), "holds no text"),
        (pdf(*[page(TEXT)] * 4), "has over 3 pages"),
        (pdf(b" " * 2000), "unpacks to over 1,000 bytes"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_refusal_names_the_true_cause(monkeypatch, content, cause):
    monkeypatch.setattr(pdf_lines, "MAX_PAGES", 3)
    monkeypatch.setattr(pdf_lines, "MAX_STREAM_BYTES", 1000)
    with pytest.raises(SimplifyError, match=f"a.pdf {cause}"):
        pdf_segments(content, "a.pdf")
