"""The finished batches of a run, kept beside its output so that a killed run can go on."""

import hashlib
import json
from collections.abc import Sequence
from importlib.metadata import version
from pathlib import Path
from typing import Any

from spacy_simplify import storage
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.rewriting import Alternatives, Rewrite
from spacy_simplify.documents.comparison import Comparison, Skip
from spacy_simplify.documents.decisions.honouring import Honoured, Rejection
from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.counts import Counts
from spacy_simplify.syntax.edits import Edit
from spacy_simplify.syntax.revisions import Revision

KIND, FORMAT_VERSION = "spacy-simplify journal", 1


def journal_path(output: Path, *, is_folder: bool) -> Path:
    return output / ".resume" if is_folder else output.with_name(f"{output.name}.resume")


class Journal:
    """JSONL: a line of settings, then a line for each batch with a digest of its input.

    A batch is replayed only for the same input, and a line that a kill cut short is dropped.
    """

    def __init__(self, path: Path, settings: Settings, *, resume: bool) -> None:
        self.path, self.batches = path, 0
        header = {"kind": KIND, "format_version": FORMAT_VERSION, "release": version("spacy-simplify")}
        for name in ("decisions", "glossary"):
            if name in settings and Path(settings[name]).is_file():
                header[name] = hashlib.sha256(Path(settings[name]).read_bytes()).hexdigest()
        header = json.loads(json.dumps(header | {"settings": dict(settings)}))
        try:
            self.path.parent.mkdir(parents=True, exist_ok=True)
            self._stream = self.path.open("r+b" if self.path.exists() else "w+b")
        except OSError as error:
            raise SimplifyError(f"Cannot write {path}: {error.strerror}. Choose another path.") from error
        try:
            resumed = self._check(header, resume)
        except SimplifyError:
            self._stream.close()
            raise
        if not resumed:
            self._stream.seek(0)
            self._write(header)

    def _check(self, header: dict[str, Any], resume: bool) -> bool:
        found = self._read()
        if not self._stream.tell():
            return False
        if found.get("kind") != KIND:
            raise SimplifyError(f"{self.path} is in the way of this run's journal. Move or delete it.")
        if resume:
            storage.check_version(found, FORMAT_VERSION, name=str(self.path))
            if found != header:
                raise SimplifyError(
                    f"{self.path} is from a run with other settings, other decisions or another release. "
                    "Repeat that run's options, or leave out --resume to start again."
                )
        return resume

    def replay(self, passages: Sequence[Passage]) -> list[Rewrite] | None:
        """The next batch's results, if they are for these passages."""
        position, entry = self._stream.tell(), self._read()
        if entry.get("digest") != _digest(passages):
            self._stream.seek(position)
            return None
        self.batches += 1
        return [_rewrite(stored) for stored in entry["rewrites"]]

    def append(self, passages: Sequence[Passage], rewrites: Sequence[Rewrite]) -> None:
        self._write({"digest": _digest(passages), "rewrites": rewrites})
        self.batches += 1

    def close(self, *, finished: bool) -> None:
        is_empty = not self.batches and not self._stream.read(1)
        self._stream.close()
        if finished or is_empty:
            self.path.unlink(missing_ok=True)

    def _read(self) -> dict[str, Any]:
        line = self._stream.readline()
        try:
            entry = json.loads(line) if line.endswith(b"\n") else {}
        except ValueError:
            return {}
        return entry if isinstance(entry, dict) else {}

    def _write(self, entry: dict[str, Any]) -> None:
        try:
            self._stream.truncate()
            self._stream.write(json.dumps(entry, default=vars).encode() + b"\n")
            self._stream.flush()
        except OSError as error:
            raise SimplifyError(
                f"Cannot write {self.path}: {error.strerror}. Make room and resume."
            ) from error


def _digest(passages: Sequence[Passage]) -> str:
    content = [(passage.syntax.name, passage.raw, passage.text) for passage in passages]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()


def _rewrite(stored: dict[str, Any]) -> Rewrite:
    prose, honoured = stored["comparison"], stored.get("honoured")
    return Rewrite(
        Comparison(
            prose["text"],
            _each(Edit, prose["edits"]),
            _each(Skip, prose["skips"]),
            Counts(**prose["before"]),
            Counts(**prose["after"]),
        ),
        _each(Edit, stored["edits"]),
        _each(Skip, stored["skips"]),
        _each(Alternatives, stored["alternatives"]),
        stored["problem"],
        tuple(stored.get("sentence_starts", ())),
        honoured
        and Honoured(
            _each(Rejection, honoured["rejections"]), _each(Skip, honoured["unmet"]), honoured["undecided"]
        ),
        _each(Edit, stored.get("apart", [])),
        tuple(map(Revision.from_data, stored.get("revisions", ()))),
    )


def _each(kind: type, stored: list[dict[str, Any]]) -> tuple[Any, ...]:
    return tuple(
        kind(**{name: tuple(value) if isinstance(value, list) else value for name, value in fields.items()})
        for fields in stored
    )
