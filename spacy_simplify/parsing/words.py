"""The attribute ruler and the lemmatizer, which work out each kind of token once."""

from typing import Any

from spacy.attrs import DEP, LEMMA, LOWER, MORPH, ORTH, POS, TAG
from spacy.lang.en.lemmatizer import EnglishLemmatizer
from spacy.pipeline import AttributeRuler
from spacy.tokens import Doc
from spacy.tokens._retokenize import set_token_attrs

REMEMBERED = 50_000
TESTED = ("LOWER", "TAG", "DEP")
Test = tuple[int, frozenset[int]]
"""A place in `TESTED`, and the values that pass."""


class BundledAttributeRuler(AttributeRuler):
    """Leaves the work to spaCy's Matcher once a pattern looks at more than one token's `TESTED`."""

    def __init__(self, *arguments: Any, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        self.clear()

    def clear(self) -> None:
        super().clear()
        self._rules: list[tuple[list[Test] | None, dict[int, Any]]] = []
        self._words: set[int] = set()
        self._found: dict[tuple[int, int, int], dict[int, Any]] = {}
        self._is_plain = True

    def add(self, patterns: Any, attrs: dict[Any, Any], index: int = 0) -> None:
        patterns = list(patterns)
        super().add(patterns, attrs, index)
        for pattern in patterns:
            tests = self._tests(pattern) if index == 0 and "_" not in attrs else None
            self._is_plain &= tests is not None
            self._rules.append((tests, self.attrs[-1]))
            self._words.update(*(values for place, values in tests or () if TESTED[place] == "LOWER"))
        self._found = {}

    def initialize(self, get_examples: Any = None, *, nlp: Any = None, **settings: Any) -> None:
        """The patterns stay, unless others are given."""
        if any(settings.values()):
            super().initialize(get_examples, nlp=nlp, **settings)

    def __call__(self, doc: Doc) -> Doc:
        if not self._is_plain:
            return super().__call__(doc)
        for token, (word, tag, label) in zip(doc, doc.to_array([LOWER, TAG, DEP]).tolist(), strict=True):
            kind = (word if word in self._words else 0, tag, label)
            set_token_attrs(token, self._found.get(kind) or self._attributes(kind))
        return doc

    def _attributes(self, kind: tuple[int, int, int]) -> dict[int, Any]:
        attributes: dict[int, Any] = {}
        for tests, assigned in self._rules:
            if all(kind[place] in values for place, values in tests or ()):
                attributes |= assigned
        if len(self._found) < REMEMBERED:
            self._found[kind] = attributes
        return attributes

    def _tests(self, pattern: list[dict[str, Any]]) -> list[Test] | None:
        if len(pattern) != 1:
            return None
        tests = []
        for name, value in pattern[0].items():
            values = value["IN"] if isinstance(value, dict) and value.keys() == {"IN"} else [value]
            if name not in TESTED or not all(text and isinstance(text, str) for text in values):
                return None
            tests.append((TESTED.index(name), frozenset(self.vocab.strings[text] for text in values)))
        return tests


class _NoCache(dict[Any, Any]):
    def __setitem__(self, key: Any, value: Any) -> None:
        pass


class BundledLemmatizer(EnglishLemmatizer):
    def __init__(self, *arguments: Any, **settings: Any) -> None:
        super().__init__(*arguments, **settings)
        self.cache = _NoCache()  # spaCy's own has no limit.
        self._lemmas: dict[tuple[int, int, int], str] = {}

    def initialize(self, get_examples: Any = None, *, nlp: Any = None, lookups: Any = None) -> None:
        """The tables stay, unless others are given."""
        if lookups is not None or not len(self.lookups):
            super().initialize(get_examples, nlp=nlp, lookups=lookups)

    def __call__(self, doc: Doc) -> Doc:
        if not self._validated:
            return super().__call__(doc)
        rows = doc.to_array([ORTH, POS, MORPH, LEMMA]).tolist()
        for token, (word, coarse, features, lemma) in zip(doc, rows, strict=True):
            if self.overwrite or not lemma:
                text = self._lemmas.get((word, coarse, features))
                if text is None:
                    if len(self._lemmas) >= REMEMBERED:
                        self._lemmas = {}
                    text = self._lemmas[word, coarse, features] = self.lemmatize(token)[0]
                token.lemma_ = text
        return doc

    def _validate_tables(self, *arguments: Any) -> None:
        """spaCy calls this for new tables. As lists, its indices would be searched from the top each time."""
        super()._validate_tables(*arguments)
        index = self.lookups.get_table("lemma_index", {})
        for coarse, words in list(index.items()):
            index[coarse] = dict.fromkeys(words)
        self._lemmas = {}
