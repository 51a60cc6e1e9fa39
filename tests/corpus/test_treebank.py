"""The conversion from Universal Dependencies, on sentences written for these tests."""

import random

import pytest
from handmade import VOCAB

pytest.importorskip("conllu", reason="needs the train extra")

from spacy_simplify.corpus.treebank.documents import make_doc, read_converted, varied_docs  # noqa: E402

COARSE = {"NN": "NOUN", "NNS": "NOUN", "NNP": "PROPN", "PRP": "PRON", "JJ": "ADJ", "IN": "ADP", "RB": "ADV"}
GREETING = "Ada/NNP/nsubj/2 said/VBD/root/0 \"/``/punct/4 it/PRP/obj/2 \"/''/punct/4 ././punct/2"


def conllu(notation):
    lines = []
    for number, item in enumerate(notation.split(), start=1):
        form, tag, relation, head = item.split("/")
        coarse = "PUNCT" if relation == "punct" else "VERB" if tag[:2] == "VB" else COARSE.get(tag, "X")
        lemma = "be" if relation == "cop" else form.lower()
        lines.append("\t".join((str(number), form, lemma, coarse, tag, "_", head, relation, "_", "_")))
    return "\n".join(lines) + "\n\n"


@pytest.fixture
def convert(tmp_path):
    def run(*notations, craft=False):
        (tmp_path / "sample.conllu").write_text("".join(map(conllu, notations)))
        return read_converted(tmp_path / "sample.conllu", craft=craft)

    return run


def arcs(words):
    return " ".join(
        f"{word.form}/{word.label}" + (f"/{word.head.form}" if word.head else "") for word in words
    )


@pytest.mark.parametrize(
    ("universal", "converted"),
    [
        (
            "Ada/NNP/nsubj/4 is/VBZ/cop/4 a/DT/det/4 nurse/NN/root/0 ././punct/4",
            "Ada/nsubj/is is/ROOT a/det/nurse nurse/attr/is ./punct/is",
        ),
        (
            "It/PRP/nsubj/4 is/VBZ/cop/4 not/RB/advmod/4 old/JJ/root/0",
            "It/nsubj/is is/ROOT not/neg/is old/acomp/is",
        ),
        (
            "We/PRP/nsubj/2 sat/VBD/root/0 on/IN/case/5 the/DT/det/5 wall/NN/obl/2",
            "We/nsubj/sat sat/ROOT on/prep/sat the/det/wall wall/pobj/on",
        ),
        (
            "It/PRP/nsubj:pass/3 was/VBD/aux:pass/3 sold/VBN/root/0 by/IN/case/5 Ada/NNP/obl:agent/3",
            "It/nsubjpass/sold was/auxpass/sold sold/ROOT by/agent/sold Ada/pobj/by",
        ),
        (
            "cats/NNS/root/0 ,/,/punct/3 dogs/NNS/conj/1 and/CC/cc/5 mice/NNS/conj/1",
            "cats/ROOT ,/punct/cats dogs/conj/cats and/cc/dogs mice/conj/dogs",
        ),
        (
            "Ada/NNP/nsubj/4 May/NNP/flat/1 Okafor/NNP/flat/1 won/VBD/root/0",
            "Ada/compound/May May/compound/Okafor Okafor/nsubj/won won/ROOT",
        ),
        (
            "cats/NNS/root/0 that/WDT/nsubj/3 eat/VBP/acl:relcl/1 fish/NN/obj/3",
            "cats/ROOT that/nsubj/eat eat/relcl/cats fish/dobj/eat",
        ),
        (
            "We/PRP/nsubj/2 hope/VBP/root/0 to/TO/mark/4 win/VB/xcomp/2",
            "We/nsubj/hope hope/ROOT to/aux/win win/xcomp/hope",
        ),
        (
            "We/PRP/nsubj/2 let/VBD/root/0 him/PRP/obj/2 go/VB/xcomp/2",
            "We/nsubj/let let/ROOT him/nsubj/go go/ccomp/let",
        ),
    ],
    ids=[
        "copula",
        "negation",
        "preposition",
        "passive",
        "conjuncts",
        "name",
        "relative",
        "to",
        "small clause",
    ],
)
def test_conversion(convert, universal, converted):
    assert list(map(arcs, convert(universal))) == [converted]


def test_the_conjuncts_and_citations_of_craft(convert):
    [words] = convert(
        "rats/NNS/root/0 mice/NNS/conj/1 and/CC/cc/1 voles/NNS/conj/1 12/CD/parataxis/1", craft=True
    )
    assert arcs(words) == "rats/ROOT mice/conj/rats and/cc/mice voles/conj/mice 12/appos/rats"


def test_a_relative_pronoun_of_craft_gets_its_role(convert):
    subject, object_ = convert(
        "genes/NNS/root/0 that/WDT/dep/3 act/VBP/relcl/1",
        "genes/NNS/root/0 that/WDT/dep/4 we/PRP/nsubj/4 found/VBD/relcl/1",
        craft=True,
    )
    assert (subject[1].label, object_[1].label) == ("nsubj", "dobj")


def test_a_sentence_that_is_no_tree_is_skipped(convert):
    two_roots, cycle = "Go/VB/root/0 home/NN/root/0", "Go/VB/root/0 a/DT/det/3 b/NN/obj/2"
    assert list(map(arcs, convert(two_roots, cycle, "Go/VB/root/0"))) == ["Go/ROOT"]


def test_typography_changes_no_arc(convert):
    sentences = convert(*[GREETING] * 30)

    def annotation(docs):
        return [(t.tag_, t.dep_, t.head.tag_) for doc in docs for t in doc if not t.is_space]

    docs = list(varied_docs(VOCAB, sentences, random.Random(0)))
    assert annotation(docs) == annotation([make_doc(VOCAB, sentences)])
    assert (
        make_doc(VOCAB, sentences[:2], curly=True, gap="\n\n").text
        == "Ada said “ it ” .\n\nAda said “ it ” . "
    )
    assert "\n" in make_doc(VOCAB, sentences, wrap=40).text


def test_the_conversion_agrees_with_the_official_model(assets, official):
    from spacy.tokens import Doc

    paths = sorted((assets / "gum").glob("*.conllu"))[::40]
    converted = [make_doc(official.vocab, [words]) for path in paths for words in read_converted(path)[:30]]
    parsed = official.pipe(
        Doc(official.vocab, [t.text for t in doc], [bool(t.whitespace_) for t in doc]) for doc in converted
    )
    agreed = [
        (ours.head.i, ours.dep_) == (theirs.head.i, theirs.dep_)
        for docs in zip(converted, parsed, strict=True)
        for ours, theirs in zip(*docs, strict=True)
        if ours.dep_ != "punct"
    ]
    assert sum(agreed) / len(agreed) > 0.8
