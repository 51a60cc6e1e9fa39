"""Stream the revisions of a MediaWiki XML dump, plain or compressed, in constant memory."""

import bz2
import gzip
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from io import BufferedIOBase, BufferedReader
from pathlib import Path
from xml.parsers import expat

from spacy_simplify.errors import SimplifyError

CHUNK_BYTES = 1 << 16
# MediaWiki itself refuses pages over 2 MiB.
MAX_FIELD_CHARACTERS = 1 << 22
FIELDS = {
    ("page", "title"),
    ("page", "ns"),
    ("revision", "id"),
    ("revision", "parentid"),
    ("revision", "comment"),
    ("revision", "text"),
    ("contributor", "username"),
}
MAX_DEPTH = 20
BOT_NAME = re.compile(r"(?i:bot\d*\b|\bconversion script\b)|Bot(?![a-z])")
# For dumps made before 2012, which do not number the namespaces.
META_TITLE = re.compile(
    r"(?:Talk|(?:User|Wikipedia|File|Image|MediaWiki|Template|Help|Category|Portal|Book)(?: talk)?):"
)
UNREAD_SIGNATURES = {b"7z\xbc\xaf": "7-Zip", b"\xfd7zXZ": "xz", b"PK\x03\x04": "ZIP"}
Progress = Callable[[Path, int], None]
"""Called with a dump's path and the number of its bytes read so far."""


@dataclass(frozen=True)
class Revision:
    """One version of a page. Who wrote it is not kept."""

    title: str
    is_article: bool
    id: str
    parent_id: str
    comment: str
    by_bot: bool
    text: str


class Dump:
    """Iterate for the revisions. If the file breaks off, those before are given and `problem` says where."""

    def __init__(self, path: Path, progress: Progress | None = None) -> None:
        self.path, self._progress = path, progress
        self.problem: str | None = None
        self.revisions = 0
        self._last_title = ""
        if not path.is_file():
            raise SimplifyError(f"{path} is not a file. Give the path of a MediaWiki XML dump.")

    def __iter__(self) -> Iterator[Revision]:
        reader = _Reader(self.path)
        try:
            file = self.path.open("rb")
        except OSError as error:
            raise SimplifyError(f"Cannot read {self.path}: {error.strerror}. Check the path.") from error
        with file, self._decompressed(file) as stream:
            while True:
                try:
                    chunk, cause = stream.read1(CHUNK_BYTES), None
                    reader.feed(chunk)
                except expat.ExpatError as error:
                    cause = expat.ErrorString(error.code) if chunk else "the XML is not finished"
                except (EOFError, OSError, zlib.error):
                    cause = "the compressed data is cut short or damaged"
                for revision in reader.take():
                    self.revisions += 1
                    self._last_title = revision.title if revision.is_article else self._last_title
                    yield revision
                if self._progress:
                    self._progress(self.path, file.tell())
                if cause:
                    self._break_off(reader, cause)
                if cause or not chunk:
                    return

    def _decompressed(self, file: BufferedReader) -> BufferedIOBase:
        head = file.peek(8)
        for signature, name in UNREAD_SIGNATURES.items():
            if head.startswith(signature):
                raise SimplifyError(f"{self.path} is a {name} file. Unpack it, or use the bzip2 dump.")
        if head.startswith(b"\x1f\x8b"):
            return gzip.GzipFile(fileobj=file)
        return bz2.BZ2File(file) if head.startswith(b"BZh") else file

    def _break_off(self, reader: "_Reader", cause: str) -> None:
        if not reader.started:
            raise SimplifyError(
                f"{self.path} is not a readable MediaWiki XML dump ({cause}). "
                "Download a pages-articles or pages-meta-history file."
            )
        after = f", after the article {self._last_title!r}" if self._last_title else ""
        self.problem = (
            f"{self.path} breaks off at line {reader.line:,}{after}: {cause}. "
            f"The {self.revisions:,} revisions before that were used. Download it again for the rest."
        )


class _Reader:
    """Collects revisions as expat meets their ends, and keeps nothing else."""

    def __init__(self, path: Path) -> None:
        self.started = False
        self._path = path
        self._open: list[str] = []
        self._fields: dict[str, str] = {}
        self._pieces: list[str] | None = None
        self._length = self._unparsed = 0
        self._done: list[Revision] = []
        self._parser = expat.ParserCreate()
        self._parser.buffer_text = True
        self._parser.StartDoctypeDeclHandler = self._refuse_doctype
        self._parser.StartElementHandler = self._start
        self._parser.EndElementHandler = self._end
        self._parser.CharacterDataHandler = self._characters

    @property
    def line(self) -> int:
        return self._parser.CurrentLineNumber

    def feed(self, chunk: bytes) -> None:
        """An empty chunk ends the file."""
        # Counted here, since expat's own byte index wraps at 2 GiB on Windows.
        self._unparsed += len(chunk)
        self._parser.Parse(chunk, not chunk)
        if self._unparsed > MAX_FIELD_CHARACTERS:
            raise self._not_a_dump("has a tag or comment that never ends")

    def take(self) -> list[Revision]:
        done, self._done = self._done, []
        return done

    def _not_a_dump(self, reason: str) -> SimplifyError:
        return SimplifyError(f"{self._path} {reason}, so it is no MediaWiki dump. Use a dump as published.")

    def _refuse_doctype(self, *_: object) -> None:
        """Entities can only be declared in a DOCTYPE, and no dump has one."""
        raise self._not_a_dump("has a DOCTYPE, whose entities could expand without limit or read files")

    def _start(self, name: str, _attributes: object) -> None:
        if not self._open and name != "mediawiki":
            raise self._not_a_dump(f"starts with <{name[:40]}>")
        if len(self._open) == MAX_DEPTH:
            raise self._not_a_dump(f"nests its tags over {MAX_DEPTH} deep")
        self.started, self._unparsed = True, 0
        self._open.append(name)
        self._pieces, self._length = [] if tuple(self._open[-2:]) in FIELDS else None, 0
        if name == "page":
            self._fields = {}

    def _characters(self, text: str) -> None:
        self._unparsed = 0
        if self._pieces is not None:
            self._length += len(text)
            self._pieces.append(text)
            if self._length > MAX_FIELD_CHARACTERS:
                self._pieces = None

    def _end(self, name: str) -> None:
        self._open.pop()
        self._unparsed = 0
        if self._pieces is not None:
            self._fields[name], self._pieces = "".join(self._pieces), None
        if name == "revision":
            fields = self._fields
            title, namespace = fields.get("title", ""), fields.get("ns")
            self._done.append(
                Revision(
                    title,
                    namespace.strip() == "0" if namespace else not META_TITLE.match(title),
                    fields.pop("id", ""),
                    fields.pop("parentid", ""),
                    fields.pop("comment", ""),
                    bool(BOT_NAME.search(fields.pop("username", ""))),
                    fields.pop("text", ""),
                )
            )
