"""A smoothed trigram model of simple English, on lower-cased tokens."""

import re
from array import array
from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from spacy_simplify import storage
from spacy_simplify.errors import ModelError

KIND, FORMAT_VERSION = "trigram model", 1
BUNDLED = storage.DATA / "trigrams.msgpack.gz"
START, END, UNKNOWN = "<s>", "</s>", "<unk>"
START_ID, END_ID, UNKNOWN_ID = 0, 1, 2
SCALE = 100
"""A cost is a negative natural logarithm, stored as a whole number of hundredths."""
TOKEN = re.compile(
    r"(?:[a-z]\.){2,}|\d+(?:[.,:]\d+)+|[^\W_]++(?!'t\b)|[^\W_]+?(?=n't\b)|n't\b|'(?:s|re|ve|ll|d|m)\b|[^\W_]+|\S"
)
VARIANTS = str.maketrans("123456789’‘“”", "000000000''\"\"")
# A trie in flat arrays, which load at once where a dictionary of the same n-grams takes seconds. The
# bigrams that begin with one word lie together, in order of their last word; so do the trigrams that begin
# with one bigram. A `fanout` says how many there are.
TABLES = (
    "unigram_cost",
    "unigram_backoff",
    "unigram_fanout",
    "bigram_word",
    "bigram_cost",
    "bigram_backoff",
    "bigram_fanout",
    "trigram_word",
    "trigram_cost",
)


def tokenize(text: str) -> list[str]:
    """Lower-cased tokens, cut much as spaCy cuts them: "Don't go." gives do, n't, go and the full stop."""
    return TOKEN.findall(text.lower().replace("’", "'"))


def word_class(token: str) -> str:
    """The form in which the model knows a token: digits are zeros, and quotation marks are straight."""
    return token.translate(VARIANTS)


class TrigramModel:
    """Interpolated Kneser-Ney probabilities, as natural logarithms. `kneser_ney.train` makes one.

    Every word has a probability: one that is not in the vocabulary is as likely as a word seen once.
    """

    def __init__(self, words: Sequence[str], tables: Mapping[str, np.ndarray], unknown_cost: int) -> None:
        self._ids = {word: number for number, word in enumerate(words)}
        self._tables = {name: array("H", tables[name].astype(np.uint16).tobytes()) for name in TABLES}
        self._unknown_cost = unknown_cost
        self._unigram_cost, self._unigram_backoff = self._arrays("unigram", "cost", "backoff")
        self._bigram_word, self._bigram_cost = self._arrays("bigram", "word", "cost")
        self._bigram_backoff = self._tables["bigram_backoff"]
        self._trigram_word, self._trigram_cost = self._arrays("trigram", "word", "cost")
        self._bigram_start = _starts(tables["unigram_fanout"])
        self._trigram_start = _starts(tables["bigram_fanout"])

    def __contains__(self, word: str) -> bool:
        return self._id(word) != UNKNOWN_ID

    def log_probability(self, word: str, previous_two: Sequence[str] = (START, START)) -> float:
        """ln P(word | the last two of `previous_two`). Pad a sentence with `START`; `END` closes it.

        A shorter history gives the bigram or the unigram estimate.
        """
        if not previous_two:
            number = self._id(word)
            return -(self._unigram_cost[number] + self._unknown_cost * (number == UNKNOWN_ID)) / SCALE
        last = self._id(previous_two[-1])
        context = self._bigram(self._id(previous_two[-2]), last) if len(previous_two) > 1 else -1
        return -self._cost((self._id(word),), last, context) / SCALE

    def score(self, words: Iterable[str]) -> float:
        """ln P(sentence), its end included: the sum of len(words) + 1 terms."""
        known = self._ids.get
        numbers = [known(word) or self._id(word) for word in words]
        return -self._cost([*numbers, END_ID], START_ID, -1) / SCALE

    def _id(self, word: str) -> int:
        number = self._ids.get(word)
        return self._ids.get(word_class(word), UNKNOWN_ID) if number is None else number

    def _bigram(self, first: int, second: int) -> int:
        """A bigram's place in the tables, or -1."""
        end = self._bigram_start[first + 1]
        place = bisect_left(self._bigram_word, second, self._bigram_start[first], end)
        return place if place < end and self._bigram_word[place] == second else -1

    def _cost(self, numbers: Sequence[int], last: int, context: int) -> int:
        """The cost of words that follow the word `last`, which ends the bigram `context`."""
        total = self._unknown_cost * numbers.count(UNKNOWN_ID)
        starts, words = self._trigram_start, self._trigram_word
        bigram_starts, bigram_words = self._bigram_start, self._bigram_word
        for number in numbers:
            # `_bigram`, written out because the scorer and the decoders spend their time in this loop.
            end = bigram_starts[last + 1]
            bigram = bisect_left(bigram_words, number, bigram_starts[last], end)
            if bigram == end or bigram_words[bigram] != number:
                bigram = -1
            if context >= 0:
                end = starts[context + 1]
                place = bisect_left(words, number, starts[context], end)
                if place < end and words[place] == number:
                    total += self._trigram_cost[place]
                    last, context = number, bigram
                    continue
                total += self._bigram_backoff[context]
            if bigram >= 0:
                total += self._bigram_cost[bigram]
            else:
                total += self._unigram_backoff[last] + self._unigram_cost[number]
            last, context = number, bigram
        return total

    def _arrays(self, order: str, *names: str) -> list["array[int]"]:
        return [self._tables[f"{order}_{name}"] for name in names]

    def to_bytes(self) -> bytes:
        tables = {name: np.asarray(table, dtype="<u2").tobytes() for name, table in self._tables.items()}
        content = {"words": list(self._ids), "unknown_cost": self._unknown_cost, "tables": tables}
        return storage.pack(KIND, FORMAT_VERSION, content)

    @classmethod
    def from_bytes(cls, data: bytes, *, name: str = "The trigram model") -> "TrigramModel":
        record: dict[str, Any] = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        try:
            tables = {table: np.frombuffer(record["tables"][table], dtype="<u2") for table in TABLES}
            return cls(record["words"], tables, record["unknown_cost"])
        except (KeyError, TypeError, ValueError) as error:
            raise ModelError(f"{name} is damaged. Restore it from a copy, or train it again.") from error

    @classmethod
    def from_disk(cls, path: Path) -> "TrigramModel":
        return cls.from_bytes(storage.read_bytes(path), name=str(path))


def _starts(fanout: np.ndarray) -> "array[int]":
    return array("I", np.concatenate([[0], np.cumsum(fanout, dtype=np.int64)]).astype(np.uintc).tobytes())


@cache
def bundled_model() -> TrigramModel:
    """The model trained on the simple side of the training corpora."""
    return TrigramModel.from_disk(BUNDLED)
