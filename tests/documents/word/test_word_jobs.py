import shutil
import subprocess

import pytest
from lxml import etree
from word_files import (
    BOLD,
    NOTE_MARK,
    NOTES,
    PICTURE,
    commented,
    docx,
    field,
    inserted,
    link,
    paragraph,
    prose,
    run,
    sketch,
    table,
    tree,
)

from spacy_simplify.documents import job as jobs
from spacy_simplify.documents.formats.prose import read_prose
from spacy_simplify.errors import SimplifyError

pytestmark = pytest.mark.usefixtures("scripted_jobs")
LETTER = docx(
    paragraph("Piers utilized", style="Kop1"),
    paragraph(
        "We ", commented(run("uti", BOLD) + run("lized")), " the ", link("pier"), ", which is old.", NOTE_MARK
    ),
    table(paragraph(field("MERGEFIELD Name", "«Name»"), " utilized it", inserted(" twice"), ".", PICTURE)),
    paragraph(),
    note=paragraph("<w:r><w:footnoteRef/></w:r>", " Boats utilized it."),
)


@pytest.fixture
def letter(tmp_path):
    path = tmp_path / "in" / "Letter.DOCX"
    path.parent.mkdir()
    path.write_bytes(LETTER)
    return path


def simplify(path, **options):
    return jobs.run(jobs.Job(paths=(path,), **options))


def test_a_file_is_written_printed_and_scored(letter, capsys):
    simplify(letter, output=letter.with_name("out.docx"))
    expected = "We used the pier. It is old.\n\n[field] used it twice.\n\nBoats used it."
    assert prose(letter.with_name("out.docx").read_bytes()) == expected
    simplify(letter)
    assert capsys.readouterr().out == expected + "\n"
    assert [one.text for one in read_prose([letter])] == [prose(LETTER)]


def test_a_folder_gets_revisions(letter, tmp_path):
    assert simplify(letter.parent, output=tmp_path / "out", track_changes=True) == 0
    (written,) = (tmp_path / "out").iterdir()
    assert sketch(tree(written.read_bytes(), NOTES, "accept")) == " Boats used it."
    assert sketch(tree(written.read_bytes(), NOTES, "reject")) == " Boats utilized it."


def test_edits_reach_every_passage_of_a_long_file(letter):
    letter.write_bytes(docx(*[paragraph("Boats utilized it. ", "Gulls " * 400, "cried.")] * 25))
    simplify(letter, in_place=True)
    assert prose(letter.read_bytes()).count("Boats used it. Gulls") == 25


@pytest.mark.parametrize(
    ("name", "output", "tracked", "message"),
    [
        ("Letter.DOCX", "out.txt", False, "stays a Word file"),
        ("a.txt", "out.docx", False, "is no Word file"),
        ("a.txt", "out.txt", True, "--track-changes writes Word files"),
        ("Letter.DOCX", None, True, "--track-changes writes Word files"),
        ("Letter.DOCX", "out.html", True, "--track-changes writes Word files"),
    ],
)
def test_outputs_that_would_mislead_are_refused(letter, name, output, tracked, message):
    letter.with_name("a.txt").write_text("It fell.")
    with pytest.raises(SimplifyError, match=message):
        simplify(letter.with_name(name), output=output and letter.with_name(output), track_changes=tracked)


def test_in_place_tracking_spares_files_that_cannot_hold_revisions(letter):
    letter.with_name("a.txt").write_text("We utilized it.")
    with pytest.raises(SimplifyError, match="a.txt cannot hold revisions"):
        jobs.run(jobs.Job(paths=(letter, letter.with_name("a.txt")), in_place=True, track_changes=True))


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_finds_the_words_and_the_revisions(letter, tmp_path):
    for name in ("plain", "tracked"):
        simplify(letter, output=tmp_path / f"{name}.docx", track_changes=name == "tracked")
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "fodt", "plain.docx", "tracked.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=180)
    plain, tracked = (etree.parse(tmp_path / f"{name}.fodt").find("{*}body") for name in ("plain", "tracked"))
    for body in (plain, tracked):
        assert [len(body.findall(f".//{{*}}{name}")) for name in ("table", "note", "a", "annotation")] == [
            1
        ] * 4
    assert all(words in "".join(plain.itertext()) for words in ("pier. It is old.", "Boats used it."))
    ours = [
        one for one in tracked.iter("{*}changed-region") if "spacy-simplify" in one.findtext(".//{*}creator")
    ]
    kinds = [etree.QName(one[0]).localname for one in ours]
    assert kinds.count("insertion") == 4 <= kinds.count("deletion")
