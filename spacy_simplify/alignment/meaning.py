"""Similarity by meaning: the cosine of sentence embeddings, through spacy-transformers."""

from collections.abc import Sequence
from functools import lru_cache
from threading import Lock

import numpy as np
import spacy
from spacy.language import Language

from spacy_simplify.alignment.features import Evidence
from spacy_simplify.alignment.terms import UNSEEN_SENTENCES
from spacy_simplify.alignment.text import Text
from spacy_simplify.errors import ModelError, SimplifyError

DEFAULT_ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
MAX_TOKENS = 128
BATCH_SIZE = 32
_ONE_AT_A_TIME = Lock()
"""Hugging Face's fast tokenizers fail if two threads use one."""


@lru_cache(maxsize=2)
def load_encoder(name: str) -> Language:
    """A pipeline that holds only the transformer with this Hugging Face name, or in this folder."""
    nlp = spacy.blank("xx")
    if not nlp.has_factory("transformer"):
        raise SimplifyError(
            "Alignment by meaning needs spacy-transformers: pip install 'spacy-simplify[transformers]'."
        )
    spans = {
        "@span_getters": "spacy-transformers.strided_spans.v1",
        "window": MAX_TOKENS,
        "stride": MAX_TOKENS,
    }
    nlp.add_pipe("transformer", config={"model": {"name": name, "get_spans": spans}})
    try:
        nlp.initialize()
    except (OSError, ValueError) as error:
        raise ModelError(
            f"Cannot load the encoder {name!r}. Give a folder that holds one, or a Hugging Face name "
            "and a network connection for its first use."
        ) from error
    return nlp


def embed(sentences: Sequence[str], encoder: str) -> np.ndarray:
    """For each sentence, the mean of its word pieces' vectors, at length 1."""
    nlp = load_encoder(encoder)
    order = sorted(range(len(sentences)), key=lambda index: len(sentences[index]))
    docs = (nlp.make_doc(sentences[index].strip() or ".")[:MAX_TOKENS].as_doc() for index in order)
    vectors = {}
    with _ONE_AT_A_TIME:
        for index, doc in zip(order, nlp.pipe(docs, batch_size=BATCH_SIZE), strict=True):
            output = doc._.trf_data
            vector = output.wordpieces.attention_mask[0] @ output.model_output.last_hidden_state[0]
            vectors[index] = vector / (np.linalg.norm(vector) or 1)
    return np.array([vectors[index] for index in range(len(sentences))], np.float32)


class Meaning:
    def __init__(self, source: Text, target: Text, *, encoder: str) -> None:
        self._source, self._target = embed(source.sentences, encoder), embed(target.sentences, encoder)

    def matrix(self, rows: slice) -> np.ndarray:
        return self._target[rows] @ self._source.T

    def joined(self, source: int, targets: Sequence[int]) -> float:
        vector = self._target[list(targets)].sum(axis=0)
        return float(self._source[source] @ vector / (np.linalg.norm(vector) or 1))


class MeaningEvidence(Evidence):
    """Adds the cosine of the embeddings, less the topic that all the sentences share."""

    def __init__(self, source: Text, target: Text, *, encoder: str = DEFAULT_ENCODER) -> None:
        super().__init__(source, target)
        vectors = embed(source.sentences + target.sentences, encoder)
        vectors -= vectors.sum(axis=0) / (len(vectors) + UNSEEN_SENTENCES)
        vectors /= np.linalg.norm(vectors, axis=1, keepdims=True)
        self._source, self._target = np.split(vectors, [len(source)])

    def pairs(self, rows: slice) -> np.ndarray:
        return np.concatenate([super().pairs(rows), [self._target[rows] @ self._source.T]])
