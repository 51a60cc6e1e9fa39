"""Try a model on pairs that it has not seen."""

import zlib
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import cast

import spacy
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab

from spacy_simplify.components.results import Simplification
from spacy_simplify.components.simplifier import Simplifier
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.evaluation.sari import corpus_sari
from spacy_simplify.pipelines import ENGINES

FEWEST_PAIRS = 100
"""With fewer, a tenth is too little to score."""
MOST_HELD_OUT = 200


def hold_out(pairs: Sequence[Pair]) -> tuple[list[Pair], list[Pair]]:
    """The pairs to learn from, and about a tenth to score on. Rewrites of one source stay together."""
    sources = sorted(
        {pair.source for pair in pairs}, key=lambda source: (zlib.crc32(source.encode()), source)
    )
    held = set(sources[: min(len(sources) // 10, MOST_HELD_OUT)] if len(sources) >= FEWEST_PAIRS else ())
    return [pair for pair in pairs if pair.source not in held], [
        pair for pair in pairs if pair.source in held
    ]


def source_docs(shards: Iterable[bytes]) -> Iterator[Doc]:
    for shard in shards:
        yield from islice(DocBin().from_bytes(shard).get_docs(Vocab()), 0, None, 2)


def simplify(engine: str, model: Path | None, docs: Iterable[Doc]) -> list[Simplification]:
    config = {"model": str(model) if model else None}
    component = cast(Simplifier, spacy.blank("en").create_pipe(ENGINES[engine], config=config))
    return [component.simplify(doc) for doc in docs]


def compare(engine: str, model: Path, held: Sequence[Pair], shards: Sequence[bytes]) -> Iterator[str]:
    """The score before and after training. `shards` hold the parses of the pairs that were `held` out."""
    docs, references = list(source_docs(shards)), [[pair.target for pair in held]]
    sources = [doc.text for doc in docs]
    outputs = ([result.text for result in simplify(engine, each, docs)] for each in (None, model))
    copied, before, after = (corpus_sari(sources, each, references).score for each in (sources, *outputs))
    yield (
        f"SARI on {len(held):,} held-out pairs: {before:.1f} before training, {after:.1f} after "
        f"({copied:.1f} if nothing is changed)"
    )
    if round(after, 1) < round(before, 1):
        yield "The bundled model scores better on these pairs. Give more pairs, or more consistent ones."
