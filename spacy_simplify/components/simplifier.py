"""The pipeline component that every simplifier shares. The factories differ only in their engine."""

from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from typing import Any, Self

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from spacy_simplify import storage
from spacy_simplify.components import configs, constituents, overrides, results
from spacy_simplify.components.sentences import read_sentences, require_english
from spacy_simplify.components.sources import EngineSource, Files
from spacy_simplify.errors import ModelError
from spacy_simplify.glossary.entries import Entry, Glossary
from spacy_simplify.glossary.proposals import GlossaryEngine
from spacy_simplify.glossary.sheets import read_glossary
from spacy_simplify.grammar.lists import ListEngine
from spacy_simplify.lexicon.terms import Terms
from spacy_simplify.readability.counts import count_text
from spacy_simplify.readability.formulas import flesch_kincaid_grade
from spacy_simplify.selection import solvers
from spacy_simplify.selection.engine import Engine
from spacy_simplify.selection.planner import Machinery, Plan, Planner
from spacy_simplify.selection.protection import Protection, protected_stretches
from spacy_simplify.selection.screening import Verdict
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.targeting import at_grade
from spacy_simplify.syntax.edits import Edit, apply_edits

KIND, FORMAT_VERSION = "saved simplifier", 2
STATE_FILE = "simplifier.msgpack.gz"
Scorer = Callable[..., dict[str, Any]]

results.register_extensions()


class Simplifier:
    """Once made or loaded, it changes no more, so threads may share it."""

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
        self._terms = Terms(settings.protect)
        self._files: Files | None = None
        self._machinery: Machinery | None = None
        # A saved pipeline loads where its `model` folder is gone. Any other reads that folder now.
        self._from_config = configs.state_follows()
        if not self._from_config:
            self.initialize()

    @property
    def machinery(self) -> Machinery:
        if self._machinery is None:
            self._machinery = self._source.build(self._model_files(), self.settings)
        return self._machinery

    @cached_property
    def glossary(self) -> Glossary | None:
        return read_glossary(self.settings.glossary) if self.settings.glossary else None

    def _model_files(self) -> Files:
        if self._files is None:
            self._files = self._source.read()
        return self._files

    def __call__(self, doc: Doc, **settings: Any) -> Doc:
        """`settings` come from spaCy's `component_cfg`, and hold for this call alone."""
        results.store(doc, self.name, (self.with_settings(**settings) if settings else self).simplify(doc))
        return doc

    def with_settings(self, **given: Any) -> Self:
        """A simplifier that shares this one's model. Terms to `protect` are added to this one's."""
        settings = overrides.for_one_call(self.settings, given)
        other = object.__new__(type(self))
        vars(other).update(vars(self), settings=settings, _machinery=self.machinery)
        if "protect" in given:
            other._terms = Terms(settings.protect)
        return other

    def plan(self, doc: Doc, verdict: Verdict | None = None) -> Iterable[Plan]:
        """What becomes of each sentence of a parsed Doc, with every proposal and why any was refused."""
        text, settings = doc.text, self.settings
        protected, orders = list(protected_stretches(doc, self._terms, settings)), list[Engine]()
        if self.glossary is not None:
            own = GlossaryEngine(self.glossary, text, protected)
            protected, orders = [*protected, *own.stretches], [own]
        if settings.lists:
            orders.append(ListEngine.of(doc))
        planner = Planner(self.machinery, Protection(stretches=protected), settings, verdict, orders)
        plans = planner.plan(read_sentences(doc, self.name))
        target = settings.target_grade
        return plans if target is None else at_grade(target, text, list(plans), settings)

    def simplify(self, doc: Doc, verdict: Verdict | None = None) -> results.Simplification:
        """The result for a parsed Doc, without storing it. `verdict` gives a reviewer's decisions."""
        text, settings = doc.text, self.settings
        edits: list[Edit] = []
        sentences = []
        for plan in self.plan(doc, verdict):
            edits += plan.chosen.edits
            sentences.append(_sentence_result(plan, settings.n_best))
        simplified, target = apply_edits(text, edits), None
        if settings.target_grade is not None:
            target = results.GradeTarget(settings.target_grade, flesch_kincaid_grade(count_text(simplified)))
        return results.Simplification(simplified, tuple(edits), tuple(sentences), target, text)

    def score(self, examples: Iterable[Example], **settings: Any) -> dict[str, Any]:
        return self.scorer(examples, name=self.name, **settings) if self.scorer else {}

    def initialize(self, get_examples: object = None, *, nlp: Language | None = None) -> None:
        """Read the model now, so that a missing or damaged one is reported before any text is."""
        self._machinery = self._source.build(self._model_files(), self.settings)
        _ = self.glossary

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        record: dict[str, Any] = {"files": self._model_files(), "paths": overrides.paths_of(self._source)}
        if self.glossary:
            record["glossary"] = {"path": self.settings.glossary, "rows": list(map(list, self.glossary.rows))}
        return storage.pack(KIND, FORMAT_VERSION, record)

    def from_bytes(self, data: bytes, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(data, f"The saved state of {self.name}")

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        data = self.to_bytes()
        Path(path).mkdir(parents=True, exist_ok=True)
        (Path(path) / STATE_FILE).write_bytes(data)

    def from_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> Self:
        return self._restore(
            storage.read_bytes(Path(path) / STATE_FILE), str(Path(path) / STATE_FILE), Path(path)
        )

    def _restore(self, data: bytes, name: str, folder: Path | None = None) -> Self:
        record = storage.unpack(data, KIND, FORMAT_VERSION, name=name)
        files, glossary = record.get("files"), record.get("glossary")
        # Only a config that names another glossary than the saved one overrides it.
        if glossary and (glossary["path"] == self.settings.glossary or not self._from_config):
            self.glossary = Glossary(Entry(*row) for row in glossary["rows"])
        # Format version 1 has the paths only in the pipeline's config.
        if self._from_config and (paths := record.get("paths") or folder and configs.saved_settings(folder)):
            files = overrides.overridden(self._source, dict(files or {}), paths)
        try:
            self._machinery = self._source.build(dict(files or {}), self.settings)
        except KeyError as error:
            raise ModelError(f"{name} lacks {error}: another kind of simplifier saved it.") from error
        self._files = files
        return self

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"_files": self._model_files(), "_machinery": None, "glossary": self.glossary}


def _sentence_result(plan: Plan, n_best: int) -> results.SentenceResult:
    start, wordings = (
        plan.sentence.offset,
        dict.fromkeys(each.text for each in (plan.chosen, *plan.alternatives)),
    )
    revisions = tuple(change.named_revision for change in plan.chosen.changes)
    end = max([start + len(plan.sentence.text), *(edit.end_char for edit in plan.chosen.edits)])
    return results.SentenceResult(
        start, end, plan.chosen.text, tuple(wordings)[:n_best], plan.skipped, revisions
    )
