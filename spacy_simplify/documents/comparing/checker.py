"""The facts that differ between a text and its rewrite."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from spacy.tokens import Doc, Span

from spacy_simplify.documents.comparing.pairing import Group, pair_statements
from spacy_simplify.documents.comparing.versions import Version
from spacy_simplify.documents.formats.passages import cut_passages
from spacy_simplify.documents.formats.registry import FORMATS, format_named
from spacy_simplify.errors import SimplifyError
from spacy_simplify.facts.differences import Difference, Mention, differences
from spacy_simplify.lexicon.tables import is_proper
from spacy_simplify.readability.formulas import flesch_kincaid_grade

BETWEEN = "\n\n"
CONTEXT = 2
"""A name in so many sentences before may stand for a pronoun, or the reverse."""
LONGEST_GROUP = 10_000
"""In characters. Each fact is weighed against each of its counterpart's."""


@dataclass(frozen=True)
class FactCheck:
    differences: tuple[Difference, ...]
    grade_before: float | None
    grade_after: float | None
    """Flesch-Kincaid. None for a text without words."""


def compare(source: str | Doc | Span, edited: str | Doc | Span, *, input_format: str = "text") -> FactCheck:
    """Check a rewrite against its source. Offsets count in the two texts as given, with any markup."""
    form = format_named(input_format)
    if form.read is None:
        readable = ", ".join(name for name, row in FORMATS.items() if row.read)
        raise SimplifyError(f"Only `spacy-simplify compare` reads {input_format}. Give one of {readable}.")
    versions = []
    for name, given in (("The source", source), ("The rewrite", edited)):
        text = given.text if isinstance(given, Doc | Span) else given
        if not isinstance(text, str):
            raise SimplifyError(f"{name} is a {type(text).__name__}. Give a text or a Doc.")
        versions.append(Version(cut_passages(form.read(text, name), syntax=form.syntax)))
    before, after = (flesch_kincaid_grade(version.counts) for version in versions)
    return FactCheck(tuple(compare_versions(*versions)), before, after)


def compare_versions(source: Version, edited: Version) -> Iterator[Difference]:
    for group in pair_statements(source.statements, edited.statements):
        old, new = _Excerpt(source, group.source), _Excerpt(edited, group.edited)
        for found in _differences(group, old, new):
            yield replace(found, source=old.place(found.source), edited=new.place(found.edited))


class _Excerpt:
    """One side of a group as a text."""

    def __init__(self, version: Version, indices: Sequence[int]) -> None:
        self._version, self._statements = version, [version.statements[index] for index in indices]
        self._starts = [0, *accumulate(len(one.text) + len(BETWEEN) for one in self._statements)]
        self.text = BETWEEN.join(one.text for one in self._statements)
        self.is_label = all(one.is_label for one in self._statements)
        earlier = version.statements[max(0, indices[0] - CONTEXT) : indices[0]] if indices else ()
        self.context = [one.text for one in earlier]

    @property
    def whole(self) -> Mention | None:
        return Mention(self.text, 0, len(self.text)) if self.text else None

    def place(self, mention: Mention | None) -> Mention | None:
        if mention is None:
            return None
        index = bisect_right(self._starts, mention.start_char) - 1
        start, end = mention.start_char - self._starts[index], mention.end_char - self._starts[index]
        return Mention(mention.text, *self._version.raw_range(self._statements[index], start, end))


def _differences(group: Group, old: _Excerpt, new: _Excerpt) -> list[Difference]:
    if old.text == new.text:
        return []
    are_labels = old.is_label and new.is_label
    if not (group.source and group.edited or are_labels):
        return [Difference("sentence", old.whole, new.whole)]
    if len(longest := max(old.text, new.text, key=len)) > LONGEST_GROUP:
        raise SimplifyError(
            f"The sentence “{longest[:40]}…” has over {LONGEST_GROUP:,} characters. Break it up."
        )
    found = differences(old.text, new.text, context=BETWEEN.join([*old.context, *new.context]))
    return [one for one in found if not are_labels or _counts_in_label(one)]


def _counts_in_label(found: Difference) -> bool:
    """A heading may give any word a capital, and may ask "Who can apply?" where it said "Eligibility"."""
    if found.kind == "name":
        return any(is_proper(one.text.lower()) for one in (found.source, found.edited) if one)
    return found.kind not in ("modal", "condition") or found.change != "added"
