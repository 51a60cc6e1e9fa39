"""Files as release 0.1.0 wrote them, from examples/pairs.tsv. Never rebuild them: users have such files."""

from pathlib import Path

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

import spacy_simplify

SAMPLES = Path(__file__).parent / "version_1"
SOURCE, SIMPLE = "The buyer must tender the fee in June.", "The buyer must pay the fee in June."


@pytest.fixture(scope="module")
def pipeline() -> Language:
    """It was saved without a parser, a tokenizer or a vocabulary, to be small."""
    return spacy.load(SAMPLES / "pipeline", exclude=["tokenizer", "vocab"])


def check_results(doc: Doc) -> None:
    result = doc._.simplifications["qg_simplifier"]
    [edit], [sentence], [link] = result.edits, result.sentences, doc._.sentence_alignment
    assert (doc.text, doc._.simplified) == (SOURCE, SIMPLE)
    assert (doc.text[edit.start_char : edit.end_char], edit.replacement) == ("tender", "pay")
    assert (edit.kinds, edit.rules) == (("substitute",), ("qg:tender>pay",))
    assert (sentence.alternatives, sentence.skipped) == ((SIMPLE, SOURCE), None)
    assert (result.target.asked, result.target.met) == (1, True)
    assert (doc._.readability.unfamiliar_words, doc._.simplified_readability.unfamiliar_words) == (1, 0)
    assert (link.source, link.target, doc._.counterpart) == ((0,), (0,), [SIMPLE])


def test_a_model_folder(engine: str, parser: Language) -> None:
    factory = spacy_simplify.pipelines.ENGINES[engine]
    component = parser.create_pipe(factory, config={"model": str(SAMPLES / "model")})
    assert component.simplify(parser(SOURCE)).text == SIMPLE


def test_a_saved_pipeline(pipeline: Language, parser: Language) -> None:
    doc = parser(SOURCE)
    doc._.counterpart = [SIMPLE]
    check_results(pipeline(doc))
    assert max(pipeline.get_pipe("sentence_aligner").aligner.transitions) == pytest.approx(0.352, abs=0.001)


@pytest.mark.usefixtures("pipeline")
def test_a_stored_doc() -> None:
    [doc] = DocBin().from_disk(SAMPLES / "doc.spacy").get_docs(Vocab())
    check_results(doc)
