"""From a candidate written by hand to finished text and its edits."""

import pytest
from handmade import candidate, change, doc, sentence
from spacy.tokens import Doc

from spacy_simplify.selection.rewrite import write_out
from spacy_simplify.syntax.candidate import applied
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.patching import revision_of
from spacy_simplify.syntax.sentence import read_sentence

OPENED = """{} , which/WDT/nsubj/opened opened/VBD/relcl/{noun} in/IN/prep/opened March/NNP/pobj/in ,
    needs/VBZ an/DT/det/roof additional/JJ/amod/roof roof/NN/dobj/needs ."""
HOSPITAL = OPENED.format("The/DT/det/hospital new/JJ/amod/hospital hospital/NN/nsubj/needs", noun="hospital")
MET = """We/PRP/nsubj/met met/VBD {} , who/WP/nsubj/left left/VBD/relcl/{noun} early/RB/advmod/left ."""


def written(notation, kind, touched, *drafts):
    source = sentence(notation)
    return write_out(source, candidate(source, change(source, kind, touched), *drafts)).text


def substituted(source, old, new):
    return write_out(source, applied(change(source, "substitute", old, new), source))


def test_a_split_mends_commas_capitals_and_stops():
    drafts = ["The..hospital", ",", "needs..roof", "."], ["@hospital", "opened..March"]
    text = written(HOSPITAL, "split", "which..March", *drafts)
    assert text == "The new hospital needs an additional roof. It opened in March."


def test_the_full_noun_phrase_comes_before_its_second_mention():
    text = written(
        HOSPITAL, "split", "which..March", ["@hospital", "opened..March"], ["The..hospital", "needs..."]
    )
    assert text == "The new hospital opened in March. It needs an additional roof."


@pytest.mark.parametrize(
    ("phrase", "noun", "again"),
    [
        ("a/DT/det/nurse tired/JJ/amod/nurse nurse/NN/dobj/met", "nurse", "The nurse"),
        ("Dr./NNP/compound/Okafor Okafor/NNP/dobj/met", "Okafor", "Dr. Okafor"),
        (
            "the/DT/det/Keats poet/NN/compound/Keats John/NNP/compound/Keats Keats/NNP/dobj/met",
            "Keats",
            "Keats",
        ),
        ("our/PRP$/poss/friend friend/NN/dobj/met", "friend", "Our friend"),
        ("her/PRP/dobj/met", "her", "She"),
    ],
)
def test_a_second_mention_is_short_and_definite_and_guesses_no_gender(phrase, noun, again):
    text = written(
        MET.format(phrase, noun=noun), "split", "who..early", [f"We..{noun}"], [f"@{noun}", "left..."]
    )
    assert text.endswith(f"{noun}. {again} left early.")


def test_a_deletion_takes_its_commas_along():
    text = written(HOSPITAL, "delete", "which..March", ["The..hospital", ",", "needs..."])
    assert text == "The new hospital needs an additional roof."


def test_the_article_follows_the_next_word():
    source = sentence(HOSPITAL)
    assert substituted(source, "additional", "new").text.endswith("needs a new roof.")
    assert substituted(source, "additional", "extra").text.endswith("needs an extra roof.")
    assert written(HOSPITAL, "delete", "additional", ["The..an", "roof ."]).endswith("needs a roof.")


def test_a_letter_that_names_something_is_no_article():
    notation = """Part/NN/nsubj/is a/NN/appos/Part , which/WDT/nsubj/opened opened/VBD/relcl/Part ,
        is/VBZ old/JJ/acomp/is ."""
    assert written(notation, "delete", "which..opened", ["Part..a", "is..."]) == "Part a is old."


def test_a_capital_stays_with_the_first_place_or_with_a_name():
    notation = "{} saw/VBD it/PRP/dobj/saw today/NN/npadvmod/saw ."
    for subject, moved in (("They/PRP", "they"), ("I/PRP", "I"), ("Ada/NNP", "Ada"), ("NATO/NNP", "NATO")):
        first = subject.split("/")[0]
        text = written(
            notation.format(f"{subject}/nsubj/saw"), "reorder", "today", ["today", f"{first}..it", "."]
        )
        assert text == f"Today {moved} saw it."
    source = sentence("Numerous/JJ/amod/birds birds/NNS/nsubj/left left/VBD .")
    assert substituted(source, "Numerous", "many").text == "Many birds left."


def test_a_second_mention_has_the_substitute_of_the_first():
    source = sentence(MET.format("a/DT/det/physician physician/NN/dobj/met", noun="physician"))
    split = candidate(
        source, change(source, "split", "who..early"), ["We..physician"], ["@physician", "left..."]
    )
    swap = applied(change(source, "substitute", "physician", "doctor"), source)
    edits = compose(source.text, [revision_of(source, split), revision_of(source, swap)])
    assert apply_edits(source.text, edits) == "We met a doctor. The doctor left early."


def test_a_candidate_with_no_words_left_is_empty_text():
    assert written("Yes/UH", "delete", "Yes", []) == ""


def with_line_break(notation, after):
    """The same parse, with a line break in place of the space after a word."""
    plain = doc(notation)
    place = next(token.i for token in plain if token.text == after)
    rows = [
        [t.text, bool(t.whitespace_) and t.i != place, t.tag_, t.dep_, t.head.i + (t.head.i > place)]
        for t in plain
    ]
    rows.insert(place + 1, ["\n", False, "_SP", "dep", place])
    words, spaces, tags, deps, heads = map(list, zip(*rows, strict=True))
    return read_sentence(Doc(plain.vocab, words, spaces, tags=tags, deps=deps, heads=heads)[:])


def test_edits_are_narrow_and_name_their_rule():
    source = sentence(MET.format("a/DT/det/nurse nurse/NN/dobj/met", noun="nurse"))
    split = candidate(source, change(source, "split", "who..early"), ["We..nurse"], ["@nurse", "left..."])
    start = source.text.index(",")
    assert write_out(source, split).edits == (
        Edit(start, start + 5, ". The nurse", ("split",), ("by-hand",)),
    )


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ("a", "We met a\nnurse. The nurse left early."),
        (",", "We met a nurse.\nThe nurse left early."),
        ("who", "We met a nurse. The nurse\nleft early."),
    ],
)
def test_a_line_break_stays_where_it_is(after, expected):
    source = with_line_break(MET.format("a/DT/det/nurse nurse/NN/dobj/met", noun="nurse"), after)
    split = candidate(source, change(source, "split", "who..early"), ["We..nurse"], ["@nurse", "left..."])
    rewrite = write_out(source, split)
    assert rewrite.text == expected
    assert all("\n" not in source.text[edit.start_char : edit.end_char] for edit in rewrite.edits)
