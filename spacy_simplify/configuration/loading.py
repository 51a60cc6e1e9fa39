"""From settings to a pipeline."""

from collections.abc import Iterable, Mapping
from typing import Any, cast

import spacy
from spacy.language import Language
from spacy.tokenizer import Tokenizer

from spacy_simplify import pipelines
from spacy_simplify.configuration import kinds
from spacy_simplify.configuration.advice import without_advice
from spacy_simplify.configuration.settings import Settings
from spacy_simplify.configuration.table import SETTINGS, Group, names_in
from spacy_simplify.engines import DEFAULT_ENGINE, ENGINES
from spacy_simplify.errors import SimplifyError
from spacy_simplify.readability.abbreviations import checked

OF_SIMPLIFIERS = names_in(Group.REWRITING, Group.TUNING)


def load_pipeline(settings: Settings, *, exclude: Iterable[str] = (pipelines.SCORER,)) -> Language:
    """A pipeline with one running simplifier. A saved one keeps all that `settings` does not give.

    Its lists, such as `protect`, are added to. They and its glossary hold for another engine too.
    """
    nlp = pipelines.open_parser(settings.get("parser"))
    for word in checked(settings.get("abbreviations", ())):
        # As one token with its full stop, an abbreviation tempts the parser less to end a sentence.
        for form in {f"{word}.", f"{word[0].upper()}{word[1:]}."} if not word.isupper() else ():
            cast(Tokenizer, nlp.tokenizer).add_special_case(form, [{"ORTH": form}])
    engine_of = {factory: engine for engine, factory in ENGINES.items()}
    factories = {name: nlp.get_pipe_meta(name).factory for name in nlp.pipe_names}
    saved = {engine_of[factory]: name for name, factory in factories.items() if factory in engine_of}
    engine = settings.get("engine") or next(reversed(saved), DEFAULT_ENGINE)
    known, given = settings_of(engine, nlp), without_advice(settings).among(OF_SIMPLIFIERS)
    for name in given:
        if name not in known:
            raise SimplifyError(
                f"The {engine} engine has no setting {name}. Leave out {SETTINGS[name].flag}, "
                "or choose another --engine."
            )
    pipe = saved.get(engine) or next(reversed(saved.values()), None)
    held = _lists(nlp.get_pipe_config(pipe)).among(known) if pipe else Settings()
    config = {name: _plain(name, value) for name, value in (held | given).items()}
    others = [
        name for name, factory in factories.items() if factory in engine_of and name != saved.get(engine)
    ]
    carried = cast(Any, nlp.get_pipe(pipe)).glossary if pipe in others and "glossary" not in given else None
    for name in others:
        nlp.remove_pipe(name)
    nlp = pipelines.load(nlp, engine=engine, exclude=exclude, **config)
    if carried:
        cast(Any, nlp.get_pipe(ENGINES[engine])).glossary = carried
    return nlp


def settings_of(engine: str, nlp: Language | None = None) -> list[str]:
    """The names of the settings that an engine takes."""
    return list((nlp or spacy.blank("xx")).get_factory_meta(ENGINES[engine]).default_config or ())


def saved_config(settings: Settings) -> tuple[str, Mapping[str, Any]]:
    """The engine that will run, and what a saved pipeline holds for it, without loading any model."""
    parser, asked = settings.get("parser"), settings.get("engine")
    found: dict[str, Mapping[str, Any]] = {}
    if parser:
        folder = spacy.util.get_package_path(parser) if spacy.util.is_package(parser) else None
        paths = (
            sorted(folder.glob("*/config.cfg")) if folder else [spacy.util.ensure_path(parser) / "config.cfg"]
        )
        if paths and paths[0].is_file():
            config = spacy.util.load_config(paths[0], interpolate=True)
            pipes = [name for name in config["nlp"]["pipeline"] if name not in config["nlp"]["disabled"]]
            for held in (config["components"][name] for name in pipes):
                found |= {engine: held for engine in ENGINES if ENGINES[engine] == held.get("factory")}
    engine = asked or next(reversed(found), DEFAULT_ENGINE)
    return engine, found.get(engine, {})


def target_grade(settings: Settings) -> float | None:
    """The grade that was given, or else a saved pipeline's."""
    return settings.get("target_grade", saved_config(settings)[1].get("target_grade"))


def _lists(config: Mapping[str, Any]) -> Settings:
    names = [name for name in OF_SIMPLIFIERS if SETTINGS[name].kind.adds_up and config.get(name)]
    return Settings(
        **{
            name: tuple(config[name].items() if isinstance(config[name], dict) else config[name])
            for name in names
        }
    )


def _plain(name: str, value: Any) -> Any:
    if SETTINGS[name].kind is kinds.WEIGHTS:
        return dict(value)
    return list(value) if isinstance(value, tuple) else value
