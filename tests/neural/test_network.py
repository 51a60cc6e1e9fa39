import pytest
import torch
from hypothesis import given
from hypothesis import strategies as st
from peft import PeftModel
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

from spacy_simplify.engines.neural import loading, prompts, weights
from spacy_simplify.engines.neural.network import Network

WORDS = st.lists(st.sampled_from("The fee is low . vans are old , but pay".split()), min_size=1, max_size=30)


@pytest.fixture(scope="module")
def exact(base, adapter):
    return Network(base, *loading.read_adapter(adapter).values(), weights.exact)


@pytest.fixture(scope="module")
def network(base, adapter):
    return loading.open_network(base, loading.read_adapter(adapter))


@pytest.fixture(scope="module")
def reference(base, adapter):
    model = PeftModel.from_pretrained(AutoModelForSeq2SeqLM.from_pretrained(base), adapter)
    tokenizer = AutoTokenizer.from_pretrained(base)
    return model.merge_and_unload().eval(), lambda text: tokenizer(text, return_tensors="pt").input_ids


@given(start=WORDS, endings=st.lists(WORDS, min_size=2, max_size=3))
def test_gains_are_those_of_transformers(exact, reference, start, endings):
    model, tokens = reference
    source, *rewrites = (" ".join(start + ending[:1]) for ending in endings)

    @torch.inference_mode()
    def score(text):
        return -model(tokens(prompts.prompt(source)), labels=tokens(text)).loss.item() * tokens(text).numel()

    rewrites = [text for text in rewrites if text != source]
    found = [each["gain"] for each in exact.compare([(source, text) for text in rewrites])]
    assert found == pytest.approx([score(text) - score(source) for text in rewrites], abs=0.01)


def test_guessing_ahead_gives_the_greedy_output(exact, pairs):
    sources, targets = zip(*pairs, strict=True)
    assert exact.rewrites(sources) == list(targets)


def test_the_learned_swap_gains_and_another_loses(network, pairs):
    source, target = pairs[0]
    learned, other = network.compare([(source, target), (source, source.replace("buyer", "vans"))])
    assert learned["gain"] > 0 > other["gain"]
    assert (learned["would write it"], other["would write it"]) == (1, 0)
    assert learned["gain"] == pytest.approx(learned["own gain"] + learned["gain after"])


def test_a_sentence_scores_the_same_in_any_batch(network, pairs):
    assert network.compare(pairs) == [network.compare([pair])[0] for pair in pairs]
    assert network.compare([]) == network.rewrites([]) == []
