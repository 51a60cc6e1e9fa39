"""A word of a parsed sentence."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field


@dataclass(eq=False, slots=True)
class Word:
    """A token other than white space.

    `first` and `last` are the indices that its phrase spans. Punctuation has no head and is no
    word's child: where a mark stands says more than where a parser hangs it.
    """

    index: int
    text: str
    lower: str
    lemma: str
    tag: str
    dep: str
    start: int
    end: int
    is_punct: bool
    first: int
    last: int
    head: Word | None = field(default=None, repr=False)
    children: list[Word] = field(default_factory=list, repr=False)

    @property
    def is_verb(self) -> bool:
        return self.tag.startswith("VB") or self.tag == "MD"

    @property
    def is_noun(self) -> bool:
        return self.tag.startswith("NN")

    @property
    def is_name(self) -> bool:
        return self.tag.startswith("NNP")

    def dependents(self, *deps: str) -> list[Word]:
        return [child for child in self.children if child.dep in deps]

    def dependent(self, *deps: str) -> Word | None:
        for child in self.children:
            if child.dep in deps:
                return child
        return None

    def ancestors(self) -> Iterator[Word]:
        word = self.head
        while word is not None:
            yield word
            word = word.head

    def subtree(self) -> list[Word]:
        """This word and all below it, heads before their dependents."""
        words = [self]
        for word in words:
            words.extend(word.children)
        return words
