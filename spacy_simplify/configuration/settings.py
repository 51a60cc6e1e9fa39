"""The settings that a user gave."""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from spacy_simplify.configuration import kinds
from spacy_simplify.configuration.table import SETTINGS, Setting
from spacy_simplify.errors import SimplifyError


class Settings(Mapping[str, Any]):
    """Checked values by name. Lists are tuples and paths absolute, to be hashed and sent to a worker."""

    def __init__(self, **values: Any) -> None:
        self._values = values

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __hash__(self) -> int:
        return hash(frozenset(self._values.items()))

    def __repr__(self) -> str:
        return f"Settings(**{self._values})"

    def __or__(self, later: Mapping[str, Any]) -> "Settings":
        """The later value wins, but lists add up."""
        values = dict(self)
        for name, value in later.items():
            adds_up = SETTINGS[name].kind.adds_up
            values[name] = tuple(dict.fromkeys((*values.get(name, ()), *value))) if adds_up else value
        return Settings(**values)

    def among(self, names: Iterable[str]) -> "Settings":
        return Settings(**{name: self[name] for name in names if name in self})


def from_flags(flags: Mapping[str, Any]) -> Settings:
    """None stands for a flag that was not given."""
    given = [(SETTINGS[name], value) for name, value in flags.items() if value is not None]
    return Settings(**{one.name: _checked(one, value, Path(), one.flag) for one, value in given})


def from_keys(table: Mapping[str, Any], file: Path) -> Settings:
    """A key may have hyphens or underscores. Paths start from the file's folder."""
    values = {}
    for key, value in table.items():
        name = key.replace("-", "_")
        if name not in SETTINGS:
            nearest = get_close_matches(name.lower(), SETTINGS, n=1, cutoff=0)[0]
            spelled = nearest.replace("_", "-") if "-" in key else nearest
            raise SimplifyError(f"{file} has the unknown key {key!r}. Did you mean {spelled!r}?")
        if name in values:
            raise SimplifyError(f"{file} gives {name} twice, with hyphens and with underscores. Keep one.")
        values[name] = _checked(SETTINGS[name], value, file.parent, f"{key} in {file}")
    return Settings(**values)


def _checked(setting: Setting, value: Any, folder: Path, place: str) -> Any:
    if setting.choices and value not in setting.choices:
        raise SimplifyError(f"{place} is {value!r}. Choose one of: {', '.join(setting.choices)}.")
    try:
        return setting.kind.read(value, folder)
    except (ValueError, OverflowError) as error:
        fault = ", which is no grade" if setting.kind is kinds.GRADE else ""
        raise SimplifyError(f"{place} is {value!r}{fault}. Give {setting.kind.wanted}.") from error
