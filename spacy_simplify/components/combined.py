"""The `simplifier` factory: the bundled rules under the fast judge, with whatever a user has trained."""

from dataclasses import dataclass
from pathlib import Path

from spacy_simplify.components.factories import register
from spacy_simplify.components.qg import QGSource
from spacy_simplify.components.sources import HARVESTED, Files, RuleSource, read_model
from spacy_simplify.engines.qg.grammar import FILE_NAME as GRAMMAR
from spacy_simplify.errors import ModelError
from spacy_simplify.selection.engine import Decoding, Engine, Together
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class CombinedSource(RuleSource):
    def read_trained(self) -> Files:
        if not self.model:
            return {}
        has_rules, has_grammar = ((Path(self.model) / name).exists() for name in (HARVESTED, GRAMMAR))
        if not has_rules and not has_grammar:
            raise ModelError(
                f"{self.model} holds neither {HARVESTED} nor {GRAMMAR}. Give the folder that training wrote."
            )
        return (super().read_trained() if has_rules else {}) | (
            read_model(self.model, GRAMMAR) if has_grammar else {}
        )

    def engines(self, files: Files, settings: Settings) -> list[Engine]:
        engines = super().engines(files, settings)
        # Format version 1 saved the bundled grammar too.
        if GRAMMAR in files and self.model:
            engines.insert(-1, Decoding(QGSource().decoder(files), GRAMMAR, offers=Together(())))
        return engines


make_simplifier = register("simplifier", CombinedSource)
