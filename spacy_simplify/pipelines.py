"""Ready-made pipelines."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

import spacy
from spacy.language import Language
from spacy.vocab import Vocab
from thinc.api import Model, NumpyOps

from spacy_simplify import storage
from spacy_simplify.errors import SimplifyError

PARSER = storage.DATA / "parser"
ENGINES = {
    "combined": "simplifier",
    "qg": "qg_simplifier",
    "sdig": "sdig_simplifier",
    "tsm": "tsm_simplifier",
    "phrase": "phrase_simplifier",
}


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
    `mode="concise"`, go to the simplifier. The other arguments are those of `spacy.load`.
    """
    if engine not in ENGINES:
        raise SimplifyError(f"There is no engine {engine!r}. Choose one of: {', '.join(ENGINES)}.")
    nlp = _parser(parser, vocab)
    overrides = spacy.util.dot_to_dict(spacy.util.dict_to_dot(dict(config or {}))).get("components", {})
    for name, own in ((ENGINES[engine], settings), ("readability_scorer", {})):
        if name not in nlp.component_names and nlp.has_factory(name):
            nlp.add_pipe(name, config=own | overrides.get(name, {}))
    for name in set(_names(exclude)) & set(nlp.component_names):
        nlp.remove_pipe(name)
    for name in nlp.pipe_names:
        if name in _names(disable) or (enable and name not in _names(enable)):
            nlp.disable_pipe(name)
    return nlp


def _parser(parser: str | Path | Language | None, vocab: Vocab | bool) -> Language:
    if parser is None:
        return load_parser(vocab=vocab)
    if isinstance(parser, Language):
        return parser
    try:
        return spacy.load(parser, vocab=vocab)
    except OSError as error:
        raise SimplifyError(
            f"No spaCy pipeline is installed or saved as {str(parser)!r}. "
            f"Install it (python -m spacy download NAME), or leave it out to use the bundled parser."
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
