import shutil
import subprocess
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_simplify.documents.reports.patch import unified_diff

TEXT = "The café shut.\n\nThe council purchased the land.\n"
FILES = {
    "docs/a b.md": TEXT.encode(),
    'docs/é "x".txt': TEXT.replace("\n", "\r\n").encode("cp1252"),
    "docs/marked.txt": TEXT.strip().encode("utf-8-sig"),
    "docs/mac.txt": TEXT.replace("\n", "\r").encode(),
    "docs/rows.csv": b"id,text\n1,The council purchased the land.\n",
    "docs/easy.md": b"The cat sat.\n",
}


def apply(tool, patch, folder):
    if not shutil.which(tool[0]):
        pytest.skip(f"needs {tool[0]}")
    subprocess.run(tool, input=patch, cwd=folder, check=True, capture_output=True)


@pytest.mark.parametrize("tool", [("git", "apply"), ("patch", "-p1")])
def test_the_tools_apply_it_byte_for_byte(run, tmp_path, tool):
    code, out, _ = run("simplify", "docs", "--patch", files=FILES)
    assert code == 0 and "easy.md" not in out
    assert {name: Path(name).read_bytes() for name in FILES} == FILES
    apply(tool, out.encode(errors="surrogateescape"), tmp_path)
    for name, content in FILES.items():
        assert Path(name).read_bytes() == content.replace(b"purchased", b"bought")


def test_what_a_patch_cannot_hold_is_named(run):
    files = {"a.txt": TEXT.encode("utf-16"), "b.txt": TEXT}
    code, out, err = run("simplify", *files, "--patch", "-o", "out.patch", files=files)
    assert (code, out) == (1, "") and "a.txt is binary or in UTF-16" in err
    assert Path("out.patch").read_bytes().startswith(b"--- a/b.txt\n+++ b/b.txt\n@@ -1,3 +1,3 @@\n")
    assert run("simplify", "b.txt", "--patch", "--in-place")[0] == 2


CONTENTS = st.lists(st.sampled_from([b"a\n", b"\n", b"-- b\r\n", b"c"]), max_size=30).map(b"".join)


@given(start=CONTENTS, old=CONTENTS, new=CONTENTS)
def test_any_diff_leads_from_the_old_to_the_new(tmp_path_factory, start, old, new):
    folder = tmp_path_factory.mktemp("patched")
    (folder / "a").write_bytes(start + old)
    if patch := b"".join(unified_diff(start + old, start + new, Path("a"))):
        apply(("git", "apply"), patch, folder)
    assert (folder / "a").read_bytes() == start + new
