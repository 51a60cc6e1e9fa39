"""What a system did to the text, whatever the references say."""

import re
from collections.abc import Sequence

import numpy as np

from spacy_simplify.evaluation.metric import Metric
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.scores import COUNTS, SCORES, Readability, score_text

PENN_BRACKET = re.compile(r"-([LR])[RSC]B-", re.IGNORECASE)
SPACES_AND_QUOTES = re.compile(r"""[\s"'`“”‘’]+""")


class ChangeMetric(Metric):
    """The percentages of sentences left alone, cut into more sentences, and given fewer words."""

    names = ("unchanged", "split", "shortened")

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        source, output = _with_brackets(source), _with_brackets(output)
        if self._letters(source) == self._letters(output):
            return 1, 0, 0, 1
        before, after = count_text(source), count_text(output)
        return 0, after.sentences > before.sentences, after.words < before.words, 1

    def scores(self, totals: np.ndarray) -> Sequence[float]:
        return (100 * totals[:-1] / totals[-1]).tolist()

    def _letters(self, text: str) -> str:
        """What a tokeniser leaves as it was."""
        return SPACES_AND_QUOTES.sub("", text.lower() if self.lowercase else text)


class ReadabilityMetric(Metric):
    """The scores of all the outputs as one text, each output a paragraph."""

    names = tuple(name for name in SCORES if name not in ("parse_depth", "cefr_level"))

    def statistics(self, source: str, output: str, rewrites: Sequence[str]) -> Sequence[float]:
        return list(score_text(_with_brackets(output)).counts().values())

    def scores(self, totals: np.ndarray) -> Sequence[float | None]:
        readability = Readability(**dict(zip(COUNTS, totals.tolist(), strict=True)))
        return [getattr(readability, name) for name in self.names]


def _with_brackets(text: str) -> str:
    """Tokenised test sets write -LRB-, which would be counted as a word."""
    return PENN_BRACKET.sub(lambda match: "(" if match[1] in "Ll" else ")", text)
