"""The `tsm_simplifier` factory."""

from dataclasses import dataclass

from spacy_simplify.components.factories import register
from spacy_simplify.components.sources import Files, decoding, read_model
from spacy_simplify.engines.tsm.tables import FILE_NAME, Model
from spacy_simplify.engines.tsm.weights import Weights
from spacy_simplify.selection.planner import Machinery
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class TSMSource(Weights):
    model: str | None = None

    def read(self) -> Files:
        return read_model(self.model, FILE_NAME)

    def build(self, files: Files, settings: Settings) -> Machinery:
        from spacy_simplify.engines.tsm.decoder import TSMDecoder
        from spacy_simplify.readability.language_model import bundled_model

        return decoding(
            TSMDecoder(Model.from_bytes(files[FILE_NAME]), self, bundled_model()), FILE_NAME, settings
        )


make_tsm_simplifier = register("tsm_simplifier", TSMSource)
