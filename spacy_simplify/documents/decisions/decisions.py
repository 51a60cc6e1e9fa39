"""What an editor decided, and what follows from it for each change that is offered."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property

from spacy_simplify.readability.segments import sentence_spans

ACCEPT, REJECT, OPEN = "accept", "reject", "open"
SWAP = re.compile(r"\w+:([^:>]+>[^:>]+)")
BINDING_RULES = "glossary:"
"""What a house glossary asks for is offered in a reviewed sentence too."""


def one_line(text: str) -> str:
    """A sentence is the same however it is wrapped."""
    return " ".join(text.split())


def plain_words(text: str) -> str:
    return " ".join(re.findall(r"\w+", text.lower()))


def holds_words(text: str, words: str) -> bool:
    return f" {plain_words(words)} " in f" {plain_words(text)} "


def _swap(rule: str) -> str:
    """Several lists may hold one swap: `plain:obtain>get` is also `harvested:obtain>get:dobj`."""
    return found[1] if (found := SWAP.match(rule)) else rule


@dataclass(frozen=True)
class Ruling:
    change: str
    rule: str
    edit: str
    """For the file's reader: “purchased” → “bought”."""
    decision: str = OPEN


@dataclass(frozen=True)
class Reviewed:
    """A sentence, and all the changes that may be made in it."""

    source: str
    result: str
    changes: tuple[Ruling, ...] = ()
    wording: str = ""
    """The editor's own, which stands in place of every change."""

    def decision(self, change: str) -> str | None:
        return next((one.decision for one in self.changes if one.change == change), None)

    def deciding(self, change: str, decision: str) -> "Reviewed":
        changes = (replace(one, decision=decision) if one.change == change else one for one in self.changes)
        return replace(self, changes=tuple(changes))


@dataclass(frozen=True)
class Decisions:
    """A sentence that was reviewed gets no new change, so a target grade cannot shift work onto it."""

    sentences: Mapping[str, Reviewed] = field(default_factory=dict)
    never_rules: frozenset[str] = frozenset()
    never_words: frozenset[str] = frozenset()
    reopened: bool = False
    """For one run, reviewed sentences may get new changes."""

    def verdict(self, sentence: str, change: str, rule: str, words: str) -> bool | None:
        """True for a change that must be made, False for one that must not, None if nothing is decided."""
        if self.rejects(sentence, change, rule, words):
            return False
        reviewed = self.sentences.get(one_line(sentence))
        if reviewed and reviewed.decision(change):
            return True
        return False if reviewed and not self._is_new(rule) else None

    def rejects(self, sentence: str, change: str, rule: str, words: str) -> bool:
        reviewed = self.sentences.get(source := one_line(sentence))
        if reviewed is None:
            return self.forbids(rule, words) or (not self._is_new(rule) and source in self._results)
        decision = reviewed.decision(change)
        return (
            bool(reviewed.wording) or decision == REJECT or (decision != ACCEPT and self.forbids(rule, words))
        )

    def forbids(self, rule: str, words: str) -> bool:
        is_named = any(_swap(rule) == _swap(one) or fnmatchcase(rule, one) for one in self.never_rules)
        return is_named or any(holds_words(words, one) for one in self.never_words)

    def wording(self, sentence: str) -> str:
        reviewed = self.sentences.get(one_line(sentence))
        return reviewed.wording if reviewed else ""

    def with_sentences(self, sentences: Iterable[Reviewed]) -> "Decisions":
        return replace(self, sentences={**self.sentences, **{one.source: one for one in sentences}})

    def _is_new(self, rule: str) -> bool:
        return self.reopened or rule.startswith(BINDING_RULES)

    @cached_property
    def _results(self) -> set[str]:
        """What the sentences became. A document that is rewritten in place holds these."""
        results = {one.result for one in self.sentences.values() if one.result != one.source}
        return results | {result[start:end] for result in results for start, end in sentence_spans(result)}
