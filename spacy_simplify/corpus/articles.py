"""From a pair of articles to the sentence pairs that are safe to learn from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from spacy_simplify.alignment.crf import CrfAligner, bundled_weights
from spacy_simplify.alignment.links import Link
from spacy_simplify.alignment.terms import stems
from spacy_simplify.alignment.text import Text, Tokenizer
from spacy_simplify.corpus.readers import split_sentences

MIN_SCORE = 0.9
MIN_WORDS, MAX_WORDS = 4, 80
MIN_FROM_SOURCE, MAX_NEW_RUN = 0.55, 5
MIN_LENGTH_RATIO, MAX_LENGTH_RATIO = 0.35, 1.6
# A few of Wikipedia's lists are longer, but none of its prose.
MAX_SENTENCES = 3000
# "George III. She" ends a sentence, though a full stop after a capital mostly marks an initial.
AFTER_CAPITALS = re.compile(r"(?<=[A-Z]\.) (?=(?:He|She|It|Its|They|The|This|There|His|Her|In) )")


@dataclass(frozen=True)
class ScoredPair:
    source: str
    target: str
    score: float


def article_text(article: str, tokenizer: Tokenizer) -> Text:
    """An English article with one paragraph to a line."""
    numbered = [
        (number, sentence)
        for number, line in enumerate(article.splitlines())
        for sentence in split_sentences(AFTER_CAPITALS.sub("\n", line))
    ][:MAX_SENTENCES]
    return Text.from_sentences([text for _, text in numbered], tokenizer, [number for number, _ in numbered])


def confident_pairs(source: Text, target: Text) -> Iterator[ScoredPair]:
    """One source sentence each, with the one or more sentences that rewrite it. Unchanged ones are kept."""
    if not source or not target:
        return
    for link in CrfAligner(bundled_weights()).align(source, target):
        if link.score >= MIN_SCORE and _is_rewrite(link, source, target):
            yield ScoredPair(source.join(link.source), target.join(link.target), link.score)


def _is_rewrite(link: Link, source: Text, target: Text) -> bool:
    """A right link can still teach nothing: a merge, a heading, or a sentence that adds its own facts."""
    if len(link.source) > 1 or link.target[-1] - link.target[0] >= len(link.target):
        return False
    before = stems(source.words[link.source[0]])
    after = [stem for index in link.target for stem in stems(target.words[index])]
    kept = list(map(set(before).__contains__, after))
    sentences = [source.sentences[link.source[0]], *(target.sentences[index] for index in link.target)]
    return (
        MIN_WORDS <= len(before) <= MAX_WORDS
        and len(after) >= MIN_WORDS
        and MIN_LENGTH_RATIO <= len(after) / len(before) <= MAX_LENGTH_RATIO
        and sum(kept) >= MIN_FROM_SOURCE * len(after)
        and all(old or len(list(run)) <= MAX_NEW_RUN for old, run in groupby(kept))
        and all(sentence.rstrip("\"'”’)").endswith((".", "!", "?")) for sentence in sentences)
    )
