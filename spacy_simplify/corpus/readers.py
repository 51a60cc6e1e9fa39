"""Readers for the public training corpora, as laid out under `assets/`."""

import gzip
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from spacy_simplify.corpus.cleaning import restore_text, restore_wikisplit

SENTENCE_END = re.compile(r"(?<=[a-z0-9)][.!?])\s+(?=[A-Z“\"])|(?<=[.!?][”\"])\s+(?=[A-Z“\"])|\n+")
ABBREVIATION = re.compile(r"\b(?:Mr|Mrs|Ms|Dr|St|Prof|Mt|Jr|No|vs|Gen|Lt|Col|Rev)\.$")


@dataclass(frozen=True)
class Pair:
    """A sentence and its simpler version, which may be several sentences."""

    source: str
    target: str


def read_kauchak(assets: Path) -> Iterator[Pair]:
    for part in ("valid", "test"):
        sources, targets = (_lines(assets / "kauchak" / f"{side}_{part}.txt") for side in ("src", "tgt"))
        for source, target in zip(sources, targets, strict=True):
            yield Pair(restore_text(source), restore_text(target))


def read_kauchak_medical(assets: Path) -> Iterator[Pair]:
    folder = assets / "kauchak_medical"
    sources, targets = (_lines(folder / f"{side}MedicalCorpora") for side in ("Normal", "Simple"))
    for source, target in zip(sources, targets, strict=True):
        yield Pair(restore_text(source.split("\t")[-1]), restore_text(target.split("\t")[-1]))


def read_wiki_medical(assets: Path) -> Iterator[Pair]:
    """The fully aligned files. The partly aligned one is too loose to learn rules from."""
    for name in ("expert", "automatic"):
        for line in _lines(assets / "wiki_medical" / f"{name}_fully_aligned.txt.gz"):
            source, target, *_ = line.split("\t")
            yield Pair(restore_text(source), restore_text(target))


def read_wikisplit(assets: Path) -> Iterator[Pair]:
    for name in ("tune", "validation"):
        for line in _lines(assets / "wikisplit" / f"{name}.tsv"):
            source, target = line.split("\t")
            yield Pair(restore_wikisplit(source), restore_wikisplit(target.replace(" <::::> ", " ")))


def read_onestop(assets: Path) -> Iterator[Pair]:
    """Pairs of whole articles: each level against each easier one."""
    for advanced in sorted((assets / "onestop" / "Adv-Txt").glob("*-adv.txt")):
        title = advanced.name.removesuffix("-adv.txt")
        paths = [assets / "onestop" / f"{level}-Txt" / f"{title}-{level.lower()}.txt" for level in LEVELS]
        texts = [read_article(path) for path in paths if path.exists()]
        for position, harder in enumerate(texts):
            for easier in texts[position + 1 :]:
                yield Pair(harder, easier)


def read_wikidoc(assets: Path) -> Iterator[Pair]:
    """Pairs of whole articles."""
    for part in ("valid", "test"):
        sides = (_lines(assets / "wikidoc" / f"wiki_doc.{part}.{side}") for side in ("complex", "simple"))
        for source, target in zip(*sides, strict=True):
            yield Pair(restore_text(source), restore_text(target))


def read_swipe(assets: Path) -> Iterator[Pair]:
    """Pairs of article openings. Only the two texts are read, never the editors' names."""
    for record in json.loads((assets / "swipe" / "swipe_val.json").read_text("utf-8")):
        yield Pair(record["r_content"], record["s_content"])


LEVELS = ("Adv", "Int", "Ele")
Reader = Callable[[Path], Iterator[Pair]]
SENTENCE_CORPORA: dict[str, Reader] = {
    "kauchak": read_kauchak,
    "kauchak_medical": read_kauchak_medical,
    "wiki_medical": read_wiki_medical,
    "wikisplit": read_wikisplit,
}
ARTICLE_CORPORA: dict[str, Reader] = {"onestop": read_onestop, "wikidoc": read_wikidoc, "swipe": read_swipe}


def split_sentences(text: str) -> list[str]:
    """Cut corpus text at full stops, without a parser."""
    sentences: list[str] = []
    for piece in filter(None, map(str.strip, SENTENCE_END.split(text))):
        if sentences and ABBREVIATION.search(sentences[-1]):
            sentences[-1] += " " + piece
        else:
            sentences.append(piece)
    return sentences


def _lines(path: Path) -> list[str]:
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return data.decode("utf-8-sig", errors="replace").removesuffix("\n").split("\n")


def read_article(path: Path) -> str:
    lines = [restore_text(line) for line in _lines(path)]
    return "\n".join(line for line in lines if line not in ("", "Advanced", "Intermediate", "Elementary"))
