"""`--lines` on files whose names say that they are documents."""

import pytest

from spacy_simplify.documents.formats.sources import Reading, open_sources
from spacy_simplify.errors import SimplifyError

LINES = ["% The council purchased the land\n", "    and the workers used it.\n"]


@pytest.mark.parametrize(
    ("suffix", "name"),
    [
        (".rst", "rst"),
        (".TEX", "latex"),
        (".adoc", "asciidoc"),
        (".mdx", "mdx"),
        (".qmd", "rmarkdown"),
        (".xhtml", "html"),
        (".srt", "subtitles"),
    ],
)
def test_a_named_document_is_read_as_lines_with_a_notice(tmp_path, capsys, suffix, name):
    path = tmp_path / f"a{suffix}"
    path.write_text("".join(LINES))
    [source] = open_sources([path], Reading(lines=True))
    assert source.format.name == "text"
    assert [record.raw for record in source.records()] == LINES
    assert f"as plain text, not as {name}," in capsys.readouterr().err


def test_there_is_no_notice_when_plain_text_is_asked_for(tmp_path, capsys):
    (tmp_path / "a.rst").write_text("".join(LINES))
    [source] = open_sources([tmp_path / "a.rst"], Reading("text", lines=True))
    assert (source.format.name, capsys.readouterr().err) == ("text", "")


@pytest.mark.parametrize(("name", "asked"), [("a.md", None), ("a.html", None), ("a.rst", "rst")])
def test_lines_are_refused_for_markdown_html_and_a_format_that_is_asked_for(tmp_path, name, asked):
    (tmp_path / name).write_text("".join(LINES))
    with pytest.raises(SimplifyError, match="add --input-format text"):
        open_sources([tmp_path / name], Reading(asked, lines=True))


def test_the_documents_of_a_folder_are_left_out(tmp_path, capsys):
    for name in ("a.txt", "b.rst"):
        (tmp_path / name).write_text("".join(LINES))
    assert [source.file.path.name for source in open_sources([tmp_path], Reading(lines=True))] == ["a.txt"]
    assert "--lines is for: b.rst" in capsys.readouterr().err
