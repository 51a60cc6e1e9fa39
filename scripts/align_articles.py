"""Align the training corpora that come as whole articles, and write their confident sentence pairs."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import spacy
import srsly
import typer

from spacy_simplify.corpus.articles import ScoredPair, article_text, confident_pairs
from spacy_simplify.corpus.cleaning import is_damaged
from spacy_simplify.corpus.readers import ARTICLE_CORPORA, Pair

LOST_MARKS = re.compile("[‘’“”–—£€]")
BARE_CONTRACTION = re.compile(
    r"\b(?:(?:do|does|did|is|was|were|are|has|have|could|would|ca|wo)nt|theyre|Im|Ive)\b"
)


def lost_punctuation(pair: ScoredPair, article: Pair) -> bool:
    """Whether one side has a mark that the other side's whole file has lost.

    Many of OneStop's intermediate files have no apostrophes, quotes or dashes, and "don’t" -> "dont" must
    not be learned as a substitution.
    """
    sides = ((pair.source, article.target), (pair.target, article.source))
    if BARE_CONTRACTION.search(f"{pair.source} {pair.target}"):
        return True
    return any(LOST_MARKS.search(sentence) and not LOST_MARKS.search(other) for sentence, other in sides)


def aligned_rows(assets: Path) -> Iterator[dict[str, object]]:
    tokenizer, seen = spacy.blank("en").tokenizer, set()
    for corpus, read in ARTICLE_CORPORA.items():
        for article in read(assets):
            texts = (article_text(text, tokenizer) for text in (article.source, article.target))
            for pair in confident_pairs(*texts):
                key = (pair.source, pair.target)
                stripped = corpus == "onestop" and lost_punctuation(pair, article)
                if key not in seen and not stripped and not any(map(is_damaged, key)):
                    seen.add(key)
                    yield vars(pair) | {"corpus": corpus}


def main(assets: Path, output: Path) -> None:
    rows = list(aligned_rows(assets))
    output.parent.mkdir(parents=True, exist_ok=True)
    srsly.write_jsonl(output, rows)
    changed = Counter(row["corpus"] for row in rows if row["source"] != row["target"])
    for corpus, count in Counter(row["corpus"] for row in rows).items():
        print(f"{corpus}: {count} pairs, {changed[corpus]} of them changed")


if __name__ == "__main__":
    typer.run(main)
