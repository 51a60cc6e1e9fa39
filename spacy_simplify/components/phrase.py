"""The `phrase_simplifier` factory."""

from dataclasses import dataclass, field

from spacy_simplify.components.factories import register
from spacy_simplify.components.sources import Files, decoding, read_model
from spacy_simplify.engines.phrase.features import Weights
from spacy_simplify.engines.phrase.model import FILE_NAME, PhraseModel
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection.planner import Machinery
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class PhraseSource:
    model: str | None = None
    deletion: bool = True
    beam: int = 10
    distortion_limit: int = 6
    table_limit: int = 20
    weights: dict[str, float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for name, least in (("beam", 1), ("distortion_limit", 0), ("table_limit", 1)):
            if getattr(self, name) < least:
                raise SimplifyError(
                    f"{name} is {getattr(self, name)}. Give a whole number of {least} or more."
                )
        Weights().updated(self.weights)

    def read(self) -> Files:
        return read_model(self.model, FILE_NAME)

    def build(self, files: Files, settings: Settings) -> Machinery:
        from spacy_simplify.engines.phrase.engine import PhraseDecoder
        from spacy_simplify.readability.language_model import bundled_model

        decoder = PhraseDecoder(
            PhraseModel.from_bytes(files[FILE_NAME]),
            bundled_model(),
            deletion=self.deletion,
            beam=self.beam,
            distortion_limit=self.distortion_limit,
            table_limit=self.table_limit,
            weights=self.weights,
        )
        return decoding(decoder, FILE_NAME, settings)


make_phrase_simplifier = register("phrase_simplifier", PhraseSource)
