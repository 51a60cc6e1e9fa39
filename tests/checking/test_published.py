"""The hook that the repository ships, and the manual's examples of `check` and its settings."""

import re
from pathlib import Path

import srsly

from spacy_simplify.documents.formats.registry import SUFFIXES

ROOT = Path(__file__).parents[2]


def example(page, language):
    return re.search(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)[1]


def test_the_hook_checks_the_files_that_it_is_given(run):
    (hook,) = srsly.read_yaml(ROOT / ".pre-commit-hooks.yaml")
    names = [f"a{suffix.upper()}" for suffix in SUFFIXES if re.search(hook["files"], suffix.upper())]
    program, *arguments = hook["entry"].split()
    code, out, err = run(*arguments, *names, files=dict.fromkeys(names, "We purchased the land."))
    assert (program, code, err) == ("spacy-simplify", 1, "") and {"a.MD", "a.RST"} < set(names)
    assert [line.partition(":")[0] for line in out.splitlines()] == names


def test_the_manual_shows_what_is_printed(run):
    echo, command, printed = example("check.md", "console").split("\n", 2)
    text, name = re.fullmatch(r'\$ echo "(.*)" > (.*)', echo).groups()
    code, out, _ = run(*command.split()[2:], files={name: text})
    # Several rules offer the swap.
    assert (code, out.split(" ", 2)[::2]) == (1, printed.split(" ", 2)[::2])
    with_settings = run("check", name, files={"pyproject.toml": example("settings_file.md", "toml")})
    assert "DWP" in printed and with_settings[2] == "" and "DWP" not in with_settings[1]
