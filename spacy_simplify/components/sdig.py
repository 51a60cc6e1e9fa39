"""The `sdig_simplifier` factory."""

from dataclasses import dataclass

from spacy_simplify.components.factories import register
from spacy_simplify.components.sources import HARVESTED, USER, Files, RuleSource
from spacy_simplify.grammar.bundled import RULES, read_bundled
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class SDIGSource(RuleSource):
    def engines(self, files: Files, settings: Settings) -> list[Engine]:
        """A user's harvested rules take the place of the bundled ones."""
        is_trained = any(key.startswith(USER) and key.endswith(HARVESTED) for key in files)
        harvested = [] if is_trained else [Grammar([read_bundled(RULES / HARVESTED)])]
        return [*super().engines(files, settings), *harvested]


make_sdig_simplifier = register("sdig_simplifier", SDIGSource)
