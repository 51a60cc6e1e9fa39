"""Sentences go through the network a few at a time, under a progress bar if there is a terminal."""

import multiprocessing
from collections.abc import Iterator, Sequence

from rich.progress import Progress

from spacy_simplify.terminal import console

GROUP = 8


def in_groups(texts: Sequence[str], activity: str) -> Iterator[list[str]]:
    ordered = sorted(dict.fromkeys(texts), key=len)
    groups = [ordered[start : start + GROUP] for start in range(0, len(ordered), GROUP)]
    if len(groups) < 2 or not console().is_terminal or multiprocessing.parent_process():
        yield from groups
        return
    with Progress(console=console(), transient=True, redirect_stdout=False) as bar:
        yield from bar.track(groups, description=f"{activity} {len(ordered)} sentences")
