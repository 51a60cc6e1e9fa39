"""A page that shows two texts side by side, each in its own order, with their links."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from jinja2 import Environment, PackageLoader, StrictUndefined

from spacy_simplify.alignment.links import Link
from spacy_simplify.corpus.counterparts.aligning import AlignedDocument

DOUBTFUL_SCORE = 0.7


@dataclass(frozen=True)
class Row:
    """Sentences that stand level. `link` joins them, or is None for those between two links."""

    source: range
    target: range
    link: Link | None = None


def render_page(documents: Sequence[AlignedDocument], language: str = "en") -> str:
    environment = Environment(
        loader=PackageLoader("spacy_simplify.corpus.counterparts"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    sections = [
        {
            "document": document,
            "rows": list(level_rows(document.links, len(document.source), len(document.target))),
            "numbers": {
                side: {index: n for n, link in enumerate(document.links, 1) for index in getattr(link, side)}
                for side in ("source", "target")
            },
        }
        for document in documents
    ]
    template = environment.get_template("alignment.html")
    return template.render(sections=sections, language=language, doubtful=DOUBTFUL_SCORE)


def level_rows(links: Sequence[Link], sources: int, targets: int) -> Iterator[Row]:
    """Rows that hold every sentence once, with as many links as possible standing level."""
    source = target = 0
    for link in _uncrossed(links):
        left, right = _first_run(link.source), _first_run(link.target)
        if (source, target) != (left.start, right.start):
            yield Row(range(source, left.start), range(target, right.start))
        yield Row(left, right, link)
        source, target = left.stop, right.stop
    if (source, target) != (sources, targets):
        yield Row(range(source, sources), range(target, targets))


def _first_run(indices: tuple[int, ...]) -> range:
    length = sum(index - position == indices[0] for position, index in enumerate(indices))
    return range(indices[0], indices[0] + length)


def _uncrossed(links: Sequence[Link]) -> list[Link]:
    """The longest series of links, which come in target order, that is also in source order."""
    tails: list[Link] = []
    before: dict[Link, Link | None] = {}
    for link in links:
        length = bisect_left(tails, link.source, key=lambda tail: tail.source)
        before[link] = tails[length - 1] if length else None
        tails[length : length + 1] = [link]
    series = tails[-1:]
    while series and (earlier := before[series[-1]]):
        series.append(earlier)
    return series[::-1]
