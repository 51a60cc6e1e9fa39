"""The sentence alignment methods by name, and the limits that hold for all of them."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import Protocol

from spacy_simplify.alignment.crf import BUNDLED_FOR_MEANING, CrfAligner, bundled_weights
from spacy_simplify.alignment.dp import DpAligner
from spacy_simplify.alignment.hmm import HmmAligner
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.meaning import DEFAULT_ENCODER, Meaning, MeaningEvidence
from spacy_simplify.alignment.nearest import NearestAligner
from spacy_simplify.alignment.similarities import EditSimilarity, Similarity, tfidf_cosine, word_overlap
from spacy_simplify.alignment.text import Text, fold
from spacy_simplify.errors import SimplifyError

METHODS = ("crf", "hmm", "hmm_paper", "tfidf", "overlap", "edit", "dp", "meaning")
# Each is the best on wiki_manual in steps of 0.05.
THRESHOLDS = {"tfidf": 0.3, "overlap": 0.45, "edit": 0.3, "dp": 0.3, "meaning": 0.75}
MAX_SENTENCES = 10_000


class Aligner(Protocol):
    def align(self, source: Text, target: Text) -> list[Link]:
        """Links in the order of the target. Both texts have at least one sentence."""


def make_aligner(
    method: str = "crf",
    *,
    threshold: float | None = None,
    encoder: str = DEFAULT_ENCODER,
    stop_words: Iterable[str] = (),
) -> Aligner:
    if method not in METHODS:
        raise SimplifyError(f"There is no alignment method {method!r}. Choose one of: {', '.join(METHODS)}.")
    if threshold is not None and method not in THRESHOLDS:
        raise SimplifyError(
            f"The method {method!r} has no threshold. Leave it out, and filter links by score."
        )
    if threshold is not None and not 0 < threshold <= 1:
        raise SimplifyError(f"The threshold is {threshold}. Give a similarity above 0 and at most 1.")
    if method == "crf":
        return CrfAligner(bundled_weights())
    if method == "meaning" and threshold is None:
        return CrfAligner(bundled_weights(BUNDLED_FOR_MEANING), partial(MeaningEvidence, encoder=encoder))
    if method in ("hmm", "hmm_paper"):
        return HmmAligner(frozenset(map(fold, stop_words)), as_published=method == "hmm_paper")
    threshold = threshold or THRESHOLDS[method]
    if method == "dp":
        return DpAligner(threshold)
    measures: dict[str, Callable[[Text, Text], Similarity]] = {
        "tfidf": tfidf_cosine,
        "overlap": word_overlap,
        "edit": EditSimilarity,
        "meaning": partial(Meaning, encoder=encoder),
    }
    return NearestAligner(measures[method], threshold)


def check_length(sentences: int, name: str) -> None:
    if sentences > MAX_SENTENCES:
        raise SimplifyError(
            f"{name} has {sentences:,} sentences, and the aligner takes {MAX_SENTENCES:,}. "
            "Align it a chapter at a time."
        )


def align_texts(aligner: Aligner, source: Text, target: Text) -> list[Link]:
    check_length(len(source), "The source")
    check_length(len(target), "The target")
    return aligner.align(source, target) if any(source.words) and any(target.words) else []
