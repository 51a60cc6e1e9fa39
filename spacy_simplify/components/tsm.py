"""The `tsm_simplifier` factory."""

from dataclasses import asdict, dataclass

from spacy.language import Language

from spacy_simplify.components.simplifier import (
    ASSIGNS,
    COMMON_CONFIG,
    REQUIRES,
    Scorer,
    Simplifier,
    read_model,
)
from spacy_simplify.engines.tsm.tables import FILE_NAME, Model
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.selection.engine import Decoding, Engine
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class TSMSource:
    model: str | None
    weights: Weights

    def read(self) -> dict[str, bytes]:
        return read_model(self.model, FILE_NAME)

    def build(self, files: dict[str, bytes]) -> Engine:
        from spacy_simplify.engines.tsm.decoder import TSMDecoder
        from spacy_simplify.readability.language_model import bundled_model

        return Decoding(TSMDecoder(Model.from_bytes(files[FILE_NAME]), self.weights, bundled_model()))


@Language.factory(
    "tsm_simplifier", default_config=COMMON_CONFIG | asdict(Weights()), assigns=ASSIGNS, requires=REQUIRES
)
def make_tsm_simplifier(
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
    split_bias: float,
    drop_bias: float,
    reorder_bias: float,
    substitution_bias: float,
    licence_bias: float,
    language_model_weight: float,
) -> Simplifier:
    settings = Settings.among(locals())
    weights = Weights(
        split_bias=split_bias,
        drop_bias=drop_bias,
        reorder_bias=reorder_bias,
        substitution_bias=substitution_bias,
        licence_bias=licence_bias,
        language_model_weight=language_model_weight,
    )
    return Simplifier(nlp, name, source=TSMSource(model, weights), settings=settings, scorer=scorer)
