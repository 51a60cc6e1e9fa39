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


def test_a_folder_without_an_encoder(tmp_path):
    pytest.importorskip("spacy_transformers")
    with pytest.raises(ModelError, match="Cannot load the encoder"):
        aligner(encoder=str(tmp_path)).align(HARD, EASY)


@pytest.mark.skipif(find_spec("spacy_transformers") is not None, reason="the extra is installed")
def test_the_missing_extra_is_named():
    with pytest.raises(SimplifyError, match=r"spacy-simplify\[transformers\]"):
        aligner().align(HARD, EASY)
