"""Sentences go through the network a few at a time, under a progress bar if there is a terminal."""

import sys
from collections.abc import Iterable, Sequence

from rich.console import Console
from rich.file_proxy import FileProxy
from rich.progress import track

GROUP = 8


def in_groups(texts: Sequence[str], activity: str) -> Iterable[list[str]]:
    ordered = sorted(dict.fromkeys(texts), key=len)
    groups = [ordered[start : start + GROUP] for start in range(0, len(ordered), GROUP)]
    console = Console(stderr=True)
    # A proxy stands in for standard error while another bar is shown.
    if len(groups) < 2 or not console.is_terminal or isinstance(sys.stderr, FileProxy):
        return groups
    return track(groups, f"{activity} {len(ordered)} sentences", console=console, transient=True)
