"""Through the real library, with a tiny chart parser on T5, as benepar_en3 is, that is fitted to one tree."""

import pickle
import subprocess
import sys
from types import SimpleNamespace

import pytest
import spacy
from spacy.tokens import Doc, DocBin

import spacy_simplify
from spacy_simplify.components.sentences import read_sentences
from spacy_simplify.syntax.projection import phrase_tree

benepar = pytest.importorskip("benepar", reason="needs the benepar extra")
pytestmark = pytest.mark.filterwarnings("ignore:.*arg_constraints")

TEXT = "The villagers built a stone bridge, which survived three floods in the next century."
SPLIT = "The villagers built a stone bridge. The bridge survived three floods in the next century."
# No projected tree has the label NX, and each would hang the last phrase on the verb or on a second NP.
CHILDREN = """(NP (DT The) (NNS villagers)) (VP (VBD built) (NP (NP (DT a) (NX (NN stone) (NN bridge))) (, ,)
    (SBAR (WHNP (WDT which)) (S (VP (VBD survived) (NP (CD three) (NNS floods)
    (PP (IN in) (NP (DT the) (JJ next) (NN century))))))))) (. .)"""
CHILDREN = " ".join(CHILDREN.split())
OVER_THE_ENCODER = "They counted " + " and ".join(["sheep"] * 400) + "."
OVER_THE_CHART = "They counted " + " and ".join(["sheep"] * 40) + "."


def save_encoder(folder):
    """An untrained T5, whose pieces are the words of TEXT and single letters."""
    from string import ascii_letters

    from tokenizers import Tokenizer, models, normalizers, pre_tokenizers, processors
    from transformers import T5Config, T5Model, T5TokenizerFast

    words = dict.fromkeys("▁" + word.strip(",.") for word in TEXT.split())
    pieces = ["<pad>", "</s>", "<unk>", *words, *"▁,.", *ascii_letters]
    tokenizer = Tokenizer(models.Unigram([(piece, -1.0) for piece in pieces], unk_id=2))
    tokenizer.normalizer = normalizers.Nmt()
    tokenizer.pre_tokenizer = pre_tokenizers.Sequence(
        [pre_tokenizers.WhitespaceSplit(), pre_tokenizers.Metaspace()]
    )
    tokenizer.post_processor = processors.TemplateProcessing("$A </s>", special_tokens=[("</s>", 1)])
    T5TokenizerFast(tokenizer_object=tokenizer, extra_ids=0, model_max_length=512).save_pretrained(folder)
    config = T5Config(vocab_size=len(pieces), d_model=32, d_kv=8, d_ff=32, num_layers=1, num_heads=2)
    T5Model(config).save_pretrained(folder)


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    """A folder in the format of the published models."""
    import nltk
    import torch
    from benepar.decode_chart import ChartDecoder
    from benepar.nkutil import HParams
    from benepar.parse_chart import ChartParser

    torch.manual_seed(0)
    torch.set_num_threads(1)
    save_encoder(folder := tmp_path_factory.mktemp("benepar"))
    tree = nltk.Tree.fromstring(f"(TOP (S {CHILDREN}))")
    tags = {tag: number for number, tag in enumerate(sorted({tag for _, tag in tree.pos()}))}
    sizes = {"d_model": 128, "d_kv": 16, "d_ff": 64, "d_label_hidden": 128, "d_tag_hidden": 64}
    dropouts = dict.fromkeys(
        ("morpho_emb_dropout", "relu_dropout", "residual_dropout", "attention_dropout"), 0.0
    )
    settings = HParams(
        use_chars_lstm=False,
        use_pretrained=True,
        pretrained_model=str(folder),
        use_encoder=True,
        encoder_max_len=64,
        num_heads=2,
        num_layers=1,
        predict_tags=True,
        tag_loss_scale=5.0,
        force_root_constituent=True,
        **sizes,
        **dropouts,
    )
    parser = ChartParser(tags, ChartDecoder.build_vocab([tree]), None, settings).eval()
    parser.pretrained_model.requires_grad_(False)
    spaces = [bool(token.whitespace_) for token in spacy.blank("en")(TEXT)]
    example = SimpleNamespace(words=tree.leaves(), space_after=spaces, tree=tree, pos=tree.pos)
    [(_, batch)] = parser.encode_and_collate_subbatches([example], 500)
    optimiser = torch.optim.Adam([weights for weights in parser.parameters() if weights.requires_grad], 0.003)
    for _ in range(200):
        optimiser.zero_grad()
        (loss := parser.compute_loss(batch)).backward()
        if loss < 0.5:
            break
        optimiser.step()
    parser.pretrained_model.config.benepar = parser.config
    parser.pretrained_model.config.save_pretrained(folder)
    torch.save(parser.state_dict(), folder / "benepar_model.bin")
    return str(folder)


@pytest.fixture(scope="module")
def nlp(model):
    nlp = spacy_simplify.load_parser()
    # Made by benepar's own factory, as it is before any simplifier exists.
    nlp.add_pipe("plain_benepar", config={"model": model, "subbatch_max_tokens": 500, "disable_tagger": True})
    nlp.add_pipe("qg_simplifier", config={"operations": ["split"]})
    return nlp


