"""A text's sentences, each with the changes that an editor is asked about."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from spacy_simplify.documents.reports.comparison import Comparison, describe_change
from spacy_simplify.documents.review.decisions import (
    REJECT,
    Decisions,
    Reviewed,
    Ruling,
    one_line,
    plain_words,
)
from spacy_simplify.documents.review.wording import OWN_WORDING
from spacy_simplify.syntax.edits import Edit, apply_edits

ARTICLE = re.compile(r"^an? ")


@dataclass(frozen=True)
class Change:
    change: str
    rule: str
    kinds: tuple[str, ...]
    confidence: float | None
    summary: str
    words: str
    """What a swap replaces. Other changes have none."""

    @property
    def about(self) -> str:
        return ""


@dataclass(frozen=True)
class Sentence:
    """`start_char` counts in the prose, and the edits count in `text`."""

    start_char: int
    text: str
    edits: tuple[Edit, ...] = ()

    @property
    def end_char(self) -> int:
        return self.start_char + len(self.text)

    @cached_property
    def changes(self) -> list[Change]:
        firsts = {edit.change: edit for edit in self.edits if OWN_WORDING not in edit.rules}
        return list(map(self._change, firsts.values()))

    def edits_with(self, changes: Collection[str]) -> list[Edit]:
        return [edit for edit in self.edits if edit.change in changes]

    def allowed(self, decisions: Decisions) -> list[str]:
        verdicts = (
            (one, decisions.verdict(self.text, one.change, one.rule, one.words)) for one in self.changes
        )
        return [one.change for one, verdict in verdicts if verdict is not False]

    def result(self, decisions: Decisions) -> str:
        changed = apply_edits(self.text, self.edits_with(self.allowed(decisions)))
        return decisions.wording(self.text) or one_line(changed)

    def _change(self, edit: Edit) -> Change:
        alone = self.edits_with({edit.change})
        replaced = self.text[alone[0].start_char : alone[-1].end_char]
        words = ARTICLE.sub("", plain_words(replaced)) if edit.kinds == ("substitute",) else ""
        rule = next(iter(edit.rules), "")
        return Change(
            edit.change, rule, edit.kinds, edit.confidence, describe_change(self.text, alone), words
        )


def sentences_of(comparison: Comparison, starts: Sequence[int]) -> Iterator[Sentence]:
    text = comparison.text
    starts = [0, *starts[1:]]
    edits: list[list[Edit]] = [[] for _ in starts]
    for edit in comparison.edits:
        edits[bisect_right(starts, edit.start_char) - 1].append(edit)
    for start, end, own in zip(starts, [*starts[1:], len(text)], edits, strict=True):
        first, last = end - len(text[start:end].lstrip()), start + len(text[start:end].rstrip())
        if own:
            first, last = min(first, own[0].start_char), max(last, own[-1].end_char)
        if first < last:
            yield Sentence(first, text[first:last], tuple(_within(edit, first) for edit in own))


def _within(edit: Edit, start: int) -> Edit:
    """Edits without a change, as the first release stored them, are all one."""
    change = edit.change or "all"
    return replace(edit, start_char=edit.start_char - start, end_char=edit.end_char - start, change=change)


def with_seen(decisions: Decisions, sentences: Iterable[Sentence]) -> Decisions:
    """List each sentence, with its new changes open. From then on it gets no others."""
    seen: dict[str, Reviewed] = {}
    for sentence in sentences:
        source = one_line(sentence.text)
        known = seen.get(source) or decisions.sentences.get(source) or Reviewed(source, source)
        if decisions.reopened and not known.wording and source not in seen:
            offered = {one.change for one in sentence.changes}
            kept = (one for one in known.changes if one.decision == REJECT or one.change in offered)
            known = replace(known, changes=tuple(kept))
        new = [
            Ruling(one.change, one.rule, one_line(one.summary))
            for one in sentence.changes
            if not known.decision(one.change)
        ]
        result = sentence.result(decisions) if new else known.result
        seen[source] = replace(known, result=result, changes=(*known.changes, *new))
    return decisions.with_sentences(seen.values())
