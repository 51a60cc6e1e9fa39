from pathlib import Path

import pytest
import spacy

from spacy_simplify.engines import CORE_ENGINES
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade

EXAMPLE = (Path(__file__).parents[2] / "examples" / "harbour.txt").read_text("utf-8")


def simplify(parser, text, factory="simplifier", **settings):
    return spacy.blank("en").add_pipe(factory, config=settings).simplify(parser(text))


def grade_of(text):
    return flesch_kincaid_grade(count_text(text))


def test_a_split_and_a_substitution_meet_in_one_sentence(parser):
    result = simplify(
        parser, "The agency purchased a new ferry in May, but the old harbour was too small for it."
    )
    assert result.text == "The agency bought a new ferry in May. But the old harbour was too small for it."
    assert [edit.kinds for edit in result.edits] == [("substitute",), ("split",)]
    assert result.edits[1].rules == ("clause-but",)


def test_only_concise_mode_drops_an_aside(parser):
    text = "The town of Bergen (Norwegian: Bjørgvin) lies on the west coast of the country."
    assert simplify(parser, text).text == text
    assert (
        simplify(parser, text, mode="concise").text
        == "The town of Bergen lies on the west coast of the country."
    )


def test_a_bracket_that_holds_an_exception_stays(parser):
    text = "The museum is open on every day of the week (except Monday) in the summer."
    assert "(except Monday)" in simplify(parser, text, mode="concise").text


@pytest.mark.parametrize("factory", CORE_ENGINES.values())
def test_a_reachable_grade_is_met_with_fewer_edits(parser, factory):
    fullest = simplify(parser, EXAMPLE, factory)
    asked = (grade_of(EXAMPLE) + grade_of(fullest.text)) / 2
    result = simplify(parser, EXAMPLE, factory, target_grade=asked)
    assert result.target.met
    assert result.target.reached == pytest.approx(grade_of(result.text))
    assert 0 < len(result.edits) < len(fullest.edits)


def test_a_grade_out_of_reach_gives_the_easiest_text_and_says_so(parser):
    result = simplify(parser, EXAMPLE, target_grade=1)
    assert not result.target.met
    assert result.target.reached <= grade_of(simplify(parser, EXAMPLE).text)


def test_a_split_leaves_the_next_pronoun_its_referent(parser):
    text = "The company bought a stone bridge, which survived three floods in the next century."
    assert "The bridge survived" in simplify(parser, text).text
    assert simplify(parser, f"{text} It was sold in 1990.").edits == ()


def test_three_sentences_do_not_start_with_one_long_phrase(parser):
    sentence = "Marie Salomea Curie studied physics in Paris and won a large prize in 1903."
    assert simplify(parser, sentence, min_confidence=0.5).text.count("Marie Salomea Curie") == 2
    text = f"Marie Salomea Curie was born in Warsaw. {sentence}"
    assert simplify(parser, text, min_confidence=0.5).text.count("Marie Salomea Curie") == 2


def test_a_term_replaced_for_the_grade_is_replaced_throughout(parser):
    text = "The physician came at noon. We paid the physician. Then the physician left the town."
    result = simplify(parser, text, target_grade=grade_of(text) - 0.1, min_confidence=0.5)
    assert result.text == text.replace("physician", "doctor")


def test_a_second_mention_uses_the_substitute(parser):
    text = "The physician studied the old records of the town and wrote a short report in May."
    assert "physician" not in simplify(parser, text, min_confidence=0.5).text


def test_turning_off_a_listed_word_turns_it_off_in_both_grammars(parser):
    text = "The agency purchased approximately 300 vans."
    assert (
        simplify(parser, text, disabled_rules=["plain:purchase*"]).text
        == "The agency purchased about 300 vans."
    )


def test_an_attribution_stays_between_the_two_halves_of_a_speech(simplify):
    first = "“The old bridge is safe for cars,” the mayor said."
    assert (
        simplify("combined", first, min_confidence=0).text
        == "The mayor said: “The old bridge is safe for cars.”"
    )
    speech = f"{first} “We checked it twice.”"
    assert simplify("combined", speech, min_confidence=0).text == speech


def test_an_abbreviation_that_is_used_later_keeps_its_definition(simplify):
    first = "A urinary tract infection (UTI) is common in old age."
    assert simplify("combined", first, mode="concise").text == first.replace(" (UTI)", "")
    text = f"{first} Most UTIs are mild."
    assert simplify("combined", text, mode="concise").text == text
