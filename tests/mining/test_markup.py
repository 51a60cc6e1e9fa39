import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.corpus.mining.dumps import Revision
from spacy_simplify.corpus.mining.markup import is_whole, prose
from spacy_simplify.corpus.mining.pages import reason_to_skip


@pytest.mark.parametrize(
    ("wikitext", "paragraphs"),
    [
        ("'''Oslo''' is the [[capital city|capital]].<ref>Atlas</ref>", ["Oslo is the capital."]),
        ("{{Infobox|a=[[b]]}}\n[[File:a.png|thumb|A [[cat]].]]\n[[Cat]]s purr.{{cn}}", ["Cats purr."]),
        ("One\nline.\n== Head ==\nTwo.\n* item\n[[Category:X]]\n[[fr:Y]]", ["One line.", "Two."]),
        ("{|\n| cell\n|}\nText<!-- note --> &amp; [http://example.org more].", ["Text & more."]),
        ("Oslo ({{IPA|x}}) is {{convert|5|km|mi}} wide{{fact}}.", ["Oslo is 5 km wide."]),
        (
            "It is {{cvt|5|km|mi|1|abbr=on}} off.{{Note|a}} It is [[zh-yue:X|far]].",
            ["It is 5 km off. It is far."],
        ),
        ("{{Box}}'''Oslo''' is [[File:a.png|thumb|Old]]old. {{Note}} [http://site.test]", ["Oslo is old."]),
        ("{{As of|2010}}, it grew.<ref name=a/> It shrank.<ref>b</ref>", ["As of 2010, it grew. It shrank."]),
        (
            "It starts at 10:30:15 in [[Star Trek: Voyager]].",
            ["It starts at 10:30:15 in Star Trek: Voyager."],
        ),
    ],
)
def test_prose(wikitext, paragraphs):
    assert prose(wikitext) == paragraphs
    assert all(map(is_whole, paragraphs))


@pytest.mark.parametrize(
    "wikitext",
    [
        "The area is <math>x^2</math> here.",
        "It covers {{area|5}} of land.",
        "{{Nihongo|Uke}} refers to the receiver.",
        "It has [[an unclosed link.",
        "He is {{convert|6|ft|2|in}} tall.",
        "It is {{convert|5|to|8|km}} long.",
        "It is a {{convert|5|km|mi|adj=mid|-long}} road.",
        "It is {{convert|5|km|mi|disp=output only}} long.",
        "She wrote [[Media:a.ogg|a song]] for him.",
        "[[Media:a.ogg|Two]] Beatles songs were sung.",
        "Press [[File:Key.png|20px]] to start.",
        "The list is at [http://site.test] now.",
        "The paper [[doi:10.1/2]] says so.",
        "{{Nihongo|Uke}} Island is small.",
        "A third is 0.{{overline|3}} as a decimal.",
        "It is named {{{1}}} here.",
        "They say {{lang|fr|text=oui}} there.",
        "{{As of|2010|since=y}}, it grew.",
        "Written by [[User:Example|Example]] today.",
        "Written by [[:en:User talk:Example]] today.",
        "Sent from 192.0.2.7 today.",
        "Sent from 2001:db8::ff00:42:8329 today.",
        "Write to example@example.org today.",
    ],
)
def test_sentences_with_lost_words_or_addresses_are_not_whole(wikitext):
    (paragraph,) = prose(wikitext)
    assert not is_whole(paragraph)
    assert "xample" not in paragraph


MARKS = [
    "{{",
    "}}",
    "[[",
    "]]",
    "|",
    "<ref>",
    "</ref>",
    "<!--",
    "\n",
    "*",
    "==",
    "&#xD800;",
    "a",
    " ",
    "(",
    ")",
]


@given(st.lists(st.sampled_from(MARKS), max_size=30).map("".join))
def test_any_markup_gives_lines_that_can_be_written(wikitext):
    assert all(b"\n" not in paragraph.encode() for paragraph in prose(wikitext))


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("#REDIRECT [[Air]]", "redirect"),
        ("Text. {{geo-stub}}", "stub"),
        ("Text. {{Stub|date=May}}", "stub"),
        ("Text. {{disambig}}", "disambiguation page"),
        ("Text. {{Airport disambiguation}}", "disambiguation page"),
        ("{{Other uses|Air (disambiguation)}} Stubble. {{sect-stub}} {{disambiguation needed}}", None),
    ],
)
def test_pages_to_skip(text, reason):
    assert reason_to_skip(Revision("Air", True, "1", "", "", False, text)) == reason
