"""A learned grammar: rules with their counts, indexed for matching, and its file format."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import product
from typing import Any, TypeVar

from spacy_simplify import storage
from spacy_simplify.engines.qg.rules import (
    ANYTHING,
    EDGE,
    WHOLE,
    LexicalRule,
    Pattern,
    Source,
    SyntacticRule,
    match,
)
from spacy_simplify.errors import ModelError
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.sentence import Sentence, Word

KIND, FORMAT_VERSION = "quasi-synchronous grammar", 2
FILE_NAME = "qg.msgpack.gz"
VOUCHED_RATE = 1 / 3
"""Nothing judges a user's rule, so their pairs must have taken this share of its chances."""
Rule = TypeVar("Rule")


@dataclass(frozen=True)
class Count:
    applied: int
    seen: int
    """How often the rule's source side occurred, whatever the editor did with it."""


@dataclass(frozen=True)
class Grammar:
    syntactic: dict[SyntacticRule, Count]
    lexical: dict[LexicalRule, Count]
    vouched: bool = True
    """Whether a user trained it, so that no judge vetoes its changes."""

    def pruned(self, syntactic: float = VOUCHED_RATE, lexical: float = VOUCHED_RATE) -> Grammar:
        """Only the rules that editors applied in at least these shares of their chances."""
        return Grammar(_usual(self.syntactic, syntactic), _usual(self.lexical, lexical), self.vouched)

    @cached_property
    def _windows(self) -> dict[tuple[str, str, str], dict[Source, list[SyntacticRule]]]:
        index: dict[tuple[str, str, str], dict[Source, list[SyntacticRule]]] = defaultdict(dict)
        for rule in self.syntactic:
            source = rule.source
            index[source.parent, source.left, source.window[0].symbol].setdefault(source, []).append(rule)
        return dict(index)

    @cached_property
    def _phrases(self) -> dict[tuple[str, ...], list[LexicalRule]]:
        """Lexical rules by their first two words, or their only one."""
        index = defaultdict(list)
        for rule in self.lexical:
            index[rule.source[:2]].append(rule)
        return dict(index)

    def syntactic_matches(
        self, node: Phrase, position: int, symbols: dict[Phrase, str]
    ) -> Iterator[tuple[list[SyntacticRule], list[list[Phrase]]]]:
        """The rules whose window starts at one child of a node, by source side, with their variables."""
        left = symbols[node.children[position - 1]] if position else EDGE
        for context in (left, ANYTHING) if position else (WHOLE, left, ANYTHING):
            sources = self._windows.get((node.label, context, symbols[node.children[position]]))
            for source, rules in sources.items() if sources else ():
                if context == WHOLE and len(source.window) < len(node.children):
                    continue
                bound = match(source.window, node.children[position:], symbols)
                if bound is not None:
                    yield rules, bound

    def lexical_matches(self, sentence: Sentence) -> Iterator[tuple[LexicalRule, tuple[Word, ...]]]:
        forms = [dict.fromkeys((word.lower, word.lemma)) for word in sentence.words]
        for word, own, following in zip(sentence.words, forms, [*forms[1:], {}], strict=False):
            for key in (*((form,) for form in own), *product(own, following)):
                for rule in self._phrases.get(key, ()):
                    words = sentence.words[word.index : word.index + len(rule.source)]
                    if rule.matches(words):
                        yield rule, words

    def to_bytes(self) -> bytes:
        syntactic = [
            {
                "source": [rule.source.parent, rule.source.left, list(map(_plain, rule.source.window))],
                "target": [rule.main, rule.auxiliary, rule.auxiliary_first],
                "count": [count.applied, count.seen],
            }
            for rule, count in self.syntactic.items()
        ]
        lexical = [
            [rule.source, rule.target, rule.word_class, count.applied, count.seen]
            for rule, count in self.lexical.items()
        ]
        content = {"syntactic": syntactic, "lexical": lexical, "vouched": self.vouched}
        return storage.pack(KIND, FORMAT_VERSION, content)

    @classmethod
    def from_bytes(cls, data: bytes, *, name: str = FILE_NAME) -> Grammar:
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        try:
            rows = {_syntactic_rule(row): row for row in record["syntactic"]}
            lexical = {
                LexicalRule(tuple(source), tuple(target), word_class): Count(*count)
                for source, target, word_class, *count in record["lexical"]
            }
            grammar = cls(
                {rule: Count(*row["count"]) for rule, row in rows.items()},
                lexical,
                record["vouched"],
            )
        except (KeyError, TypeError, ValueError) as error:
            raise ModelError(f"{name} is damaged. Restore it from a copy, or train it again.") from error
        return grammar.pruned() if grammar.vouched and record["format_version"] == 1 else grammar


def _usual(rules: dict[Rule, Count], least: float) -> dict[Rule, Count]:
    """A rule's first use may be a chance alignment, so it counts as much as first uses are repeated.

    That is all of it in one consistent pair, and next to nothing in a noisy corpus.
    """
    repeats = [(count.applied - 1) / (count.seen - 1) for count in rules.values() if count.seen > 1]
    first = (1 + sum(repeats)) / (1 + len(repeats))
    return {rule: count for rule, count in rules.items() if count.applied - 1 + first >= least * count.seen}


def _plain(pattern: Pattern) -> list[Any]:
    return [pattern.symbol, *map(_plain, pattern.children)]


def _pattern(plain: list[Any]) -> Pattern:
    return Pattern(plain[0], tuple(map(_pattern, plain[1:])))


def _syntactic_rule(row: dict[str, Any]) -> SyntacticRule:
    (parent, left, window), (main, auxiliary, first) = row["source"], row["target"]
    return SyntacticRule(
        Source(parent, left, tuple(map(_pattern, window))), tuple(main), tuple(auxiliary), first
    )
