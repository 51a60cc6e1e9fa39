import json
from dataclasses import replace

import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches import rewriting, streaming
from spacy_simplify.documents.formats.sources import Reading
from spacy_simplify.documents.job import Job, run

pytestmark = pytest.mark.usefixtures("scripted_jobs")


@pytest.fixture
def simplify(tmp_path):
    def simplify(name, content, problems=0, **options):
        source, output = tmp_path / name, tmp_path / f"out_{name}"
        source.write_bytes(content if isinstance(content, bytes) else content.encode())
        assert run(Job((source,), output=output, **options)) == problems
        return output.read_bytes() if isinstance(content, bytes) else output.read_bytes().decode()

    return simplify


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_file_keeps_its_encoding_and_line_endings(simplify, encoding):
    text = "The café\xa0utilized it,\r\nwhich is new.\r\n\r\nEnd.\r"
    expected = "The café\xa0used it.\r\nIt is new.\r\n\r\nEnd.\r"
    assert simplify("a.txt", text.encode(encoding)) == expected.encode(encoding)


def test_only_the_prose_of_markdown_changes(simplify):
    template = (
        "---\nnote: utilized\n---\n# We utilized it\n\n1. We {0} [it](utilized.md). Run `utilized`.\n"
        "   > They {0} it.\n\n| utilized |\n|---|\n| utilized |\n\n```\nutilized\n```\n\n    utilized\n"
    )
    assert simplify("a.md", template.format("utilized")) == template.format("used")


def test_lines_are_never_joined(simplify):
    text = "We saw it,\nwhich we utilized\n\n \nutilized\u2028twice, which"
    assert (
        simplify("a.txt", text, reading=Reading(lines=True))
        == "We saw it,\nwhich we used\n\n \nused\u2028twice. It"
    )


def test_the_rest_of_a_json_record_passes_through(simplify):
    template = (
        '{{"n":1.50e3, "in": {{"text": "utilized"}},"Text" : "Caf\\u00e9 {0}", "z":[]}}\r\n\n{{"text": ""}}'
    )
    assert simplify("a.jsonl", template.format("utilized")) == template.format("used")


def test_the_rest_of_a_table_passes_through(simplify):
    template = 'Our notes;;\r\n;;\r\nid;BODY;note\r\n007;"We {0} it;\r\nthen left.";utilized\r\n'
    template += ';;\r\n"8";Fine.;-5\r\n'
    assert simplify("a.csv", template.format("utilized"), reading=Reading(field="body")) == template.format(
        "used"
    )


def test_one_column_with_commas_from_a_semicolon_locale(simplify):
    assert simplify("a.csv", "text\nA pier, which fell.\nOld, but utilized.\n") == (
        "text\nA pier. It fell.\nOld, but used.\n"
    )


def test_a_written_cell_is_no_formula_and_is_escaped_once(simplify):
    once = simplify("a.tsv", "text\tn\n=utilized()\t1\n")
    assert once == "text\tn\n'=used()\t1\n"
    assert simplify("b.tsv", once) == once


def test_an_output_field_keeps_the_source(simplify):
    reading = Reading(output_field="easy")
    assert simplify("a.csv", "text,n\nutilized\nFine.,2\n", reading=reading) == (
        "text,n,easy\nutilized,,used\nFine.,2,Fine.\n"
    )
    assert (
        simplify("a.jsonl", '{"text": "utilized"}\n', reading=reading)
        == '{"text": "utilized", "easy": "used"}\n'
    )


@pytest.mark.parametrize(
    "bad", ['{"text": "cut', '{"text": 5}', "{}", '{"text": "\\ud83d"}', '{"text": "poison utilized"}']
)
def test_a_bad_record_is_reported_and_passed_through(simplify, capsys, bad):
    template = '{"text": "WORD"}\n' + bad + '\n{"text": "WORD"}\n'
    text = template.replace("WORD", "utilized")
    assert simplify("a.jsonl", text, problems=1) == template.replace("WORD", "used")
    assert "a.jsonl, line 2 " in capsys.readouterr().err
    described = map(json.loads, simplify("a.jsonl", text, problems=1, format="jsonl").splitlines())
    assert [bool(record["error"]) for record in described] == [False, True, False]


def test_a_book_past_the_longest_doc(simplify):
    paragraph = "They utilized " + "uncharacteristically " * 20 + "long words.\n\n"
    book = paragraph * (1_050_000 // len(paragraph))
    assert simplify("book.txt", book) == book.replace("utilized", "used")


def test_the_edits_in_jsonl_apply_to_its_source(simplify):
    long_field = "It is *utilized*,\nwhich is good. " * 4000
    (line,) = simplify("a.jsonl", json.dumps({"id": 7, "text": long_field}), format="jsonl").splitlines()
    record = json.loads(line)
    text = record["source"]
    for edit in reversed(record["edits"]):
        text = text[: edit["start_char"]] + edit["replacement"] + text[edit["end_char"] :]
    assert text == record["simplified"] == "It is *used*.\nIt is good. " * 4000
    assert (record["format_version"], record["record"]["id"]) == (1, 7)
    assert record["grade_after"] < record["grade_before"]


@pytest.fixture
def folder(tmp_path):
    for name, text in {
        "a.txt": "utilized",
        "empty.csv": "",
        "sub/a.md": "utilized",
        "photo.png": "utilized",
    }.items():
        (tmp_path / "in" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "in" / name).write_text(text)
    return tmp_path / "in"


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_text() for path in folder.rglob("*") if path.is_file()
    }


