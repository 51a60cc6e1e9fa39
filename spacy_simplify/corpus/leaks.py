"""Find training text that repeats a tuning or test sentence."""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path

from rapidfuzz.distance import Indel

from spacy_simplify.corpus.cleaning import plain_words

HELD_OUT_FILES = (
    "asset/asset.valid.orig",
    "asset/asset.test.orig",
    "turkcorpus/tune.truecase.detok.orig",
    "turkcorpus/test.truecase.detok.orig",
    "pwkp/pwkp.valid.orig",
    "pwkp/pwkp.valid.simp",
    "pwkp/pwkp.test.orig",
    "pwkp/pwkp.test.simp",
)
NEAR_SIMILARITY = 0.75
CONTAINED_SHARE = 0.7
CANDIDATES = 5


class HeldOut:
    """Sentences that nothing may be trained on, indexed for near matches."""

    def __init__(self, sentences: Iterable[str]) -> None:
        self._sentences = list({tuple(plain_words(sentence)): None for sentence in sentences})
        self._exact = set(self._sentences)
        self._index: dict[tuple[str, ...], list[int]] = defaultdict(list)
        for number, words in enumerate(self._sentences):
            for trigram in _trigrams(words):
                self._index[trigram].append(number)

    @classmethod
    def from_assets(cls, assets: Path) -> "HeldOut":
        """Every tuning and test sentence that comes from Wikipedia."""
        lines = [line for name in HELD_OUT_FILES for line in (assets / name).read_text("utf-8").splitlines()]
        pud = (assets / "pud" / "en_pud-ud-test.conllu").read_text("utf-8").splitlines()
        lines += [line.removeprefix("# text = ") for line in pud if line.startswith("# text = ")]
        manual = (assets / "wiki_manual" / "wiki-manual-dev+revised.csv").read_text("utf-8")
        rows = csv.DictReader(io.StringIO(manual), delimiter=";")
        return cls([*lines, *(row["reg_sent"] for row in rows)])

    def leaks(self, text: str) -> bool:
        """Whether the text is, nearly is, or contains most of a held-out sentence."""
        words = tuple(plain_words(text))
        if words and words in self._exact:
            return True
        shared = Counter(number for trigram in _trigrams(words) for number in self._index.get(trigram, ()))
        for number, count in shared.most_common(CANDIDATES):
            other = self._sentences[number]
            if count >= max(5, CONTAINED_SHARE * (len(other) - 2)):
                return True
            if Indel.normalized_similarity(words, other) >= NEAR_SIMILARITY:
                return True
        return False


def _trigrams(words: tuple[str, ...]) -> list[tuple[str, ...]]:
    return sorted({words[start : start + 3] for start in range(len(words) - 2)})
