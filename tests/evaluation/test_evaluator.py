import json

import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.evaluation.evaluator import Evaluator
from spacy_simplify.evaluation.results import paired_bootstrap
from spacy_simplify.evaluation.sari import corpus_sari

SOURCES = [f"The team purchased {n} boats{' and oars' * (n % 4)} last year." for n in range(40)]
FIRST = [source.replace("purchased", "bought") for source in SOURCES]
SECOND = [source.replace("purchased", "got") for source in SOURCES]


def evaluator(**settings):
    return Evaluator(SOURCES, [FIRST, SECOND], **{"metrics": ["sari", "changes"], "samples": 200} | settings)


def test_the_interval_of_a_share_is_the_binomial_one():
    result = evaluator(metrics="changes", samples=2000).evaluate(SOURCES[:20] + FIRST[20:])
    half_width = 100 * 1.96 * (0.5 * 0.5 / 40) ** 0.5
    assert result.intervals["unchanged"] == pytest.approx((50 - half_width, 50 + half_width), abs=2.5)


def test_the_seed_decides_the_intervals():
    first, again, other = (
        evaluator(seed=seed).evaluate(FIRST[:9] + SOURCES[9:]).intervals for seed in (1, 1, 2)
    )
    assert first == again != other


def test_the_paired_test_tells_a_real_gain_from_luck():
    scorer = evaluator()
    copied, better, lucky = map(scorer.evaluate, (SOURCES, FIRST, FIRST[:1] + SOURCES[1:]))
    gain = paired_bootstrap(better, copied)["sari"]
    assert gain.p_value < 0.01 and 0 < gain.interval[0] < gain.difference < gain.interval[1]
    assert paired_bootstrap(copied, better)["sari"].p_value == gain.p_value
    assert paired_bootstrap(lucky, copied)["unchanged"].p_value > 0.05
    assert paired_bootstrap(lucky, lucky)["sari"].p_value == 1


def test_the_paired_test_needs_like_results_with_samples():
    with pytest.raises(SimplifyError, match="different test sets or settings"):
        paired_bootstrap(evaluator().evaluate(FIRST), evaluator(seed=1).evaluate(FIRST))
    with pytest.raises(SimplifyError, match="there are 0"):
        paired_bootstrap(*[evaluator(samples=0).evaluate(FIRST)] * 2)


def test_the_signature_follows_data_and_settings_but_not_the_order_of_reference_sets():
    changes = [{}, {"lowercase": False}, {"seed": 1}, {"samples": 5}, {"metrics": "bleu"}]
    assert len({evaluator(**change).signature for change in changes}) == len(changes)
    one, swapped, other = (
        Evaluator(SOURCES, sets).signature for sets in ([FIRST, SECOND], [SECOND, FIRST], [FIRST, FIRST])
    )
    assert one == swapped != other


@pytest.mark.parametrize("by", ["bleu", "sari", "ter", "nist", "word_f1"])
def test_the_oracle_finds_the_reference(by):
    scorer = Evaluator(["He departed.", SOURCES[0]], [["He left.", FIRST[0]]], metrics="changes")
    lists = [["He departed.", "He left."], [SOURCES[0], FIRST[0], "Boats."]]
    assert scorer.oracle(lists, by=by) == ["He left.", FIRST[0]]


def test_leave_one_out_scores_each_set_against_the_rest():
    result = evaluator().leave_one_out()
    folds = corpus_sari(SOURCES, FIRST, [SECOND]).score, corpus_sari(SOURCES, SECOND, [FIRST]).score
    assert result.scores["sari"] == pytest.approx(sum(folds) / 2) and "leave-one-out" in result.signature


def test_empty_outputs_are_scored_and_give_valid_json():
    result = Evaluator(["A b.", "C d."], [["A.", ""]], samples=20).evaluate(["", ""])
    assert result.scores["bleu"] == 0 and result.scores["flesch_kincaid_grade"] is None
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["intervals"]["cefr"] is None
    assert "cefr" not in paired_bootstrap(result, result)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: corpus_sari(SOURCES, FIRST[1:], [FIRST]), "40 sources but 39 outputs"),
        (lambda: corpus_sari(SOURCES, FIRST, FIRST), "flat list of 40 strings"),
        (
            lambda: corpus_sari(SOURCES, FIRST, list(zip(FIRST, SECOND, strict=True))),
            "has 2 .*grouped by source",
        ),
        (lambda: corpus_sari(SOURCES, FIRST, [FIRST, SECOND[2:]]), "set 2 of 2 has 38"),
        (lambda: corpus_sari(SOURCES, FIRST, []), "0 reference sets"),
        (lambda: corpus_sari([], [], [[]]), "0 sources"),
        (lambda: corpus_sari("a", "a", [["a"]]), "list of strings"),
        (lambda: corpus_sari(["a"], [None], [["a"]]), "item 1 is NoneType"),
        (lambda: evaluator(metrics=["rouge"]), "no metric 'rouge'"),
        (lambda: evaluator(samples=-1), "0 or more"),
        (lambda: evaluator().oracle([["a"]]), "40 sources but 1 n-best"),
        (lambda: evaluator().oracle(FIRST), "list 1 must be a list"),
        (lambda: evaluator().oracle([], by="split"), "cannot pick"),
        (lambda: Evaluator(SOURCES, [FIRST]).leave_one_out(), "at least 2"),
    ],
)
def test_bad_input_is_refused_with_its_counts(call, message):
    with pytest.raises(SimplifyError, match=message):
        call()
