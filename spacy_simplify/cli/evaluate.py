"""`spacy-simplify evaluate`"""

import json
import sys
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from spacy_simplify.cli.options import with_settings
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SIMPLIFIER, Group
from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy_simplify.evaluation.results import Comparison, Evaluation

FORMAT_VERSION = 1
COPY, HUMANS = "input copied", "references, leave-one-out"


class Format(StrEnum):
    table = "table"
    json = "json"


@with_settings(*SIMPLIFIER, Group.DOCUMENTS, own_flags=("engine", "model"))
def command(
    source: Annotated[
        Path,
        typer.Argument(
            help="One source per line; or, alone, a file with `source` and `target` or `references`."
        ),
    ],
    references: Annotated[list[Path] | None, typer.Argument(help="One file per reference set.")] = None,
    system: Annotated[
        list[Path] | None, typer.Option(help="A system's output: lines, JSONL or a table. Repeatable.")
    ] = None,
    field: Annotated[
        str | None,
        typer.Option(help="The field or column of the outputs. Default: simplified, output or text."),
    ] = None,
    pipeline: Annotated[
        list[str] | None, typer.Option(help="Run this saved or installed pipeline. Repeatable.")
    ] = None,
    engine: Annotated[list[str] | None, typer.Option(help="Run this simplifier. Repeatable.")] = None,
    model: Annotated[
        list[str] | None, typer.Option(help="A folder that `train` wrote, or `bundled`. Repeatable.")
    ] = None,
    processes: Annotated[int, typer.Option(min=1, help="Worker processes for each run.")] = 1,
    scores: Annotated[
        Path | None, typer.Option(help="Write each sentence's scores to this JSONL, CSV or TSV file.")
    ] = None,
    n_best_file: Annotated[
        Path | None, typer.Option(help="Add an oracle over a JSON list of alternatives on each line.")
    ] = None,
    oracle_by: Annotated[str, typer.Option(help="The sentence score that the oracle picks by.")] = "bleu",
    baseline: Annotated[
        str | None,
        typer.Option(
            help="A file or a system's name, to test the others against. "
            "Default: the first of several engines, models or pipelines, or else the input copied."
        ),
    ] = None,
    leave_one_out: Annotated[
        bool, typer.Option("--leave-one-out", help="Score each reference set against the others.")
    ] = False,
    metrics: Annotated[
        str | None, typer.Option(help="Some of sari,bleu,ter,nist,overlap,changes,readability. Default: all.")
    ] = None,
    cased: Annotated[bool, typer.Option("--cased", help="Do not lower-case the texts.")] = False,
    samples: Annotated[
        int, typer.Option(min=0, help="Bootstrap samples; 0 for no intervals or tests.")
    ] = 1000,
    seed: Annotated[int, typer.Option(min=0, help="For the bootstrap.")] = 0,
    output_format: Annotated[Format, typer.Option("--format")] = Format.table,
    *,
    settings: Settings,
    shared: Settings,
) -> None:
    """Score output files and pipelines against human rewrites. With neither, the default pipeline runs."""
    from spacy_simplify.configuration.systems import name_systems
    from spacy_simplify.corpus.pair_files import write_pairs
    from spacy_simplify.corpus.scored_files import ScoredFiles
    from spacy_simplify.documents.output import refuse_overwrite
    from spacy_simplify.evaluation.evaluator import METRICS, Evaluator
    from spacy_simplify.evaluation.results import paired_bootstrap

    if pipeline and settings and not (engine or model):
        raise SimplifyError("--pipeline has its own settings. To change them, name it with --parser instead.")
    refuse_overwrite(
        scores, filter(None, (source, *(references or ()), *(system or ()), n_best_file, baseline))
    )
    files = ScoredFiles(source, references or [])
    chosen = METRICS if metrics is None else metrics.replace(",", " ").split()
    evaluator = Evaluator(
        files.sources, files.references, metrics=chosen, lowercase=not cased, samples=samples, seed=seed
    )
    runs: dict[str, Settings | None] = dict.fromkeys(pipeline or ())
    if engine or model or settings or not (system or pipeline or n_best_file or leave_one_out):
        runs |= name_systems(engine or (), model or (), shared, settings)
    first = baseline or (next(iter(runs)) if len(runs) > 1 else COPY)
    outputs = {COPY: files.sources} if first in (COPY, *runs) else {first: files.outputs(Path(first), field)}
    outputs |= {str(path): files.outputs(path, field) for path in system or []}
    lists = {str(n_best_file): (files.n_best(n_best_file), "")} if n_best_file else {}
    lists |= {name: _run(name, own, files.sources, processes) for name, own in runs.items()}
    signatures = {}
    for name, (alternatives, signature) in lists.items():
        best = evaluator.oracle(alternatives, by=oracle_by)
        outputs[name], signatures[name] = [texts[0] for texts in alternatives], signature
        if any(len(texts) > 1 for texts in alternatives):
            outputs[f"{name}, oracle by {oracle_by}"] = best

    humans = {HUMANS: evaluator.leave_one_out()} if leave_one_out else {}
    results = {
        name: evaluator.evaluate(texts, model=signatures.get(name, ""), by_sentence=scores is not None)
        for name, texts in outputs.items()
    }
    others = [name for name in results if name != first and samples]
    tests = {name: paired_bootstrap(results[name], results[first]) for name in others}
    if scores:
        rows = (
            {"system": name, "sentence": index + 1, "source": files.sources[index], "output": texts[index]}
            | own
            for name, texts in outputs.items()
            for index, own in enumerate(results[name].sentences)
        )
        write_pairs(scores, rows)
    (_print_json if output_format is Format.json else _print_table)(results | humans, tests, first)


