import io
import sys

import pytest

from spacy_simplify.cli import main


@pytest.fixture
def run(monkeypatch, capsysbinary, tmp_path):
    """Runs a command among these files, and gives its exit code and both streams."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, files=(), stdin=b""):
        for name, content in dict(files).items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        monkeypatch.setattr(sys, "argv", ["spacy-simplify", *arguments])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *(one.decode(errors="surrogateescape") for one in capsysbinary.readouterr())

    return run
