"""Results are right, or None, whatever spaCy does to their Doc."""

import json
import pickle
from dataclasses import replace

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from spacy.tokens import Doc

from spacy_simplify import SimplifyError

TEXT, SIMPLE = "It rained. The council purchased the land.", "It rained. The council bought the land."
EXTENSIONS = [
    "simplified",
    "simplification",
    "simplifications",
    "readability",
    "simplified_readability",
    "counterpart",
    "counterpart_sentences",
    "sentence_alignment",
]


@pytest.fixture(scope="module")
def run(parser):
    nlp = spacy.blank("en")
    nlp.add_pipe("simplifier", name="easy", config={"target_grade": -3})
    nlp.add_pipe("readability_scorer")
    nlp.add_pipe("sentence_aligner")

    def run(text=TEXT):
        doc = parser(text)
        doc._.counterpart = ["The council bought the land."]
        return nlp(doc)

    return run


def values(doc, names=EXTENSIONS):
    return [doc._.get(name) for name in names]


def test_a_sentence_as_a_doc(run):
    sentence = list(run().sents)[1]
    doc = sentence.as_doc(copy_user_data=True)
    assert values(doc, EXTENSIONS[:3]) == [None, None, {}] and doc[:]._.simplified is None
    assert (doc._.simplified_readability, doc._.sentence_alignment, doc._.counterpart_sentences) == (
        None,
    ) * 3
    assert doc._.readability == sentence._.readability and doc._.readability.words == 5


def test_copies_keep_everything(run):
    doc = run()
    assert (doc._.simplified, doc._.sentence_alignment[0].source) == (SIMPLE, (1,))
    assert values(doc.copy()) == values(doc[:].as_doc(copy_user_data=True)) == values(doc)


def test_joined_docs_have_no_results(run):
    with pytest.warns(UserWarning, match="W102"):
        joined = Doc.from_docs([run(), run()])
    assert not any(values(joined))


def test_retokenising(run):
    doc = run()
    before = values(doc)
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[3:5])
        retokenizer.merge(doc[6:8])
    assert values(doc, EXTENSIONS[:3]) == before[:3] and doc._.sentence_alignment == before[-1]
    assert doc[3:]._.simplified == "The council bought the land."
    assert (before[3].parse_depth, doc._.readability.parse_depth) == (1.5, 1)
    with doc.retokenize() as retokenizer:
        retokenizer.merge(doc[:])
    assert (doc._.simplified, doc._.sentence_alignment) == (SIMPLE, None)


@pytest.fixture(scope="module")
def simplified(run):
    return run()


@given(st.lists(st.sampled_from(EXTENSIONS), min_size=1, unique=True))
def test_json_in_any_order(simplified, names):
    data = json.loads(json.dumps(simplified.to_json(underscore=names)))
    copy = Doc(simplified.vocab).from_json(data)
    assert copy.to_json(underscore=names)["_"].keys() == set(names)
    assert json.loads(json.dumps(copy.to_json(underscore=names))) == data
    typed = [name for name in names if name != "simplified_readability"]
    assert values(copy, typed) == values(simplified, typed)


def test_a_result_from_json_can_still_reject_a_change(simplified):
    copy = Doc(simplified.vocab).from_json(json.loads(json.dumps(simplified.to_json(["simplification"]))))
    result = copy._.simplification
    assert (copy._.simplified, result.apply(reject=[result.edits[0].change])) == (SIMPLE, TEXT)


def test_every_result_has_plain_data(simplified):
    result, score = simplified._.simplification, simplified._.readability
    parts = [result, *result.edits, *result.sentences, result.target, score, *simplified._.sentence_alignment]
    for part in (*parts, *score.hardest_sentences(), *score.hardest_words()):
        assert json.loads(json.dumps(part.to_dict())) == part.to_dict()
        assert pickle.loads(pickle.dumps(part)) == part == replace(part)
    assert result.to_dict()["edits"][0]["replacement"] == "bought"
    assert result != replace(result, text=TEXT)


def test_what_cannot_be_set(run, simplified):
    other = run("It rained.")
    with pytest.raises(SimplifyError, match="of another text"):
        other._.simplification = simplified._.simplification
    for name in ("simplification", "simplifications", "readability", "sentence_alignment", "simplified"):
        with pytest.raises(SimplifyError, match=name):
            other._.set(name, [7])
    assert other._.simplified == "It rained."


def test_scores_that_wait_for_a_reader_are_those_of_the_scorer_alone(parser, simplifier):
    scorer = spacy.blank("en").add_pipe(
        "readability_scorer", config={"vocabulary": ["the", "land", "bought"]}
    )
    sent = Doc(parser.vocab).from_bytes(scorer(simplifier("combined")(parser(TEXT))).to_bytes())
    assert sent._.readability == scorer(parser(TEXT))._.readability
    assert (sent._.readability.unfamiliar_words, sent._.simplified_readability.unfamiliar_words) == (4, 3)
