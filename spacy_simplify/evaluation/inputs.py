"""What every metric is given: the shape of a test set, and its tokens."""

from collections import Counter
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import Any

from spacy_simplify.errors import SimplifyError

References = Sequence[Sequence[str]]
"""One list per reference set, each as long as the sources, as in sacreBLEU."""
Ngram = tuple[str, ...]


def check_shapes(sources: Sequence[str], outputs: Sequence[str], references: References) -> None:
    """Refuse a test set whose parts do not line up."""
    _check_strings(sources, "The sources")
    _check_strings(outputs, "The outputs")
    if len(sources) == 0:
        raise SimplifyError("There are 0 sources. Give at least one sentence to score.")
    if len(outputs) != len(sources):
        raise SimplifyError(
            f"There are {len(sources)} sources but {len(outputs)} outputs. "
            "Give one output per source, with the sentences of a split on one line."
        )
    if len(references) == 0:
        raise SimplifyError("There are 0 reference sets. Give at least one, with a rewrite of each source.")
    if any(isinstance(reference_set, str) for reference_set in references):
        raise SimplifyError(
            f"The references are a flat list of {len(references)} strings, for {len(sources)} sources. "
            "Give one list per reference set: for a single set, [references]."
        )
    for number, reference_set in enumerate(references, 1):
        _check_strings(reference_set, f"Reference set {number}")
        if len(reference_set) != len(sources):
            remedy = (
                "They look grouped by source: pass list(zip(*references))."
                if len(references) == len(sources) > 1
                else "Each set needs one rewrite per source."
            )
            raise SimplifyError(
                f"There are {len(sources)} sources, but reference set {number} of {len(references)} "
                f"has {len(reference_set)} rewrites. {remedy}"
            )


def _check_strings(texts: Sequence[str], name: str) -> None:
    if isinstance(texts, str) or not hasattr(texts, "__len__"):
        raise SimplifyError(f"{name} must be a list of strings, not one {type(texts).__name__}.")
    for number, text in enumerate(texts, 1):
        if not isinstance(text, str):
            raise SimplifyError(f"{name} must hold strings, but item {number} is {type(text).__name__}.")


@lru_cache(maxsize=100_000)
def tokens(text: str, lowercase: bool = True) -> Ngram:
    """The tokens of sacreBLEU's "13a" scheme."""
    return tuple(_tokenizer()(text.lower() if lowercase else text).split())


def ngrams(words: Ngram, order: int) -> Counter[Ngram]:
    return Counter(zip(*(words[start:] for start in range(order)), strict=False))


@cache
def _tokenizer() -> Any:
    from sacrebleu.tokenizers.tokenizer_13a import Tokenizer13a

    return Tokenizer13a()
