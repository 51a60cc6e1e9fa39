"""The bundled parser's components against spaCy's own, with the same weights."""

import pickle
from pathlib import Path

import numpy as np
import pytest
import spacy
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import DocBin

import spacy_simplify
from spacy_simplify.parsing import convolution, pieces, words
from spacy_simplify.pipelines import PARSER

HARBOUR = (Path(__file__).parents[2] / "examples" / "harbour.txt").read_text("utf-8")
TEXTS = [*HARBOUR.replace(". ", ".\n").splitlines(), "", " ", "I've said it isn't; he's gone.", "x"]
ANNOTATIONS = ["TAG", "HEAD", "DEP", "POS", "MORPH", "LEMMA", "SENT_START"]
TEXT = "The council purchased the land."
BOW = {"exclusive_classes": False, "ngram_size": 1, "no_output_layer": False, "length": 1024}


@pytest.fixture(scope="module")
def stock(parser):
    return spacy.load(PARSER, config={f"components.{name}.factory": name for name in parser.pipe_names})


@pytest.fixture
def own():
    return spacy_simplify.load_parser()


def annotations(docs):
    return [doc.to_array(ANNOTATIONS).tolist() for doc in docs]


def test_a_batch_gets_the_annotations_of_spacys_components(parser, stock):
    assert type(stock.get_pipe("parser")) is spacy.pipeline.DependencyParser
    assert (
        annotations(parser.pipe(TEXTS)) == annotations(stock.pipe(TEXTS)) == annotations(map(parser, TEXTS))
    )


@settings(max_examples=8)
@given(st.lists(st.integers(0, 90), min_size=1, max_size=5), st.sampled_from([5, 64, 1024]))
def test_the_encoder_gives_spacys_tensors_wherever_blocks_end(parser, stock, lengths, block):
    tokens = HARBOUR.split()
    texts = [" ".join(tokens[length : 2 * length]) for length in lengths] + [HARBOUR]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(convolution, "BLOCK_ROWS", block)
        found = parser.get_pipe("tok2vec").predict([parser.make_doc(text) for text in texts])
    wanted = stock.get_pipe("tok2vec").predict([stock.make_doc(text) for text in texts])
    assert list(map(len, found)) == list(map(len, wanted))
    np.testing.assert_allclose(np.vstack(found), np.vstack(wanted), atol=1e-3)


def test_a_long_doc_is_parsed_in_pieces_as_it_would_be_whole(parser, stock):
    text = "\n".join([HARBOUR] * 8)
    doc = parser(text)
    assert len(pieces.cut(doc)) > 8
    assert annotations([doc]) == annotations([stock(text)])


def test_pieces_keep_the_boundaries_that_a_user_set(parser):
    doc = parser.make_doc("It rained. We left. " * 300)
    for token in doc:
        token.is_sent_start = token.i % 6 == 0
    assert {sentence.text for sentence in parser(doc).sents} == {"It rained. We left."}


def test_text_without_sentences_is_cut_too(parser):
    doc = parser("red and blue " * 1100, disable=["parser"])
    assert list(map(len, pieces.cut(doc))) == [1500, 1500, 300]


def test_a_users_patterns_apply(own):
    ruler = own.get_pipe("attribute_ruler")
    assert own(TEXT)[4].lemma_ == "land"
    ruler.add([[{"LOWER": "land"}]], {"LEMMA": "ground"})
    assert own(TEXT)[4].lemma_ == "ground"
    ruler.add([[{"ORTH": "The"}, {"IS_ALPHA": True}]], {"LEMMA": "body"}, index=1)
    assert [token.lemma_ for token in own(TEXT)] == ["the", "body", "purchase", "the", "ground", "."]


def test_the_lemmatizer_forgets(own, monkeypatch):
    monkeypatch.setattr(words, "REMEMBERED", 20)
    lemmatizer = own.get_pipe("lemmatizer")
    with own.memory_zone():
        own(HARBOUR + " Two zorbles arrived.")
    assert own("Two zorbles arrived.")[2].lemma_ == "arrive"
    assert 0 < len(lemmatizer._lemmas) + len(lemmatizer.cache) <= 20


def test_initialize_leaves_the_pipeline_whole(own, parser):
    own.add_pipe("simplifier")
    own.add_pipe("textcat_multilabel").add_label("legal")
    own.initialize()
    doc = own(TEXT)
    assert (doc._.simplified, list(doc.cats)) == ("The council bought the land.", ["legal"])
    assert annotations(own.pipe(TEXTS)) == annotations(parser.pipe(TEXTS))


def test_pickling(parser):
    copy = pickle.loads(pickle.dumps(parser))
    assert annotations(copy.pipe(TEXTS)) == annotations(parser.pipe(TEXTS))


def test_a_user_trains_a_component_beside_ours(parser, tmp_path):
    from spacy.cli.train import train

    docs = [parser.make_doc(text) for text in (TEXT, "It rained.")]
    for doc, legal in zip(docs, (1.0, 0.0), strict=True):
        doc.cats = {"legal": legal}
    DocBin(docs=docs).to_disk(tmp_path / "docs.spacy")
    ours = [*parser.pipe_names, "simplifier"]
    blank = spacy.blank("en")
    blank.add_pipe("textcat_multilabel", config={"model": {"@architectures": "spacy.TextCatBOW.v3", **BOW}})
    config = blank.config
    config["components"] |= {name: {"source": "spacy_simplify"} for name in ours}
    config["nlp"]["pipeline"] = [*ours, "textcat_multilabel"]
    config["paths"] |= dict.fromkeys(("train", "dev"), str(tmp_path / "docs.spacy"))
    config["paths"]["vectors"] = "spacy_simplify"
    config["training"] |= {"frozen_components": ours, "max_steps": 10, "eval_frequency": 10}
    config.to_disk(tmp_path / "config.cfg")
    train(tmp_path / "config.cfg", tmp_path)
    trained = spacy.load(tmp_path / "model-last")
    assert trained(TEXT)._.simplified == "The council bought the land."
    assert trained(TEXT).cats["legal"] > 0.5 > trained("It rained.").cats["legal"]
    assert annotations(trained.pipe(TEXTS)) == annotations(parser.pipe(TEXTS))
