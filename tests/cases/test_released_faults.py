"""Faults of release 27b6980 and others of their kinds, each with the words that must not appear."""

import pytest

BROKEN = [
    ("Formal notice to Acme must be in writing and served on Acme's local agent.", "It served"),
    ("Each claim for expenses must be in English and signed by the head of the unit.", "It signed"),
    ("You may add additional accurate labels to the box.", "more accurate"),
    ("The council wants additional reliable buses on the route.", "more reliable"),
    (
        "While wooden boats are not sufficiently strong to carry the many heavy loads that we will describe "
        "in this book, (modern) steel ships are strong enough to carry them.",
        "(But",
    ),
    ("Although the old pumps were too weak to drain the mine, (newer) steam pumps did it in a week.", "(But"),
    ("The privacy plugin is bundled with the theme and doesn't need to be installed.", "The privacy doesn't"),
    ("The weather widget is shipped with the phone and doesn't need to be updated.", "The weather doesn't"),
]
WRONG_SENSE = [
    ("We look for the parameters that minimize the total cost across all shops.", "reduce"),
    ("The library implements the complete file system.", "brings in"),
    ("There is currently no known cure.", "now no"),
    ("People with severe asthma may develop severe illness.", "serious"),
    ("You may reproduce and distribute copies of the software.", "hand out"),
]


@pytest.mark.parametrize(("text", "wrong"), BROKEN)
def test_no_confidence_lets_broken_english_through(simplify, engine, text, wrong):
    assert wrong not in simplify(engine, text, min_confidence=0).text


@pytest.mark.parametrize(("text", "wrong"), WRONG_SENSE)
def test_the_judge_refuses_a_wrong_sense(simplify, engine, text, wrong):
    assert wrong not in simplify(engine, text).text


def test_the_same_words_are_swapped_where_they_fit(simplify):
    text = "The company currently employs 300 people."
    assert simplify("combined", text, min_confidence=0.3).text == "The company now employs 300 people."
