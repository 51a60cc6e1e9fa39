"""The `phrase_simplifier` factory."""

from dataclasses import dataclass

from spacy.language import Language

from spacy_simplify.components.simplifier import (
    ASSIGNS,
    COMMON_CONFIG,
    REQUIRES,
    Scorer,
    Simplifier,
    read_model,
)
from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.model import FILE_NAME, PhraseModel
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection.engine import Decoding
from spacy_simplify.selection.settings import Settings

OWN_CONFIG = {"deletion": True, "beam": 10, "distortion_limit": 6, "table_limit": 20, "weights": {}}


@dataclass(frozen=True)
class PhraseSource:
    model: str | None = None
    deletion: bool = True
    beam: int = 10
    distortion_limit: int = 6
    table_limit: int = 20
    weights: dict[str, float] | None = None

    def __post_init__(self) -> None:
        for name, least in (("beam", 1), ("distortion_limit", 0), ("table_limit", 1)):
            if getattr(self, name) < least:
                raise SimplifyError(
                    f"{name} is {getattr(self, name)}. Give a whole number of {least} or more."
                )
        Weights().updated(self.weights or {})

    def read(self) -> dict[str, bytes]:
        return read_model(self.model, FILE_NAME)

    def build(self, files: dict[str, bytes]) -> Decoding:
        from spacy_simplify.engines.phrase.engine import PhraseDecoder
        from spacy_simplify.readability.language_model import bundled_model

        decoder = PhraseDecoder(
            PhraseModel.from_bytes(files[FILE_NAME]),
            bundled_model(),
            deletion=self.deletion,
            beam=self.beam,
            distortion_limit=self.distortion_limit,
            table_limit=self.table_limit,
            weights=self.weights or {},
        )
        return Decoding(decoder)


@Language.factory(
    "phrase_simplifier", default_config=COMMON_CONFIG | OWN_CONFIG, assigns=ASSIGNS, requires=REQUIRES
)
def make_phrase_simplifier(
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
    deletion: bool,
    beam: int,
    distortion_limit: int,
    table_limit: int,
    weights: dict[str, float],
) -> Simplifier:
    settings = Settings.among(locals())
    source = PhraseSource(model, deletion, beam, distortion_limit, table_limit, dict(weights))
    return Simplifier(nlp, name, source=source, settings=settings, scorer=scorer)
