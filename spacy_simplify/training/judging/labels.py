"""Sheets of proposals to label, and the file of labels. That holds digests, and no text of the corpora."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from spacy_simplify.corpus.prose import digest
from spacy_simplify.grammar.bundled import bundled_grammar
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.protection import Protection
from spacy_simplify.selection.screening import Case, screen
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.task import Task
from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.candidate import OPERATIONS
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.revisions import MOVED
from spacy_simplify.syntax.sentence import Sentence

Key = tuple[str, str]
CONTEXT = 110
"""How many characters a sheet shows on each side of a swap."""


def open_proposals(
    sentence: Sentence, operations: Iterable[str] = OPERATIONS, engine: Engine | None = None
) -> list[Wording]:
    """What the bundled rules, or another engine, would put before a judge."""
    alone = Sentence(sentence.text, 0, sentence.words, sentence.root)
    task = Task(alone, tuple(operations), Protection(alone.text).ranges(alone))
    case = Case(task, list((engine or bundled_grammar()).propose(task)))
    screen(case, Settings(), (), 0)
    return case.open


def key_of(wording: Wording) -> Key:
    """A label lapses when its rule comes to word the sentence otherwise."""
    return digest(wording.sentence.text), digest(wording.text)[:6]


def shown(wording: Wording) -> str:
    """The source with its edits in line, or both texts where something moves."""
    text = wording.sentence.text
    if any(
        run.origin == MOVED and " " in run.text for patch in wording.revision.patches for run in patch.runs
    ):
        return f"{text}\n   REWRITE: {wording.text}"
    edits, marked, position = compose(text, [wording.revision]), "", 0
    for edit in edits:
        marked += (
            f"{text[position : edit.start_char]}⟦{text[edit.start_char : edit.end_char]}→{edit.replacement}⟧"
        )
        position = edit.end_char
    marked += text[position:]
    if wording.change.kind != "substitute" or not edits:
        return marked
    start, end = max(marked.index("⟦") - CONTEXT, 0), marked.rindex("⟧") + CONTEXT
    return "…" * (start > 0) + marked[start:end] + "…" * (end < len(marked))


def write_sheet(path: Path, proposals: Iterable[Wording]) -> None:
    """A labeller answers with lines such as `17 G` in the file of the same name that ends in `.labels`."""
    rows = list(enumerate(proposals, 1))
    path.write_text("".join(f"{number}. {shown(wording)}\n" for number, wording in rows), "utf-8")
    path.with_suffix(".keys").write_text("".join("\t".join(key_of(wording)) + "\n" for _, wording in rows))


def answers(sheet: Path) -> Iterator[tuple[Key, str]]:
    keys = sheet.with_suffix(".keys").read_text().splitlines()
    for number, label in re.findall(r"\b(\d+) ?([GCB])\b", sheet.with_suffix(".labels").read_text("utf-8")):
        sentence, rewrite = keys[int(number) - 1].split("\t")
        yield (sentence, rewrite), label


def read_labels(path: Path) -> dict[Key, str]:
    rows = (line.split("\t") for line in path.read_text().splitlines())
    return {(sentence, rewrite): label for sentence, rewrite, label in rows}


def write_labels(path: Path, labels: dict[Key, str]) -> None:
    path.write_text("".join(f"{key[0]}\t{key[1]}\t{label}\n" for key, label in sorted(labels.items())))
