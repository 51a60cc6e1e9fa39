"""Score our engines and the papers' configs beside published systems, and write the table of results."""

import argparse
import json
import re
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import spacy
from spacy.tokens import Doc

from spacy_simplify import pipelines
from spacy_simplify.documents.formats.decoding import read_lines
from spacy_simplify.errors import SimplifyError
from spacy_simplify.evaluation.evaluator import METRICS, Evaluator
from spacy_simplify.evaluation.results import Evaluation

FORMAT_VERSION = 1
BEGIN, END = "<!-- results:begin -->", "<!-- results:end -->"
CONFIGS = Path(__file__).parent.parent / "configs"
BUNDLED = "bundled"
MODES = ("faithful", "concise")
COPY, HUMANS = "Input copied", "Human references, leave-one-out"
DETAILED_SET = "ASSET"
DETAILS = {
    "flesch_kincaid_grade": "Grade",
    "unchanged": "Same %",
    "split": "Split %",
    "shortened": "Shorter %",
}


@dataclass(frozen=True)
class Corpus:
    name: str
    source: str
    references: tuple[str, ...]
    peers: dict[str, str] | None = None


def numbered(stem: str, numbers: range) -> tuple[str, ...]:
    return tuple(f"{stem}.{number}" for number in numbers)


PWKP_PEERS = {
    "QG+ILP (Woodsend and Lapata 2011)": "pwkp/QG+ILP.tok",
    "TSM (Zhu et al. 2010)": "pwkp/TSM.tok",
    "PBMT-R": "pwkp/PBMT-R.tok",
    "Dress-Ls": "pwkp/Dress-Ls.tok",
}
ASSET_PEERS = {
    "PBMT-R": "asset/PBMT-R",
    "Dress-Ls": "asset/Dress-Ls",
    "YATS": "asset/yats.txt",
    "SBMT-SARI": "asset/SBMT-SARI",
    "ACCESS": "asset/ACCESS",
    "T5 with control tokens": "asset/267a9c5912b4c0e37bf8bf7260f7576d_asset.test.txt",
    "GPT-3.5": "asset/asset-test_asset-valid_p2_random_fs3_nr1_s287.jsonl",
}
TURK_TEST, TURK_TUNE = "turkcorpus/test.truecase.detok", "turkcorpus/tune.truecase.detok"
SETS = {
    "test": (
        Corpus("PWKP", "pwkp/pwkp.test.orig", ("pwkp/pwkp.test.simp",), PWKP_PEERS),
        Corpus("ASSET", "asset/asset.test.orig", numbered("asset/asset.test.simp", range(10)), ASSET_PEERS),
        Corpus("TurkCorpus", f"{TURK_TEST}.orig", numbered(f"{TURK_TEST}.simp", range(8)), ASSET_PEERS),
        # HSplit's own source file is lower-cased.
        Corpus("HSplit", "asset/asset.test.orig", numbered("hsplit/hsplit.tok", range(1, 5)), ASSET_PEERS),
    ),
    "tune": (
        Corpus("PWKP", "pwkp/pwkp.valid.orig", ("pwkp/pwkp.valid.simp",)),
        Corpus("ASSET", "asset/asset.valid.orig", numbered("asset/asset.valid.simp", range(10))),
        Corpus("TurkCorpus", f"{TURK_TUNE}.orig", numbered(f"{TURK_TUNE}.simp", range(8))),
    ),
}
Results = dict[str, dict[str, Evaluation]]
"""By system, then by corpus."""


def make_evaluator(corpus: Corpus, arguments: argparse.Namespace) -> Evaluator:
    sources, *references = (
        read_lines(arguments.assets / name)[: arguments.limit] for name in (corpus.source, *corpus.references)
    )
    # TER costs a second for every 200 references; the papers report it with a single set.
    metrics = [name for name in METRICS if name != "ter" or len(references) == 1]
    return Evaluator(sources, references, metrics=metrics, samples=arguments.samples)


def read_peer(path: Path) -> list[str]:
    lines = read_lines(path)
    return [json.loads(line)["model_output"] for line in lines] if path.suffix == ".jsonl" else lines


def systems(engines: list[str]) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """The name, factory and settings of each system. A paper's engine runs as in its paper."""
    for engine in engines:
        factory, paper = pipelines.ENGINES[engine], CONFIGS / f"{engine}_paper.cfg"
        if paper.exists():
            yield f"`{paper.name}`", factory, dict(spacy.util.load_config(paper)["components"][factory])
        else:
            yield from ((f"`{factory}`, {mode}", factory, {"mode": mode}) for mode in MODES)


def run_engines(parser: str, engines: list[str], texts: list[str]) -> Iterator[tuple[str, dict[str, str]]]:
    """Each system's output for each text. A text is parsed once."""
    nlp = pipelines.load_parser() if parser == BUNDLED else spacy.load(parser)
    docs: list[Doc] = list(nlp.pipe(texts))
    for name, factory, settings in systems(engines):
        settings.pop("factory", None)
        simplifier = nlp.create_pipe(factory, config=settings)
        outputs = {doc.text: simplifier.simplify(doc).text for doc in docs}
        yield name if parser == BUNDLED else f"{name}, parser `{parser}`", outputs


