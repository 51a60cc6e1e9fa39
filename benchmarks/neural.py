"""The speed of the neural simplifier on one core, against its base model writing in plain PyTorch.

The baseline has the same adapter, so that it writes as much. It neither parses nor judges.
"""

import time
from collections.abc import Callable
from pathlib import Path

import torch
import typer
from peft import PeftModel
from transformers import AutoModelForSeq2SeqLM, AutoTokenizer

import spacy_simplify
from spacy_simplify.corpus.prose import even_draw
from spacy_simplify.engines.neural import loading, prompts, weights
from spacy_simplify.engines.neural.progress import GROUP


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def main(assets: Path, count: int = 16) -> None:
    torch.set_num_threads(1)
    texts = sorted((text for _, text in even_draw(assets, "train", 0)[:count]), key=len)
    folder = weights.base_folder(prompts.BASE_MODEL)
    tokenizer, plain = AutoTokenizer.from_pretrained(folder), AutoModelForSeq2SeqLM.from_pretrained(folder)
    plain = PeftModel.from_pretrained(plain, loading.BUNDLED).merge_and_unload().eval()
    nlp = spacy_simplify.load(engine="neural")
    nlp("The agency purchased approximately 300 vans.")
    for size in (GROUP, 1):
        batches = [texts[start : start + size] for start in range(0, count, size)]
        ours = theirs = 0.0
        for batch in batches:
            inputs = tokenizer([prompts.prompt(text) for text in batch], padding=True, return_tensors="pt")
            theirs += seconds(lambda: plain.generate(**inputs, max_new_tokens=200))  # noqa: B023
            ours += seconds(lambda: nlp("\n\n".join(batch)))  # noqa: B023
        print(
            f"{size} at a time: {theirs / ours:.1f} times as fast ({ours / count:.2f} s a sentence)",
            flush=True,
        )


if __name__ == "__main__":
    typer.run(main)