@pytest.fixture(scope="module", autouse=True)
def plain_factory():
    spacy.Language.factory("plain_benepar", func=benepar.integrations.spacy_plugin.create_benepar_component)


def trees(doc):
    return [str(phrase_tree(sentence)) for sentence in read_sentences(doc, "test")]


def labels(doc):
    return [[label for label, _, _ in sentence.brackets] for sentence in read_sentences(doc, "test")]


def test_its_tree_is_the_one_that_is_rewritten(nlp):
    doc = nlp(TEXT)
    assert trees(doc) == [doc[:]._.parse_string.replace("(S ", "(ST ", 1)]
    assert "(NX (NN stone) (NN bridge))" in trees(doc)[0]
    assert doc._.simplified == SPLIT


def test_white_space_is_hidden_from_it(nlp):
    doc = nlp("\n" + TEXT.replace(" three ", "\nthree  ") + "\n\n")
    assert labels(doc) == labels(nlp(TEXT))
    whole = next(sentence for sentence in doc.sents if len(sentence) > 1)
    assert whole._.labels == ("S",)
    assert sum(map(len, whole._.children)) == len(whole)


@pytest.mark.parametrize("text", ["", " ", "\n\n", "Yes\n", "\u200b", "We left \u200b", "It is 😀 \ufeff\n"])
def test_texts_that_its_encoder_cannot_take(nlp, text):
    assert nlp(text)._.simplified == text


@pytest.mark.parametrize("long", [OVER_THE_ENCODER, OVER_THE_CHART], ids=["sub-words", "words"])
def test_a_long_sentence_costs_only_its_own_tree(nlp, long):
    def document():
        doc = nlp.make_doc(f"{TEXT} {long} {TEXT}")
        for token in doc:
            token.is_sent_start = token.i == 0 or token.nbor(-1).text == "."
        return doc

    for doc in (nlp(document()), *nlp.pipe([document()])):
        assert [bool(found) for found in labels(doc)] == [True, False, True]
        assert doc._.simplified == f"{SPLIT} {long} {SPLIT}"


def test_docs_are_saved_with_their_trees(nlp):
    doc = nlp(TEXT)
    stored = DocBin(docs=[doc], store_user_data=True).to_bytes()
    once = Doc(nlp.vocab).from_bytes(doc.to_bytes())
    twice = Doc(nlp.vocab).from_bytes(once.to_bytes())
    for copy in (
        once,
        twice,
        *DocBin().from_bytes(stored).get_docs(nlp.vocab),
        pickle.loads(pickle.dumps(doc)),
    ):
        assert copy._.simplified == SPLIT
        assert copy[:]._.parse_string == doc[:]._.parse_string
        assert trees(copy) == trees(doc)


def test_two_processes(nlp):
    docs = list(nlp.pipe([TEXT, OVER_THE_ENCODER, TEXT + "\n"], n_process=2, batch_size=1))
    assert [doc._.simplified for doc in docs] == [SPLIT, OVER_THE_ENCODER, SPLIT + "\n"]
    assert trees(docs[0]) == trees(nlp(TEXT))


def test_added_after_the_simplifier_and_with_its_tagger(model):
    nlp = spacy_simplify.load(engine="qg", operations=["split"])
    nlp.add_pipe("benepar", config={"model": model}, before="qg_simplifier")
    doc = nlp(TEXT + "\n")
    assert trees(doc) == [f"(ST {CHILDREN})"]
    assert doc[-1].tag_ == "_SP"
    assert nlp(OVER_THE_ENCODER)._.simplified == OVER_THE_ENCODER


def test_a_saved_pipeline_loads_in_a_process_that_imports_only_spacy(model, tmp_path):
    nlp = spacy_simplify.load(engine="qg", exclude="readability_scorer")
    nlp.add_pipe("benepar", config={"model": model}, before="qg_simplifier")
    nlp.to_disk(tmp_path)
    program = (
        "import sys, spacy; nlp = spacy.load(sys.argv[1]); assert 'simplifier' in nlp.factory_names;"
        "doc = nlp(sys.argv[2]); print(doc[:]._.parse_string); print(doc._.simplified)"
    )
    output = subprocess.check_output([sys.executable, "-c", program, tmp_path, TEXT], text=True)
    assert output.splitlines() == [f"(S {CHILDREN})", nlp(TEXT)._.simplified]


def test_what_is_missing_is_named(tmp_path, monkeypatch):
    nlp, config = spacy.blank("en"), {"model": str(tmp_path / "gone")}
    with pytest.raises(spacy_simplify.ModelError, match="cannot load the model"):
        nlp.add_pipe("benepar", config=config)
    monkeypatch.setitem(sys.modules, "benepar", None)
    with pytest.raises(spacy_simplify.SimplifyError, match=r"spacy-simplify\[benepar\]"):
        nlp.add_pipe("benepar", config=config)
