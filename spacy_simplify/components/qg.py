"""The `qg_simplifier` factory."""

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
from spacy_simplify.engines.qg.engine import QGDecoder
from spacy_simplify.engines.qg.forest import Objective
from spacy_simplify.engines.qg.grammar import FILE_NAME, Grammar
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection import solvers
from spacy_simplify.selection.engine import Decoding
from spacy_simplify.selection.settings import Settings

OWN_CONFIG = {
    "wps": 8.0,
    "spw": 1.5,
    "rewrite_penalty": 0.1,
    "count_unchanged": True,
    "word_list": True,
    "solver": "dp",
}


@dataclass(frozen=True)
class QGSource:
    model: str | None
    objective: Objective
    solver: str
    count_unchanged: bool
    word_list: bool

    def read(self) -> dict[str, bytes]:
        return read_model(self.model, FILE_NAME)

    def build(self, files: dict[str, bytes]) -> Decoding:
        grammar = Grammar.from_bytes(files[FILE_NAME])
        decoder = QGDecoder(grammar, self.objective, self.solver, self.count_unchanged, self.word_list)
        return Decoding(decoder)


@Language.factory(
    "qg_simplifier", default_config=COMMON_CONFIG | OWN_CONFIG, assigns=ASSIGNS, requires=REQUIRES
)
def make_qg_simplifier(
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
    wps: float,
    spw: float,
    rewrite_penalty: float,
    count_unchanged: bool,
    word_list: bool,
    solver: str,
) -> Simplifier:
    settings = Settings.among(locals())
    if solver not in ("dp", *solvers.SOLVERS):
        raise SimplifyError(
            f"There is no solver {solver!r}. Choose one of: dp, {', '.join(solvers.SOLVERS)}."
        )
    if solver != "dp":
        solvers.require(solver)
    source = QGSource(model, Objective(wps, spw, rewrite_penalty), solver, count_unchanged, word_list)
    return Simplifier(nlp, name, source=source, settings=settings, scorer=scorer)
