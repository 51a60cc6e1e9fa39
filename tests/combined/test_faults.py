"""Kinds of sentence that a rule once made false or ungrammatical."""

import pytest
import spacy

FAITHFUL = [
    (
        "The court rejected claims that too much time had passed, and it was not possible to hold a trial.",
        ", and it was",
    ),
    (
        "The school is notable not only as a place of learning, but also as the oldest building in the town.",
        ", but also",
    ),
    (
        "The club signed Pat Quinn, who had been fired by Vancouver in 1997, to serve as head coach.",
        "Quinn, who",
    ),
    (
        "Among 6- to 7-year-olds, who have grown up with online television, the average score was 98.",
        "olds, who",
    ),
    ("The region comprises the eastern half of the island.", "comprises"),
    ("The town had a very high rate of infant mortality.", "infant mortality"),
    ("The firm would need an approximately 40% increase in sales.", "an approximately"),
    ("They are proposing to deliver the goods from a new depot.", "proposing to"),
    ("After singing two songs by the band in May, she left the show with a small prize.", "sang two songs"),
]
CONCISE = [
    ("The party is one of the two major political parties in the country.", "two major"),
    ("The road is closed to all cars in winter.", "in winter"),
    ("She was the first woman to fly across the sea in 1928.", "in 1928"),
]


@pytest.mark.parametrize(
    ("mode", "text", "kept"), [("faithful", *c) for c in FAITHFUL] + [("concise", *c) for c in CONCISE]
)
def test_the_right_words_stand(parser, mode, text, kept):
    assert kept in spacy.blank("en").add_pipe("simplifier", config={"mode": mode}).simplify(parser(text)).text
