"""A treebank sentence as a mutable dependency tree."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

import conllu


@dataclass(eq=False)
class Word:
    """One token. `relation` is the treebank's label, `label` the converted one."""

    index: int
    form: str
    lemma: str
    pos: str
    tag: str
    relation: str
    space_after: bool
    head: Word | None = field(default=None, repr=False)
    label: str = ""
    children: list[Word] = field(default_factory=list, repr=False)

    @property
    def lower(self) -> str:
        return self.form.lower()

    def attach(self, head: Word | None, label: str | None = None) -> None:
        """Hang this word from `head`, optionally fixing its converted label."""
        if self.head is not None:
            self.head.children.remove(self)
        self.head = head
        if head is not None:
            head.children.append(self)
            head.children.sort(key=lambda word: word.index)
        if label is not None:
            self.label = label

    def replace(self, old: Word, label: str) -> None:
        """Take the place and the role of `old`, which becomes a dependent with `label`."""
        self.attach(old.head)
        self.relation, self.label = old.relation, old.label
        old.relation = ""
        old.attach(self, label)

    def dependents(self, *relations: str) -> list[Word]:
        return [child for child in self.children if child.relation in relations]

    def ancestors(self) -> Iterator[Word]:
        """This word, then each head up to the root."""
        word: Word | None = self
        while word is not None:
            yield word
            word = word.head

    def subtree(self) -> Iterator[Word]:
        yield self
        for child in self.children:
            yield from child.subtree()


def read_conllu(path: Path) -> Iterator[list[Word]]:
    """Yield the sentences of a CoNLL-U file, skipping any that is not a single tree."""
    with path.open(encoding="utf-8") as stream:
        for rows in conllu.parse_incr(stream):
            words: list[Word] = []
            heads: list[int] = []
            contraction: range = range(0)
            spaced_contraction = True
            for row in rows:
                spaced = (row["misc"] or {}).get("SpaceAfter") != "No"
                if isinstance(row["id"], tuple):
                    if row["id"][1] == "-":
                        contraction = range(row["id"][0], row["id"][2] + 1)
                        spaced_contraction = spaced
                    continue
                if row["id"] in contraction:
                    spaced = row["id"] == contraction[-1] and spaced_contraction
                tag = row["xpos"] or "XX"
                words.append(
                    Word(len(words), row["form"], row["lemma"], row["upos"], tag, row["deprel"], spaced)
                )
                heads.append(row["head"])
            if heads.count(0) != 1 or None in heads:
                continue
            for word, head in zip(words, heads, strict=True):
                word.attach(words[head - 1] if head else None)
            if len(list(words[heads.index(0)].subtree())) == len(words):
                yield words
