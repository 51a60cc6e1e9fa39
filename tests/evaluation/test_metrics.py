import json
from math import log2

import pytest
import sacrebleu
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.evaluation.evaluator import Evaluator
from spacy_simplify.evaluation.sari import corpus_sari

SENTENCE = st.lists(st.sampled_from(["a", "A", "b", "c", "d,", "e."]), max_size=8).map(" ".join)
ROWS = st.lists(st.tuples(SENTENCE, SENTENCE, SENTENCE, SENTENCE), min_size=1, max_size=4)
TEST_SETS = {
    "pwkp": ("pwkp/pwkp.test.orig", "pwkp/pwkp.test.simp"),
    "asset": ("asset/asset.test.orig", "asset/asset.test.simp.*"),
    "turk": ("turkcorpus/test.truecase.detok.orig", "turkcorpus/test.truecase.detok.simp.*"),
    "hsplit": ("asset/asset.test.orig", "hsplit/hsplit.tok.[1-4]"),
}


def score(sources, outputs, references, metric, **settings):
    return Evaluator(sources, references, metrics=metric, samples=0, **settings).evaluate(outputs).scores


def read(path):
    lines = path.read_text("utf-8").splitlines()
    return [json.loads(line)["model_output"] for line in lines] if path.suffix == ".jsonl" else lines


@pytest.mark.parametrize(
    ("name", "system", "sari", "bleu"),
    [
        ("pwkp", None, 22.27, 49.85),
        ("pwkp", "pwkp/QG+ILP.tok", 35.24, 41.76),
        ("pwkp", "pwkp/TSM.tok", 39.02, 37.69),
        ("asset", None, 20.73, 92.81),
        ("asset", "asset/yats.txt", 34.39, 72.06),
        ("asset", "asset/PBMT-R", 34.64, 79.39),
        ("asset", "asset/ACCESS", 40.13, 75.99),
        ("asset", "asset/*_asset.test.txt", 45.26, 72.19),
        ("asset", "asset/*.jsonl", 47.82, 64.18),
        ("turk", "asset/PBMT-R", 38.04, 82.49),
        ("hsplit", None, 30.11, None),
        ("hsplit", "asset/yats.txt", 41.04, None),
    ],
)
def test_scores_are_those_of_easse(assets, name, system, sari, bleu):
    source, pattern = TEST_SETS[name]
    sources, references = read(assets / source), [read(path) for path in assets.glob(pattern)]
    outputs = read(next(assets.glob(f"peer_outputs/{system}"))) if system else sources
    scores = score(sources, outputs, references, ["sari", "bleu"])
    assert round(scores["sari"], 2) == sari and bleu in (None, round(scores["bleu"], 2))


def test_nist_is_that_of_zhu_et_al(assets):
    sources, rewrites = (read(assets / name) for name in TEST_SETS["pwkp"])
    found = [score(sources, outputs, [rewrites], "nist")["nist"] for outputs in (sources, rewrites)]
    assert found == pytest.approx([6.89, 10.98], abs=0.02)


def test_sari_parts_by_hand():
    # Unigrams: x is rightly added; a and b are kept, where a alone should be; c is deleted, b is not.
    # Bigrams: both should go, but only "b c" does. The one trigram rightly goes. There is no 4-gram.
    sari = corpus_sari(["a b c"], ["a b x"], [["a x"]])
    assert (sari.add, sari.keep) == pytest.approx((100 / 4, 100 * (2 / 3) / 4))
    assert (sari.delete, sari.delete_precision) == pytest.approx((100 * (2 / 3 + 2 / 3 + 1) / 4, 75))
    assert sari.score_with_deletion_precision - sari.score == pytest.approx((75 - sari.delete) / 3)


def test_nist_by_hand():
    # Each unigram is worth log2(3), and the bigram nothing. The output is two thirds of the length.
    assert score(["a"], ["a b"], [["a b c"]], "nist")["nist"] == pytest.approx(0.5 * log2(3))


def test_overlap_takes_the_best_reference():
    scores = score(["s"], ["a b x"], [["q"], ["a b c d e"]], "overlap")
    assert scores == pytest.approx({"word_f1": 50, "string_accuracy": 40})


def test_changes_ignore_tokenisation():
    sources = ['It is "Kim\'s" (new).', "He came and he saw.", "He came very late.", "He came."]
    outputs = ["it is `` Kim 's '' -LRB- new -RRB- .", "He came. Then he saw.", "He came late.", "He went."]
    assert score(sources, outputs, [sources], "changes") == {"unchanged": 25, "split": 25, "shortened": 25}


def test_each_output_ends_a_sentence():
    assert (
        score(["a", "b"], ["The cat", "sat on the mat"], [["a", "b"]], "readability")["mean_sentence_length"]
        == 3
    )


@given(ROWS, st.booleans())
def test_summed_statistics_give_sacrebleus_corpus_scores(rows, lowercase):
    sources, outputs, *references = map(list, zip(*rows, strict=True))
    scores = score(sources, outputs, references, ["bleu", "ter", "sari"], lowercase=lowercase)
    bleu = sacrebleu.corpus_bleu(outputs, references, lowercase=lowercase)
    ter = sacrebleu.corpus_ter(outputs, references, normalized=True, case_sensitive=not lowercase)
    assert (scores["bleu"], scores["ter"]) == pytest.approx((bleu.score, ter.score))
    assert 0 <= scores["sari"] == corpus_sari(sources, outputs, references, lowercase=lowercase).score <= 100
