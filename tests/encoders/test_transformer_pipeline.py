"""configs/combined_trf.cfg through spacy-transformers, on a tiny pipeline fitted to one sentence."""

from pathlib import Path

import pytest
import spacy
from spacy.cli import app
from spacy.training import Example
from typer.testing import CliRunner

import spacy_simplify

pytest.importorskip("spacy_transformers", reason="needs the transformers extra")

CONFIG = Path(__file__).parents[2] / "configs" / "combined_trf.cfg"
TEXT = "The council purchased the old harbour in June, but the fishing boats did not return for many years."


def annotations(doc):
    return [(token.tag_, token.pos_, token.lemma_, token.dep_, token.head.i) for token in doc]


def save_encoder(folder, words):
    from transformers import BertConfig, BertModel, BertTokenizerFast

    pieces = ["[PAD]", "[UNK]", "[CLS]", "[SEP]", "[MASK]", *sorted(words)]
    (folder / "vocab.txt").write_text("\n".join(pieces))
    BertTokenizerFast(str(folder / "vocab.txt"), model_max_length=512).save_pretrained(folder)
    sizes = {"hidden_size": 32, "intermediate_size": 32, "num_hidden_layers": 1, "num_attention_heads": 2}
    BertModel(BertConfig(len(pieces), **sizes)).save_pretrained(folder)


@pytest.fixture(scope="module")
def source(parser, tmp_path_factory):
    spacy.util.fix_random_seed(0)
    gold, nlp = parser(TEXT), spacy.blank("en")
    save_encoder(encoder := tmp_path_factory.mktemp("encoder"), {token.lower_ for token in gold})
    listener = {
        "@architectures": "spacy-transformers.TransformerListener.v1",
        "pooling": {"@layers": "reduce_mean.v1"},
    }
    nlp.add_pipe("transformer", config={"model": {"name": str(encoder)}})
    nlp.add_pipe("tagger", config={"model": {"tok2vec": listener}})
    nlp.add_pipe("parser", config={"model": {"tok2vec": listener}, "min_action_freq": 1})
    examples = [Example(nlp.make_doc(TEXT), gold)]
    optimiser = nlp.initialize(lambda: examples)
    optimiser.learn_rate = 0.005
    for _ in range(200):
        if sum(nlp.update(examples, sgd=optimiser).values()) < 0.01:
            break
    with pytest.warns(UserWarning, match="W113"):  # They do not use the vectors that are left behind.
        for name in ("attribute_ruler", "lemmatizer"):
            nlp.add_pipe(name, source=spacy_simplify.load_parser())
    nlp.to_disk(folder := tmp_path_factory.mktemp("pipeline"))
    return folder


def check(nlp, parser):
    doc = nlp(TEXT)
    assert doc._.trf_data.model_output.last_hidden_state.shape[-1] == 32
    assert annotations(doc) == annotations(parser(TEXT))
    assert doc._.simplified.startswith("The council bought the old harbour")
    assert [doc._.simplified for doc in nlp.pipe(["", TEXT])] == ["", doc._.simplified]


def test_the_config_assembles_and_runs(source, parser, tmp_path):
    arguments = ["assemble", CONFIG, tmp_path, "--paths.parser", source]
    result = CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == 0, result.output
    check(spacy.load(tmp_path), parser)


def test_it_can_be_given_to_load(source, parser):
    check(spacy_simplify.load(source), parser)
