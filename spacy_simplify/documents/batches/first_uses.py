"""A long document is simplified in parts, but its terms are explained once."""

from collections.abc import Iterable
from dataclasses import replace

from spacy_simplify.documents.batches.rewriting import Rewrite
from spacy_simplify.documents.comparison import compare
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.glossary.proposals import EXPLAINS


class FirstUses:
    """It is given the records of each source in order. A row of a table is a document of its own."""

    def __init__(self) -> None:
        self._source: Source | None = None
        self._explained: set[str] = set()

    def only(self, source: Source, rewrites: Iterable[Rewrite]) -> tuple[Rewrite, ...]:
        if source is not self._source or not source.is_document:
            self._source, self._explained = source, set()
        return tuple(map(self._without_repeats, rewrites))

    def _without_repeats(self, rewrite: Rewrite) -> Rewrite:
        """An explanation only adds words, so the other edits need no new wording."""
        prose = rewrite.comparison
        edits, raw = (
            tuple(edit for edit in own if self._explained.isdisjoint(edit.rules))
            for own in (prose.edits, rewrite.edits)
        )
        self._explained.update(rule for edit in edits for rule in edit.rules if rule.startswith(EXPLAINS))
        if len(edits) == len(prose.edits):
            return rewrite
        return replace(rewrite, comparison=compare(prose.text, edits, prose.skips), edits=raw)
