"""The guide in docs/review.md, step by step, with the commands that it prints."""

import re
import shlex
import shutil
from pathlib import Path

from markdown_it import MarkdownIt
from word_files import BODY, prose, unzipped, zipped

from spacy_simplify.documents.decisions.decisions_file import read_decisions

ROOT = Path(__file__).parents[2]
PAGE = (ROOT / "docs" / "review.md").read_text("utf-8")


def blocks(language):
    return [token.content for token in MarkdownIt().parse(PAGE) if token.info == language]


def test_a_letter_goes_from_draft_to_print(plain_run, tmp_path):
    run = plain_run
    shutil.copytree(ROOT / "examples", tmp_path, dirs_exist_ok=True)
    first, second, write, compare, report = (
        shlex.split(line)[1:] for line in "".join(blocks("sh")).splitlines()
    )
    code, out, _ = run(*first, stdin=b"y\nn\na\n")
    assert code == 0 and blocks("text")[0].rstrip() in out and ", 0 left" in out

    old, new = re.search(r'In Word, change "(.*)" to "(.*)"', PAGE).groups()
    parts = unzipped(Path("letter.docx").read_bytes())
    assert old.encode() in parts[BODY]
    Path("letter.docx").write_bytes(zipped(parts | {BODY: parts[BODY].replace(old.encode(), new.encode())}))
    before = read_decisions(Path("decisions.json")).sentences
    assert "Result: Call us if your home needs repairs." in run(*second, stdin=b"a\n")[1]
    after = read_decisions(Path("decisions.json")).sentences
    assert [source for source in after if after[source] != before.get(source)] == [new]

    assert run(*write) == (0, "", "")
    result = prose(Path("plain.docx").read_bytes())
    assert "for the home at" in result and "approximately 3 weeks" in result and "your home needs" in result
    assert result.count("arrears (rent that you owe)") == 1
    assert run(*compare)[0] == 0
    assert run(*report) == (0, "", "") and "Your housing benefit" in Path("report.html").read_text("utf-8")


def test_the_file_that_is_shown_opens(tmp_path):
    (tmp_path / "shown.json").write_text(blocks("json")[0], "utf-8")
    assert read_decisions(tmp_path / "shown.json").wording("Payment will be effected.") == "We will pay you."
