"""Stream the records of many inputs through the workers, in order."""

from collections import deque
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice

from spacy_simplify.configuration.settings import Settings
from spacy_simplify.documents.batches.first_uses import FirstUses
from spacy_simplify.documents.batches.journal import Journal
from spacy_simplify.documents.batches.parallel import ordered_map
from spacy_simplify.documents.batches.rewriting import Rewrite, rewrite_batch
from spacy_simplify.documents.decisions.decisions import Decisions
from spacy_simplify.documents.formats.passages import Passage
from spacy_simplify.documents.formats.records import Record
from spacy_simplify.documents.formats.sources import Source
from spacy_simplify.readability.counts import Counts
from spacy_simplify.syntax.edits import apply_edits

BATCH_CHARACTERS, BATCH_RECORDS = 20_000, 256
Batch = list[tuple[Source, Record]]


@dataclass(frozen=True)
class Outcome:
    """A record, with a rewrite for each of its passages."""

    source: Source
    record: Record
    rewrites: tuple[Rewrite, ...]

    @property
    def simplified(self) -> str:
        pairs = zip(self.record.passages, self.rewrites, strict=True)
        return "".join(apply_edits(passage.raw, rewrite.edits) for passage, rewrite in pairs)

    @property
    def problem(self) -> str | None:
        return self.record.problem or next((one.problem for one in self.rewrites if one.problem), None)

    @property
    def before(self) -> Counts:
        return sum((rewrite.comparison.before for rewrite in self.rewrites), Counts())

    @property
    def after(self) -> Counts:
        return sum((rewrite.comparison.after for rewrite in self.rewrites), Counts())


def simplify_sources(
    sources: Iterable[Source],
    settings: Settings,
    *,
    processes: int = 1,
    scheduler: str | None = None,
    journal: Journal | None = None,
    decisions: Decisions | None = None,
) -> Generator[Outcome, None, None]:
    """Every source has at least one outcome. How the work is shared does not change the batches."""
    batches, first_uses = _batches(sources), FirstUses()
    for batch in batches:
        saved = journal.replay(_passages(batch)) if journal else None
        if saved is None:
            batches = chain([batch], batches)
            break
        yield from _outcomes(batch, saved, first_uses)
    waiting: deque[Batch] = deque()

    def tasks() -> Iterator[list[Passage]]:
        for batch in batches:
            waiting.append(batch)
            yield _passages(batch)

    of_pipeline = settings.among(name for name in settings if name != "decisions")
    work = partial(rewrite_batch, of_pipeline, decisions=decisions)
    with closing(ordered_map(work, tasks(), processes=processes, scheduler=scheduler)) as results:
        for rewrites in results:
            batch = waiting.popleft()
            if journal:
                journal.append(_passages(batch), rewrites)
            yield from _outcomes(batch, rewrites, first_uses)


def _batches(sources: Iterable[Source]) -> Iterator[Batch]:
    batch: Batch = []
    size = 0
    for source in sources:
        for record in _at_least_one(source):
            batch.append((source, record))
            size += len(record.raw)
            if size >= BATCH_CHARACTERS or len(batch) >= BATCH_RECORDS:
                yield batch
                batch, size = [], 0
    if batch:
        yield batch


def _at_least_one(source: Source) -> Iterator[Record]:
    records = source.records()
    yield next(records, Record(1, ""))
    yield from records


def _passages(batch: Batch) -> list[Passage]:
    return [passage for _, record in batch for passage in record.passages]


def _outcomes(batch: Batch, rewrites: list[Rewrite], first_uses: FirstUses) -> Iterator[Outcome]:
    remaining = iter(rewrites)
    for source, record in batch:
        yield Outcome(source, record, first_uses.only(source, islice(remaining, len(record.passages))))
