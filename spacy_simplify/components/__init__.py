"""The spaCy factories and the Doc extensions that they set."""

from spacy_simplify.parsing import factories as _  # noqa: F401  (registers the bundled parser's factories)
