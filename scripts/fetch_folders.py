"""Fetch the corpora that have many files, as listed in assets/folders.json.

A git asset cannot stand in for this. It clones a branch, not a commit, and takes a whole folder, while only
some genres of GUM are free for commercial use.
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

    def fetch(self) -> None:
        try:
            with urlopen(self.url, timeout=TIMEOUT_SECONDS) as response:
                data = response.read()
        except (OSError, HTTPException) as error:
            raise SystemExit(f"Cannot fetch {self.url}: {error}. Run this again to go on.") from error
        if not self.is_right(data):
            raise SystemExit(f"{self.url} does not have the checksum {self.md5}, so it was not saved.")
        self.path.parent.mkdir(parents=True, exist_ok=True)
        self.path.write_bytes(data)


def listed(assets: Path) -> list[Asset]:
    folders = json.loads((assets / "folders.json").read_text("utf-8"))
    return [
        Asset(assets / folder / name, f"{source['url']}/{quote(name)}", md5)
        for folder, source in folders.items()
        for name, md5 in source["files"].items()
    ]


def main(assets: Annotated[Path, typer.Argument(exists=True, file_okay=False)]) -> None:
    files = listed(assets)
    missing = [file for file in files if not file.is_present()]
    with ThreadPoolExecutor(CONNECTIONS) as pool:
        list(pool.map(Asset.fetch, missing))
    print(f"Fetched {len(missing):,} files; {len(files) - len(missing):,} were there already")


if __name__ == "__main__":
    typer.run(main)
