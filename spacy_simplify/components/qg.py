"""The `qg_simplifier` factory."""

from dataclasses import dataclass

from spacy_simplify.components.factories import register
from spacy_simplify.components.sources import Files, decoding, read_model
from spacy_simplify.engines.qg.engine import QGDecoder
from spacy_simplify.engines.qg.forest import Objective
from spacy_simplify.engines.qg.grammar import FILE_NAME, Grammar
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection import solvers
from spacy_simplify.selection.planner import Machinery
from spacy_simplify.selection.settings import Settings


@dataclass(frozen=True)
class QGSource:
    model: str | None = None
    wps: float = 8.0
    spw: float = 1.5
    rewrite_penalty: float = 0.1
    count_unchanged: bool = True
    word_list: bool = True
    solver: str = "dp"
    min_rate: float = 0.1
    min_lexical_rate: float = 0.1

    def __post_init__(self) -> None:
        if self.solver not in ("dp", *solvers.SOLVERS):
            raise SimplifyError(
                f"There is no solver {self.solver!r}. Choose one of: dp, {', '.join(solvers.SOLVERS)}."
            )
        if self.solver != "dp":
            solvers.require(self.solver)
        for name in ("min_rate", "min_lexical_rate"):
            if not 0 <= getattr(self, name) <= 1:
                raise SimplifyError(f"{name} is {getattr(self, name)}. Give a number from 0 to 1.")

    def read(self) -> Files:
        return read_model(self.model, FILE_NAME)

    def decoder(self, files: Files) -> QGDecoder:
        objective = Objective(self.wps, self.spw, self.rewrite_penalty)
        grammar = Grammar.from_bytes(files[FILE_NAME]).pruned(self.min_rate, self.min_lexical_rate)
        return QGDecoder(grammar, objective, self.solver, self.count_unchanged, self.word_list)

    def build(self, files: Files, settings: Settings) -> Machinery:
        return decoding(self.decoder(files), FILE_NAME, settings, word_list=self.word_list)


make_qg_simplifier = register("qg_simplifier", QGSource)
