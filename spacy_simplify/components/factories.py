"""Make a simplifier's factory from the two dataclasses that declare its settings."""

import inspect
from collections.abc import Callable
from dataclasses import MISSING, Field, fields
from typing import Any, get_type_hints

from spacy.language import Language

from spacy_simplify.components import configs
from spacy_simplify.components.simplifier import Scorer, Simplifier
from spacy_simplify.selection.settings import Settings

ASSIGNS = ["doc._.simplified", "doc._.simplification", "doc._.simplifications", "span._.simplified"]
REQUIRES = ["token.tag", "token.dep", "token.head", "doc.sents"]
SCORER = {"@scorers": "spacy_simplify.simplification_scorer.v1"}


def register(factory: str, source: Any) -> Callable[..., Simplifier]:
    """`source` is an `EngineSource` whose fields are the engine's own settings."""

    def make(nlp: Language, name: str, *, scorer: Scorer | None, **config: Any) -> Simplifier:
        config = configs.literal(nlp, name, config)
        settings, own = (
            {field.name: config[field.name] for field in fields(kind)} for kind in (Settings, source)
        )
        return Simplifier(nlp, name, source=source(**own), settings=Settings(**settings), scorer=scorer)

    # spaCy reads a factory's settings from its signature.
    types = {
        "nlp": Language,
        "name": str,
        **get_type_hints(Settings),
        **get_type_hints(source),
        "scorer": Scorer | None,
    }
    kind = inspect.Parameter.POSITIONAL_OR_KEYWORD
    signature = inspect.Signature(
        [inspect.Parameter(name, kind, annotation=hint) for name, hint in types.items()]
    )
    make.__signature__, make.__annotations__, make.__module__ = signature, types, source.__module__  # type: ignore
    defaults = {field.name: _default(field) for field in (*fields(Settings), *fields(source))} | {
        "scorer": SCORER
    }
    return Language.factory(factory, default_config=defaults, assigns=ASSIGNS, requires=REQUIRES, func=make)


def _default(field: Field) -> Any:
    value = field.default if field.default_factory is MISSING else field.default_factory()
    return list(value) if isinstance(value, tuple) else value
