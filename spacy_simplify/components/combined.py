"""The `simplifier` factory: the engines combined."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.language import Language

from spacy_simplify.components.sdig import HARVESTED, OWN_CONFIG, SDIGSource
from spacy_simplify.components.simplifier import (
    ASSIGNS,
    COMMON_CONFIG,
    REQUIRES,
    Scorer,
    Simplifier,
    read_model,
)
from spacy_simplify.engines.qg import grammar
from spacy_simplify.errors import ModelError
from spacy_simplify.selection import ranker
from spacy_simplify.selection.settings import Settings

if TYPE_CHECKING:
    from spacy_simplify.selection.combination import CombinedEngine


@dataclass(frozen=True)
class CombinedSource:
    rules: SDIGSource

    def read(self) -> dict[str, bytes]:
        """What a user's model folder lacks comes from the bundled model."""
        model = self.rules.model
        names = (HARVESTED, grammar.FILE_NAME, ranker.FILE_NAME)
        folders = {name: model if model and (Path(model) / name).exists() else None for name in names}
        if model and not any(folders.values()):
            raise ModelError(
                f"{model} holds none of {', '.join(names)}. Give the folder that training wrote."
            )
        files = replace(self.rules, model=folders[HARVESTED]).read()
        for name in names[1:]:
            files |= read_model(folders[name], name)
        return files

    def build(self, files: dict[str, bytes]) -> "CombinedEngine":
        from spacy_simplify.selection.combination import CombinedEngine, licensed_deletions

        offers = (licensed_deletions,)
        rules = self.rules.build(files)
        return CombinedEngine(
            rules.options, offers, ranker.Ranker.from_bytes(files[ranker.FILE_NAME]), rules.admits
        )


@Language.factory("simplifier", default_config=COMMON_CONFIG | OWN_CONFIG, assigns=ASSIGNS, requires=REQUIRES)
def make_simplifier(
    nlp: Language,
    name: str,
    *,
    mode: str,
    target_grade: float | None,
    protect: list[str],
    operations: list[str],
    n_best: int,
    guard: bool,
    rewrite_quotes: bool,
    grade_solver: str,
    grade_seconds: float,
    model: str | None,
    scorer: Scorer | None,
    rule_files: list[str],
    disabled_rules: list[str],
) -> Simplifier:
    settings = Settings.among(locals())
    source = CombinedSource(SDIGSource(model, tuple(rule_files), tuple(disabled_rules)))
    return Simplifier(nlp, name, source=source, settings=settings, scorer=scorer)
