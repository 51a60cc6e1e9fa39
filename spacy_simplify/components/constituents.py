"""Phrase trees from benepar, the Berkeley Neural Parser, when its pipe is in the pipeline.

On its own that pipe raises on a very long sentence or one that ends in a line break, leaves an object on
the Doc that `Doc.to_bytes` cannot write, and has no entry point by which `spacy.load` could find it. All
three are mended here, and it is imported only for a pipeline that uses it.
"""

import logging
import sys
from collections.abc import Callable, Sequence
from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np
from spacy.lang.en import English
from spacy.language import Language
from spacy.tokens import Span
from srsly.msgpack import msgpack_decoders, msgpack_encoders

from spacy_simplify.errors import ModelError, SimplifyError

logger = logging.getLogger(__name__)

KEY: Any = ("._.", "_constituent_data", None, None)
MARKER = "spacy_simplify.constituents"
NO_LABEL = 0
REFUSALS = (ValueError, AssertionError, StopIteration)
"""What benepar raises on a sentence that is too long, or has a token that its encoder cannot see."""
Hook = Callable[[Any], Any] | None


@dataclass(frozen=True)
class Constituents:
    """benepar's record of a Doc's trees, read back from bytes. Its extensions read these attributes."""

    starts: np.ndarray
    ends: np.ndarray
    labels: np.ndarray
    loc_to_constituent: np.ndarray
    label_vocab: tuple[tuple[str, ...], ...]


@dataclass(frozen=True)
class _Words:
    """A sentence as benepar's parser takes it, less its white space."""

    words: list[str]
    space_after: list[bool]
    places: list[int]
    """Where each word stands among the sentence's `size` tokens."""
    size: int
    tree: None = None

    @classmethod
    def of(cls, example: Any) -> Self:
        words, spaces = example.words, example.space_after
        places = [place for place, word in enumerate(words) if not word.isspace()]
        spaced = [spaces[place] or "".join(words[place + 1 : place + 2]).isspace() for place in places]
        return cls([words[place] for place in places], spaced, places, len(words))


@dataclass(frozen=True)
class _Parse:
    """One sentence's constituents, parents first, with one for every token."""

    starts: np.ndarray
    ends: np.ndarray
    labels: np.ndarray
    tags: np.ndarray | None


@dataclass(frozen=True)
class _LenientParser:
    """Stands in for the parser in benepar's pipe. A sentence that it refuses gets a tree with no labels."""

    parser: Any
    space_tag: int

    def parse(self, examples: Sequence[Any], **settings: Any) -> list[_Parse]:
        sentences = [_Words.of(example) for example in examples]
        found = iter(self._try([sentence for sentence in sentences if sentence.words], settings))
        return [self._spread(next(found) if sentence.words else None, sentence) for sentence in sentences]

    def _try(self, sentences: list[_Words], settings: dict[str, Any]) -> list[Any]:
        """Halve a batch that fails until the sentence at fault is alone."""
        try:
            return list(self.parser.parse(sentences, **settings)) if sentences else []
        except REFUSALS as error:
            if len(sentences) == 1:
                logger.info("benepar gives no tree for a sentence of %d tokens: %r", sentences[0].size, error)
                return [None]
        half = len(sentences) // 2
        return self._try(sentences[:half], settings) + self._try(sentences[half:], settings)

    def _spread(self, parse: Any, sentence: _Words) -> _Parse:
        """Number a parse by all of the sentence's tokens again."""
        places, size, tags = sentence.places, sentence.size, None
        labels = {(place, place + 1): NO_LABEL for place in range(size)} | {(0, size): NO_LABEL}
        if parse is not None:
            labels[0, size] = parse.labels[0]
            for start, end, label in zip(parse.starts[1:], parse.ends[1:], parse.labels[1:], strict=True):
                labels[places[start], places[end - 1] + 1] = label
            if parse.tags is not None:
                tags = np.full(size, self.space_tag)
                tags[places] = parse.tags
        ranges = sorted(labels, key=lambda edges: (edges[0], -edges[1]))
        starts, ends = np.array(ranges).T
        return _Parse(starts, ends, np.array([labels[edges] for edges in ranges]), tags)


def adopt(nlp: Language) -> None:
    """Make benepar's pipe lenient, if its own factory made it."""
    if (benepar := sys.modules.get("benepar")) is not None:
        for _, component in nlp.components:
            if isinstance(component, benepar.BeneparComponent):
                _make_lenient(component)


# A factory of the pipeline's own language takes precedence over benepar's general one.
@English.factory("benepar", default_config={"subbatch_max_tokens": 500, "disable_tagger": False})
def make_benepar(nlp: Language, name: str, model: str, subbatch_max_tokens: int, disable_tagger: bool) -> Any:
    try:
        from benepar import BeneparComponent
    except ImportError as error:
        raise SimplifyError(
            f"The pipe {name!r} needs benepar: pip install 'spacy-simplify[benepar]'."
        ) from error
    try:
        return _make_lenient(BeneparComponent(model, subbatch_max_tokens, disable_tagger))
    except (LookupError, OSError) as error:
        raise ModelError(
            f"benepar cannot load the model {model!r}. Give its folder, or fetch a published one "
            "with benepar.download(NAME)."
        ) from error


# That left English a copy of the list of factories, which would miss those that are registered later.
del English.factories


def _make_lenient(component: Any) -> Any:
    if not isinstance(component._parser, _LenientParser):
        tags = component._tag_from_index or ()
        component._parser = _LenientParser(component._parser, len(tags))
        component._tag_from_index = (*tags, "_SP")
    return component


def brackets(span: Span) -> tuple[tuple[str, int, int], ...]:
    """Labelled token ranges of a sentence, outermost first. There are none if benepar gave it no tree."""
    trees = span.doc.user_data.get(KEY)
    if isinstance(trees, dict):
        trees = _decode(trees)
    # Merging or splitting tokens after benepar has run leaves its ranges out of date.
    if trees is None or len(trees.loc_to_constituent) != len(span.doc):
        return ()
    first, last = np.searchsorted(trees.starts, (span.start, span.end))
    rows = zip(trees.labels[first:last], trees.starts[first:last], trees.ends[first:last], strict=True)
    return tuple(
        (name, int(start), int(end)) for label, start, end in rows for name in trees.label_vocab[label]
    )


def _encode(value: Any, chain: Hook = None) -> Any:
    if isinstance(value, Constituents) or type(value).__module__ == "benepar.integrations.spacy_extensions":
        return {MARKER: {field.name: getattr(value, field.name) for field in fields(Constituents)}}
    return chain(value) if chain else value


def _decode(value: dict[Any, Any], chain: Hook = None) -> Any:
    if MARKER in value:
        record = value[MARKER]
        return Constituents(**record | {"label_vocab": tuple(map(tuple, record["label_vocab"]))})
    return chain(value) if chain else value


msgpack_encoders.register(MARKER, func=_encode)
msgpack_decoders.register(MARKER, func=_decode)
