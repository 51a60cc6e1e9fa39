"""Ready-made pipelines."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any, cast

import spacy
from spacy.language import Language
from spacy.vocab import Vocab
from thinc.api import Model, NumpyOps

from spacy_simplify import storage
from spacy_simplify.engines import ENGINES
from spacy_simplify.errors import SimplifyError

PARSER = storage.DATA / "parser"
SCORER = "readability_scorer"
MODEL_SETTINGS = ("model", "rule_files")


def load_parser(*, vocab: Vocab | bool = True) -> Language:
    """The bundled tagger, parser and lemmatizer, to add pipes to."""
    nlp = spacy.load(PARSER, vocab=vocab)
    _use_numpy_blas(nlp)
    return nlp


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
    nlp = open_parser(parser, vocab)
    overrides = spacy.util.dot_to_dict(spacy.util.dict_to_dot(dict(config or {}))).get("components", {})
    _provide(nlp, ENGINES[engine], settings, overrides)
    _provide(nlp, SCORER, {}, overrides)
    for name in set(_names(exclude)) & set(nlp.component_names):
        nlp.remove_pipe(name)
    for name in nlp.pipe_names:
        if name in _names(disable) or (enable and name not in _names(enable)):
            nlp.disable_pipe(name)
    return nlp


def _provide(nlp: Language, factory: str, settings: dict[str, Any], overrides: dict[str, Any]) -> None:
    """Add a component, or give new settings to the one that the pipeline has."""
    name = _pipe_from(nlp, factory)
    settings = settings | overrides.get(name or factory, {})
    known = nlp.get_factory_meta(factory).default_config or {}
    for setting in settings:
        if setting not in known:
            raise SimplifyError(f"{factory} has no setting {setting!r}. Choose from: {', '.join(known)}.")
    if name is None:
        nlp.add_pipe(factory, config=settings, before=_pipe_from(nlp, SCORER))
        return
    old, held = nlp.get_pipe(name), dict(nlp.get_pipe_config(name))
    changed = {setting: value for setting, value in settings.items() if value != held.get(setting)}
    if changed:
        config = {setting: value for setting, value in held.items() if setting in known} | changed
        # replace_pipe removes the old component first, so a bad setting has to be met before it.
        nlp.create_pipe(factory, name, config=config)
        new: Any = nlp.replace_pipe(name, factory, config=config)
        if factory != SCORER and changed.keys().isdisjoint(MODEL_SETTINGS):
            new.from_bytes(cast(Any, old).to_bytes())


def _pipe_from(nlp: Language, factory: str) -> str | None:
    """The name of the last component that a factory made."""
    names = [name for name in nlp.component_names if nlp.get_pipe_meta(name).factory == factory]
    return names[-1] if names else None


def open_parser(parser: str | Path | Language | None, vocab: Vocab | bool = True) -> Language:
    if parser is None:
        return load_parser(vocab=vocab)
    if isinstance(parser, Language):
        return parser
    try:
        return spacy.load(parser, vocab=vocab)
    except OSError as error:
        raise SimplifyError(
            f"No spaCy pipeline is installed or saved as {str(parser)!r}. "
            "Install it (python -m spacy download NAME), or leave it out to use the bundled parser."
        ) from error


def _names(names: str | Iterable[str]) -> list[str]:
    return [names] if isinstance(names, str) else list(names)


def _use_numpy_blas(nlp: Language) -> None:
    """NumPy's BLAS multiplies these matrices several times faster than spaCy's default, BLIS."""
    ops = NumpyOps(use_blis=False)
    for _, component in nlp.components:
        model = getattr(component, "model", None)
        if isinstance(model, Model) and isinstance(model.ops, NumpyOps):
            for layer in model.walk():
                layer.ops = ops
