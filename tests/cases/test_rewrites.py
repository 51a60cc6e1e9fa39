"""Sentences with known right answers. Their expectations are model-labelled."""

import json
import re
from functools import cache
from pathlib import Path

import pytest

import spacy_simplify

CASES = [
    json.loads(line) for line in Path(__file__).with_name("rewrites.jsonl").read_text("utf-8").splitlines()
]
SENTENCE_BREAK = re.compile(r"(?<!\bDr)[.!?][\"”]? (?=[\"“]?[A-Z])")


def cases(*, traps):
    return [pytest.param(case, id=case["why"]) for case in CASES if ("min_sentences" not in case) == traps]


@pytest.fixture(scope="module", params=["parser", "official"])
def read(request):
    return cache(request.getfixturevalue(request.param))


def check_patterns(case, text):
    assert [pattern for pattern in case["keep"] if not re.search(pattern, text, re.I)] == [], text
    assert [pattern for pattern in case.get("never", ()) if re.search(pattern, text, re.I)] == [], text


@pytest.mark.parametrize("case", cases(traps=True))
def test_trap(simplify, read, engine, case):
    result = simplify(engine, read(case["text"]), n_best=4)
    assert "internal error" not in [sentence.skipped for sentence in result.sentences]
    check_patterns(case, simplify(engine, read(case["text"])).text)
    if len(result.sentences) == 1:
        for alternative in result.sentences[0].alternatives:
            check_patterns(case, alternative)


@pytest.mark.parametrize("case", cases(traps=False))
@pytest.mark.parametrize("engine", ["sdig", "combined"])
def test_rewrite(simplify, read, engine, case):
    text = simplify(engine, read(case["text"])).text
    assert text != case["text"]
    assert len(SENTENCE_BREAK.split(text)) >= case["min_sentences"], text
    check_patterns(case, text)


def test_the_neural_engine_holds_every_case():
    nlp = spacy_simplify.load(engine="neural")
    for case, doc in zip(CASES, nlp.pipe(case["text"] for case in CASES), strict=True):
        check_patterns(case, doc._.simplified)
        assert len(SENTENCE_BREAK.split(doc._.simplified)) >= case.get("min_sentences", 1), doc._.simplified
