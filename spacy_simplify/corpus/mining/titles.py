"""Pair the articles of two wikis by title, and align each pair."""

import sqlite3
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import groupby

from spacy_simplify.corpus.articles import ScoredPair
from spacy_simplify.corpus.mining.dumps import Revision
from spacy_simplify.corpus.mining.markup import prose
from spacy_simplify.corpus.mining.pages import reason_to_skip
from spacy_simplify.corpus.mining.prose_pairs import ProseAligner
from spacy_simplify.corpus.readers import split_sentences
from spacy_simplify.errors import SimplifyError


def mine_articles(
    english: Iterable[Revision], simple: Iterable[Revision], tally: Counter[str]
) -> Iterator[tuple[str, ScoredPair]]:
    """Each pair with its article's title. `tally` counts what became of the pages.

    The simple articles wait in a temporary database on disk while the English dump streams past.
    """
    try:
        with closing(sqlite3.connect("")) as store:
            store.execute("CREATE TABLE pages (title TEXT PRIMARY KEY, text TEXT)")
            rows = ((page.title, page.text) for page in _articles(simple, tally))
            store.executemany("INSERT OR REPLACE INTO pages VALUES (?, ?)", rows)
            aligner = ProseAligner()
            for page in _articles(english, tally):
                found = store.execute("SELECT text FROM pages WHERE title = ?", (page.title,)).fetchone()
                if found is None:
                    tally["no simple article"] += 1
                    continue
                sides = prose(page.text), prose(found[0])
                if any(len(split_sentences("\n".join(side))) < 2 for side in sides):
                    tally["single sentence"] += 1
                    continue
                tally["aligned"] += 1
                yield from ((page.title, pair) for pair in aligner.pairs(*sides))
    except sqlite3.Error as error:
        raise SimplifyError(
            f"Cannot keep the simple articles in a temporary file: {error}. Set TMPDIR to a disk with room."
        ) from error


def _articles(revisions: Iterable[Revision], tally: Counter[str]) -> Iterator[Revision]:
    """The last revision of each page that is an article."""
    for _, history in groupby(revisions, lambda revision: revision.title):
        (page,) = deque(history, maxlen=1)
        if reason := reason_to_skip(page):
            tally[reason] += 1
        else:
            yield page
