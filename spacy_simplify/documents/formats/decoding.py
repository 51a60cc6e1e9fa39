"""The one place where bytes become text."""

import io
import re
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import IO

from spacy_simplify.errors import SimplifyError

MAX_LINE_CHARACTERS = 20_000_000
SAMPLE_BYTES = 65_536
STANDARD_INPUT = "-"
MARK = "\ufeff"
MARKED_ENCODINGS = ("utf-8", "utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be")
SIGNATURES = {
    b"%PDF-": "a PDF file",
    b"PK\x03\x04": "a Word, Excel or ZIP file",
    b"\xd0\xcf\x11\xe0": "a Word or Excel file",
    b"{\\rtf": "a Rich Text file",
    b"\x1f\x8b": "a compressed file",
}
CONTROL = re.compile(r"[\x00-\x06\x0e-\x19]")
UNDECODED = re.compile("[\udc80-\udcff]")
DECODED = re.compile("[^\x00-\x7f\udc80-\udcff]")
# What another code page looks like when read as Windows-1252: Cyrillic, East Asian, Mac Roman's "donÕt".
GARBLED = re.compile(r"[À-ÿ]{4}|[À-ÿ][¡-ÿ]{5}|[¡-¿][À-ÿ][¡-¿]|[À-ÿ][¡-¿]{2}[À-ÿ]|ƒ.ƒ|[a-z][ÓÕŽ]")

# Windows-1252 whose bytes happen to be valid UTF-8: an accented letter and then punctuation, as in "CAFÉ’S".
AFTER_LETTER = rb"[\x85\x91-\x94\x96\x97\x99\xa0\xae\xbb]"
ACCIDENT = re.compile(
    rb"(?<=[A-Z])[\xc6\xc7\xc9-\xcb\xd1-\xde]%b|(?<=[a-z])(?:\xdf|[\xe0\xe7-\xef]%b)%b"
    % ((AFTER_LETTER,) * 3)
)
# In a file that is not all UTF-8, less is needed to take a pair for an accident.
LIKELY_ACCIDENT = re.compile(rb"(?:(?<=[A-Z])[\xc2\xc3]|[\xc4-\xdf]|[\xe0-\xef]%b)%b" % ((AFTER_LETTER,) * 2))
GUESSES = {"cp1252": "Windows-1252 (cp1252)", "utf-16-le": "UTF-16", "utf-16-be": "UTF-16"}


def note(message: str) -> None:
    print(f"Note: {message}", file=sys.stderr)


def printable(name: str) -> str:
    """A file's name, with escapes for line breaks, control characters and bytes that are no text."""
    return re.sub("[\x00-\x1f\x7f\ud800-\udfff]", lambda odd: ascii(odd[0])[1:-1], name)


class InputFile:
    """A file, or standard input as `-`, that can be read many times."""

    def __init__(self, path: str | Path, content: bytes | None = None) -> None:
        """Given `content`, `path` is only a name for it."""
        self.path = Path(path)
        self.name = "standard input" if str(path) == STANDARD_INPUT else printable(str(path))
        try:
            self._content = _drain(self.path) if content is None else content
            with self._open() as stream:
                self._sample = stream.read(SAMPLE_BYTES)
                self.characters = stream.seek(0, io.SEEK_END)
                """For a binary file, its bytes."""
        except OSError as error:
            raise SimplifyError(f"Cannot read {self.name}: {error.strerror}. Check the path.") from error

    @property
    def is_stored(self) -> bool:
        """Whether this is a file on disk."""
        return self._content is None

    def read_bytes(self) -> bytes:
        with self._open() as stream:
            return stream.read()

    def _open(self) -> IO[bytes]:
        return self.path.open("rb") if self._content is None else io.BytesIO(self._content)


