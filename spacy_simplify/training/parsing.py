"""Parse shards of pairs in this process, in several, or on a cluster."""

import threading
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path

from rich.console import Console
from rich.progress import Progress
from spacy.language import Language

from spacy_simplify.corpus.parses import parse_pairs
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.documents.batches.parallel import ordered_map
from spacy_simplify.errors import SimplifyError
from spacy_simplify.pipelines import ENGINES, load

UNUSED_PIPES = (*ENGINES.values(), "readability_scorer", "sentence_aligner", "ner")
_PARSER_IN_USE = threading.Lock()


def cut_shards(pairs: Sequence[Pair], size: int) -> list[Sequence[Pair]]:
    return [pairs[start : start + size] for start in range(0, len(pairs), size)]


def parse_shards(
    shards: Sequence[Sequence[Pair]],
    parser: str | None = None,
    *,
    processes: int = 1,
    scheduler: str | None = None,
) -> Iterator[bytes]:
    """A DocBin for each shard, in order. A terminal shows a progress bar."""
    if parser and Path(parser, "config.cfg").is_file():  # Workers may start in another folder.
        parser = str(Path(parser).resolve())
    parsed = ordered_map(partial(parse_shard, parser), shards, processes=processes, scheduler=scheduler)
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Parsing", total=sum(map(len, shards)))
        for shard, data in zip(shards, parsed, strict=True):
            bar.advance(task, len(shard))
            yield data


def parse_shard(parser: str | None, pairs: Sequence[Pair]) -> bytes:
    with _PARSER_IN_USE:  # A Dask worker may have several threads.
        return parse_pairs(_parser(parser), pairs)


@lru_cache(maxsize=1)
def _parser(name: str | None) -> Language:
    nlp = load(name, exclude=UNUSED_PIPES)
    probe = nlp("The pipeline parses this sentence.")
    if not (probe.has_annotation("TAG") and probe.has_annotation("DEP")):
        raise SimplifyError(
            f"The pipeline {name} does not tag and parse. Give one with a tagger and a parser, "
            "or leave it out to use the bundled one."
        )
    return nlp
