"""A glossary on the command line."""

import spacy_simplify

TABLE = "term,replace,explain\nlessee,tenant,\nexcess,,the part that you pay\nsubrogation,,\n"


def test_a_term_is_explained_once_in_each_document_however_long(run, tmp_path):
    filler = f"{'-' * 400} " * 60
    long = f"The **excess** is low.\n\n{filler}\n\n{filler}\n\nThe lessee pays the excess.\n"
    files = {"terms.csv": TABLE, "in/a.md": long, "in/b.md": "Pay the excess.\n"}
    assert run("simplify", "in", "--glossary", "terms.csv", "-o", "out", files=files)[0] == 0
    expected = long.replace("** is", "** (the part that you pay) is").replace("lessee", "tenant")
    assert (tmp_path / "out/a.md").read_text() == expected
    assert (tmp_path / "out/b.md").read_text() == "Pay the excess (the part that you pay).\n"


def test_check_suggests_the_house_term_and_is_quiet_about_a_kept_one(run):
    files = {"terms.csv": TABLE, "a.txt": "The lessee has a right of subrogation.\n"}
    assert "“subrogation” is a hard word" in run("check", "a.txt", files=files)[1]
    output = run("check", "a.txt", "--glossary", "terms.csv")[1]
    assert output == "a.txt:1:5: glossary:lessee>tenant “lessee” → “tenant”\n"


def test_a_contradiction_stops_the_run(run):
    files = {"terms.csv": TABLE + "Lessee,renter,\n"}
    code, _, errors = run("simplify", "--text", "Pay.", "--glossary", "terms.csv", files=files)
    assert code == 2 and "row 2" in errors and "row 5" in errors


def test_another_engine_keeps_the_glossary_of_a_saved_pipeline(run, tmp_path):
    (tmp_path / "gone.csv").write_text(TABLE)
    spacy_simplify.load(glossary="gone.csv").to_disk("saved")
    (tmp_path / "gone.csv").unlink()
    output = run("simplify", "--text", "The lessee pays.", "--parser", "saved", "--engine", "sdig")[1]
    assert output.strip() == "The tenant pays."
