import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.engines.neural import tracing
from spacy_simplify.engines.neural.engine import NeuralEngine
from spacy_simplify.selection.engine import Together
from spacy_simplify.syntax.sentence import read_sentence
from spacy_simplify.training.judging.labels import open_proposals

MILL = "The company closed the old mill in May and sold the machines to a rival."


@pytest.fixture
def traced(parse):
    def traced(source, rewrite):
        engine = NeuralEngine(Together(()), lambda texts: [rewrite])
        found = open_proposals(read_sentence(parse(source)[:]), engine=engine)
        return {wording.proposal.rule: wording.text for wording in found}

    return traced


def test_each_change_stands_alone(traced):
    assert traced(
        "The town paid an enormous sum for the bridge, but the residents never used it.",
        "The town paid a huge sum for the bridge. But the people never used it.",
    ) == {
        "neural:enormous>huge": "The town paid a huge sum for the bridge, but the residents never used it.",
        "neural:split": "The town paid an enormous sum for the bridge. But the residents never used it.",
        "neural:residents>people": (
            "The town paid an enormous sum for the bridge, but the people never used it."
        ),
    }


@pytest.mark.parametrize("subject", ["It", "The company"])
def test_a_subject_is_said_again(traced, subject):
    found = traced(MILL, MILL.replace(" and", f". {subject} also"))
    assert found == {"neural:split": MILL.replace(" and", ". It also")}


@pytest.mark.parametrize(
    "old, new",
    [("May", "June"), (" and", ". The bank"), (" and", ". He"), (" and", "."), ("sold", "never sold")],
)
def test_what_is_invented_or_broken_is_not_proposed(traced, old, new):
    assert traced(MILL, MILL.replace(old, new)) == {}


def test_a_deletion(traced):
    assert traced(MILL, shorter := MILL.replace(" old", "")) == {"neural:delete": shorter}


@given(st.lists(st.sampled_from([*MILL.split(), ".", ",", "It", "also", "a", "big", "(", "3"]), max_size=24))
def test_any_output_can_be_traced_and_worded(parse, words):
    sentence, rewrite = read_sentence(parse(MILL)[:]), " ".join(words)
    assert all(len(candidate.changes) == 1 for candidate in tracing.changes(sentence, rewrite))
    for wording in open_proposals(sentence, engine=NeuralEngine(Together(()), lambda texts: [rewrite])):
        assert wording.text != MILL and ("May" in wording.text or wording.change.kind == "delete")
