import pytest
import spacy
from spacy.tokens import DocBin
from spacy.training import Corpus, Example

from spacy_simplify import SimplifyError
from spacy_simplify.components import results
from spacy_simplify.components.scorers import alternatives, make_examples
from spacy_simplify.evaluation.sari import corpus_sari

SOURCES = ["The team purchased a new boat.", "It sank in the first week."]
OUTPUTS = ["The team bought a new boat.", "It sank in the first week."]
REFERENCES = [["The team bought a boat.", "It sank in a week."], OUTPUTS]


@pytest.fixture(scope="module")
def nlp():
    return spacy.blank("en")


def scorer(**settings):
    return spacy.registry.scorers.get("spacy_simplify.simplification_scorer.v1")(**settings)


def simplified(examples, outputs=OUTPUTS, name="simplifier"):
    for example, output in zip(examples, outputs, strict=True):
        results.store(example.predicted, name, results.Simplification(output, (), ()))
    return examples


def test_scores_are_on_spacys_scale(nlp):
    scores = scorer()(simplified(make_examples(nlp, SOURCES, REFERENCES)))
    assert scores["sari"] == pytest.approx(corpus_sari(SOURCES, OUTPUTS, REFERENCES).score / 100)
    assert (scores["bleu"], scores["unchanged"], scores["mean_sentence_length"]) == pytest.approx((1, 0.5, 6))


def test_references_come_back_from_a_spacy_file(nlp, tmp_path):
    examples = make_examples(nlp, SOURCES, REFERENCES)
    DocBin(docs=[example.reference for example in examples], store_user_data=True).to_disk(
        tmp_path / "a.spacy"
    )
    assert scorer()(simplified(list(Corpus(tmp_path / "a.spacy")(nlp)))) == scorer()(simplified(examples))


def test_each_of_two_simplifiers_can_be_scored(nlp):
    examples = simplified(simplified(make_examples(nlp, SOURCES, REFERENCES)), SOURCES, "copy")
    score = scorer(metrics=["changes"], prefix="my_")
    assert (score(examples)["my_unchanged"], score(examples, name="simplifier")["my_unchanged"]) == (1, 0.5)


def test_without_references_every_score_is_none(nlp):
    scores = scorer()([Example.from_dict(nlp.make_doc("A cat."), {})])
    assert "sari" in scores and set(scores.values()) == {None}


def test_bad_examples_are_refused(nlp):
    examples = make_examples(nlp, SOURCES, REFERENCES)
    with pytest.raises(SimplifyError, match="Example 1 has not been simplified"):
        scorer()(examples)
    examples[0].reference._.reference_simplifications = "A boat."
    with pytest.raises(SimplifyError, match="from 1 to 2 references"):
        scorer()(simplified(examples))


def test_alternatives_vary_one_sentence_at_a_time(nlp):
    doc = nlp("He departed.  She remained.")
    sentences = (
        results.SentenceResult(0, 12, "He left.", ("He left.", "He went."), None),
        results.SentenceResult(14, 27, "She stayed.", ("She stayed.", "She remained."), None),
    )
    results.store(doc, "simplifier", results.Simplification("He left.  She stayed.", (), sentences))
    assert alternatives(doc) == ["He left.  She stayed.", "He went.  She stayed.", "He left.  She remained."]
