import pickle

import pytest
import spacy
from spacy.tokens import Doc, DocBin

from spacy_simplify import ModelError, SimplifyError
from spacy_simplify.components import results
from spacy_simplify.components.readability import KEY, ReadabilityScorer
from spacy_simplify.readability.scores import score_text

TEXT = "The cat sat on the mat. It purchased a well-known biscuit."
BASIC = ["the", "cat", "sit", "on", "it", "a", "well", "buy"]


def pipeline(**config):
    nlp = spacy.blank("en")
    nlp.add_pipe("sentencizer")
    nlp.add_pipe("readability_scorer", config=config)
    return nlp


@pytest.fixture(scope="module")
def nlp():
    return pipeline()


@pytest.fixture(scope="module")
def listed():
    return pipeline(vocabulary=BASIC)


def simplify(doc, text):
    results.store(doc, "simplifier", results.Simplification(text, (), ()))
    return doc


def test_a_blank_pipeline_gives_all_but_parse_depth(nlp):
    doc = nlp(TEXT)
    assert doc._.readability == score_text(TEXT)
    assert [name for name, value in doc._.readability.to_dict().items() if value is None] == ["parse_depth"]
    assert doc._.simplified_readability is None


def test_an_empty_doc_and_an_unscored_one(nlp):
    assert nlp("")._.readability.words == nlp(TEXT)[2:2]._.readability.words == 0
    assert nlp.make_doc(TEXT)._.readability is None and nlp.make_doc(TEXT)[:2]._.readability is None


def test_spans_have_scores_and_offsets_into_the_doc(nlp):
    doc = nlp(TEXT)
    first, second = doc.sents
    assert first._.readability.flesch_reading_ease == pytest.approx(116.145)
    (word,) = second._.readability.hardest_words(1)
    assert doc.text[word.start_char : word.end_char] == word.text
    assert first.as_doc(copy_user_data=True)._.readability == first._.readability


def test_parse_depth(nlp):
    words = ["The", "cat", "sat", "on", "the", "mat", ".", "It", "slept", "."]
    deps = ["det", "nsubj", "ROOT", "prep", "det", "pobj", "punct", "nsubj", "ROOT", "punct"]
    doc = ReadabilityScorer()(Doc(nlp.vocab, words, heads=[1, 2, 2, 2, 5, 3, 2, 8, 8, 7], deps=deps))
    assert (doc._.readability.parse_depth, doc._.readability.parsed_sentences) == (2, 2)
    assert [span._.readability.parse_depth for span in (*doc.sents, doc[3:6])] == [3, 1, 2]


def test_a_long_chain_has_its_full_depth(nlp):
    doc = Doc(nlp.vocab, ["of"] * 40, heads=[0, *range(39)], deps=["ROOT"] + ["prep"] * 39)
    assert ReadabilityScorer()(doc)._.readability.parse_depth == 39


def test_two_pipelines_keep_their_own_vocabulary(nlp, listed):
    plain, doc = nlp(TEXT), listed(TEXT)
    assert doc._.readability.unfamiliar_words == 4 != plain._.readability.unfamiliar_words
    assert [sentence._.readability.unfamiliar_words for sentence in doc.sents] == [1, 3]
    assert doc[10:11].text == "well" and doc[10:11]._.readability.unfamiliar_words == 0


def test_the_simplified_text_is_scored(listed):
    score = listed(simplify(listed.make_doc(TEXT), "It bought food."))._.simplified_readability
    assert (score.words, score.unfamiliar_words, score.parse_depth) == (3, 1, None)


def test_a_later_simplifier_leaves_no_stale_score(nlp, listed):
    doc = simplify(nlp(simplify(nlp.make_doc(TEXT), "It sat.")), "It bought food.")
    assert doc._.simplified_readability == score_text("It bought food.")
    assert simplify(listed(TEXT), "It bought food.")._.simplified_readability.unfamiliar_share is None


def test_results_survive_serialising_and_two_processes(listed):
    doc = listed(simplify(listed.make_doc(TEXT), "It sat."))
    stored = DocBin(docs=[doc], store_user_data=True).to_bytes()
    copies = [
        Doc(listed.vocab).from_bytes(doc.to_bytes()),
        *DocBin(store_user_data=True).from_bytes(stored).get_docs(listed.vocab),
    ]
    assert all(copy._.simplified_readability.words == 2 for copy in copies)
    for copy in (*copies, *listed.pipe([TEXT, TEXT], n_process=2, batch_size=1)):
        assert (copy._.readability, copy[7:]._.readability) == (doc._.readability, doc[7:]._.readability)


def test_the_component_survives_saving(listed, tmp_path):
    scorer = listed.get_pipe("readability_scorer")
    listed.to_disk(tmp_path)
    copies = (
        spacy.load(tmp_path),
        ReadabilityScorer().from_bytes(scorer.to_bytes()),
        ReadabilityScorer().from_disk(tmp_path / "readability_scorer"),
    )
    assert [copy(listed.make_doc(TEXT))._.readability.unfamiliar_words for copy in copies] == [4, 4, 4]


def test_unpickling_registers_the_extensions_as_a_spawned_process_needs(listed):
    data = pickle.dumps(listed.get_pipe("readability_scorer"))
    Doc.remove_extension("readability")
    assert pickle.loads(data)(listed.make_doc(TEXT))._.readability.unfamiliar_words == 4


def test_bad_settings_and_data_are_refused(nlp):
    with pytest.raises(SimplifyError, match="list of words"):
        pipeline(vocabulary="words.txt")
    with pytest.raises(ModelError, match="damaged"):
        ReadabilityScorer().from_bytes(b"junk")
    doc = nlp(TEXT)
    doc.user_data[KEY]["format_version"] = 99
    with pytest.raises(ModelError, match="Upgrade"):
        doc._.readability.to_dict()


def test_own_abbreviations_stay_with_the_doc():
    nlp = spacy.blank("en")
    nlp.add_pipe("readability_scorer", config={"abbreviations": ["Cllr."]})
    doc = Doc(nlp.vocab).from_bytes(nlp("We asked Cllr. Reed. She came.").to_bytes())
    assert (doc._.readability.sentences, doc[1:]._.readability.sentences) == (2, 2)
    assert len(doc._.readability.hardest_sentences()) == 2
