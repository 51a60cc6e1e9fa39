import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.corpus.cleaning import restore_text
from spacy_simplify.readability import difficulty
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.scores import SCORES, Readability, score_text
from spacy_simplify.readability.segments import find_words
from spacy_simplify.readability.vocabulary import Vocabulary

EASY = "My dog is big."
HARD = "Notwithstanding these stipulations, the lessee shall indemnify Zbigniew against the stipulations."


@given(st.text())
def test_scores_follow_from_the_counts_and_those_from_count_text(text):
    score = score_text(text)
    assert Readability(**score.counts()).to_dict() == score.to_dict()
    assert vars(count_text(text)).items() <= score.counts().items()
    assert score.cefr is None or 1 <= score.cefr <= 6
    assert all(text[word.start_char : word.end_char] == word.text for word in score.hardest_words())


@pytest.mark.parametrize("text", ["", "?!"])
def test_no_words_give_no_scores(text):
    score = score_text(text)
    assert {getattr(score, name) for name in SCORES} == {None}
    assert not any(score.counts().values()) and score.hardest_sentences() == score.hardest_words() == []


def test_hard_text_scores_harder():
    easy, hard, both = map(score_text, (EASY, HARD, f"{EASY} {HARD}"))
    assert easy.cefr_level in ("A1", "A2") and hard.cefr_level in ("C1", "C2")
    assert easy.perplexity < hard.perplexity and easy.unfamiliar_share == 0 < hard.unfamiliar_share
    assert both.cefr == pytest.approx((easy.cefr * easy.words + hard.cefr * hard.words) / both.words)


def test_hardest_sentences_and_words():
    score = score_text(f"{EASY} {HARD} We like it.")
    (sentence,) = score.hardest_sentences(1)
    assert (sentence.text, sentence.start_char, sentence.cefr) == (
        HARD,
        15,
        pytest.approx(score_text(HARD).cefr),
    )
    words = {word.text: word.count for word in score.hardest_words(4)}
    assert words["stipulations"] == 2 and "indemnify" in words
    assert "Zbigniew" not in [word.text for word in score.hardest_words(100)]


@pytest.mark.parametrize(("cefr", "level"), [(1, "A1"), (2.49, "A2"), (2.5, "B1"), (6, "C2")])
def test_level_names(cefr, level):
    assert difficulty.level_name(cefr) == level


@pytest.mark.parametrize(
    ("text", "unfamiliar"),
    [
        ("A city, an ox, 12 Cities.", 0),
        ("went going doesn't", 0),
        ("stopped was", 0),
        ("ox-stop", 0),
        ("ox-cart carts", 2),
    ],
)
def test_a_users_list_covers_inflections_numbers_and_compounds(text, unfamiliar):
    vocabulary = Vocabulary(["a", "City", "ox", "go", "do", "stop", "be"])
    assert score_text(text, vocabulary=vocabulary).unfamiliar_words == unfamiliar


@pytest.mark.parametrize("text", [EASY, HARD, "Oslo", "I paid 3.50 at example.org."])
def test_the_cached_estimate_is_the_model_that_training_fits(text):
    weights, words = difficulty.bundled_model().sentence_weights, find_words(text)
    expected = sum(
        weights.get(name, 0) * value for name, value in difficulty.sentence_features(words).items()
    )
    assert difficulty.sentence_difficulty(words) == pytest.approx(expected)


def test_cefr_agrees_with_the_ratings_of_sentences_not_trained_on(assets):
    lines = (assets / "cefr_sp" / "CEFR-SP_Wikiauto_dev.txt").read_text("utf-8").splitlines()
    rows = [line.split("\t") for line in lines]
    estimates = [score_text(restore_text(text)).cefr for text, _, _ in rows]
    assert np.corrcoef(estimates, [int(first) + int(second) for _, first, second in rows])[0, 1] >= 0.77


def test_an_accent_scores_the_same_joined_to_its_letter_or_not():
    joined, apart = score_text("The café is naïve."), score_text("The cafe\u0301 is nai\u0308ve.")
    assert apart.to_dict() == joined.to_dict()
