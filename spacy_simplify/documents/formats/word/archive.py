"""The ZIP archive that a Word file is. Nothing in it is unpacked to disk."""

import io
import zipfile
import zlib
from collections.abc import Iterator, Mapping

from spacy_simplify.errors import SimplifyError

MEGABYTE = 1_000_000
MAX_UNPACKED_BYTES = 500 * MEGABYTE
MAX_MEMBERS = 10_000
COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
OTHER_KINDS = {b"%PDF-": "a PDF file", b"{\\rtf": "a Rich Text file", b"<": "HTML or XML"}
OTHER_ARCHIVES = {
    "xl/workbook.xml": "an Excel workbook",
    "ppt/presentation.xml": "a PowerPoint file",
    "content.xml": "an OpenDocument file",
}
ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError)
SAVE_AGAIN = "Open it in Word and save it as a Word Document (.docx)."


def damaged(name: str, cause: str) -> SimplifyError:
    return SimplifyError(f"{name} is damaged: {cause}. Repair it in Word, or use another copy.")


class Archive:
    def __init__(self, content: bytes, name: str) -> None:
        self.name = name
        if not content.startswith(b"PK"):
            raise SimplifyError(f"{name} {_what_else(content)}")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(content))
        except ZIP_ERRORS as error:
            raise damaged(name, "its archive is cut short or broken") from error
        # Word matches the names of parts in any letter case.
        self.members = {_key(member.filename): member for member in self._zip.infolist()}
        self._check()

    def find(self, path: str) -> zipfile.ZipInfo | None:
        return self.members.get(_key(path))

    def kind(self) -> str | None:
        """What this is, if it is another program's file."""
        return next((kind for path, kind in OTHER_ARCHIVES.items() if self.find(path)), None)

    def read(self, member: zipfile.ZipInfo) -> bytes:
        return b"".join(self._chunks(member))

    def verify(self) -> None:
        """Check every member's checksum, so that damage shows before any work is done."""
        for member in self.members.values():
            for _ in self._chunks(member):
                pass

    def rewritten(self, changed: Mapping[str, bytes]) -> bytes:
        """The members keep their order and their dates, so equal changes give equal bytes."""
        output = io.BytesIO()
        with zipfile.ZipFile(output, "w") as archive:
            archive.comment = self._zip.comment
            for member in self._zip.infolist():
                copy = zipfile.ZipInfo(member.filename, member.date_time)
                copy.compress_type, copy.create_system = member.compress_type, member.create_system
                copy.external_attr = member.external_attr
                new = changed.get(member.filename)
                with archive.open(copy, "w") as stream:
                    stream.writelines(self._chunks(member) if new is None else [new])
            for path in (path for path in changed if not self.find(path)):
                archive.writestr(zipfile.ZipInfo(path), changed[path], zipfile.ZIP_DEFLATED)
        return output.getvalue()

    def _chunks(self, member: zipfile.ZipInfo) -> Iterator[bytes]:
        """Read in steps, `zipfile` stops at the declared size even where that size is false."""
        try:
            with self._zip.open(member) as stream:
                while chunk := stream.read(MEGABYTE):
                    yield chunk
        except ZIP_ERRORS as error:
            raise damaged(self.name, f"its part {member.filename!r} cannot be unpacked") from error

    def _check(self) -> None:
        members = self._zip.infolist()
        if len(members) > MAX_MEMBERS:
            raise SimplifyError(f"{self.name} has over {MAX_MEMBERS:,} parts. Split the document.")
        if sum(member.file_size for member in members) > MAX_UNPACKED_BYTES:
            raise SimplifyError(
                f"{self.name} is too large: it unpacks to over {MAX_UNPACKED_BYTES // MEGABYTE} MB. "
                "Split the document, or compress its pictures."
            )
        for member in members:
            if member.flag_bits & 1:
                raise SimplifyError(f"{self.name} is an encrypted archive. Save it without a password.")
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise damaged(self.name, "it is compressed in a way that Word does not use")
            if ".." in _key(member.filename).split("/"):
                raise damaged(self.name, f"the name of its part {member.filename!r} leads out of the archive")
            if self.find(member.filename) is not member:
                raise damaged(self.name, f"two of its parts have the name {member.filename!r}")


def _key(path: str) -> str:
    return path.replace("\\", "/").lstrip("/").lower()


def _what_else(content: bytes) -> str:
    if not content:
        return "is empty. Use another copy."
    if content.startswith(COMPOUND_FILE):
        # The directory of a compound file names its streams in UTF-16.
        if "EncryptedPackage".encode("utf-16-le") in content:
            return "is encrypted. Save it in Word without a password."
        if "WordDocument".encode("utf-16-le") in content:
            return f"is in the old format of Word (.doc). {SAVE_AGAIN}"
        return "is an old Office file, but no Word document. Give it its true ending."
    start = content[:100].removeprefix(b"\xef\xbb\xbf").lstrip()
    kind = next((kind for signature, kind in OTHER_KINDS.items() if start.startswith(signature)), None)
    if kind:
        return f"is {kind}, not a Word document. Give it its true ending, or save it in Word as .docx."
    if len(content) == 162 and 0 < content[0] < 54:  # The length of the owner's name comes first.
        return "is the lock file of a document that is open in Word. Give the document itself."
    return "is not a Word document, whatever its name says. Give it its true ending."
