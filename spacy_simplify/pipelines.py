"""Ready-made pipelines."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, cast

import spacy
from spacy.language import Language
from spacy.vocab import Vocab
from thinc.api import ConfigValidationError

from spacy_simplify import storage
from spacy_simplify.components import (
    configs,
    neural,  # noqa: F401  An older install lacks its entry point.
)
from spacy_simplify.engines import ENGINES
from spacy_simplify.errors import ModelError, SimplifyError
from spacy_simplify.glossary.sheets import read_glossary

PARSER = storage.DATA / "parser"
SCORER = "readability_scorer"
FIXED_SECTIONS = ("nlp", "training", "initialize")
"""spaCy lets a misspelled key in these pass at load."""


def load_parser(*, vocab: Vocab | bool = True) -> Language:
    """The bundled tagger, parser and lemmatizer, to add pipes to."""
    return open_parser(None, vocab)


def load(
    parser: str | Path | Language | None = None,
    *,
    engine: str = "combined",
    vocab: Vocab | bool = True,
    disable: str | Iterable[str] = (),
    enable: str | Iterable[str] = (),
    exclude: str | Iterable[str] = (),
    config: dict[str, Any] | None = None,
    **settings: Any,
) -> Language:
    """A parser, a simplifier and the readability scorer.

    `parser` is a pipeline, its name or its folder; the default is the bundled one. `settings`, such as
    `mode="concise"`, go to the simplifier. If the pipeline holds that simplifier already, it keeps its
    model and its other settings. The other arguments are those of `spacy.load`.
    """
    if engine not in ENGINES:
        raise SimplifyError(f"There is no engine {engine!r}. Choose one of: {', '.join(ENGINES)}.")
    excluded, enabled = _names(exclude), _names(enable)
    overrides = spacy.util.dict_to_dot(configs.plain(dict(config or {})), for_overrides=True)
    disabled = _names(disable) + _names(overrides.pop("nlp.disabled", ()))
    ours = {factory: _take(overrides, f"components.{factory}.") for factory in (ENGINES[engine], SCORER)}
    if isinstance(parser, Language):
        for factory in ours:
            ours[factory] |= _take(overrides, f"components.{_pipe_from(parser, factory)}.")
    nlp = open_parser(parser, vocab, overrides)
    ours[ENGINES[engine]] = configs.plain(settings) | ours[ENGINES[engine]]
    for factory, own in ours.items():
        if factory not in excluded:
            _provide(nlp, factory, own)
    for name in set(excluded) & set(nlp.component_names):
        nlp.remove_pipe(name)
    for name in nlp.pipe_names:
        if name in disabled or (enabled and name not in enabled):
            nlp.disable_pipe(name)
    return nlp


def _take(overrides: dict[str, Any], prefix: str) -> dict[str, Any]:
    """Remove the overrides of one component, and return them as its settings."""
    keys = [key for key in overrides if key.startswith(prefix)]
    return spacy.util.dot_to_dict({key.removeprefix(prefix): overrides.pop(key) for key in keys})


def _provide(nlp: Language, factory: str, settings: dict[str, Any]) -> None:
    """Add a component, or give new settings to the one that the pipeline has."""
    name = _pipe_from(nlp, factory)
    known = nlp.get_factory_meta(factory).default_config or {}
    for setting in settings:
        if setting not in known:
            raise SimplifyError(f"{factory} has no setting {setting!r}. Choose from: {', '.join(known)}.")
    # A glossary that is named is read again, though the pipeline may carry one of that name.
    glossary = read_glossary(path) if isinstance(path := settings.get("glossary"), str) and path else None
    try:
        if name is None:
            nlp.add_pipe(factory, config=settings, before=_pipe_from(nlp, SCORER))
        else:
            _reconfigure(nlp, name, settings)
    except ConfigValidationError as error:
        raise _refusal(error) from error
    if glossary:
        cast(Any, nlp.get_pipe(name or factory)).glossary = glossary


def _reconfigure(nlp: Language, name: str, settings: dict[str, Any]) -> None:
    held = configs.plain(dict(nlp.config.interpolate()["components"][name]))
    changed = {setting: value for setting, value in settings.items() if value != held.get(setting)}
    if not changed:
        return
    factory, old = held.pop("factory"), cast(Any, nlp.get_pipe(name))
    state = old.to_bytes()
    with configs.before_state():
        # replace_pipe removes the old component first, so a bad setting has to be met before it.
        cast(Any, spacy.blank(nlp.lang or "en").create_pipe(factory, name, config=held | changed)).from_bytes(
            state
        )
        cast(Any, nlp.replace_pipe(name, factory, config=held | changed)).from_bytes(state)


def _pipe_from(nlp: Language, factory: str) -> str | None:
    """The name of the last component that a factory made."""
    names = [name for name in nlp.component_names if nlp.get_pipe_meta(name).factory == factory]
    return names[-1] if names else None


def open_parser(
    parser: str | Path | Language | None, vocab: Vocab | bool = True, overrides: Mapping[str, Any] = {}
) -> Language:
    if isinstance(parser, Language):
        if overrides:
            raise SimplifyError(
                f"{next(iter(overrides))} is no setting of the simplifier or the scorer, and the rest of "
                "this pipeline is loaded already. Check the key, or give the pipeline's name or folder."
            )
        return parser
    for section, key, *_ in (override.split(".") for override in overrides if "." in override):
        if section in FIXED_SECTIONS and key not in (known := Language.default_config[section]):
            raise SimplifyError(f"There is no setting {section}.{key}. Choose from: {', '.join(known)}.")
    name = os.fspath(PARSER if parser is None else parser)
    try:
        return spacy.load(parser or PARSER, vocab=vocab, config=dict(overrides))
    except SimplifyError:
        raise
    except ConfigValidationError as error:
        raise _refusal(error) from error
    except (OSError, ValueError, EOFError) as error:
        if Path(name, "config.cfg").is_file():
            raise ModelError(
                f"Cannot load the pipeline in {name}. If a file is missing or cut off, restore it from a "
                f"copy or install it again. {type(error).__name__}: {error}"
            ) from error
        if not isinstance(error, OSError):
            raise
        raise SimplifyError(
            f"No spaCy pipeline is installed or saved as {name!r}. "
            "Install it (python -m spacy download NAME), or leave it out to use the bundled parser."
        ) from error


def _refusal(error: ConfigValidationError) -> SimplifyError:
    faults = [f"{'.'.join(map(str, fault['loc']))}: {fault['msg']}" for fault in error.errors]
    return SimplifyError(f"Correct the settings. {'; '.join(faults) or str(error).strip()}")


def _names(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)
