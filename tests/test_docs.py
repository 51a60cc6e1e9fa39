"""The manual's Python examples run, and its links lead somewhere.

The examples of one page run in order and share their names. One that needs something which the tests
lack is left out if its first line is a comment such as `# Needs en_core_web_trf.`
"""

import re
import shutil
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest
from markdown_it import MarkdownIt
from markdown_it.token import Token

from spacy_simplify.grammar.conditions import LINKS, TESTS
from spacy_simplify.grammar.drafts import KEYWORDS, NODE_OPERATIONS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", ROOT / "assets" / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
RELEASED = sorted((ROOT / "tests" / "formats" / "release_27b6980" / "docs").glob("*.md"))
"""The examples that an earlier release showed. Programs written from them must go on working."""
NEEDS = "# Needs "


def name(page: Path) -> str:
    return page.relative_to(ROOT).as_posix()


def tokens(page: Path) -> list[Token]:
    return MarkdownIt().enable("table").parse(page.read_text(encoding="utf-8"))


def examples(page: Path) -> list[Token]:
    return [token for token in tokens(page) if token.type == "fence" and token.info in ("python", "py")]


def links(page: Path) -> Iterator[str]:
    for token in tokens(page):
        for child in token.children or ():
            if target := child.attrGet("href") or child.attrGet("src"):
                yield str(target)


def anchors(page: Path) -> set[str]:
    """As GitHub makes them from headings."""
    found = tokens(page)
    headings = (found[place + 1].content for place, token in enumerate(found) if token.type == "heading_open")
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(link: str, page: Path) -> bool:
    parts = urlsplit(link)
    if parts.scheme:
        return True
    target = page.parent / unquote(parts.path) if parts.path else page
    return target.exists() and (not parts.fragment or parts.fragment in anchors(target))


@pytest.mark.parametrize("page", [*filter(examples, PAGES), *RELEASED], ids=name)
def test_examples_run(page: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    runnable = [example for example in examples(page) if not example.content.startswith(NEEDS)]
    assert runnable, "every example on this page is left out"
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    names = {"__name__": "example"}
    for example in runnable:
        # The padding makes a traceback give the line in the page.
        padding = "\n" * (example.map[0] + 1 if example.map else 0)
        exec(compile(padding + example.content, page, "exec"), names)


@pytest.mark.parametrize("page", PAGES, ids=name)
def test_links_lead_somewhere(page: Path) -> None:
    assert [link for link in links(page) if not leads_somewhere(link, page)] == []


def test_a_missing_page_or_heading_is_noticed(tmp_path: Path) -> None:
    page = tmp_path / "page.md"
    page.write_text("# The `mode` setting\n[a](#the-mode-setting) [b](page.md#gone) ![c](gone.svg)")
    assert [link for link in links(page) if not leads_somewhere(link, page)] == ["page.md#gone", "gone.svg"]


def test_the_rule_format_is_described_in_full() -> None:
    page = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    terms = (*KEYWORDS, *NODE_OPERATIONS, *TESTS, *LINKS)
    assert [term for term in terms if not re.search(rf"`{term}[ (`]", page)] == []
