import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import spacy
from huggingface_hub.errors import LocalEntryNotFoundError

import spacy_simplify
from spacy_simplify import ModelError
from spacy_simplify.engines.neural import weights

ROOT = Path(__file__).parents[2]
TEXT = "The buyer must tender the fee in June."
WITHOUT_THE_EXTRA = """
import sys
sys.modules.update(dict.fromkeys(["torch", "transformers", "tokenizers", "safetensors", "peft"]))
import spacy_simplify
nlp = spacy_simplify.load()
print(nlp("The agency purchased the vans.")._.simplified)
nlp.add_pipe("neural_simplifier")
"""


@pytest.fixture
def make(base, adapter):
    defaults = {"base_model": base, "model": str(adapter), "min_confidence": 0.0, "word_list": False}
    return lambda **config: spacy.blank("en").add_pipe("neural_simplifier", config=defaults | config)


def test_the_networks_own_swap_is_a_named_edit(make, parse):
    (edit,) = make().simplify(parse(TEXT)).edits
    assert (edit.replacement, edit.rules) == ("pay", ("neural:tender>pay",)) and 0 < edit.confidence < 1


@pytest.mark.parametrize(
    "config",
    [
        {"protect": ["tender"]},
        {"operations": ["split"]},
        {"disabled_rules": ["neural:*"]},
        {"min_confidence": 1.0},
        {"target_grade": 12},
    ],
)
def test_settings_bind_the_network(make, parse, config):
    assert make(**config).simplify(parse(TEXT)).text == TEXT


def test_a_users_adapter_is_saved_with_the_component(base, parse, adapter, tmp_path):
    folder = str(shutil.copytree(adapter, tmp_path / "mine"))
    nlp = spacy.blank("en")
    config = {"base_model": base, "model": folder, "min_confidence": 0.0, "word_list": False}
    pickled = pickle.dumps(nlp.add_pipe("neural_simplifier", config=config))
    nlp.to_disk(tmp_path / "saved")
    shutil.rmtree(folder)
    for copy in (spacy.load(tmp_path / "saved").get_pipe("neural_simplifier"), pickle.loads(pickled)):
        assert "must pay" in copy.simplify(parse(TEXT)).text


def test_errors_say_what_to_do(make, adapter, tmp_path, monkeypatch):
    def offline(*arguments, **settings):
        raise LocalEntryNotFoundError("offline")

    monkeypatch.setattr(weights, "hf_hub_download", offline)
    broken = shutil.copytree(adapter, tmp_path / "broken")
    (broken / "adapter_model.safetensors").write_bytes(b"cut off")
    for config, message in [
        ({"base_model": "google/flan-t5-base"}, "hf download google/flan-t5-base"),
        ({"base_model": str(tmp_path)}, "lacks config.json"),
        ({"model": str(tmp_path)}, "Cannot read the model file"),
        ({"model": str(broken)}, "damaged"),
        ({"model": None}, "does not fit"),
    ]:
        with pytest.raises(ModelError, match=message):
            make(**config).initialize()


def test_the_core_needs_no_pytorch():
    run = subprocess.run([sys.executable, "-c", WITHOUT_THE_EXTRA], capture_output=True, text=True)
    assert run.stdout == "The agency bought the vans.\n"
    assert "pip install 'spacy-simplify[neural]'" in run.stderr


def test_the_real_network():
    settings = dict(
        spacy.util.load_config(ROOT / "configs" / "neural.cfg")["components"]["neural_simplifier"]
    )
    assert settings.pop("factory") == "neural_simplifier"
    nlp = spacy_simplify.load(engine="neural", **settings)
    text = "The agency purchased 300 vans, but the drivers did not like them at all."
    result = nlp(text)._.simplification
    assert result.text == "The agency bought 300 vans. But the drivers did not like them at all."
    assert nlp(f"{text} Nobody knows why.")._.simplification.edits == result.edits
