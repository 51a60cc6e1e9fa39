import random
from types import SimpleNamespace

import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.corpus.pair_files import write_pairs
from spacy_simplify.engines.neural import judge, loading
from spacy_simplify.engines.neural.tuning import Schedule, tune
from spacy_simplify.training import job
from spacy_simplify.training.judging import neural_stage


def test_training_goes_on_from_the_bundled_adapter(base, adapter, pairs, tmp_path, monkeypatch):
    monkeypatch.setattr(loading, "BUNDLED", adapter)
    (source, target), lines = pairs[1], []
    write_pairs(tmp_path / "pairs.jsonl", [{"source": source, "target": target}])
    (config := tmp_path / "train.cfg").write_text(f'[training]\nbase_model = "{base}"\n')
    job.train("neural", [tmp_path / "pairs.jsonl"], tmp_path / "mine", config=config, report=lines.append)
    files = loading.read_adapter(tmp_path / "mine")
    assert files[loading.WEIGHTS_FILE] != loading.read_adapter()[loading.WEIGHTS_FILE]
    assert loading.open_network(base, files).rewrites([pairs[0][0]]) == [pairs[0][1]]
    assert lines[-1].endswith("learned from 1 pairs")


def test_a_stopped_run_ends_as_an_unbroken_one(base, pairs, tmp_path):
    settings, steps = {"base_model": base, "schedule": Schedule(epochs=5, steps_per_checkpoint=2)}, []

    def stop(step, total, loss):
        if step == 3:
            raise KeyboardInterrupt

    tune(pairs, tmp_path / "whole", **settings)
    with pytest.raises(KeyboardInterrupt):
        tune(pairs, tmp_path / "stopped", report=stop, **settings)
    tune(pairs, tmp_path / "stopped", report=lambda step, total, loss: steps.append(step), **settings)
    whole, resumed = (loading.read_adapter(tmp_path / name) for name in ("whole", "stopped"))
    assert steps == [3, 4, 5] and whole[loading.WEIGHTS_FILE] == resumed[loading.WEIGHTS_FILE]


def test_pairs_that_are_all_too_long(base, tmp_path):
    with pytest.raises(SimplifyError, match="Give single sentences"):
        tune([("The fee is low . " * 50, "The fee is low .")], tmp_path, base_model=base)


def test_the_stage_learns_what_a_gain_is_worth():
    chance = random.Random(0)

    def case(rule, number):
        wording = SimpleNamespace(
            proposal=SimpleNamespace(rule=rule),
            change=SimpleNamespace(kind="substitute"),
            sentence=SimpleNamespace(text="a" * number),
        )
        gain = chance.uniform(-8, 8)
        return neural_stage.Scored(wording, "G" if chance.gauss(gain, 2) > 0 else "B", 0.7, {"gain": gain})

    cases = [case("plain:a>b", n) for n in range(300)] + [case("neural:a>b", n) for n in range(5)]
    stage, held_out = neural_stage.fit(cases)
    low, high = (judge.confidence(stage["swaps"], judge.features({"gain": gain}, 0.7)) for gain in (-6, 6))
    assert low < 0.1 and high > 0.9 and list(stage) == ["swaps"]
    assert sum(held_out[:300]) == pytest.approx(sum(each.label == "G" for each in cases[:300]), abs=2)
