"""From a user's files of pairs to a model folder."""

import os
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from tempfile import TemporaryDirectory

from spacy_simplify.corpus.pair_files import read_pairs
from spacy_simplify.corpus.parses import read_parsed
from spacy_simplify.corpus.readers import Pair
from spacy_simplify.documents.output import open_output, refuse_overwrite
from spacy_simplify.engines.neural.loading import WEIGHTS_FILE
from spacy_simplify.errors import SimplifyError
from spacy_simplify.training.account import account
from spacy_simplify.training.adapting import adapt
from spacy_simplify.training.learners import Pairs, Trained, default_settings, file_name, learn
from spacy_simplify.training.parsing import cut_shards, parse_shards
from spacy_simplify.training.settings import read_settings
from spacy_simplify.training.sifting import SMALL_SET, describe, sift
from spacy_simplify.training.trial import FEWEST_PAIRS, compare, hold_out

COMBINED = ("qg", "sdig")
SHARD = 250
LARGE_SET = 5000
"""Up to this many pairs, the model is trained a second time, with the held-out part put back."""
Report = Callable[[str], None]


def train(
    engine: str,
    paths: Sequence[Path],
    output: Path,
    *,
    parser: str | None = None,
    config: Path | None = None,
    processes: int = 1,
    scheduler: str | None = None,
    report: Report = print,
) -> None:
    """Write the engine's files into `output`, all or none. The folder's other files stay."""
    engines = COMBINED if engine == "combined" else (engine,)
    settings = read_settings(config, engines)
    _check_output(output, engines, paths)
    pairs = _usable_pairs(paths, report)
    if engine == "neural":
        adapt(pairs, output, settings[engine], report)
        return
    seen, held = hold_out(pairs)
    parts = cut_shards(seen, SHARD)
    shards = list(
        parse_shards([*parts, *cut_shards(held, SHARD)], parser, processes=processes, scheduler=scheduler)
    )
    seen_shards, held_shards = shards[: len(parts)], shards[len(parts) :]
    count = sum(1 for _ in _reader(shards)())
    if count < len(pairs):
        report(f"Left out {len(pairs) - count:,}: the source was parsed as several sentences")
    if not count:
        raise SimplifyError(
            "No pair has a source of one sentence. Cut paragraphs into pairs with `spacy-simplify align`."
        )
    # The statistical engines would take a chance alignment in one pair for a substitution.
    lenient = {"min_count": 1} if count <= SMALL_SET and set(engines) <= set(COMBINED) else {}
    report(f"Pairs to learn from: {count:,}")
    settings = {name: default_settings(name) | lenient | settings[name] for name in engines}

    def learn_from(part: Sequence[bytes]) -> list[Trained]:
        return [learn(name, _reader(part), settings[name]) for name in engines]

    tried = learn_from(seen_shards)
    used = shards if held and count <= LARGE_SET else seen_shards
    models = learn_from(used) if used is shards else tried
    if not any(number for model in models for number in model.learned.values()):
        raise SimplifyError(
            "No rule was learned, so nothing was written. Give more pairs that "
            "differ by a word swap, a deletion or a split, or lower min_count with --config."
        )
    _write(models, output)
    for model in models:
        report(f"Wrote {output / model.file_name}: {model.summary}")
    min_count = min(own.get("min_count", 1) for own in settings.values())
    for line in account(engine, output, _reader(used), used, min_count):
        report(line)
    if not held:
        report(f"No score: holding a part out takes {FEWEST_PAIRS} different sources or more.")
        return
    with TemporaryDirectory() as folder:
        _write(tried, Path(folder))
        for line in compare(engine, Path(folder), held, held_shards):
            report(line)


def _reader(shards: Sequence[bytes]) -> Pairs:
    return lambda: (pair for shard in shards for pair in read_parsed(shard))


def _usable_pairs(paths: Sequence[Path], report: Report) -> list[Pair]:
    pairs = [pair for path in paths for pair in read_pairs(path)]
    report(f"Pairs read: {len(pairs):,}")
    kept, removed = sift(pairs)
    for line in describe(removed):
        report(line)
    if not kept:
        raise SimplifyError(
            "There is no pair to learn from. Give rows whose `source` is one sentence and whose `target` "
            "says the same more simply."
        )
    if all(pair.source == pair.target for pair in kept):
        raise SimplifyError("Every target is the same as its source. Give pairs that show a simplification.")
    return kept


def _check_output(output: Path, engines: Sequence[str], inputs: Sequence[Path]) -> None:
    """Fail now, not after the training."""
    nearest = next(path for path in (output, *output.absolute().parents) if os.path.lexists(path))
    if not nearest.is_dir():
        raise SimplifyError(f"{nearest} is a file, but a model is a folder. Give -o another path.")
    if not os.access(nearest, os.W_OK):
        raise SimplifyError(f"Cannot write in {nearest}. Give -o another path.")
    for engine in engines:
        refuse_overwrite(output / (WEIGHTS_FILE if engine == "neural" else file_name(engine)), inputs)


def _write(models: Sequence[Trained], output: Path) -> None:
    with ExitStack() as files:
        for model in models:
            files.enter_context(open_output(output / model.file_name)).buffer.write(model.data)
