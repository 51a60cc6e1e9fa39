"""The files that the setting `exclude` leaves out."""

import os
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path

from pathspec import GitIgnoreSpec

from spacy_simplify.errors import SimplifyError

EXCLUDED = "matching `exclude`"


class Exclusions:
    """Each pattern comes with the folder that it starts from, and reads as in a `.gitignore` there."""

    def __init__(self, patterns: Iterable[tuple[str, str]] = ()) -> None:
        by_folder = defaultdict(list)
        for folder, pattern in patterns:
            by_folder[Path(folder)].append(pattern.removeprefix("." * pattern.startswith("./")))
        try:
            self._specs = {folder: GitIgnoreSpec.from_lines(own) for folder, own in by_folder.items()}
        except ValueError as error:
            raise SimplifyError(
                f"{error}. Write the patterns of `exclude` as in a .gitignore file."
            ) from error

    def __contains__(self, path: Path) -> bool:
        if not self._specs:
            return False
        place = Path(os.path.realpath(path.parent), path.name)
        return any(
            spec.match_file(place.relative_to(folder) if place.is_relative_to(folder) else place)
            for folder, spec in self._specs.items()
        )