def _run(
    name: str, settings: Settings | None, sources: list[str], processes: int
) -> tuple[list[list[str]], str]:
    """Each source's n-best list, and the model's signature. Without settings, `name` is a pipeline's."""
    from spacy_simplify.components.scorers import alternatives
    from spacy_simplify.configuration.loading import load_pipeline
    from spacy_simplify.configuration.systems import signature_of
    from spacy_simplify.pipelines import open_parser

    nlp = open_parser(name) if settings is None else load_pipeline(settings)
    return [alternatives(doc) for doc in nlp.pipe(sources, n_process=processes)], signature_of(nlp)


def _print_json(
    results: dict[str, "Evaluation"], tests: dict[str, dict[str, "Comparison"]], baseline: str
) -> None:
    systems = [
        {
            "name": name,
            **result.to_dict(),
            "against_baseline": {score: asdict(test) for score, test in tests.get(name, {}).items()},
        }
        for name, result in results.items()
    ]
    print(json.dumps({"format_version": FORMAT_VERSION, "baseline": baseline, "systems": systems}, indent=2))


def _print_table(
    results: dict[str, "Evaluation"], tests: dict[str, dict[str, "Comparison"]], baseline: str
) -> None:
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False, width=None if sys.stdout.isatty() else 500)
    intervals = {name: result.intervals for name, result in results.items()}
    table = Table(box=None, pad_edge=False)
    for heading in ("Score", "System"):
        table.add_column(heading, overflow="fold")
    headings = ["Value", *(["95% interval"] if any(intervals[baseline].values()) else [])]
    for heading in headings + (["Difference", "p"] if tests else []):
        table.add_column(heading, justify="right", no_wrap=True)
    for score in results[baseline].scores:
        for number, (name, result) in enumerate(results.items()):
            value = result.scores[score]
            cells = ["-" if value is None else f"{value:.2f}"]
            if interval := intervals[name][score]:
                cells.append(f"{interval[0]:.2f} to {interval[1]:.2f}")
            if test := tests.get(name, {}).get(score):
                cells += [f"{test.difference:+.2f}", f"{test.p_value:.3f}"]
            table.add_row("" if number else score, name, *cells)
    console.print(table)
    console.print(f"\nDifferences and p are against {baseline}.\n" if tests else "", soft_wrap=True)
    for name, result in results.items():
        console.print(f"{name}: {result.signature}", soft_wrap=True)
