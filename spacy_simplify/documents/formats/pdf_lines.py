"""The lines of a PDF file's pages, as PDFium finds them."""

import re
import zlib
from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import pypdfium2
from pypdfium2 import raw as pdfium

from spacy_simplify.errors import SimplifyError

MAX_PAGES, MAX_STREAM_BYTES, CHUNK = 10_000, 500_000_000, 1 << 14
HYPHEN = "\x02"
"""PDFium's mark for a hyphen at the end of a line."""
LINE = re.compile(rf"[^\s{HYPHEN}](?:[^\r\n{HYPHEN}]*[^\s{HYPHEN}])?{HYPHEN}?")
STREAM = re.compile(rb"(?<!end)stream\r?\n")


@dataclass(frozen=True)
class PrintedLine:
    """Lengths are in points."""

    text: str
    width: float
    baseline: float
    height: float


def page_lines(content: bytes, name: str) -> list[list[PrintedLine]]:
    if b"%PDF-" not in content[:1024]:
        raise SimplifyError(
            f"{name} is no PDF file, whatever its name says. Rename it, or give --input-format."
        )
    _check_streams(content, name)
    try:
        with closing(pypdfium2.PdfDocument(content)) as document:
            if len(document) > MAX_PAGES:
                raise SimplifyError(f"{name} has over {MAX_PAGES:,} pages; break it up.")
            return [list(_lines(page)) for page in document]
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
            raise SimplifyError(f"{name} is encrypted; save a copy without the password.") from error
        raise SimplifyError(f"{name} is a damaged PDF file; export or download it again.") from error


def _check_streams(content: bytes, name: str) -> None:
    """PDFium would unpack a stream into memory, however large."""
    for stream in STREAM.finditer(content):
        unpacker, size = zlib.decompressobj(), 0
        for start in range(stream.end(), len(content), CHUNK):
            try:
                size += len(unpacker.decompress(content[start : start + CHUNK]))
            except zlib.error:
                break
            if size > MAX_STREAM_BYTES:
                raise SimplifyError(
                    f"A part of {name} unpacks to over {MAX_STREAM_BYTES:,} bytes; shrink it."
                )
            if unpacker.eof:
                break


def _lines(page: Any) -> Iterator[PrintedLine]:
    with closing(page), closing(page.get_textpage()) as characters:
        codes = (
            pdfium.FPDFText_GetUnicode(characters.raw, index) for index in range(characters.count_chars())
        )
        text = "".join(chr(code) if code < 0xD800 or 0xE000 <= code < 0xFFFE else "�" for code in codes)
        for line in LINE.finditer(text):
            places = (line.start(), (line.start() + line.end()) // 2, line.end() - 1)
            boxes = [characters.get_charbox(place, loose=True) for place in places]
            _, bottom, _, top = sorted(boxes, key=lambda box: box[3] - box[1])[1]
            yield PrintedLine(line[0], abs(boxes[-1][2] - boxes[0][0]), bottom, top - bottom)