class TextFile(InputFile):
    """A file that has been checked to be text."""

    def __init__(self, path: str | Path, content: bytes | None = None) -> None:
        super().__init__(path, content)
        sample = self._sample
        for signature, kind in SIGNATURES.items():
            if sample.startswith(signature):
                raise SimplifyError(
                    f"{self.name} is {kind}; save its content as plain text, Markdown or CSV. "
                    "Word and PDF files are read if their names end in .docx and .pdf."
                )
        marked = next((name for name in MARKED_ENCODINGS if sample.startswith(MARK.encode(name))), None)
        self.marked = marked is not None
        """Whether the file starts with a byte-order mark, which `lines` leaves out."""
        self.encoding = marked or _unmarked_encoding(sample)
        self.characters = self._check()
        if not marked and self.encoding in GUESSES:
            note(f"{self.name} is read as {GUESSES[self.encoding]}, by a guess. Save it as UTF-8 to be sure.")

    def lines(self) -> Iterator[str]:
        """Each line with its own ending. Only CR and LF end a line."""
        errors = "surrogateescape" if self.encoding in ("utf-8", "cp1252") else "strict"
        with io.TextIOWrapper(self._open(), self.encoding, errors, newline="") as stream:
            if self.marked:
                stream.read(1)
            while line := stream.readline(MAX_LINE_CHARACTERS + 1):
                yield line

    def _check(self) -> int:
        """Count the characters, falling back from UTF-8 to Windows-1252 when nothing speaks for UTF-8."""
        characters = undecoded = first_undecoded = 0
        accidents = may_be_utf8 = is_utf8 = False
        try:
            for number, line in enumerate(self.lines(), 1):
                self._check_line(line, number)
                characters += len(line)
                if not line.isascii():
                    if self.encoding == "utf-8" and not is_utf8 and DECODED.search(line):
                        accidents = True
                        may_be_utf8 = may_be_utf8 or _holds_utf8(line, ACCIDENT)
                        is_utf8 = _holds_utf8(line, LIKELY_ACCIDENT)
                    if UNDECODED.search(line) or (self.encoding == "cp1252" and GARBLED.search(line)):
                        undecoded += 1
                        first_undecoded = first_undecoded or number
        except UnicodeError as error:
            raise SimplifyError(
                f"{self.name} is not valid {self.encoding}; save it again as UTF-8."
            ) from error
        is_cp1252 = not is_utf8 if undecoded else accidents and not may_be_utf8
        if is_cp1252 and self.encoding == "utf-8" and not self.marked:
            self.encoding = "cp1252"
            return self._check()
        if not undecoded:
            return characters
        raise SimplifyError(
            f"{self.name}, line {first_undecoded} is in an unknown or mixed encoding; save the file as UTF-8."
        )

    def _check_line(self, line: str, number: int) -> None:
        if CONTROL.search(line):
            raise SimplifyError(
                f"{self.name}, line {number} holds binary data; save the content as plain text."
            )
        if len(line) > MAX_LINE_CHARACTERS:
            raise SimplifyError(
                f"{self.name}, line {number} has over {MAX_LINE_CHARACTERS:,} characters; break it up."
            )


def _holds_utf8(line: str, accident: re.Pattern[bytes]) -> bool:
    rest = accident.sub(b"", line.encode(errors="surrogateescape"))
    return DECODED.search(rest.decode(errors="surrogateescape")) is not None


def _drain(path: Path) -> bytes | None:
    """The content of a pipe, which can be read only once."""
    if str(path) == STANDARD_INPUT:
        return sys.stdin.buffer.read()
    return None if path.is_file() else path.read_bytes()


def _unmarked_encoding(sample: bytes) -> str:
    """English in UTF-16 has a zero in every other byte."""
    for encoding, high, low in (
        ("utf-16-le", sample[1::2], sample[::2]),
        ("utf-16-be", sample[::2], sample[1::2]),
    ):
        if high.count(0) > len(high) / 2 and low.count(0) < len(low) / 10:
            return encoding
    return "utf-8"


def read_lines(path: str | Path) -> list[str]:
    """A file's lines, without their endings."""
    return [line.rstrip("\r\n") for line in TextFile(path).lines()]


def read_text(path: str | Path) -> str:
    """A file's text, with every line ending as a line feed."""
    return "".join(TextFile(path).lines()).replace("\r\n", "\n").replace("\r", "\n")
