"""The `sdig_simplifier` factory."""

from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING

from spacy.language import Language

from spacy_simplify import storage
from spacy_simplify.components.simplifier import ASSIGNS, COMMON_CONFIG, REQUIRES, Scorer, Simplifier
from spacy_simplify.errors import ModelError, SimplifyError
from spacy_simplify.lexicon.substitutes import listed_substitutes
from spacy_simplify.selection.settings import Settings

if TYPE_CHECKING:
    from spacy_simplify.engines.sdig.engine import SDIGEngine

RULES = storage.DATA / "rules"
HARVESTED = "harvested.rules"
OWN_CONFIG: dict[str, list[str]] = {"rule_files": [], "disabled_rules": []}
USER, BUNDLED = "user", "bundled"


@dataclass(frozen=True)
class SDIGSource:
    model: str | None
    rule_files: tuple[str, ...] = ()
    disabled_rules: tuple[str, ...] = ()

    def read(self) -> dict[str, bytes]:
        """Each file's name says whose it is. A user's rules are tried first."""
        files = {f"{USER}:{path}": _read_rule_file(Path(path)) for path in self.rule_files}
        if self.model:
            files[f"{USER}:{Path(self.model) / HARVESTED}"] = storage.read_bytes(Path(self.model) / HARVESTED)
        bundled = [
            path for path in sorted(RULES.glob("*.rules")) if not (self.model and path.name == HARVESTED)
        ]
        return files | {f"{BUNDLED}:{path.name}": path.read_bytes() for path in bundled}

    def build(self, files: dict[str, bytes]) -> "SDIGEngine":
        from spacy_simplify.engines.sdig.engine import SDIGEngine
        from spacy_simplify.grammar.rule_files import read_rules

        rules = []
        for key, data in files.items():
            owner, _, name = key.partition(":")
            if owner in (USER, BUNDLED):
                rules += read_rules(_decode(data, name), name, vouched=owner == USER)
        if not rules:
            raise ModelError("The saved simplifier holds no rules: another kind of simplifier saved it.")
        self._check_disabled([rule.name for rule in rules])
        return SDIGEngine(rules, self.disabled_rules)

    def _check_disabled(self, names: list[str]) -> None:
        if self.disabled_rules:
            names += [entry.name for entries in listed_substitutes().values() for entry in entries]
        for pattern in self.disabled_rules:
            if not pattern.startswith(("qg:", "drop:")) and not any(
                fnmatchcase(name, pattern) for name in names
            ):
                raise SimplifyError(f"No rule is named {pattern!r}. `spacy-simplify rules` lists the names.")


def _read_rule_file(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise SimplifyError(
            f"Cannot read the rule file {path}: {error.strerror}. Correct rule_files."
        ) from error


def _decode(data: bytes, name: str) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise SimplifyError(
            f"{name}, line {line}: this is not UTF-8 text. Save the file as UTF-8."
        ) from error


@Language.factory(
    "sdig_simplifier", default_config=COMMON_CONFIG | OWN_CONFIG, assigns=ASSIGNS, requires=REQUIRES
)
def make_sdig_simplifier(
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
    source = SDIGSource(model, tuple(rule_files), tuple(disabled_rules))
    return Simplifier(nlp, name, source=source, settings=settings, scorer=scorer)
