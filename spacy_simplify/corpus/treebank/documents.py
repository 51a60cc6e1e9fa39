"""Turn converted sentences into Docs that look like the text users bring."""

import random
from collections.abc import Iterator, Sequence
from pathlib import Path

from spacy.tokens import Doc
from spacy.vocab import Vocab

from spacy_simplify.corpus.treebank.conversion import convert_craft, convert_universal
from spacy_simplify.corpus.treebank.words import Word, read_conllu

Sentence = list[Word]
CURLY = {("``", '"'): "“", ("''", '"'): "”", ("``", "'"): "‘", ("''", "'"): "’"}


def read_converted(path: Path, *, craft: bool = False) -> list[Sentence]:
    """Read one CoNLL-U file and convert all of its sentences."""
    sentences = list(read_conllu(path))
    for sentence in sentences:
        (convert_craft if craft else convert_universal)(sentence)
    return sentences


def make_doc(
    vocab: Vocab, sentences: Sequence[Sentence], *, curly: bool = False, wrap: int = 0, gap: str = ""
) -> Doc:
    """Join sentences into one annotated Doc.

    `curly` sets typographic quotes and dashes, `wrap` breaks lines at that width, and `gap` is
    white space put between sentences. A sentence with no final mark always ends its line.
    """
    rows: list[tuple[str, bool, str, Word, str]] = []
    position: dict[Word, int] = {}
    column = 0
    for sentence in sentences:
        for word in sentence:
            form = _typeset(word) if curly else word.form
            column += len(form) + 1
            spaced, blank = word.space_after, ""
            if word is sentence[-1]:
                spaced = True
                if sentence is not sentences[-1]:
                    blank = gap or ("" if word.tag in (".", "''") else "\n")
            if not blank and spaced and wrap and column > wrap:
                blank = "\n"
            position[word] = len(rows)
            rows.append((form, spaced and not blank, word.tag, word.head or word, word.label))
            if blank:
                rows.append((blank, False, "_SP", word, "dep"))
                column = 0
    forms, spaces, tags, governors, labels = map(list, zip(*rows, strict=True))
    heads = [position[governor] for governor in governors]
    return Doc(vocab, words=forms, spaces=spaces, tags=tags, heads=heads, deps=labels)


def varied_docs(vocab: Vocab, sentences: Sequence[Sentence], chance: random.Random) -> Iterator[Doc]:
    """Cut a file into short Docs, each with a typography drawn at random."""
    start = 0
    while start < len(sentences):
        end = start + chance.choice((1, 2, 3, 4, 5, 6))
        yield make_doc(
            vocab,
            sentences[start:end],
            curly=chance.random() < 0.3,
            wrap=chance.randint(55, 90) if chance.random() < 0.15 else 0,
            gap=chance.choice(("", "", "", "", "", "\n", "\n\n")),
        )
        start = end


def _typeset(word: Word) -> str:
    if word.tag in (":", ",") and word.form in ("-", "--"):
        return "–" if word.space_after and word.form == "-" else "—"
    return CURLY.get((word.tag, word.form), word.form.replace("'", "’"))
