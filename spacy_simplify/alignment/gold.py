"""Text pairs whose links people have marked, and link F1 against them."""

import ast
import csv
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from spacy_simplify.alignment.links import Link, index_pairs
from spacy_simplify.alignment.text import Text, Tokenizer

JOIN = re.compile(r"(?<=[^A-Z][.!?])\s+(?=[A-Z0-9\"(])|(?<=[.!?][\")])\s+(?=[A-Z0-9\"(])")


@dataclass(frozen=True)
class GoldPair:
    source: Text
    target: Text
    pairs: frozenset[tuple[int, int]]


@dataclass(frozen=True)
class LinkScore:
    """Percentages, over all the (source, target) pairs of sentences in a corpus."""

    precision: float
    recall: float
    f1: float


def score_links(gold: Sequence[GoldPair], found: Iterable[Iterable[Link]]) -> LinkScore:
    predicted = [index_pairs(links) for links in found]
    right = 100 * sum(len(pair.pairs & guess) for pair, guess in zip(gold, predicted, strict=True))
    guessed, wanted = sum(map(len, predicted)), sum(len(pair.pairs) for pair in gold)
    return LinkScore(right / max(1, guessed), right / max(1, wanted), 2 * right / max(1, guessed + wanted))


def read_wiki_manual(assets: Path, tokenizer: Tokenizer) -> list[GoldPair]:
    articles: dict[str, list[dict[str, str]]] = defaultdict(list)
    for row in _rows(assets / "wiki_manual" / "wiki-manual-dev+revised.csv", delimiter=";"):
        articles[row["doc_title"]].append(row)
    gold = []
    for rows in articles.values():
        sides: tuple[dict[tuple[int, ...], str], ...] = ({}, {})
        pairs = []
        for row in rows:
            places = [
                [tuple(map(int, name.split("-")[2:])) for name in names]
                for names in ast.literal_eval(row["alignment"])
            ]
            for side, keys, text in zip(sides, places, (row["reg_sent"], row["sim_sent"]), strict=True):
                side.update(zip(keys, _unjoin(text.strip(), len(keys)), strict=True))
            pairs += [(source, target) for source in places[0] for target in places[1]]
        gold.append(_gold_pair(sides[0], sides[1], pairs, tokenizer))
    return gold


def read_porsimples(assets: Path, tokenizer: Tokenizer) -> list[GoldPair]:
    """Each original against its natural simplification, and that against the strong one."""
    texts: dict[str, dict[tuple[int, ...], str]] = defaultdict(dict)
    places = {}
    for row in _rows(assets / "porsimples" / "porsimples_sentences.tsv", quoting=csv.QUOTE_NONE):
        place = places[row["sentence_id"]] = (int(row["paragraph"]), int(row["sentence_id"]))
        texts[row["text_id"]][place] = row["sentence_text"]
    pairs = defaultdict(list)
    for row in _rows(assets / "porsimples" / "porsimples_aligns.tsv"):
        if not {row["sentence_id_from"], row["sentence_id_to"]} <= places.keys():
            continue  # Two links name a sentence that the corpus lacks.
        link = places[row["sentence_id_from"]], places[row["sentence_id_to"]]
        pairs[row["text_id_from"], row["text_id_to"]].append(link)
    return [_gold_pair(texts[hard], texts[easy], links, tokenizer) for (hard, easy), links in pairs.items()]


def _rows(path: Path, delimiter: str = "\t", quoting: int = csv.QUOTE_MINIMAL) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=delimiter, quoting=quoting))  # type: ignore[call-overload]


def _unjoin(text: str, count: int) -> list[str]:
    """The `count` sentences that a row has joined."""
    if count < 2:
        return [text] * count
    pieces = JOIN.split(text, maxsplit=count - 1)
    if len(pieces) < count:
        pieces = re.split(r"(?<=[.!?:;])\s+", text, maxsplit=count - 1)
    return pieces


def _gold_pair(
    source: dict[tuple[int, ...], str],
    target: dict[tuple[int, ...], str],
    pairs: Iterable[tuple[tuple[int, ...], tuple[int, ...]]],
    tokenizer: Tokenizer,
) -> GoldPair:
    """Sentences are keyed by paragraph and by a number that orders them within it."""
    texts, indices = [], []
    for side in (source, target):
        places = sorted(side)
        indices.append({place: index for index, place in enumerate(places)})
        texts.append(Text.from_sentences(map(side.__getitem__, places), tokenizer, [p[0] for p in places]))
    return GoldPair(
        texts[0], texts[1], frozenset((indices[0][hard], indices[1][easy]) for hard, easy in pairs)
    )
