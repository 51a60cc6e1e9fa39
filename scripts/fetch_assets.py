"""Fetch the corpora listed in project.yml and assets/folders.json, and verify each file.

`spacy project assets` cannot stand in for this: it keeps a download whose checksum is wrong, and succeeds.
"""

import hashlib
import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from http.client import HTTPException
from pathlib import Path
from typing import Annotated
from urllib.parse import quote
from urllib.request import urlopen

import srsly
import typer

CONNECTIONS, TIMEOUT_SECONDS = 4, 60


@dataclass(frozen=True)
class Asset:
    path: Path
    url: str
    md5: str

    def is_right(self, data: bytes) -> bool:
        return hashlib.md5(data, usedforsecurity=False).hexdigest() == self.md5

    def is_present(self) -> bool:
        return self.path.is_file() and self.is_right(self.path.read_bytes())

    def fetch(self) -> str | None:
        """Put the right file in place of what is there, or say why not."""
        try:
            with urlopen(self.url, timeout=TIMEOUT_SECONDS) as response:
                data = response.read()
        except (OSError, HTTPException) as error:
            raise SystemExit(f"Cannot fetch {self.url}: {error}. Run this again to go on.") from error
        if not self.is_right(data):
            return f"{self.url} does not have the checksum {self.md5}, so it was not saved as {self.path}."
        self.path.parent.mkdir(parents=True, exist_ok=True)
        draft = self.path.with_name(f".{self.path.name}.partial")
        draft.write_bytes(data)
        draft.replace(self.path)
        return None


def listed(project: Path) -> list[Asset]:
    """All but the extra assets, which change with each release and so have no checksum."""
    files = srsly.read_yaml(project / "project.yml")["assets"]
    folders = json.loads((project / "assets" / "folders.json").read_text("utf-8"))
    return [
        *(Asset(project / f["dest"], f["url"], f["checksum"]) for f in files if not f.get("extra")),
        *(
            Asset(project / "assets" / folder / name, f"{source['url']}/{quote(name)}", md5)
            for folder, source in folders.items()
            for name, md5 in source["files"].items()
        ),
    ]


def main(project: Annotated[Path, typer.Argument(exists=True, file_okay=False)] = Path()) -> None:
    files = listed(project)
    wanted = [file for file in files if not file.is_present()]
    damaged = sum(file.path.exists() for file in wanted)
    with ThreadPoolExecutor(CONNECTIONS) as pool:
        problems = list(filter(None, pool.map(Asset.fetch, wanted)))
    if problems:
        raise SystemExit("\n".join(problems))
    print(
        f"Fetched {len(wanted):,} files, {damaged:,} of them in place of a wrong one; "
        f"{len(files) - len(wanted):,} were there already"
    )


if __name__ == "__main__":
    typer.run(main)