def score_all(corpora: tuple[Corpus, ...], arguments: argparse.Namespace) -> Results:
    evaluators = {corpus.name: make_evaluator(corpus, arguments) for corpus in corpora}
    results: Results = {COPY: {name: each.evaluate(each.sources) for name, each in evaluators.items()}}
    texts = list(dict.fromkeys(source for each in evaluators.values() for source in each.sources))
    for parser in arguments.parser or [BUNDLED]:
        for system, outputs in run_engines(parser, arguments.engine or list(pipelines.ENGINES), texts):
            print(f"Scoring {system}", file=sys.stderr)
            results[system] = {
                name: each.evaluate([outputs[source] for source in each.sources])
                for name, each in evaluators.items()
            }
    for corpus in corpora:
        for system, path in (corpus.peers or {}).items():
            lines = read_peer(arguments.assets / "peer_outputs" / path)[: arguments.limit]
            results.setdefault(system, {})[corpus.name] = evaluators[corpus.name].evaluate(lines)
    results[HUMANS] = {
        name: each.leave_one_out() for name, each in evaluators.items() if len(each.references) > 1
    }
    return results


def format_table(results: Results) -> str:
    corpora = list(results[COPY])
    headings = [f"{corpus} {score}" for corpus in corpora for score in ("SARI", "BLEU")]
    rows = [["System", *headings, *DETAILS.values()], ["---", *["---:"] * (len(headings) + len(DETAILS))]]
    for system, by_corpus in results.items():
        row = [system]
        for corpus in corpora:
            row += [
                format_cell(by_corpus.get(corpus), "sari", with_interval=True),
                format_cell(by_corpus.get(corpus), "bleu"),
            ]
        rows.append(row + [format_cell(by_corpus.get(DETAILED_SET), score, digits=1) for score in DETAILS])
    return "\n".join(
        [
            *(f"| {' | '.join(row)} |" for row in rows),
            "",
            "± is half the width of the 95% bootstrap interval. The last four columns describe the outputs",
            f"on {DETAILED_SET}. Engines use the bundled parser unless another is named. A human rewrite is",
            "scored against one reference fewer than a system is. Signatures:",
            "",
            *(f"- {corpus}: `{result.signature}`" for corpus, result in results[COPY].items()),
        ]
    )


def format_cell(
    result: Evaluation | None, score: str, *, digits: int = 2, with_interval: bool = False
) -> str:
    if result is None or result.scores[score] is None:
        return ""
    interval = result.intervals[score] if with_interval else None
    return f"{result.scores[score]:.{digits}f}" + (
        f" ±{(interval[1] - interval[0]) / 2:.1f}" if interval else ""
    )


def read_page(path: Path) -> tuple[str, str]:
    """What comes before and after the table."""
    if not path.exists():
        return f"# Results\n\n{BEGIN}", f"{END}\n"
    match = re.fullmatch(f"(.*?{BEGIN}).*?({END}.*)", path.read_text("utf-8"), re.DOTALL)
    if not match:
        raise SimplifyError(f"{path} has no place for the table. Add the lines {BEGIN} and {END}.")
    return match[1], match[2]


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, "utf-8")


def main() -> None:
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--assets", type=Path, default=Path("assets"))
    options.add_argument("--sets", choices=SETS, default="test")
    options.add_argument(
        "--parser", action="append", help=f"a name, a folder or '{BUNDLED}'; may be repeated"
    )
    options.add_argument("--engine", action="append", choices=pipelines.ENGINES, help="may be repeated")
    options.add_argument("--limit", type=int, help="score only the first sentences of each set")
    options.add_argument("--samples", type=int, default=1000)
    options.add_argument(
        "--page", type=Path, help="default: docs/results.md, for a full run on the test sets"
    )
    options.add_argument("--json", type=Path, help="every score and interval; default: metrics/SETS.json")
    arguments = options.parse_args()

    is_full = arguments.sets == "test" and not arguments.limit and not arguments.engine
    page = arguments.page or (Path("docs/results.md") if is_full else None)
    before, after = read_page(page) if page else ("", "")
    results = score_all(SETS[arguments.sets], arguments)
    table = format_table(results)
    print(table)
    if page:
        write(page, f"{before}\n\n{table}\n\n{after}")
    scores = {
        system: {name: result.to_dict() for name, result in row.items()} for system, row in results.items()
    }
    record = {"format_version": FORMAT_VERSION, "systems": scores}
    write(arguments.json or Path(f"metrics/{arguments.sets}.json"), json.dumps(record, indent=2) + "\n")


if __name__ == "__main__":
    try:
        main()
    except SimplifyError as error:
        sys.exit(f"Error: {error}")
