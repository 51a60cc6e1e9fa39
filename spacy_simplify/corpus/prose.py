"""Sentences of the `prose` corpus that no pair holds, in a part to learn from and a part to report on."""

import hashlib
import random
from collections.abc import Iterator
from itertools import zip_longest
from pathlib import Path

import srsly

from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.segments import find_words, sentence_spans

FEWEST_WORDS, MOST_WORDS = 12, 70
PARTS = ("train", "report")
REPORTED_SHARE = 5
"""One sentence in this many is kept for reports."""


def digest(text: str) -> str:
    """Names a sentence in a file of labels, which holds no text of the corpora."""
    return hashlib.sha256(text.encode()).hexdigest()[:12]


def part_of(sentence: str) -> str:
    return PARTS[int(digest(sentence), 16) % REPORTED_SHARE == 0]


def sentences_by_kind(assets: Path, part: str) -> dict[str, list[str]]:
    files = sorted((assets / "prose").glob("*/*.txt"))
    if not files:
        raise SimplifyError(
            f"{assets / 'prose'} holds no text. See assets/README.md for where it comes from."
        )
    seen = {row["source"] for row in srsly.read_jsonl(assets / "plain_pairs" / "pairs.jsonl")}
    kinds: dict[str, list[str]] = {}
    for path in files:
        for sentence in _sentences(path):
            if sentence not in seen and part_of(sentence) == part:
                seen.add(sentence)
                kinds.setdefault(path.parent.name, []).append(sentence)
    return kinds


def even_draw(assets: Path, part: str, seed: int) -> list[tuple[str, str]]:
    """Each kind and a sentence of it in turn, so that any first stretch of the list is an even draw."""
    columns = []
    for kind, sentences in sentences_by_kind(assets, part).items():
        random.Random(f"{seed} {kind}").shuffle(sentences)
        columns.append([(kind, sentence) for sentence in sentences])
    return [drawn for row in zip_longest(*columns) for drawn in row if drawn]


def _sentences(path: Path) -> Iterator[str]:
    for paragraph in path.read_text("utf-8").splitlines():
        for start, end in sentence_spans(paragraph):
            sentence = paragraph[start:end]
            is_whole = not sentence[0].islower() and sentence.rstrip("\"'”’)").endswith((".", "?", "!"))
            if is_whole and FEWEST_WORDS <= len(find_words(sentence)) <= MOST_WORDS:
                yield sentence
