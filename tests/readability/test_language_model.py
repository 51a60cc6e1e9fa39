import pickle
from math import exp

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify import ModelError, SimplifyError, storage
from spacy_simplify.readability import kneser_ney
from spacy_simplify.readability.language_model import END, KIND, START, TrigramModel, bundled_model, tokenize

WORDS = ["a", "b", "c", "d"]
SENTENCES = st.lists(st.sampled_from(WORDS), min_size=1, max_size=6)


def test_tokens_are_cut_as_spacy_cuts_them():
    assert tokenize("Don’t pay the U.S. $3.50, Kim's friend.") == (
        ["do", "n't", "pay", "the", "u.s.", "$", "3.50", ",", "kim", "'s", "friend", "."]
    )


@given(
    st.lists(SENTENCES, min_size=1, max_size=20),
    st.lists(st.sampled_from([START, "unseen", *WORDS]), max_size=2),
    st.integers(1, 2),
)
def test_probabilities_sum_to_one(corpus, history, min_count):
    model = kneser_ney.train(corpus, min_trigram_count=min_count)
    outcomes = [*{word for sentence in corpus for word in sentence}, END, "unseen"]
    assert sum(exp(model.log_probability(word, history)) for word in outcomes) == pytest.approx(1, abs=0.02)


@given(st.lists(st.sampled_from(["the", "of", "city", "is", "one", "1984", "zzqx", "."]), max_size=8))
def test_a_sentences_score_is_the_sum_of_its_words(words):
    model, padded = bundled_model(), [START, START, *words, END]
    terms = [model.log_probability(padded[at], padded[at - 2 : at]) for at in range(2, len(padded))]
    assert model.score(words) == pytest.approx(sum(terms))


def test_both_words_of_the_history_count():
    model = kneser_ney.train([["a", "b", "c"], ["d", "b", "a"]] * 3)
    assert model.log_probability("c", ("a", "b")) > model.log_probability("c", ("d", "b")) + 1


def test_the_bundled_model_prefers_simple_english():
    texts = ["He lives in a big city.", "He resides in a substantial conurbation.", "City big a in lives he."]
    simple, *others = (bundled_model().score(tokenize(text)) for text in texts)
    assert simple > max(others) + 10


def test_an_unknown_word_is_less_likely_than_a_known_one_and_years_are_alike():
    model, history = bundled_model(), ("born", "in")
    assert model.log_probability("zzqx", history) < model.log_probability("paris", history)
    assert model.log_probability("1984", history) == model.log_probability("2911", history)


def test_a_model_survives_storing_and_passing_to_another_process():
    model = kneser_ney.train([["a", "b", "c"], ["b", "c"]])
    for copy in (TrigramModel.from_bytes(model.to_bytes()), pickle.loads(pickle.dumps(model))):
        assert copy.score(["b", "c", "x"]) == model.score(["b", "c", "x"])


@pytest.mark.parametrize("data", [b"junk", storage.pack(KIND, 1, {}), storage.pack(KIND, 99, {})])
def test_bad_model_data_is_refused(data):
    with pytest.raises(ModelError):
        TrigramModel.from_bytes(data)


def test_training_needs_text():
    with pytest.raises(SimplifyError, match="no text"):
        kneser_ney.train([[]])
