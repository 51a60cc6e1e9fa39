"""Kinds of sentence that a rule once made false or ungrammatical, each with the words that must stand."""

from pathlib import Path

import pytest
import srsly

FAULTS = list(srsly.read_jsonl(Path(__file__).with_name("faults.jsonl")))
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


@pytest.mark.parametrize("fault", FAULTS, ids=lambda fault: fault["stands"])
def test_the_right_words_stand(simplify, fault):
    result = simplify("combined", fault["text"], mode=fault["mode"])
    assert fault["stands"] in result.text
    assert not any(sentence.skipped == "internal error" for sentence in result.sentences)


def test_no_engine_writes_these(simplify, engine):
    outputs = [simplify(engine, fault["text"], mode=fault["mode"]).text for fault in FAULTS]
    assert [output for output in outputs if any(words in output for words in NEVER)] == []
