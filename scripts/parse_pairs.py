"""Parse the training pairs into DocBin files, named for their corpus."""

from collections import defaultdict
from pathlib import Path
from typing import Annotated

import srsly
import typer

from spacy_simplify.corpus.readers import Pair
from spacy_simplify.errors import SimplifyError
from spacy_simplify.training.parsing import cut_shards, parse_shards

SHARD = 2000


def main(
    pairs: Annotated[Path, typer.Argument(help="What select_pairs.py wrote.", exists=True, dir_okay=False)],
    output: Annotated[Path, typer.Argument(help="Its .spacy files are replaced.", file_okay=False)],
    processes: Annotated[int, typer.Option(min=1, help="Processes that parse.")] = 1,
    scheduler: Annotated[str | None, typer.Option(help="The address of a Dask scheduler.")] = None,
) -> None:
    corpora = defaultdict(list)
    for row in srsly.read_jsonl(pairs):
        corpora[row.get("corpus", pairs.stem)].append(Pair(row["source"], row["target"]))
    shards = {
        output / f"{name}-{number:03}.spacy": shard
        for name, found in corpora.items()
        for number, shard in enumerate(cut_shards(found, SHARD))
    }
    # The old cache stays whole until every shard is parsed.
    parsed = list(parse_shards(list(shards.values()), processes=processes, scheduler=scheduler))
    output.mkdir(parents=True, exist_ok=True)
    for path, data in zip(shards, parsed, strict=True):
        path.write_bytes(data)
    for stale in set(output.glob("*.spacy")) - set(shards):
        stale.unlink()
    print(f"{sum(map(len, corpora.values())):,} pairs in {len(shards)} files")


if __name__ == "__main__":
    try:
        typer.run(main)
    except SimplifyError as error:
        raise SystemExit(f"Error: {error}") from error
