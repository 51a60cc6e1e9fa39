"""Where progress bars are drawn. Bars on one console stack, and bars on two would overwrite each other."""

from functools import cache

from rich.console import Console


@cache
def console() -> Console:
    return Console(stderr=True)
