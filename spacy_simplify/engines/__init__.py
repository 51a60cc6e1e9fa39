"""Engines turn one parsed sentence into ranked candidates. No engine imports another."""

# Each engine's factory. `--help` reads this table, so this module imports nothing.
ENGINES = {
    "combined": "simplifier",
    "qg": "qg_simplifier",
    "sdig": "sdig_simplifier",
    "tsm": "tsm_simplifier",
    "phrase": "phrase_simplifier",
}
DEFAULT_ENGINE = "combined"
