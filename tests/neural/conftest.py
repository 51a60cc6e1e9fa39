"""A T5 of a few thousand weights, which has learned four rewrites by heart."""

import pytest

PAIRS = [
    ("The buyer must tender the fee in June .", "The buyer must pay the fee in June ."),
    ("The agency purchased the vans .", "The agency bought the vans ."),
    ("The fee is low .", "The fee is low ."),
    ("The vans are old , but the fee is low .", "The vans are old . But the fee is low ."),
]


@pytest.fixture(scope="session")
def pairs():
    return PAIRS


@pytest.fixture(scope="session")
def base(tmp_path_factory):
    import torch
    from tokenizers import Tokenizer, models, pre_tokenizers, processors
    from transformers import PreTrainedTokenizerFast, T5Config, T5ForConditionalGeneration

    folder, marks = tmp_path_factory.mktemp("base"), ["<pad>", "</s>", "<unk>"]
    words = [*marks, "Simplify", ":", *sorted({word for pair in PAIRS for word in " ".join(pair).split()})]
    tokenizer = Tokenizer(models.WordLevel({word: n for n, word in enumerate(words)}, "<unk>"))
    tokenizer.pre_tokenizer = pre_tokenizers.Whitespace()
    tokenizer.post_processor = processors.TemplateProcessing("$A </s>", special_tokens=[("</s>", 1)])
    names = dict(zip(("pad_token", "eos_token", "unk_token"), marks, strict=True))
    PreTrainedTokenizerFast(tokenizer_object=tokenizer, **names).save_pretrained(folder)
    torch.manual_seed(0)
    sizes = {"vocab_size": len(words), "d_model": 32, "d_kv": 8, "d_ff": 64, "num_layers": 2, "num_heads": 4}
    config = T5Config(
        **sizes, feed_forward_proj="gated-gelu", tie_word_embeddings=False, decoder_start_token_id=0
    )
    T5ForConditionalGeneration(config).save_pretrained(folder)
    return str(folder)


@pytest.fixture(scope="session")
def adapter(base, tmp_path_factory):
    from spacy_simplify.engines.neural.tuning import Schedule, tune

    folder = tmp_path_factory.mktemp("adapter")
    tune(PAIRS, folder, base_model=base, schedule=Schedule(epochs=50, learning_rate=0.01))
    return folder
