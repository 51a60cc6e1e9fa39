"""Where a simplifier's engine comes from: bundled files, a user's model folder, and rule files."""

from collections.abc import Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Protocol

from spacy_simplify import storage
from spacy_simplify.errors import SimplifyError
from spacy_simplify.grammar.bundled import bundled_grammar
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.rule_files import decode, read_file
from spacy_simplify.selection.engine import Decoding, Engine, Together
from spacy_simplify.selection.judges.fast import bundled_judge
from spacy_simplify.selection.planner import Machinery
from spacy_simplify.selection.settings import Settings
from spacy_simplify.selection.task import Decoder

Files = dict[str, bytes]
HARVESTED = "harvested.rules"
USER, BUNDLED = "user:", "bundled:"
LEARNED_NAMES = ("qg:", "drop:", "harvested:", "neural:", "glossary:")
"""Which of these rules exist depends on the model, so a name that matches none is no mistake."""


class EngineSource(Protocol):
    """An engine's own settings. It must pickle."""

    def read(self) -> Files:
        """The files that are saved with the pipeline, by name."""
        ...

    def build(self, files: Files, settings: Settings) -> Machinery: ...


def read_model(model: str | Path | None, file_name: str) -> Files:
    """One file of a user's model folder, or the bundled one."""
    return {file_name: storage.read_bytes((Path(model) if model else storage.DATA) / file_name)}


def decoding(decoder: Decoder, place: str, settings: Settings, *, word_list: bool = True) -> Machinery:
    """Where a judge can vet them, a paper's decoder may also take up the changes of the bundled rules."""
    offers = bundled_grammar(word_list=word_list) if settings.guard else None
    return Machinery(Decoding(decoder, place, settings.n_best, offers), bundled_judge())


@dataclass(frozen=True)
class RuleSource:
    """The bundled rules are never saved: a saved pipeline gets those of the release that opens it."""

    model: str | None = None
    rule_files: Sequence[str] = ()
    disabled_rules: Sequence[str] = ()
    word_list: bool = True

    def read(self) -> Files:
        files = {f"{USER}{path}": _read_rule_file(Path(path)) for path in self.rule_files}
        return files | self.read_trained() | {BUNDLED: b""}

    def read_trained(self) -> Files:
        path = Path(self.model or "") / HARVESTED
        return {f"{USER}{path}": storage.read_bytes(path)} if self.model else {}

    def engines(self, files: Files, settings: Settings) -> list[Engine]:
        """A user's own rules come first."""
        if not any(key.startswith(BUNDLED) for key in files):
            raise KeyError("rules")
        texts = {key.removeprefix(USER): data for key, data in files.items() if key.startswith(USER)}
        own = Grammar((read_file(decode(data, name), name) for name, data in texts.items()), own=True)
        for file in own.files:
            file.every_rule()
        return [*([own] if texts else []), bundled_grammar(word_list=self.word_list)]

    def build(self, files: Files, settings: Settings) -> Machinery:
        engines = self.engines(files, settings)
        names = (
            [
                name
                for each in (*engines, bundled_grammar())
                if isinstance(each, Grammar)
                for name in each.names
            ]
            if self.disabled_rules
            else []
        )
        for pattern in self.disabled_rules:
            if not pattern.startswith(LEARNED_NAMES) and not any(
                fnmatchcase(name, pattern) for name in names
            ):
                raise SimplifyError(f"No rule is named {pattern!r}. `spacy-simplify rules` lists the names.")
        return Machinery(Together(engines), bundled_judge(), tuple(self.disabled_rules))


def _read_rule_file(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SimplifyError(
            f"Cannot read the rule file {path}: {error.strerror}. Correct rule_files."
        ) from error
