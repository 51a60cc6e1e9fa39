"""Two linear models on the same word features: a sentence's CEFR level and a word's rating."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from math import log, sqrt

from spacy_simplify import storage
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.readability.vocabulary import word_parts

KIND, FORMAT_VERSION = "difficulty model", 1
BUNDLED = storage.DATA / "difficulty.msgpack.gz"
LEVELS = ("A1", "A2", "B1", "B2", "C1", "C2")
LOWEST, HIGHEST = 1.0, 6.0
COMMONEST = 7.0
OPENER_COMMONNESS = 3.5
"""A rarer word that opens a sentence is taken for a name."""
RAREST_WORDS = 3
PRIOR_WORDS = 4
"""Added to a sentence's length when its words are averaged, so that one word cannot decide a level."""
LONGEST_WORD = 20
PRONOUN_I = re.compile(r"I(?:$|['’ ])")
ADDRESS = re.compile(r"[.@_]")


@dataclass(frozen=True)
class DifficultyModel:
    sentence_weights: Mapping[str, float]
    word_weights: Mapping[str, float]


@cache
def bundled_model() -> DifficultyModel:
    record = storage.read(BUNDLED, KIND, FORMAT_VERSION)
    return DifficultyModel(record["sentence_weights"], record["word_weights"])


def sentence_difficulty(words: Sequence[str]) -> float:
    """The CEFR level before `on_scale`, so that sentences beyond C2 can still be ranked.

    This is the product of the weights and `sentence_features`, with each word's share cached.
    """
    shares, rarities = zip(*map(_word_share, without_opening_capital(words)), strict=True)
    own = _weigh(_whole_sentence_features(rarities), bundled_model().sentence_weights)
    return own + sum(shares) / (len(words) + PRIOR_WORDS)


@lru_cache(maxsize=100_000)
def word_rating(word: str) -> float:
    """How hard people would rate a word, from 1 to 6."""
    return on_scale(_weigh(word_features(word.lower()), bundled_model().word_weights))


def on_scale(value: float) -> float:
    return min(HIGHEST, max(LOWEST, value))


def level_name(cefr: float) -> str:
    """The nearest level: from 2.5 up to 3.5 is B1."""
    return LEVELS[int(on_scale(cefr) + 0.5) - 1]


def sentence_features(words: Sequence[str]) -> dict[str, float]:
    words = without_opening_capital(words)
    features = defaultdict(float, _whole_sentence_features([_rarity(word) for word in words]))
    for word in words:
        for name, value in word_features(word).items():
            features[name] += value / (len(words) + PRIOR_WORDS)
    return features


def word_features(word: str) -> dict[str, float]:
    shape = _shape(word)
    return _shape_features(*shape) | (_spelling_features(word.lower()) if shape[0] == "word" else {})


def word_kind(word: str) -> str:
    """One of "number", "name" and "word". An address, such as example.org, is a name."""
    if word[0].isdigit():
        return "number"
    return "name" if (word[0].isupper() and not PRONOUN_I.match(word)) or ADDRESS.search(word) else "word"


def without_opening_capital(words: Sequence[str]) -> Sequence[str]:
    first = words[0]
    is_ordinary = first[0].isupper() and _commonness(first) > OPENER_COMMONNESS
    return [first.lower(), *words[1:]] if is_ordinary else words


def _whole_sentence_features(rarities: Sequence[float]) -> dict[str, float]:
    # Large values, so that the ridge penalty hardly bears on these.
    features = {"bias": 3.0, "log length": log(len(rarities)), "root length": sqrt(len(rarities)) / 3}
    for rank, rarity in enumerate(sorted(rarities, reverse=True)[:RAREST_WORDS]):
        features[f"rarest {rank}"] = rarity / 3
    return features


def _shape(word: str) -> tuple[str, float, int, int]:
    return word_kind(word), _commonness(word), min(len(word), LONGEST_WORD), min(count_syllables(word), 7)


def _shape_features(kind: str, frequency: float, length: int, syllables: int) -> dict[str, float]:
    return {
        kind: 1.0,
        f"{kind} rarity": (COMMONEST - frequency) / 3,
        f"{kind} length": length / 5,
        f"{kind} syllables": syllables / 2,
        f"{kind} band {int(2 * frequency)}": 1.0,
        f"{kind} syllables {min(syllables, 5)}": 1.0,
    }


def _spelling_features(word: str) -> dict[str, float]:
    return {f"={word}": 1.0, f"-{word[-2:]}": 0.5, f"-{word[-3:]}": 0.5, f"{word[:5]}-": 0.5}


def _commonness(word: str) -> float:
    if word.isalpha():
        return commonness(word)
    return min(map(commonness, word_parts(word)), default=COMMONEST)


def _rarity(word: str) -> float:
    return COMMONEST - _commonness(word) if word_kind(word) == "word" else 0.0


@lru_cache(maxsize=100_000)
def _word_share(word: str) -> tuple[float, float]:
    """What a word adds to a sentence's mean, and its `_rarity`."""
    kind, frequency, length, syllables = _shape(word)
    share = _shape_share(kind, frequency, length, syllables)
    if kind != "word":
        return share, 0.0
    spelling = _weigh(_spelling_features(word.lower()), bundled_model().sentence_weights)
    return share + spelling, COMMONEST - frequency


@lru_cache(maxsize=50_000)
def _shape_share(kind: str, frequency: float, length: int, syllables: int) -> float:
    return _weigh(_shape_features(kind, frequency, length, syllables), bundled_model().sentence_weights)


def _weigh(features: Mapping[str, float], weights: Mapping[str, float]) -> float:
    return sum([weights.get(name, 0.0) * value for name, value in features.items()])
