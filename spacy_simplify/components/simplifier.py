"""The pipeline component that every simplifier shares. The factories differ only in their engine."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, Protocol, Self

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from spacy_simplify import storage
from spacy_simplify.components import constituents, results
from spacy_simplify.components.sentences import read_sentences, require_english
from spacy_simplify.errors import ModelError
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.selection import solvers
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.planner import Planner
from spacy_simplify.selection.protection import Protection, compile_terms
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.candidate import OPERATIONS
from spacy_simplify.syntax.edits import apply_edits

KIND, FORMAT_VERSION = "saved simplifier", 1
STATE_FILE = "simplifier.msgpack.gz"
Scorer = Callable[..., dict[str, Any]]
COMMON_CONFIG: dict[str, Any] = {
    "mode": "faithful",
    "target_grade": None,
    "protect": [],
    "operations": list(OPERATIONS),
    "n_best": 1,
    "guard": True,
    "rewrite_quotes": False,
    "grade_solver": "highs",
    "grade_seconds": 10.0,
    "model": None,
    "scorer": {"@scorers": "spacy_simplify.simplification_scorer.v1"},
}
ASSIGNS = ["doc._.simplified", "doc._.simplification", "doc._.simplifications", "span._.simplified"]
REQUIRES = ["token.tag", "token.dep", "token.head", "doc.sents"]

results.register_extensions()


class EngineSource(Protocol):
    """Where an engine's model comes from, and the engine's own settings. It must pickle."""

    def read(self) -> dict[str, bytes]:
        """The model's files, by name. They are saved with the pipeline."""
        ...

    def build(self, files: dict[str, bytes]) -> Engine: ...


def read_model(model: str | Path | None, file_name: str) -> dict[str, bytes]:
    """One file of a user's model folder, or the bundled one."""
    return {file_name: storage.read_bytes((Path(model) if model else storage.DATA) / file_name)}


class Simplifier:
    """The model is read on first use, so a saved pipeline loads where its `model` folder is gone."""

    def __init__(
        self,
        nlp: Language,
        name: str,
        *,
        source: EngineSource,
        settings: Settings,
        scorer: Scorer | None = None,
    ) -> None:
        require_english(nlp.lang or "", name)
        if settings.target_grade is not None:
            solvers.require(settings.grade_solver)
        constituents.adopt(nlp)
        self.name = name
        self.settings = settings
        self.scorer = scorer
        self._source = source
        self._terms = compile_terms(settings.protect)
        self._files: dict[str, bytes] | None = None
        self._engine: Engine | None = None

    @property
    def engine(self) -> Engine:
        if self._engine is None:
            self._engine = self._source.build(self._model_files())
        return self._engine

    def _model_files(self) -> dict[str, bytes]:
        if self._files is None:
            self._files = self._source.read()
        return self._files

    def __call__(self, doc: Doc) -> Doc:
        results.store(doc, self.name, self.simplify(doc))
        return doc

    def simplify(self, doc: Doc) -> results.Simplification:
        """The result for a parsed Doc, without storing it."""
        text, settings = doc.text, self.settings
        protection = Protection(
            text,
            terms=self._terms,
            spans=[(span.start_char, span.end_char) for span in doc.spans.get("protected", ())],
            verbatim=settings.guard,
            quotes=settings.guard and not settings.rewrite_quotes,
        )
        plans = Planner(text, self.engine, protection, settings).plan(read_sentences(doc, self.name))
        edits = tuple(edit for plan in plans for edit in plan.rewrites[0].edits)
        sentences = tuple(
            results.SentenceResult(
                plan.sentence.offset,
                plan.sentence.offset + len(plan.sentence.text),
                plan.rewrites[0].text,
                tuple(rewrite.text for rewrite in plan.rewrites[: settings.n_best]),
                plan.skipped,
            )
            for plan in plans
        )
        simplified, target = apply_edits(text, edits), None
        if settings.target_grade is not None:
            target = results.GradeTarget(settings.target_grade, flesch_kincaid_grade(count_text(simplified)))
        return results.Simplification(simplified, edits, sentences, target)

    def score(self, examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
        return self.scorer(examples, name=self.name, **settings) if self.scorer else {}

    def initialize(self, get_examples: object = None, *, nlp: Language | None = None) -> None:
        """Read the model now, so that a missing or damaged one is reported before any text is."""
        self._engine = self._source.build(self._model_files())

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        return storage.pack(KIND, FORMAT_VERSION, {"files": self._model_files()})

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(data, f"The saved state of {self.name}")

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        data = self.to_bytes()
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / STATE_FILE).write_bytes(data)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(storage.read_bytes(Path(path) / STATE_FILE), str(Path(path) / STATE_FILE))

    def _restore(self, data: bytes, name: str) -> Self:
        files = storage.unpack(data, KIND, FORMAT_VERSION, name=name).get("files")
        try:
            self._engine = self._source.build(dict(files or {}))
        except KeyError as error:
            raise ModelError(f"{name} lacks {error}: another kind of simplifier saved it.") from error
        self._files = files
        return self

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_files": self._model_files(), "_engine": None}
