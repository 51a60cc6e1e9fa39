"""Changes as a unified diff, for `git apply` and `patch -p1`."""

import io
import os
import re
from collections.abc import Callable, Iterable, Iterator
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any

from rapidfuzz.distance import Levenshtein

from spacy_simplify.documents.batches.streaming import Outcome
from spacy_simplify.documents.batches.writers import by_source
from spacy_simplify.documents.formats.decoding import MARK
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.documents.output import open_output

NEEDS_ESCAPE = re.compile(rb'[\x00-\x1f"\\]')


def patchable(sources: Iterable[Source], on_problem: Callable[[str], None]) -> list[Source]:
    """The tools that apply a patch take UTF-16 and UTF-32 for binary. They patch no file twice."""
    kept: dict[Path, Source] = {}
    for source in sources:
        if source.format.unpack or "\n".encode(source.text_file.encoding) != b"\n":
            on_problem(f"{source.name} is binary or in UTF-16, which a patch cannot hold. Use -o for it.")
        else:
            kept.setdefault(source.file.path.resolve(), source)
    return list(kept.values())


def write_patch(outcomes: Iterable[Outcome], path: Path | None) -> None:
    """Each file's lines are in its own encoding, or they would not match."""
    with open_output(path) as stream:
        for source, own in by_source(outcomes):
            file = source.text_file
            text = MARK * file.marked + "".join(outcome.record.write(outcome.simplified) for outcome in own)
            stream.buffer.writelines(unified_diff(file.read_bytes(), text.encode(file.encoding), file.path))


class _Lines(SequenceMatcher[bytes]):
    """difflib's own matching takes quadratic time on a file with many changes."""

    def __init__(self, old: list[bytes], new: list[bytes]) -> None:
        self._opcodes = Levenshtein.opcodes(old, new).as_list()

    def get_opcodes(self) -> Any:
        return self._opcodes


def unified_diff(old: bytes, new: bytes, path: Path) -> Iterator[bytes]:
    if old == new:
        return
    yield b"--- %s\n+++ %s\n" % (_name("a", path), _name("b", path))
    before, after = list(io.BytesIO(old)), list(io.BytesIO(new))
    for hunk in _Lines(before, after).get_grouped_opcodes():
        yield b"@@ -%s +%s @@\n" % (_range(hunk[0][1], hunk[-1][2]), _range(hunk[0][3], hunk[-1][4]))
        for tag, start, end, new_start, new_end in hunk:
            yield from _marked(b" " if tag == "equal" else b"-", before[start:end])
            yield from _marked(b"+", [] if tag == "equal" else after[new_start:new_end])


def _range(start: int, end: int) -> bytes:
    return b"%d,%d" % (start + (end > start), end - start)


def _marked(mark: bytes, lines: list[bytes]) -> Iterator[bytes]:
    for line in lines:
        yield mark + line + (b"" if line.endswith(b"\n") else b"\n\\ No newline at end of file\n")


def _name(side: str, path: Path) -> bytes:
    """From the working folder, or from the root for a file outside it: neither tool follows `..`."""
    path = path.resolve()
    path = path.relative_to(Path.cwd() if path.is_relative_to(Path.cwd()) else path.anchor)
    name = os.fsencode(f"{side}/{path.as_posix()}")
    if NEEDS_ESCAPE.search(name):
        return b'"%s"' % NEEDS_ESCAPE.sub(lambda match: b"\\%03o" % ord(match[0]), name)
    return name + b"\t" * (b" " in name)
