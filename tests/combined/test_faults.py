"""Kinds of sentence that a rule once made false or ungrammatical, each with the words that must stand.

Where those words are the source's own, a `twin` lacks what made the change wrong, and its rewrite holds
`becomes`. Twins are tested with no threshold, so that they do not depend on the judge's training.
So is a case with an `operation` and no twin. `or` gives a second wording that is also right.
"""

from pathlib import Path

import pytest
import srsly

from spacy_simplify.components.explanations import explain

FAULTS = list(srsly.read_jsonl(Path(__file__).with_name("faults.jsonl")))
MUST_LEAVE = [fault for fault in FAULTS if fault["stands"] in fault["text"]]
NEVER = (
    "But,",
    ". Whose",
    ". You was",
    ". The one ",
    ". This had to",
    "changes, changes",
    "..",
    ",,",
    "()",
    " and.",
    ". These cost",
)


@pytest.fixture
def offered(simplifier, parse):
    """A line for each change of one kind that only the judge or a rival could stop."""

    def run(text, operation):
        component = simplifier("combined", mode="concise", operations=[operation], min_confidence=0)
        return "\n".join(
            one.text
            for _, found in explain(component, parse(text))
            for one in found
            if one.refused is None or one.refused.startswith(("overlaps", "clashes"))
        )

    return run


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault["stands"])
def test_the_right_words_stand(simplify, offered, fault):
    result = simplify("combined", fault["text"], mode=fault["mode"])
    if "operation" in fault and "twin" not in fault:
        assert fault["stands"] in offered(fault["text"], fault["operation"])
    else:
        assert fault["stands"] in result.text or "or" in fault and fault["or"] in result.text
    assert not any(sentence.skipped == "internal error" for sentence in result.sentences)


@pytest.mark.parametrize("fault", MUST_LEAVE, ids=lambda fault: fault["stands"])
def test_the_twin_is_changed(offered, fault):
    assert fault["becomes"] not in fault["twin"]
    assert fault["becomes"] in offered(fault["twin"], fault["operation"])


def test_no_engine_writes_these(simplify, engine):
    outputs = [simplify(engine, fault["text"], mode=fault["mode"]).text for fault in FAULTS]
    assert [output for output in outputs if any(words in output for words in NEVER)] == []
