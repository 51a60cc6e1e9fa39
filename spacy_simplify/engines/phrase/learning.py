"""Learn a model from pairs: align their words, then extract a table with deletion rules and one without."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence

from spacy_simplify import storage
from spacy_simplify.alignment.words import Tokens, align_words
from spacy_simplify.engines.phrase.extraction import extract
from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.model import FILE_NAME, WEIGHT_SETS, PhraseModel
from spacy_simplify.engines.phrase.nulls import AlignedPair, align_to_null
from spacy_simplify.engines.phrase.scoring import pruned_table
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection.eligibility import LONGEST_SENTENCE
from spacy_simplify.syntax.sentence import ParsedPair

__all__ = ["FILE_NAME", "align_pairs", "learn"]


def learn(
    pairs: Callable[[], Iterable[ParsedPair]],
    *,
    vouched: bool = True,
    min_count: int = 2,
    longest_phrase: int = 7,
    most_targets: int = 20,
    iterations: int = 4,
    weights: Mapping[str, Mapping[str, float]] | None = None,
) -> PhraseModel:
    """`pairs` is read once, for its tokens alone. Without `weights`, the bundled model's are taken."""
    limits = {
        "min_count": min_count,
        "longest_phrase": longest_phrase,
        "most_targets": most_targets,
        "iterations": iterations,
    }
    for name, value in limits.items():
        if value < 1:
            raise SimplifyError(f"{name} is {value}. Give a whole number of 1 or more.")
    weight_sets = _weight_sets(weights)
    texts: list[tuple[Tokens, Tokens]] = []
    spellings: Counter[str] = Counter()
    for pair in pairs():
        source = [sys.intern(word.lower) for word in pair.source.words]
        target = [sys.intern(word.lower) for sentence in pair.targets for word in sentence.words]
        if source and target and max(len(source), len(target)) <= LONGEST_SENTENCE:
            texts.append((source, target))
            spellings.update(word.text for sentence in pair.targets for word in sentence.words[1:])
    if not texts:
        raise SimplifyError(
            f"There is no pair to learn from. Give pairs with up to {LONGEST_SENTENCE} tokens a side."
        )
    aligned = align_pairs(texts, iterations=iterations)
    deletion, plain = (
        pruned_table(extract(corpus, longest_phrase), min_count=min_count, most_targets=most_targets)
        for corpus in (map(align_to_null, aligned), iter(aligned))
    )
    written = {word for target in (*deletion.targets, *plain.targets) if target for word in target.split()}
    usual = {text.lower(): text for text, _ in reversed(spellings.most_common())}
    capitals = {word: usual[word] for word in sorted(written) if usual.get(word, word) != word}
    return PhraseModel(deletion, plain, weight_sets, capitals, vouched)


def align_pairs(texts: Sequence[tuple[Tokens, Tokens]], *, iterations: int = 4) -> list[AlignedPair]:
    shared: dict[tuple[int, int], tuple[int, int]] = {}  # One object for equal links saves much memory.
    return [
        AlignedPair(*text, [shared.setdefault(link, link) for link in links])
        for text, links in zip(texts, align_words(texts, iterations=iterations), strict=True)
    ]


def _weight_sets(given: Mapping[str, Mapping[str, float]] | None) -> dict[str, Weights]:
    if given is None:
        return PhraseModel.from_bytes(storage.read_bytes(storage.DATA / FILE_NAME)).weights
    for name in given:
        if name not in WEIGHT_SETS:
            raise SimplifyError(
                f"There is no set of weights {name!r}. Choose from: {', '.join(WEIGHT_SETS)}."
            )
    return {name: Weights().updated(given.get(name, {})) for name in WEIGHT_SETS}
