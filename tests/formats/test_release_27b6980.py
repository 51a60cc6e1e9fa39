"""Files as commit 27b6980 wrote them, from examples/pairs.tsv and house.rules. Never rebuild them.

Its saved simplifiers hold copies of rules that were safe only behind its guard. The Python examples of its
docs, in `release_27b6980/docs`, run in test_docs.py.
"""

import re
from pathlib import Path

import pytest
import spacy
import srsly
from spacy.tokens import DocBin
from spacy.vocab import Vocab

import spacy_simplify

SAMPLES = Path(__file__).parent / "release_27b6980"
CASES = srsly.read_jsonl(Path(__file__).parents[1] / "cases" / "rewrites.jsonl")
TRAPS = [case for case in CASES if "min_sentences" not in case]
TRAINED = ("simplifier", "qg_simplifier", "tsm_simplifier", "phrase_simplifier")
WITH_RULES = ("bundled", "sdig_simplifier", "simplifier")


@pytest.fixture(scope="module")
def pipeline():
    """It was saved without a parser, a tokenizer or a vocabulary, to be small."""
    return spacy.load(SAMPLES / "pipeline", exclude=["tokenizer", "vocab"])


def test_every_component_opens(pipeline):
    assert set(pipeline.pipe_names) == {*TRAINED, *WITH_RULES, "readability_scorer", "sentence_aligner"}


@pytest.mark.parametrize("name", TRAINED)
def test_a_trained_model_is_kept(pipeline, parse, name):
    result = pipeline.get_pipe(name).simplify(parse("The buyer must tender the fee in June."))
    assert result.text == "The buyer must pay the fee in June."


@pytest.mark.parametrize("name", WITH_RULES)
def test_own_rules_are_kept_and_the_bundled_ones_are_current(pipeline, parse, name):
    result = pipeline.get_pipe(name).simplify(parse("The bank remitted the money, and we purchased a car."))
    assert result.text == "The bank sent the money, and we bought a car."
    assert [edit.confidence is None for edit in result.edits] == [True, False]


@pytest.mark.parametrize("name", sorted({*TRAINED, *WITH_RULES}))
def test_it_passes_the_traps(pipeline, parse, name):
    for case in TRAPS:
        text = pipeline.get_pipe(name).simplify(parse(case["text"])).text
        assert all(re.search(pattern, text, re.I) for pattern in case["keep"]), text
        assert not any(re.search(pattern, text, re.I) for pattern in case.get("never", ())), text


def test_a_model_folder_and_a_rule_file(parser, parse):
    config = {"model": str(SAMPLES / "model"), "rule_files": [str(SAMPLES / "house.rules")]}
    result = parser.create_pipe("simplifier", config=config).simplify(
        parse("They must tender the fee and remit the sum.")
    )
    assert result.text == "They must pay the fee and send the sum."


def test_a_stored_doc_gains_changes():
    spacy_simplify.load_parser().create_pipe("simplifier")
    [doc] = DocBin().from_disk(SAMPLES / "doc.spacy").get_docs(Vocab())
    result = doc._.simplification
    assert result.text == "The agency bought about 300 vans. But most of them were never used. It rained."
    assert [edit.confidence for edit in result.edits] == [None] * 2
    assert result.apply(reject=[edit.change for edit in result.edits]) == doc.text
    assert result.apply(reject=[result.edits[1].change]) == result.text.replace(". But", ", but")
    assert [result.text[start:end] for start, end in result.project(35, 43)] == ["300 vans"]
