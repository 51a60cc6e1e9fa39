"""Train the combined simplifier's ranker on the pairs, and fit its thresholds on the tuning set."""

from collections import Counter, defaultdict
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
import typer
from scipy import optimize, sparse, special
from spacy.tokens import Doc
from spacy.util import load_config

import spacy_simplify
from spacy_simplify import storage
from spacy_simplify.components.combined import CombinedSource
from spacy_simplify.components.sdig import SDIGSource
from spacy_simplify.components.simplifier import Simplifier
from spacy_simplify.corpus.parses import read_cache
from spacy_simplify.evaluation.sari import corpus_sari
from spacy_simplify.selection import ranker
from spacy_simplify.selection.combination import CombinedEngine
from spacy_simplify.selection.evidence import Evidence, evidence
from spacy_simplify.selection.guard import Guard, eligibility
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import ParsedPair


class Fixed:
    """An engine source that gives one engine."""

    def __init__(self, engine: CombinedEngine) -> None:
        self.engine = engine

    def read(self) -> dict[str, bytes]:
        return {}

    def build(self, files: dict[str, bytes]) -> CombinedEngine:
        return self.engine


def was_made(change: Change, pair: ParsedPair) -> bool:
    """Whether the editor did what the change does."""
    written = Counter(word.lemma for target in pair.targets for word in target.words)
    forms = {word.lower for target in pair.targets for word in target.words}
    lost = Counter(word.lemma for word in pair.source.words) - written
    words = [pair.source.words[index] for index in change.words]
    if change.kind == "substitute":
        return any(word.lemma in lost for word in words) and change.substitute[0] in forms
    if change.kind == "delete":
        return sum(word.lemma in lost for word in words) >= 0.8 * len(words)
    return len(pair.targets) > 1 if change.kind == "split" else "by" in lost


def fit(examples: list[tuple[Evidence, bool]], strength: float, min_count: int) -> dict[str, float]:
    counts = Counter(name for found, _ in examples for name in found)
    names = {name: n for n, name in enumerate(name for name, count in counts.items() if count >= min_count)}
    cells = [
        (row, names[name], value)
        for row, (found, _) in enumerate(examples)
        for name, value in found.items()
        if name in names
    ]
    rows, columns, values = zip(*cells, strict=True)
    matrix = sparse.csr_matrix((values, (rows, columns)), shape=(len(examples), len(names)))
    labels = np.array([label for _, label in examples], dtype=float)

    def loss(weights: np.ndarray) -> tuple[float, np.ndarray]:
        odds = matrix @ weights
        value = np.logaddexp(0, odds).sum() - labels @ odds + strength * weights @ weights / 2
        return value, matrix.T @ (special.expit(odds) - labels) + strength * weights

    weights = optimize.minimize(loss, np.zeros(len(names)), jac=True, method="L-BFGS-B").x
    return {name: round(float(weights[n]), 3) for name, n in names.items() if abs(weights[n]) >= 0.01}


def tuning_sari(engine: CombinedEngine, mode: str, docs: list[Doc], references: list[list[str]]) -> float:
    pipe = Simplifier(
        spacy_simplify.load_parser(), "tuning", source=Fixed(engine), settings=Settings(mode=mode)
    )
    return corpus_sari(
        [doc.text for doc in docs], [pipe.simplify(doc).text for doc in docs], references
    ).score


def main(
    assets: Path,
    parses: Path,
    config: Path = Path("configs/train/ranker.cfg"),
    output: Path = storage.DATA / ranker.FILE_NAME,
) -> None:
    settings = load_config(config)["training"]
    source = CombinedSource(SDIGSource(None))
    blank = {ranker.FILE_NAME: ranker.Ranker({}, {}).to_bytes()}
    engine = source.build(
        source.rules.read() | {"qg.msgpack.gz": (storage.DATA / "qg.msgpack.gz").read_bytes()} | blank
    )
    examples: dict[str, list[tuple[Evidence, bool]]] = defaultdict(list)
    # A pair that is the same on both sides shows no choice: mostly the text was copied unread.
    edited = (
        pair for pair in read_cache(parses) if pair.source.text != " ".join(t.text for t in pair.targets)
    )
    for pair in islice(edited, 0, None, settings["every"]):
        if eligibility.limit_reason(pair.source) or eligibility.skip_reason(pair.source):
            continue
        structures, changes = engine.options(Guard(pair.source))
        for change in (*structures[-1].changes, *changes):
            examples[change.kind].append((evidence(change, pair.source), was_made(change, pair)))
    weights = {kind: fit(found, settings["l2"], settings["min_count"]) for kind, found in examples.items()}
    for kind, found in examples.items():
        print(f"{kind}: {len(found):,} chances, {sum(made for _, made in found):,} taken")

    size = settings["tuning_sentences"]
    sources = (assets / "asset" / "asset.valid.orig").read_text("utf-8").splitlines()[:size]
    references = [
        path.read_text("utf-8").splitlines()[:size]
        for path in sorted((assets / "asset").glob("asset.valid.simp.*"))
    ]
    docs = list(spacy_simplify.load_parser().pipe(sources))
    thresholds = {kind: min(choices) for kind, choices in settings["thresholds"].items()}
    for kind, mode in (("substitute", "faithful"), ("delete", "concise")):
        scores = {
            value: tuning_sari(
                replace(engine, ranker=ranker.Ranker(weights, thresholds | {kind: value})),
                mode,
                docs,
                references,
            )
            for value in settings["thresholds"][kind]
        }
        # The most cautious threshold that is nearly as good as the best.
        thresholds[kind] = max(
            value for value, score in scores.items() if score >= max(scores.values()) - settings["tolerance"]
        )
        print(kind, {value: round(score, 2) for value, score in scores.items()}, "->", thresholds[kind])
    output.write_bytes(ranker.Ranker(weights, thresholds).to_bytes())


if __name__ == "__main__":
    typer.run(main)
