"""A text's sentences, each with the changes that an editor is asked about."""

import re
from bisect import bisect_right
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from spacy_simplify.documents.comparison import Comparison, describe_change
from spacy_simplify.documents.decisions.decisions import (
    REJECT,
    Decisions,
    Reviewed,
    Ruling,
    one_line,
    plain_words,
)
from spacy_simplify.documents.decisions.wording import OWN_WORDING
from spacy_simplify.syntax.composing import compose
from spacy_simplify.syntax.edits import Edit, apply_edits
from spacy_simplify.syntax.revisions import Revision

OCCURRENCE = re.compile(r"(?<=^[0-9a-f]{10})-\d+$")


def first_occurrence(change: str) -> str:
    """A change's name in the first of several equal sentences. A decision holds for them all."""
    return OCCURRENCE.sub("", change)


@dataclass(frozen=True)
class Change:
    change: str
    rule: str
    kinds: tuple[str, ...]
    confidence: float | None
    summary: str
    words: str
    """What a swap replaces. Other changes have none."""


@dataclass(frozen=True)
class Sentence:
    """`start_char` counts in the prose, and the edits count in `text`."""

    start_char: int
    text: str
    edits: tuple[Edit, ...] = ()
    revisions: tuple[Revision, ...] = ()
    """What the edits were composed from. Without them, each change keeps its edits whatever the others do."""

    @property
    def end_char(self) -> int:
        return self.start_char + len(self.text)

    @cached_property
    def changes(self) -> list[Change]:
        firsts = {edit.change: edit for edit in self.edits if OWN_WORDING not in edit.rules}
        return list(map(self._change, firsts.values()))

    def edits_with(self, changes: Collection[str]) -> list[Edit]:
        if self.revisions:
            return compose(self.text, [one for one in self.revisions if one.change in changes])
        return [edit for edit in self.edits if edit.change in changes]

    def allowed(self, decisions: Decisions) -> list[str]:
        verdicts = (
            (one, decisions.verdict(self.text, one.change, one.rule, one.words)) for one in self.changes
        )
        return [one.change for one, verdict in verdicts if verdict is not False]

    def written(self, decisions: Decisions) -> str:
        return decisions.wording(self.text) or apply_edits(
            self.text, self.edits_with(self.allowed(decisions))
        )

    def result(self, decisions: Decisions) -> str:
        return one_line(self.written(decisions))

    def _change(self, edit: Edit) -> Change:
        alone = self.edits_with({edit.change})
        swaps = (one.patches[0] for one in self.revisions if one.change == edit.change and one.is_swap)
        words = next((plain_words(self.text[patch.start : patch.end]) for patch in swaps), "")
        rule = next(iter(edit.rules), "")
        return Change(
            edit.change, rule, edit.kinds, edit.confidence, describe_change(self.text, alone), words
        )


def sentences_of(
    comparison: Comparison, starts: Sequence[int], revisions: Iterable[Revision]
) -> Iterator[Sentence]:
    text, by_change = comparison.text, {revision.change: revision for revision in revisions}
    starts = [0, *starts[1:]]
    edits: list[list[Edit]] = [[] for _ in starts]
    for edit in comparison.edits:
        edits[bisect_right(starts, edit.start_char) - 1].append(edit)
    for start, end, own in zip(starts, [*starts[1:], len(text)], edits, strict=True):
        first, last = end - len(text[start:end].lstrip()), start + len(text[start:end].rstrip())
        if own:
            first, last = min(first, own[0].start_char), max(last, own[-1].end_char)
        if first < last:
            moved, names = [_within(edit, first) for edit in own], dict.fromkeys(edit.change for edit in own)
            made = [
                replace(by_change[one], change=first_occurrence(one)) for one in names if one in by_change
            ]
            is_composed = made and compose(text[first:last], made) == moved
            yield Sentence(first, text[first:last], tuple(moved), tuple(made) if is_composed else ())


def _within(edit: Edit, start: int) -> Edit:
    change = first_occurrence(edit.change) or "all"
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
