"""The rules of the grammar, and how they match a phrase tree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.sentence import Sentence, Word

WHOLE = "="
EDGE = "^"
ANYTHING = "*"
ANAPHOR = "<subject>"
"""A second mention of the noun that the auxiliary sentence is about."""
COPULA = "<be>"
LEXICALISED_TAGS = ("CC", "IN", "TO", "WDT", "WP", "WP$", "WRB", "RB")
SHORTEST_PREDICATE = 3
Item = int | str
"""In a target: the number of a matched source node, a function word, `ANAPHOR` or `COPULA`."""


@dataclass(frozen=True)
class Pattern:
    """A source node. With `children` it is opened up, and one more variable takes its other children."""

    symbol: str
    children: tuple[Pattern, ...] = ()

    def __str__(self) -> str:
        return f"{self.symbol}[{' '.join(map(str, self.children))} ...]" if self.children else self.symbol


@dataclass(frozen=True)
class Source:
    """All the children of a `parent` node, if `left` is `WHOLE`.

    A grammar of format 1 has runs of children instead, which follow the child `left`.
    """

    parent: str
    left: str
    window: tuple[Pattern, ...]


@dataclass(frozen=True)
class SyntacticRule:
    """Rewrite the window as `main`. With `auxiliary`, also write a sentence of its own."""

    source: Source
    main: tuple[Item, ...]
    auxiliary: tuple[Item, ...] = ()
    auxiliary_first: bool = False

    @property
    def name(self) -> str:
        sentences = [" ".join(map(str, self.main)) or "-"]
        if self.auxiliary:
            sentences.insert(0 if self.auxiliary_first else 1, f"ST[{' '.join(map(str, self.auxiliary))}]")
        window = " ".join(map(str, self.source.window))
        context = "" if self.source.left == WHOLE else f"{self.source.left} _ "
        return f"qg:{self.source.parent}({context}{window})>{' + '.join(sentences)}"


@dataclass(frozen=True)
class LexicalRule:
    """With a `word_class` of VB or NN, the first verb or last noun of each side is a lemma."""

    source: tuple[str, ...]
    target: tuple[str, ...]
    word_class: str

    @property
    def name(self) -> str:
        return f"qg:{' '.join(self.source)}>{' '.join(self.target)}"

    @property
    def head(self) -> int:
        return -1 if self.word_class == "NN" else 0

    def matches(self, words: Sequence[Word]) -> bool:
        if len(words) != len(self.source) or not words[self.head].tag.startswith(self.word_class):
            return False
        return lexical_key(words, self.word_class) == self.source and not any(word.is_name for word in words)


def lexical_key(words: Sequence[Word], word_class: str) -> tuple[str, ...]:
    key = [word.lower for word in words]
    if word_class in ("VB", "NN"):
        head = -1 if word_class == "NN" else 0
        key[head] = words[head].lemma
    return tuple(key)


def symbol(node: Phrase, sentence: Sentence) -> str:
    """A node's label, with the function word or verb form that decides what can be done with it."""
    head = node.head
    if not node.children:
        if head.is_punct:
            return head.text
        return f"{head.tag}:{head.lower}" if head.tag in LEXICALISED_TAGS else head.tag
    opener = sentence.words[node.first]
    if node.label == "WHNP" and head.dep not in clauses.SUBJECTS:
        return f"WHNP:{opener.lower}:object"
    if node.label == "NP" and head.dep == "appos" and (head.is_name or head.tag == "CD"):
        return f"NP:{head.tag}"
    if node.label in ("PP", "SBAR", "WHNP", "WHADVP") and opener.tag in LEXICALISED_TAGS:
        return f"{node.label}:{opener.lower}"
    if node.label == "ADVP" and node.first == node.last:
        return f"ADVP:{head.lower}"
    if node.label in ("S", "VP") and head.dep in ("acl", "advcl", "xcomp") and not clauses.finite_word(head):
        return f"{node.label}:{head.tag}"
    if node.label == "VP" and node.last - node.first < SHORTEST_PREDICATE - 1:
        return "VP:short"
    if node.label == "VP" and not is_finite(node, sentence):
        return "VP:perfect" if head.tag == "VBN" and not clauses.is_passive(head) else f"VP:{head.tag}"
    return node.label


def is_finite(node: Phrase, sentence: Sentence) -> bool:
    """Whether the tense is inside a phrase: "was [built and sold]" has it outside."""
    verb = next((word for word in sentence.words[node.first : node.last + 1] if word.is_verb), None)
    return verb is not None and verb.tag in clauses.FINITE_TAGS


def match(
    patterns: Sequence[Pattern], nodes: Sequence[Phrase], symbols: dict[Phrase, str]
) -> list[list[Phrase]] | None:
    """The nodes that each variable stands for, if the patterns match the first of `nodes`."""
    if len(nodes) < len(patterns):
        return None
    bound: list[list[Phrase]] = []
    for pattern, node in zip(patterns, nodes, strict=False):
        if pattern.symbol != symbols[node]:
            return None
        if not pattern.children:
            bound.append([node])
        elif (inner := match(pattern.children, node.children, symbols)) is not None:
            bound += [*inner, node.children[len(pattern.children) :]]
        else:
            return None
    return bound
