"""The model-written plain versions of real prose."""

from pathlib import Path

import srsly

from spacy_simplify.corpus.leaks import HeldOut
from spacy_simplify.corpus.readers import Pair


def read_plain_pairs(assets: Path, split: str) -> tuple[list[Pair], int]:
    """The pairs of `train` or `tune`, and how many more went as they repeat a tuning or test sentence."""
    held_out = HeldOut.from_assets(assets)
    rows: list[dict[str, str]] = list(srsly.read_jsonl(assets / "plain_pairs" / "pairs.jsonl"))
    pairs = [Pair(row["source"], row["target"]) for row in rows if row["split"] == split]
    kept = [pair for pair in pairs if not held_out.leaks(pair.source)]
    return kept, len(pairs) - len(kept)
