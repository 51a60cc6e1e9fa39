from importlib.util import find_spec

import pytest
import spacy

from spacy_simplify import ModelError, SimplifyError

HARD = ["The physician prescribed medication for her ailment.", "Automobiles are prohibited downtown."]
EASY = ["Cars are banned in the city centre.", "The doctor gave her medicine for her illness.", "I like jam."]


def aligner(**config):
    return spacy.blank("en").add_pipe("sentence_aligner", config={"method": "meaning", **config})


def test_paraphrases_without_shared_words_are_linked():
    pytest.importorskip("spacy_transformers")
    links = aligner(threshold=0.6).align([*HARD, "", "word " * 2000], EASY)
    assert [(link.source, link.target) for link in links] == [((1,), (0,)), ((0,), (1,))]


def test_without_a_threshold_meaning_is_weighed_with_the_words():
    pytest.importorskip("spacy_transformers")
    shared = "The town hall opens at nine."
    hard, easy = [shared, *HARD, ""], [shared, EASY[1], EASY[0], EASY[2]]
    lexical = spacy.blank("en").add_pipe("sentence_aligner").align(hard, easy)
    found = aligner().align(hard, easy)
    assert [(link.source, link.target) for link in found] == [((n,), (n,)) for n in range(3)]
    assert sum(link.score for link in found) > sum(link.score for link in lexical)


def test_a_folder_without_an_encoder(tmp_path):
    pytest.importorskip("spacy_transformers")
    with pytest.raises(ModelError, match="Cannot load the encoder"):
        aligner(encoder=str(tmp_path)).align(HARD, EASY)


@pytest.mark.skipif(find_spec("spacy_transformers") is not None, reason="the extra is installed")
def test_the_missing_extra_is_named():
    with pytest.raises(SimplifyError, match=r"spacy-simplify\[transformers\]"):
        aligner().align(HARD, EASY)
