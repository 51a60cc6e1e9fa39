import struct

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from word_files import BODY, docx, members, paragraph, prose, zipped

from spacy_simplify.documents.formats.word import parts
from spacy_simplify.errors import SimplifyError

FILES = members(paragraph("It fell."))
SOUND = zipped(FILES)
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
FLAGS, SIZE = 8, 24


def declared(offset, layout, value):
    """A sound file, but for one number that the archive's directory gives for the body."""
    content = bytearray(SOUND)
    struct.pack_into(layout, content, content.rindex(BODY.encode()) - 46 + offset, value)
    return bytes(content)


CASES = {
    "is empty": b"",
    "cut short": SOUND[:-40],
    "is encrypted": COMPOUND + "EncryptedPackage".encode("utf-16-le"),
    "an encrypted archive": declared(FLAGS, "<H", 1),
    "old format of Word": COMPOUND + "WordDocument".encode("utf-16-le"),
    "old Office file": COMPOUND + "Workbook".encode("utf-16-le"),
    "is a PDF file": b"%PDF-1.7",
    "is a Rich Text file": rb"{\rtf1 It fell.}",
    "is HTML or XML": b"\n<html>",
    "lock file": b"\x06Editor".ljust(162),
    "not a Word document, whatever": b"It fell.",
    "an Excel workbook": zipped({"xl/workbook.xml": "<a/>"}),
    "no Word document in it": zipped({"a.txt": "It fell."}),
    "'word/document.xml' is missing": zipped({k: v for k, v in FILES.items() if k != BODY}),
    "not well-formed": zipped(FILES | {BODY: FILES[BODY][:-5]}),
    "holds no Word text": zipped(FILES | {BODY: "<a/>"}),
    "DOCTYPE": zipped(FILES | {BODY: '<!DOCTYPE a [<!ENTITY b "c">]>' + FILES[BODY]}),
    "leads out of the archive": zipped(FILES | {"../a.xml": ""}),
    "two of its parts": zipped(FILES | {BODY.upper(): ""}),
    "it unpacks to over 500 MB": declared(SIZE, "<I", 600_000_000),
    "its text unpacks to over 100 MB": declared(SIZE, "<I", 101_000_000),
    "cannot be unpacked": declared(SIZE, "<I", 20),
    "nested too deeply": docx("<w:sdt>" * 300 + "</w:sdt>" * 300),
}


@pytest.mark.parametrize("cause", CASES)
def test_a_refusal_names_the_file_and_the_true_cause(cause):
    with pytest.raises(SimplifyError, match=f"^a.docx .*{cause}"):
        prose(CASES[cause])


def test_text_past_the_limits_is_refused(monkeypatch):
    with pytest.raises(SimplifyError, match="over 10 MB in one piece"):
        prose(docx(paragraph("a" * 10_100_000)))
    monkeypatch.setattr(parts, "MAX_ELEMENTS", 100)
    with pytest.raises(SimplifyError, match="over 100 XML elements"):
        prose(docx("<w:p/>" * 100))


def test_nesting_within_the_limit_is_read():
    nested = "<w:smartTag>" * 245 + "<w:r><w:t>It fell.</w:t></w:r>" + "</w:smartTag>" * 245
    assert prose(docx(paragraph(nested))) == "It fell."


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.integers(0, len(SOUND) - 1), st.integers(0, 255))
def test_a_wrong_byte_is_refused_or_harmless(position, byte):
    try:
        assert prose(SOUND[:position] + bytes([byte]) + SOUND[position + 1 :]) == "It fell."
    except SimplifyError as error:
        assert str(error).startswith("a.docx ")
