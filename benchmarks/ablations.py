"""Score each paper's config on PWKP, whole and with one part of its model taken away at a time."""

import argparse
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from spacy.util import load_config

from spacy_simplify import pipelines, storage
from spacy_simplify.documents.formats.decoding import read_lines
from spacy_simplify.engines.qg import grammar
from spacy_simplify.engines.tsm import tables
from spacy_simplify.evaluation.evaluator import Evaluator
from spacy_simplify.grammar.bundled import RULES, read_bundled
from spacy_simplify.syntax.candidate import OPERATIONS

ROOT = Path(__file__).parent.parent
WORD = re.compile(r"\S*\w\S*")
SENTENCE_END = re.compile(r"(?<=[.!?])\s+(?=[A-Z0-9\"`])")
COLUMNS = ("SARI", "BLEU", "Length", "Sentences", "Of up to 3 words", "Differ from whole", *OPERATIONS)
Variants = Iterator[tuple[str, dict[str, Any]]]
"""A name, and the settings that differ from the paper's config."""


def tsm(folder: Path) -> Variants:
    model = tables.Model.from_bytes((storage.DATA / tables.FILE_NAME).read_bytes())
    for emptied in (*((name,) for name in tables.TABLES), tables.TABLES):
        without = replace(model, tables={**model.tables, **dict.fromkeys(emptied, {})})
        (folder / tables.FILE_NAME).write_bytes(without.to_bytes())
        yield f"without {emptied[0] if len(emptied) == 1 else 'any table'}", {"model": str(folder)}
    yield "without the language model", {"language_model_weight": 0.0}
    yield "without biases", {f"{name}_bias": 0.0 for name in ("split", "drop", "reorder", "substitution")}


def qg(folder: Path) -> Variants:
    whole = grammar.Grammar.from_bytes((storage.DATA / grammar.FILE_NAME).read_bytes())
    splitting = {rule: count for rule, count in whole.syntactic.items() if rule.auxiliary}
    others = {rule: count for rule, count in whole.syntactic.items() if not rule.auxiliary}
    for sort, without in (
        ("splitting", replace(whole, syntactic=others)),
        ("syntactic", replace(whole, syntactic=splitting)),
        ("lexical", replace(whole, lexical={})),
    ):
        (folder / grammar.FILE_NAME).write_bytes(without.to_bytes())
        yield f"without {sort} rules", {"model": str(folder)}
    yield "without the penalty", {"rewrite_penalty": 0.0}
    yield "without least rates", {"min_rate": 0.0, "min_lexical_rate": 0.0}


def phrase(folder: Path) -> Variants:
    translation = ("direct", "inverse", "direct_lexical", "inverse_lexical")
    weights = load_config(ROOT / "configs" / "train" / "phrase.cfg")["training"]["weights"]["deletion"]
    yield "without NULL", {"deletion": False, "weights": weights}
    yield "without the table's scores", {"weights": dict.fromkeys(translation, 0.0)}
    yield "without the language model", {"weights": {"language_model": 0.0}}


def sdig(folder: Path) -> Variants:
    rules = read_bundled(RULES / "harvested.rules").rules
    several = [rule.name for rule in rules if len(rule.delete) > 1]
    yield "without harvested rules of several relations", {"disabled_rules": several}
    yield "without harvested rules", {"disabled_rules": ["harvested:*"]}
    yield "with substitutions only", {"operations": ["substitute"]}


ENGINES: dict[str, Callable[[Path], Variants]] = {"qg": qg, "phrase": phrase, "tsm": tsm, "sdig": sdig}


def rows(engine: str, evaluator: Evaluator) -> Iterator[list[str]]:
    nlp, factory = pipelines.load_parser(), pipelines.ENGINES[engine]
    docs = list(nlp.pipe(evaluator.sources))
    paper = dict(load_config(ROOT / "configs" / f"{engine}_paper.cfg")["components"][factory])
    del paper["factory"]
    whole: list[str] = []

    def row(name: str, settings: dict[str, Any]) -> list[str]:
        results = list(map(nlp.create_pipe(factory, config=paper | settings).simplify, docs))
        outputs = [result.text for result in results]
        whole[:] = whole or outputs
        scores = evaluator.evaluate(outputs).scores
        sizes = [len(WORD.findall(part)) for output in outputs for part in SENTENCE_END.split(output)]
        kinds = Counter(kind for r in results for kind in {kind for edit in r.edits for kind in edit.kinds})
        length = sum(sizes) / sum(len(WORD.findall(doc.text)) for doc in docs)
        counts = len(sizes), sum(size <= 3 for size in sizes), sum(map(str.__ne__, outputs, whole))
        figures = f"{scores['sari']:.1f}", f"{scores['bleu']:.1f}", f"{length:.2f}"
        return [name, *figures, *map(str, (*counts, *(kinds[kind] for kind in OPERATIONS)))]

    yield row(f"`{engine}_paper.cfg`", {})
    with TemporaryDirectory() as folder:
        yield from (row(name, settings) for name, settings in ENGINES[engine](Path(folder)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engine", action="append", choices=ENGINES, help="Default: all.")
    parser.add_argument("--part", choices=("test", "valid"), default="test")
    parser.add_argument("--assets", type=Path, default=ROOT / "assets")
    arguments = parser.parse_args()
    stem = arguments.assets / "pwkp" / f"pwkp.{arguments.part}"
    sources, references = (read_lines(Path(f"{stem}.{side}")) for side in ("orig", "simp"))
    evaluator = Evaluator(sources, [references], metrics=("sari", "bleu"), samples=0)
    print(f"| System | {' | '.join(COLUMNS)} |\n|---|{'---:|' * len(COLUMNS)}")
    for engine in arguments.engine or ENGINES:
        for cells in rows(engine, evaluator):
            print(f"| {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
