"""Settings that mean the same after spaCy's config has written and read them."""

import os
import traceback
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language

DOLLAR = "<U+0024>"
"""Stands for a user's `$` in a config, which reads `${...}` as a variable and doubles any other `$`."""
_STATE_FOLLOWS = ContextVar("state_follows", default=False)


def literal(nlp: Language, name: str, settings: Mapping[str, Any]) -> dict[str, Any]:
    """A factory's settings as the user gave them. The pipeline's config will hold them with `DOLLAR`."""
    given = plain(dict(settings))
    escaped = {key: _each_text(value, lambda text: text.replace("$", DOLLAR)) for key, value in given.items()}
    if escaped := {key: value for key, value in escaped.items() if value != given[key]}:
        # spaCy records a component's config after its factory has run, and offers no hook for that.
        nlp._pipe_configs = _Configs(nlp._pipe_configs)
        nlp._pipe_configs.next = name, escaped
    return given


def plain(value: Any) -> Any:
    """With paths as strings, tuples as lists and `DOLLAR` as `$`."""
    return _each_text(value, lambda text: text.replace(DOLLAR, "$"))


def _each_text(value: Any, change: Callable[[str], str]) -> Any:
    if isinstance(value, str | os.PathLike):
        return change(os.fspath(value))
    if isinstance(value, list | tuple):
        return [_each_text(item, change) for item in value]
    if isinstance(value, dict):
        return {key: _each_text(item, change) for key, item in value.items()}
    return value


class _Configs(dict[str, Any]):
    next: tuple[str, dict[str, Any]] | None = None

    def __setitem__(self, name: str, config: Any) -> None:
        if self.next and self.next[0] == name:
            config.update(self.next[1])
        self.next = None
        super().__setitem__(name, config)


def state_follows() -> bool:
    """Whether the component being made is about to get a saved state, or else to be initialised.

    If so, the files that its settings name may be gone. spaCy does not tell a factory who is calling.
    """
    loading = Language.from_config.__code__
    return _STATE_FOLLOWS.get() or any(frame.f_code is loading for frame, _ in traceback.walk_stack(None))


@contextmanager
def before_state() -> Iterator[None]:
    token = _STATE_FOLLOWS.set(True)
    try:
        yield
    finally:
        _STATE_FOLLOWS.reset(token)


def saved_settings(folder: Path) -> dict[str, Any] | None:
    """A saved component's settings, from the config of the pipeline around its folder."""
    if not (folder.parent / "config.cfg").is_file():
        return None
    config = spacy.util.load_config(folder.parent / "config.cfg", interpolate=True)
    return plain(config.get("components", {}).get(folder.name))