def test_a_folder_is_mirrored_and_its_output_is_not_read_again(folder, capsys):
    (folder / "scan.txt").write_bytes(b"%PDF-1.4")
    for _ in range(2):
        assert run(Job((folder,), output=folder / "easy")) == 1
        assert contents(folder / "easy") == {"a.txt": "used", "empty.csv": "", "sub/a.md": "used"}
    assert "scan.txt is a PDF" in capsys.readouterr().err


def test_inputs_are_replaced_only_when_asked(folder):
    before = contents(folder)
    (folder.parent / "link.txt").symlink_to(folder / "a.txt")
    for paths, output in [((folder,), folder), ((folder / "a.txt",), folder.parent / "link.txt")]:
        with pytest.raises(SimplifyError, match="also an input"):
            run(Job(paths, output=output))
    assert contents(folder) == before
    run(Job((folder,), in_place=True))
    assert contents(folder) == before | {"a.txt": "used", "sub/a.md": "used"}


def test_two_inputs_never_share_an_output(folder):
    (folder / "sub" / "a.txt").write_text("other")
    with pytest.raises(SimplifyError, match="would both be written"):
        run(Job((folder / "a.txt", folder / "sub" / "a.txt"), output=folder / "easy"))


def test_the_diff_is_legible_without_colour_and_holds_no_escapes(capsys):
    run(Job(text="We utilized [bold]it\x1b[2J, which was very good.", diff=True))
    shown = capsys.readouterr().out
    assert "We [-utilized-]{+used+} [bold]it\ufffd[2J[-, which-]{+. It+} was very good." in shown
    before, after = shown.rpartition("2 edits, Flesch-Kincaid grade ")[2].split(" -> ")
    assert float(after) < float(before)


class TestResuming:
    LINES = [f"Boat {number} utilized it.\n" for number in range(10)]

    @pytest.fixture
    def stopped(self, tmp_path, monkeypatch):
        """A job that was stopped after three batches of two lines, and the lines simplified since."""
        (tmp_path / "in.txt").write_text("".join(self.LINES))
        job = Job((tmp_path / "in.txt",), reading=Reading(lines=True), output=tmp_path / "out.txt")
        seen = []

        def rewrite_batch(settings, passages, decisions):
            if len(seen) == 6 and not (tmp_path / "restarted").exists():
                raise KeyboardInterrupt
            seen.extend(passage.raw for passage in passages)
            return rewriting.rewrite_batch(settings, passages, decisions)

        monkeypatch.setattr(streaming, "BATCH_RECORDS", 2)
        monkeypatch.setattr(streaming, "rewrite_batch", rewrite_batch)
        with pytest.raises(KeyboardInterrupt):
            run(job)
        assert not job.output.exists()
        (tmp_path / "restarted").touch()
        seen.clear()
        return replace(job, resume=True), seen

    @pytest.mark.parametrize("form", ["text", "jsonl", "html"])
    def test_only_the_rest_is_simplified(self, stopped, tmp_path, form):
        job, seen = stopped
        run(replace(job, format=form))
        assert seen == self.LINES[6:]
        assert not (tmp_path / "out.txt.resume").exists()
        run(replace(job, format=form, output=tmp_path / "whole.txt", resume=False))
        assert job.output.read_text() == (tmp_path / "whole.txt").read_text()

    def test_a_batch_that_was_half_saved_is_done_again(self, stopped, tmp_path):
        job, seen = stopped
        journal = tmp_path / "out.txt.resume"
        journal.write_bytes(journal.read_bytes()[:-20])
        run(job)
        assert seen == self.LINES[4:]
        assert job.output.read_text() == "".join(self.LINES).replace("utilized", "used")

    def test_a_changed_input_is_done_again_from_the_change(self, stopped):
        job, seen = stopped
        job.paths[0].write_text("".join(self.LINES).replace("Boat 3", "Ship 3"))
        run(job)
        assert len(seen) == 8
        assert job.output.read_text() == job.paths[0].read_text().replace("utilized", "used")

    def test_other_settings_are_refused_and_the_work_is_kept(self, stopped):
        job, seen = stopped
        with pytest.raises(SimplifyError, match="other settings"):
            run(replace(job, settings=Settings(mode="concise")))
        run(job)
        assert seen == self.LINES[6:]

    def test_a_newer_journal_is_refused(self, stopped, tmp_path):
        journal = tmp_path / "out.txt.resume"
        journal.write_text(journal.read_text().replace('"format_version": 1', '"format_version": 99'))
        with pytest.raises(SimplifyError, match="format version 99"):
            run(stopped[0])

    def test_another_file_of_that_name_is_left_alone(self, stopped, tmp_path):
        (tmp_path / "out.txt.resume").write_text("My career so far")
        with pytest.raises(SimplifyError, match="in the way"):
            run(replace(stopped[0], resume=False))
        assert (tmp_path / "out.txt.resume").read_text() == "My career so far"
