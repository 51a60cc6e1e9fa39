import errno
import io
import sys

import pytest

from spacy_simplify import SimplifyError
from spacy_simplify.documents.output import open_output, refuse_overwrite, write_text


def test_a_failure_leaves_the_old_file_and_no_draft(tmp_path):
    path = tmp_path / "out.txt"
    path.write_text("old")
    with pytest.raises(KeyError), open_output(path) as stream:
        stream.write("new")
        raise KeyError
    assert path.read_text() == "old"
    assert list(tmp_path.iterdir()) == [path]


def test_permissions_and_links_are_kept(tmp_path):
    path, link = tmp_path / "private.txt", tmp_path / "link.txt"
    path.write_text("old")
    path.chmod(0o600)
    link.symlink_to(path)
    write_text(link, "new")
    assert (path.read_text(), path.stat().st_mode & 0o777, link.is_symlink()) == ("new", 0o600, True)
    with pytest.raises(SimplifyError, match="also an input"):
        refuse_overwrite(link, [path])


def test_a_path_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(SimplifyError, match="Cannot write .*out.txt"):
        write_text(tmp_path / "file" / "out.txt", "text")


def test_a_full_disk_behind_standard_output_is_named(monkeypatch):
    class Full(io.StringIO):
        def write(self, text):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(sys, "stdout", Full())
    with pytest.raises(SimplifyError, match="is full"):
        write_text(None, "text")
