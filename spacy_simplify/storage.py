"""Model files: gzipped msgpack with a kind and a format version."""

import gzip
import zlib
from pathlib import Path
from typing import Any

import srsly

from spacy_simplify.errors import ModelError

DATA = Path(__file__).parent / "data"


def pack(kind: str, version: int, content: dict[str, Any]) -> bytes:
    """Serialise a model. The same content always gives the same bytes."""
    record = {"kind": kind, "format_version": version, **content}
    return gzip.compress(srsly.msgpack_dumps(record), mtime=0)


def unpack(data: bytes, kind: str, version: int, *, name: str = "The model data") -> dict[str, Any]:
    """Read what `pack` wrote, refusing another kind or a format newer than `version`."""
    try:
        record = srsly.msgpack_loads(gzip.decompress(data))
    except (OSError, EOFError, ValueError, zlib.error) as error:
        raise ModelError(f"{name} is damaged. Restore it from a copy, or train it again.") from error
    if not isinstance(record, dict) or record.get("kind") != kind:
        raise ModelError(f"{name} holds no {kind}. Give the folder that training wrote for this engine.")
    check_version(record, version, name=name)
    return record


def check_version(record: dict[str, Any], version: int, *, name: str) -> None:
    found = record.get("format_version")
    if not isinstance(found, int) or found > version:
        raise ModelError(
            f"{name} has format version {found}, but this release reads up to {version}. "
            "Upgrade spacy-simplify."
        )


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise ModelError(
            f"Cannot read the model file {path}: {error.strerror}. Give the folder that training wrote."
        ) from error


def read(path: Path, kind: str, version: int) -> dict[str, Any]:
    return unpack(read_bytes(path), kind, version, name=str(path))


def write(path: Path, kind: str, version: int, content: dict[str, Any]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(pack(kind, version, content))
