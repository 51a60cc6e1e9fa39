"""Factories that take the settings of spaCy's own, whose names they end in."""

from collections.abc import Callable
from typing import Any

from spacy.language import Language
from spacy.pipeline.factories import register_factories
from thinc.api import Model

from spacy_simplify.parsing.networks import BundledParser, BundledTagger, BundledTok2Vec
from spacy_simplify.parsing.trained import with_numpy_blas
from spacy_simplify.parsing.words import BundledAttributeRuler, BundledLemmatizer

PREFIX = "simplify_"
Scorer = Callable[..., Any] | None


def _like(factory: str) -> Callable[..., Any]:
    register_factories()
    meta = Language.get_factory_meta(factory)
    return Language.factory(
        PREFIX + factory,
        default_config=meta.default_config or {},
        assigns=meta.assigns,
        default_score_weights=meta.default_score_weights or {},
    )


@_like("tok2vec")
def make_tok2vec(nlp: Language, name: str, model: Model) -> BundledTok2Vec:
    return BundledTok2Vec(nlp.vocab, with_numpy_blas(model), name)


@_like("tagger")
def make_tagger(
    nlp: Language,
    name: str,
    model: Model,
    overwrite: bool,
    scorer: Scorer,
    neg_prefix: str,
    label_smoothing: float,
) -> BundledTagger:
    return BundledTagger(
        nlp.vocab,
        with_numpy_blas(model),
        name,
        overwrite=overwrite,
        scorer=scorer,
        neg_prefix=neg_prefix,
        label_smoothing=label_smoothing,
    )


@_like("parser")
def make_parser(
    nlp: Language,
    name: str,
    model: Model,
    moves: Any,
    update_with_oracle_cut_size: int,
    learn_tokens: bool,
    min_action_freq: int,
    scorer: Scorer,
) -> BundledParser:
    return BundledParser(
        nlp.vocab,
        with_numpy_blas(model),
        name,
        moves,
        update_with_oracle_cut_size=update_with_oracle_cut_size,
        learn_tokens=learn_tokens,
        min_action_freq=min_action_freq,
        scorer=scorer,
    )


@_like("attribute_ruler")
def make_attribute_ruler(nlp: Language, name: str, validate: bool, scorer: Scorer) -> BundledAttributeRuler:
    return BundledAttributeRuler(nlp.vocab, name, validate=validate, scorer=scorer)


@_like("lemmatizer")
def make_lemmatizer(
    nlp: Language, name: str, model: Model | None, mode: str, overwrite: bool, scorer: Scorer
) -> BundledLemmatizer:
    return BundledLemmatizer(nlp.vocab, model, name, mode=mode, overwrite=overwrite, scorer=scorer)
