"""Reading a glossary as spreadsheets save it."""

import io

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify import SimplifyError
from spacy_simplify.glossary import sheets
from spacy_simplify.glossary.sheets import read_glossary

ROWS = [("café", "", ""), ("lessee", "tenant", ""), ("excess", "", "what you pay, first")]
CSV = 'term,replace,explain\r\ncafé,,\r\nlessee,tenant,\r\nexcess,,"what you pay, first"\r\n'


@pytest.fixture
def read(tmp_path):
    def read(content, name="terms.csv"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return [row[:3] for row in read_glossary(tmp_path / name).rows]

    return read


def workbook(**sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title == "old" else "visible"
        for row in rows:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        *(CSV.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "cp1252", "utf-16")),
        CSV.replace("\r\n", "\r"),
        "sep=;\nTerm; Replace ;EXPLAIN\ncafé\nlessee;tenant\n;;\nexcess;;what you pay, first\n",
        "term\treplace\texplain\ncafé\t\t\nlessee\xa0\ttenant\t\nexcess\t\twhat you pay, first\n".encode(
            "utf-16"
        ),
        "House terms,,,\n\nOwner,explain,term,replace\nLegal,,café,\n"
        ',,lessee,tenant\n,"what you\npay, first",excess,\n',
    ],
)
def test_each_form_of_a_table_gives_the_same_rows(read, content):
    assert read(content) == ROWS


def test_a_workbook_is_read_from_every_shown_sheet_with_terms(read):
    header = ["Term", "Replace", "Explain"]
    content = workbook(
        notes=[["Read me"]],
        law=[["Title"], [], header, *ROWS],
        forms=[["term"], [1040]],
        old=[header, ["x", "y"]],
    )
    assert read(content, "terms.xlsx") == [*ROWS, ("1040", "", "")]


def test_a_single_column_may_hold_commas(read):
    assert read("term\nBlack, White and Co\n") == [("Black, White and Co", "", "")]


@pytest.mark.parametrize(
    "rows",
    [
        "lessee,tenant,\nother,,\nLessee,renter,",
        "lessee,,\nother,,\nlessee,tenant,",
        "lessee,tenant,\nother,,\nlessees,,",
        "lessee,,one thing\nother,,\nlessee,,another",
        "lessee,tenant,\nother,,\ntenant,renter,",
    ],
)
def test_a_contradiction_names_both_rows(read, rows):
    with pytest.raises(SimplifyError, match=r"terms.csv, row 2 .*'lessee'.*, but terms.csv, row 4 "):
        read(f"term,replace,explain\n{rows}\n")


def test_rows_that_agree_are_no_contradiction(read):
    assert (
        len(read("term,replace,explain\nlessee,tenant,\nLessee,Tenant,\nlessee,,who rents\nUS,,\nus,we,\n"))
        == 5
    )


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no column 'term'"),
        ("word,replace\na,b\n", "no column 'term'"),
        ("term,replacement\na,b\n", "column 'replacement'. Name one column 'replace'"),
        ("term,replace\n,tenant\n", "row 2 has no term"),
        ("term,explain\nexcess,what you pay, first\n", "row 2 has more cells"),
        ('term,explain\na,b\nexcess,"what\n', "row 3 has a stray or unclosed quotation mark"),
        ("term,replace\nlessee,#N/A\n", "row 2 holds #N/A"),
        (f"term\n{'a' * 300}\n", "row 2 is too long"),
        (b"\xd0\xcf\x11\xe0\0\0", "old or encrypted workbook"),
        (workbook(a=[["term"]])[:300], "damaged"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_table_is_refused_with_the_cause(read, content, message):
    with pytest.raises(SimplifyError, match=message):
        read(content)


def test_a_missing_or_oversized_file_is_refused(read, monkeypatch):
    with pytest.raises(SimplifyError, match="Cannot read the glossary gone.csv"):
        read_glossary("gone.csv")
    monkeypatch.setattr(sheets, "MAX_ROWS", 2)
    with pytest.raises(SimplifyError, match="over 2 rows"):
        read(CSV)


@given(st.text(st.sampled_from('ab,;\t"\n\r -'), max_size=40))
def test_any_table_gives_terms_or_a_clear_error(tmp_path_factory, rows):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text(f"term,replace,explain\n{rows}")
    try:
        glossary = read_glossary(path)
    except SimplifyError as error:
        assert "any.csv, row" in str(error)
    else:
        assert all(list(glossary.uses(row.term)) for row in glossary.rows)
