"""The table of formats. A new one is a module that gives segments, and a row here."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from spacy_simplify.documents.formats import asciidoc, html, latex, lists, markdown, rst
from spacy_simplify.documents.formats.passages import PLAIN, Segment, Syntax
from spacy_simplify.documents.formats.pdf import pdf_segments
from spacy_simplify.documents.formats.plain_text import text_segments
from spacy_simplify.documents.formats.subtitles import subtitle_segments
from spacy_simplify.documents.formats.word.reading import word_file_segments
from spacy_simplify.documents.formats.word.writing import edited_word_file
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import Edit


@dataclass(frozen=True)
class Format:
    """A text format has `read`, a binary one has `unpack`, and a format of rows has neither.

    Each function takes the file's name last, for the `SimplifyError` with which it refuses a file.
    """

    name: str
    """As in `--input-format`."""
    suffixes: tuple[str, ...]
    read: Callable[[str, str], Iterable[Segment]] | None = None
    """From the file's text to segments that join to it again."""
    unpack: Callable[[bytes, str], Iterable[Segment]] | None = None
    """From the file's bytes to segments. Joined, they stand for the file: edits and lines count in them."""
    repack: "Repack | None" = None
    syntax: Syntax = PLAIN
    writable: bool = True
    """False for what is only scored and checked."""
    in_place: bool = False
    """Whether `--in-place` on a folder rewrites such files without being asked to."""


class Repack(Protocol):
    def __call__(self, content: bytes, edits: Sequence[Edit], name: str, /, *, track_changes: bool) -> bytes:
        """The file with these edits, which are in order and count in the joined segments of `unpack`."""


_ROWS = (
    Format(
        "text",
        (".txt",),
        lambda text, _: text_segments(text),
        syntax=Syntax("text", lists=lists.DASHES),
        in_place=True,
    ),
    Format(
        "markdown", (".md", ".markdown"), markdown.markdown_segments, syntax=markdown.SYNTAX, in_place=True
    ),
    Format(
        "docx",
        (".docx",),
        unpack=word_file_segments,
        repack=edited_word_file,
        syntax=Syntax("text", lists=lists.WORD),
    ),
    Format("mdx", (".mdx",), markdown.mdx_segments, syntax=markdown.SYNTAX),
    Format("rmarkdown", (".rmd", ".qmd"), markdown.markdown_segments, syntax=markdown.SYNTAX),
    Format("html", (".html", ".htm", ".xhtml"), html.html_segments, syntax=html.SYNTAX),
    Format("rst", (".rst", ".rest"), rst.rst_segments, syntax=rst.SYNTAX),
    Format("latex", (".tex", ".ltx"), latex.latex_segments, syntax=latex.SYNTAX),
    Format("asciidoc", (".adoc", ".asciidoc"), asciidoc.asciidoc_segments, syntax=asciidoc.SYNTAX),
    Format("subtitles", (".srt", ".vtt"), subtitle_segments, writable=False),
    Format("pdf", (".pdf",), unpack=pdf_segments, writable=False),
    Format("jsonl", (".jsonl", ".ndjson"), in_place=True),
    Format("csv", (".csv",), in_place=True),
    Format("tsv", (".tsv",), in_place=True),
)
FORMATS = {row.name: row for row in _ROWS}
SUFFIXES = {suffix: row for row in _ROWS for suffix in row.suffixes}


def format_named(name: str) -> Format:
    if name not in FORMATS:
        raise SimplifyError(f"There is no input format {name!r}. Give one of {', '.join(FORMATS)}.")
    return FORMATS[name]


def format_of(path: Path) -> Format | None:
    return SUFFIXES.get(path.suffix.lower())
