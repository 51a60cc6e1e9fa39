"""`spacy-simplify mine`: sentence pairs from Wikipedia dumps."""

import sys
from collections import Counter
from itertools import chain
from pathlib import Path
from typing import Annotated

import typer

from spacy_simplify.errors import SimplifyError


def command(
    simple: Annotated[
        list[Path], typer.Argument(help="Simple English dumps: MediaWiki XML, plain, gzip or bzip2.")
    ],
    english: Annotated[
        list[Path] | None,
        typer.Option(help="An English dump whose articles are paired by title; repeat for each part."),
    ] = None,
    keyword: Annotated[
        list[str] | None,
        typer.Option(help="Start of a word that marks an edit's comment. Default: simpl, clarif, grammar."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="A .jsonl, .tsv or .csv file. Default: print JSONL.")
    ] = None,
) -> None:
    """Mine sentence pairs from revision histories or, with --english, from pairs of articles."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    from spacy_simplify.corpus.mining.dumps import Dump
    from spacy_simplify.corpus.mining.histories import KEYWORDS, mine_revisions
    from spacy_simplify.corpus.mining.titles import mine_articles
    from spacy_simplify.corpus.pair_files import write_pairs
    from spacy_simplify.documents.output import refuse_overwrite

    if english and keyword:
        raise SimplifyError("--keyword is for revision histories, --english for article pairs. Give one.")
    refuse_overwrite(output, [*simple, *(english or [])])
    console = Console(stderr=True)
    bars = Progress(console=console, transient=True, redirect_stdout=False, disable=not console.is_terminal)
    logged: dict[Path, int] = {}

    def advance(path: Path, position: int) -> None:
        """A bar on a terminal; in a log, a line for each 100 MB."""
        bars.update(tasks[path], completed=position)
        if bars.disable and position // 10**8 > logged.get(path, 0):
            logged[path] = position // 10**8
            print(f"{path}: {position / path.stat().st_size:.0%} read", file=sys.stderr)

    easy, hard = ([Dump(path, advance) for path in paths] for paths in (simple, english or []))
    tasks = {d.path: bars.add_task(escape(d.path.name), total=d.path.stat().st_size) for d in easy + hard}
    tally: Counter[str] = Counter()
    if hard:
        pairs = mine_articles(chain(*hard), chain(*easy), tally)
    else:
        pairs = mine_revisions(chain(*easy), tally, keyword or KEYWORDS)
    with bars:
        count = write_pairs(output, (vars(pair) | {"title": title} for title, pair in pairs))
    outcomes = ", ".join(f"{name} {number:,}" for name, number in (+tally).most_common()) or "none"
    print(f"Wrote {count:,} pairs. {'Pages' if hard else 'Revisions'}: {outcomes}.", file=sys.stderr)
    if not hard and not count and not tally["compared"]:
        print(
            "No edit was compared. Use a pages-meta-history dump, or --english to pair articles.",
            file=sys.stderr,
        )
    problems = [dump.problem for dump in easy + hard if dump.problem]
    if problems:
        print(*(f"Warning: {problem}" for problem in problems), sep="\n", file=sys.stderr)
        raise typer.Exit(1)
