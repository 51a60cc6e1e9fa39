import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify import SimplifyError
from spacy_simplify.documents.formats import decoding
from spacy_simplify.documents.formats.decoding import TextFile, read_lines, read_text

TEXT = "The café’s “new” menu\ncosts £5.\n"


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_every_encoding_and_ending_reads_the_same(tmp_path, encoding, ending):
    path = tmp_path / "menu.txt"
    path.write_bytes(TEXT.replace("\n", ending).encode(encoding))
    assert read_text(path) == TEXT
    assert read_lines(path) == TEXT.splitlines()


def test_only_cr_and_lf_end_a_line(tmp_path):
    path = tmp_path / "lines.txt"
    path.write_text("a\u2028b\x0cc\x85d\n\ne", "utf-8")
    assert read_lines(path) == ["a\u2028b\x0cc\x85d", "", "e"]


def test_a_code_page_is_noticed_far_down_the_file():
    file = TextFile("late.txt", b"plain\n" * 30_000 + b"caf\xe9\n")
    assert list(file.lines())[-1] == "café\n"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"%PDF-1.7\n1 0 obj", "is a PDF file"),
        (b"PK\x03\x04\x14\x00word/document.xml", "is a Word, Excel or ZIP file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "is a Word or Excel file"),
        (b"{\\rtf1 Hello}", "is a Rich Text file"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "line 3 holds binary data"),
        ("café\n".encode() + "café\n".encode("cp1252"), "line 2 is in an unknown or mixed encoding"),
        ("The river Волга".encode("cp1251"), "line 1 is in an unknown or mixed encoding"),
        ("The sign says 犁挎哩砍".encode("gbk"), "line 1 is in an unknown or mixed encoding"),
        ("We don’t know.".encode("mac_roman"), "line 1 is in an unknown or mixed encoding"),
        ("cut short".encode("utf-16")[:-1], "is not valid utf-16"),
    ],
)
def test_what_is_not_text_is_refused_by_name(content, message):
    with pytest.raises(SimplifyError, match=f"^upload.txt.*{message}"):
        TextFile("upload.txt", content)


def test_a_line_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr(decoding, "MAX_LINE_CHARACTERS", 100)
    with pytest.raises(SimplifyError, match="line 2 has over 100 characters"):
        TextFile("long.txt", b"short\n" + b"word " * 30)


@pytest.mark.parametrize("name", ["absent.txt", "."])
def test_what_cannot_be_opened_is_named(tmp_path, name):
    with pytest.raises(SimplifyError, match="Cannot read"):
        read_text(tmp_path / name)


@given(st.binary(max_size=60))
def test_bytes_are_refused_or_can_be_written_back(content):
    try:
        file = TextFile("any.txt", content)
    except SimplifyError:
        return
    assert (decoding.MARK * file.marked + "".join(file.lines())).encode(file.encoding) == content
