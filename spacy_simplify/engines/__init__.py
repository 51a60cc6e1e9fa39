"""Engines turn one parsed sentence into ranked candidates. No engine imports another."""

# Each engine's factory. `--help` reads this table, so this module imports nothing.
ENGINES = {
    "combined": "simplifier",
    "qg": "qg_simplifier",
    "sdig": "sdig_simplifier",
    "tsm": "tsm_simplifier",
    "phrase": "phrase_simplifier",
    "neural": "neural_simplifier",
}
CORE_ENGINES = {engine: factory for engine, factory in ENGINES.items() if engine != "neural"}
"""Those that need no extra and no download."""
DEFAULT_ENGINE = "combined"
