"""`spacy-simplify align`: sentence pairs from hard and easy versions of the same documents."""

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import Group
from spacy_simplify.errors import SimplifyError


class Format(StrEnum):
    jsonl = "jsonl"
    tsv = "tsv"
    csv = "csv"
    html = "html"


@with_settings(Group.ALIGNING)
def command(
    hard: Annotated[
        Path,
        typer.Argument(help="The original: a document, a folder of them, or a corpus as JSONL or a table."),
    ],
    easy: Annotated[
        Path | None,
        typer.Argument(help="The simpler version, in the same form. Not for a corpus that has both."),
    ] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Default: standard output.")] = None,
    output_format: Annotated[
        Format | None, typer.Option("--format", help="Default: by the output's suffix, or jsonl.")
    ] = None,
    min_score: Annotated[float, typer.Option(min=0, max=1, help="Leave out links that score less.")] = 0,
    language: Annotated[str, typer.Option(help="The spaCy code of the texts' language.")] = "en",
    lines: Annotated[bool, typer.Option("--lines", help="Each line is one sentence.")] = False,
    field: Annotated[
        str | None,
        typer.Option(
            "--field", "--column", help="A corpus's field of text. Default: text, or source if alone."
        ),
    ] = None,
    easy_field: Annotated[
        str | None, typer.Option(help="That of the simpler text. Default: the same, or target if alone.")
    ] = None,
    id_field: Annotated[
        str | None, typer.Option(help="The field that matches documents. Default: id, or else their order.")
    ] = None,
    gold: Annotated[Path | None, typer.Option(help="Score the links against these right ones.")] = None,
    *,
    settings: Settings,
) -> None:
    """Link the sentences of documents to those of their simpler versions, as pairs to train on."""
    from spacy_simplify.corpus.counterparts.aligning import align_documents
    from spacy_simplify.corpus.counterparts.checking import score_against
    from spacy_simplify.corpus.counterparts.matching import Fields, match_documents
    from spacy_simplify.corpus.counterparts.page import render_page
    from spacy_simplify.documents.output import refuse_overwrite, write_text

    chosen = _choose_format(output_format, output)
    corpus = match_documents(hard, easy, Fields(field, easy_field, id_field), lines=lines)
    refuse_overwrite(output, filter(None, (*corpus.files, gold)))
    for place in corpus.unmatched:
        print(f"Warning: {place} has no counterpart of the same name, and is left out.", file=sys.stderr)
    documents, failures = align_documents(
        corpus.pairs,
        language=language,
        lines=lines,
        min_score=min_score,
        method=settings.get("method", "crf"),
        threshold=settings.get("threshold"),
        encoder=settings.get("encoder"),
    )
    if chosen is Format.html:
        write_text(output, render_page(documents, language))
    else:
        _write_rows(output, chosen, [row for document in documents for row in document.rows()])
    links = [link for document in documents for link in document.links]
    linked, total = sum(len(link.target) for link in links), sum(len(d.target) for d in documents)
    print(f"{len(links):,} links cover {linked:,} of {total:,} simple sentences.", file=sys.stderr)
    if failures:
        print(*(f"Left out: {failure}" for failure in failures), sep="\n", file=sys.stderr)
    if gold:
        score, count = score_against(gold, documents)
        figures = f"precision {score.precision:.1f}, recall {score.recall:.1f}, F1 {score.f1:.1f}"
        print(f"Against {gold}, in {count:,} of {len(documents):,} documents: {figures}.", file=sys.stderr)
    if failures:
        raise typer.Exit(1)


def _choose_format(asked: Format | None, output: Path | None) -> Format:
    suffix = output.suffix.lower().lstrip(".") if output else ""
    named = Format.__members__.get({"htm": "html"}.get(suffix, suffix))
    if asked and named and asked is not named:
        raise SimplifyError(f"--format {asked} does not fit the name {output}. Change one of them.")
    return asked or named or Format.jsonl


def _write_rows(output: Path | None, chosen: Format, rows: list[dict[str, object]]) -> None:
    """`write_pairs` goes by a file's suffix, which standard output lacks."""
    from tempfile import TemporaryDirectory

    from spacy_simplify.corpus.pair_files import write_pairs
    from spacy_simplify.documents.output import write_text

    with TemporaryDirectory() as folder:
        draft = Path(folder, f"pairs.{chosen}")
        write_pairs(draft, rows)
        write_text(output, draft.read_bytes().decode("utf-8"))
