"""Several simplifiers from one set of settings, and a signature for each."""

import hashlib
import json
from collections.abc import Sequence
from typing import Any, cast

from spacy.language import Language

from spacy_simplify.configuration.loading import OF_SIMPLIFIERS, saved_config, settings_of
from spacy_simplify.configuration.settings import Settings, from_flags
from spacy_simplify.engines import ENGINES
from spacy_simplify.errors import SimplifyError

BUNDLED = "bundled"
# The checksum of a simplifier's state covers its files.
UNSIGNED = ("factory", "scorer", "model", "rule_files", "n_best")


def name_systems(
    engines: Sequence[str], models: Sequence[str], shared: Settings, given: Settings
) -> dict[str, Settings]:
    """Engines and models pair up in order; one alone goes with all. Each takes the settings that it has."""
    if min(len(engines), len(models)) > 1 and len(engines) != len(models):
        raise SimplifyError(
            f"There are {len(engines)} engines but {len(models)} models. Give a model for each engine, "
            f"with {BUNDLED!r} for the one that ships."
        )
    systems = {}
    used: set[str] = set()
    for number in range(max(len(engines), len(models), 1)):
        engine, model = (values[number % len(values)] if values else None for values in (engines, models))
        if engine and engine not in ENGINES:
            raise SimplifyError(f"There is no engine {engine!r}. Choose one of: {', '.join(ENGINES)}.")
        settings = shared | given | from_flags({"model": model}) | ({"engine": engine} if engine else {})
        engine = saved_config(settings)[0]
        lacked = set(OF_SIMPLIFIERS) - set(settings_of(engine)) | ({"model"} if model == BUNDLED else set())
        label = " ".join(filter(None, (engine, given.get("mode"), model)))
        systems[label] = settings.among(name for name in settings if name not in lacked)
        used.update(systems[label])
    if unused := [name for name in given if name not in used]:
        raise SimplifyError(f"None of these engines has the setting {unused[0]}. Leave it out.")
    return systems


def signature_of(nlp: Language) -> str:
    """The parser, and each simplifier with a checksum of its model and the settings that are not default."""
    parts = [f"parser:{nlp.meta['name']}-{nlp.meta['version']}"]
    for name, pipe in nlp.pipeline:
        meta = nlp.get_pipe_meta(name)
        if "doc._.simplified" not in meta.assigns:
            continue
        parts += [f"system:{meta.factory}", f"model:{_checksum(cast(Any, pipe).to_bytes())}"]
        for setting, value in sorted(nlp.config.interpolate()["components"][name].items()):
            if setting not in UNSIGNED and value != (meta.default_config or {}).get(setting):
                text = value if isinstance(value, str) else json.dumps(value, sort_keys=True)
                parts.append(f"{setting}:{text if len(text) <= 12 else _checksum(text.encode())}")
    return "|".join(parts)


def _checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:8]
