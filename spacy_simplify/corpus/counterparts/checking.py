"""Score links against a file of the right ones, such as a corrected output of `align`."""

import re
from collections.abc import Sequence
from itertools import product
from pathlib import Path

from spacy_simplify.alignment.gold import GoldPair, LinkScore, score_links
from spacy_simplify.alignment.text import Text
from spacy_simplify.corpus.counterparts.aligning import AlignedDocument
from spacy_simplify.documents.formats import tables
from spacy_simplify.documents.formats.decoding import TextFile
from spacy_simplify.documents.formats.json_lines import JsonLines
from spacy_simplify.documents.formats.rows import Row, find_name
from spacy_simplify.errors import SimplifyError

POSITIONS = re.compile(r"\[?[\s,;]*(\d{1,9}([\s,;]+\d{1,9})*\s*)?\]?")


def score_against(path: Path, documents: Sequence[AlignedDocument]) -> tuple[LinkScore, int]:
    """The score of the documents that the file names, and their number."""
    known = {document.name: document for document in documents}
    wanted: dict[str, set[tuple[int, int]]] = {}
    file = TextFile(path)
    reader = (
        tables.Table(file, ["document"]) if path.suffix.lower() in tables.SUFFIXES else JsonLines(file, [])
    )
    for row in reader.rows():
        place = f"{path}, line {row.line}"
        if row.problem:
            raise SimplifyError(f"{place} {row.problem}.")
        if not row.fields:
            continue
        name = _value(row, "document") or (documents[0].name if len(documents) == 1 else "")
        if name not in known:
            raise SimplifyError(
                f"{place} is for the document {name!r}, which was not aligned. Correct the name."
            )
        sides = (_positions(row, side, getattr(known[name], side), place) for side in ("source", "target"))
        wanted.setdefault(name, set()).update((hard, easy) for hard, easy in product(*sides))
    if not wanted:
        raise SimplifyError(f"{path} holds no links. Give rows such as align writes.")
    gold = [GoldPair(known[name].source, known[name].target, frozenset(own)) for name, own in wanted.items()]
    return score_links(gold, [known[name].links for name in wanted]), len(gold)


def _value(row: Row, name: str) -> str:
    value = row.fields.get(find_name(name, row.fields) or name)
    return "" if value is None else tables.unescape_cell(str(value)).strip()


def _positions(row: Row, side: str, text: Text, place: str) -> list[int]:
    """From the row's positions; where it has none, from its words."""
    if given := _value(row, f"{side}_sentences"):
        numbers = list(map(int, re.findall(r"\d+", given))) if POSITIONS.fullmatch(given) else [len(text)]
        if max(numbers, default=-1) >= len(text):
            raise SimplifyError(
                f"{place} has {given[:30]} as {side}_sentences. Give numbers from 0 to {len(text) - 1}."
            )
        return numbers
    rest, found = "".join(_value(row, side).split()), []
    letters = ["".join(sentence.split()) for sentence in text.sentences]
    while starting := [index for index, own in enumerate(letters) if own and rest.startswith(own)]:
        found.append(max(starting, key=lambda index: len(letters[index])))
        rest = rest.removeprefix(letters[found[-1]])
    if rest or not found:
        raise SimplifyError(
            f"{place} has no {side}_sentences, and its {side} is not whole sentences of the document. "
            "Give either."
        )
    return found
