"""`spacy-simplify evaluate`"""

import json
from dataclasses import asdict
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from spacy_simplify.errors import SimplifyError

if TYPE_CHECKING:
    from spacy.language import Language

    from spacy_simplify.evaluation.results import Comparison, Evaluation

FORMAT_VERSION = 1
COPY, HUMANS = "input copied", "references, leave-one-out"


class Format(StrEnum):
    table = "table"
    json = "json"


def command(
    source: Annotated[
        Path, typer.Argument(help="One source per line; or, alone, a pair file with `source` and `target`.")
    ],
    references: Annotated[list[Path] | None, typer.Argument(help="One file per reference set.")] = None,
    system: Annotated[
        list[Path] | None, typer.Option(help="A system's output, one line per source. May be repeated.")
    ] = None,
    field: Annotated[str | None, typer.Option(help="Read system files as JSONL, from this field.")] = None,
    pipeline: Annotated[str | None, typer.Option(help="Run this saved or installed pipeline.")] = None,
    engine: Annotated[str | None, typer.Option(help="Run qg, sdig, tsm, phrase or combined.")] = None,
    mode: Annotated[str | None, typer.Option(help="For the engine: faithful or concise.")] = None,
    parser: Annotated[str | None, typer.Option(help="For the engine: a pipeline's name or folder.")] = None,
    n_best: Annotated[int, typer.Option(min=1, help="For the engine: add an oracle over this many.")] = 1,
    n_best_file: Annotated[
        Path | None, typer.Option(help="Add an oracle over a JSON list of alternatives on each line.")
    ] = None,
    oracle_by: Annotated[str, typer.Option(help="The sentence score that the oracle picks by.")] = "bleu",
    baseline: Annotated[
        Path | None, typer.Option(help="The output to test each system against. Default: the input copied.")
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
) -> None:
    """Score output files, or a pipeline, against human rewrites. With neither, the default pipeline runs."""
    from spacy_simplify.evaluation.evaluator import METRICS, Evaluator
    from spacy_simplify.evaluation.results import paired_bootstrap

    for_engine = bool(engine or mode or parser or n_best > 1)
    if pipeline and for_engine:
        raise SimplifyError(
            "--pipeline has its own settings. Leave out --engine, --mode, --parser and --n-best."
        )
    sources, rewrites = _read_test_set(source, references or [])
    chosen = METRICS if metrics is None else metrics.replace(",", " ").split()
    evaluator = Evaluator(sources, rewrites, metrics=chosen, lowercase=not cased, samples=samples, seed=seed)

    first = str(baseline) if baseline else COPY
    outputs = {first: _read_outputs(baseline, field, source, len(sources)) if baseline else sources}
    outputs |= {str(path): _read_outputs(path, field, source, len(sources)) for path in system or []}
    lists = {str(n_best_file): _read_n_best(n_best_file, source, len(sources))} if n_best_file else {}
    if pipeline or for_engine or not (system or n_best_file or leave_one_out):
        name = pipeline or " ".join(filter(None, (engine or "combined", mode)))
        nlp = _saved_pipeline(pipeline) if pipeline else _engine(engine, parser, mode, n_best)
        lists[name] = _simplify(nlp, sources)
    for name, alternatives in lists.items():
        best = evaluator.oracle(alternatives, by=oracle_by)
        outputs[name] = [texts[0] for texts in alternatives]
        if any(len(texts) > 1 for texts in alternatives):
            outputs[f"{name}, oracle by {oracle_by}"] = best

    humans = {HUMANS: evaluator.leave_one_out()} if leave_one_out else {}
    results = {name: evaluator.evaluate(texts) for name, texts in outputs.items()}
    tests = {name: paired_bootstrap(results[name], results[first]) for name in list(results)[1:] if samples}
    if output_format is Format.json:
        _print_json(results | humans, tests, first)
    else:
        _print_tables(results | humans, tests, first)


def _read_test_set(source: Path, references: list[Path]) -> tuple[list[str], list[list[str]]]:
    from spacy_simplify.corpus.pair_files import FIELDS, read_pairs
    from spacy_simplify.documents.formats.decoding import read_lines

    if not references:
        try:
            pairs = read_pairs(source)
        except SimplifyError as error:
            raise SimplifyError(
                f"{error} If it is not a pair file, name the reference files after it."
            ) from error
        for field in FIELDS:
            if pairs and not any(getattr(pair, field) for pair in pairs):
                raise SimplifyError(f"{source} has no text under {field!r}. Fill that column or field.")
        return [pair.source for pair in pairs], [[pair.target for pair in pairs]]
    sources = _without_blank_end(read_lines(source), 0)
    return sources, [_fitted(read_lines(path), path, source, len(sources)) for path in references]


def _read_outputs(path: Path, field: str | None, source: Path, size: int) -> list[str]:
    from spacy_simplify.documents.formats.decoding import TextFile, read_lines
    from spacy_simplify.documents.formats.json_lines import JsonLines

    if field is None:
        if path.suffix.lower() == ".jsonl":
            raise SimplifyError(f"{path} is JSONL. Name the field that holds the output with --field.")
        return _fitted(read_lines(path), path, source, size)
    rows = list(JsonLines(TextFile(path), [field]).rows())
    for row in rows:
        if row.problem:
            raise SimplifyError(f"{path}, line {row.line} {row.problem}.")
    return _fitted([row.texts[0] for row in rows if row.texts], path, source, size)


def _read_n_best(path: Path, source: Path, size: int) -> list[list[str]]:
    from spacy_simplify.documents.formats.decoding import read_lines

    lists = []
    for number, line in enumerate(_fitted(read_lines(path), path, source, size), 1):
        try:
            texts = json.loads(line)
        except (ValueError, RecursionError):
            texts = None
        if not isinstance(texts, list) or {type(text) for text in texts} != {str}:
            raise SimplifyError(f'{path}, line {number} is not a list of strings. Write ["best", "next"].')
        lists.append(texts)
    return lists


def _fitted(lines: list[str], path: Path, source: Path, size: int) -> list[str]:
    lines = _without_blank_end(lines, size)
    if len(lines) != size:
        raise SimplifyError(
            f"{path} has {len(lines)} lines, but {source} has {size} sources. "
            "Give one line per source, with the sentences of a split on one line."
        )
    return lines


def _without_blank_end(lines: list[str], at_least: int) -> list[str]:
    end = len(lines)
    while end > at_least and not lines[end - 1].strip():
        end -= 1
    return lines[:end]


def _saved_pipeline(name: str) -> "Language":
    import spacy

    try:
        return spacy.load(name)
    except OSError as error:
        raise SimplifyError(
            f"No spaCy pipeline is installed or saved as {name!r}. Check the name."
        ) from error


def _engine(engine: str | None, parser: str | None, mode: str | None, n_best: int) -> "Language":
    from spacy_simplify.pipelines import load

    settings: dict[str, Any] = {"mode": mode} if mode else {}
    return load(parser, engine=engine or "combined", exclude="readability_scorer", n_best=n_best, **settings)


def _simplify(nlp: "Language", sources: list[str]) -> list[list[str]]:
    from spacy_simplify.components.scorers import alternatives

    return [alternatives(doc) for doc in nlp.pipe(sources)]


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


def _print_tables(
    results: dict[str, "Evaluation"], tests: dict[str, dict[str, "Comparison"]], baseline: str
) -> None:
    from rich.console import Console
    from rich.table import Table

    console = Console(markup=False, highlight=False, emoji=False)
    for name, result in results.items():
        intervals, own_tests = result.intervals, tests.get(name, {})
        headings = ["Value", *(["95% interval"] if any(intervals.values()) else [])]
        headings += ["Difference", "p"] if own_tests else []
        table = Table("Score", box=None, pad_edge=False)
        for heading in headings:
            table.add_column(heading, justify="right")
        for score, value in result.scores.items():
            cells = ["-" if value is None else f"{value:.2f}"]
            if interval := intervals[score]:
                cells.append(f"{interval[0]:.2f} to {interval[1]:.2f}")
            if test := own_tests.get(score):
                cells += [f"{test.difference:+.2f}", f"{test.p_value:.3f}"]
            table.add_row(score, *cells)
        console.print(f"{name} (against {baseline})" if own_tests else name, style="bold", soft_wrap=True)
        console.print(table)
        console.print(result.signature, end="\n\n", soft_wrap=True)
