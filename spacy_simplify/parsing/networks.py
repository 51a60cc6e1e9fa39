"""The encoder, the tagger and the dependency parser."""

from typing import Any

import numpy as np
from spacy.attrs import DEP, HEAD, NORM, ORTH, SPACY
from spacy.pipeline import DependencyParser, Tagger, Tok2Vec
from spacy.tokens import Doc
from thinc.api import NumpyOps

from spacy_simplify.parsing.convolution import encode, read_layers
from spacy_simplify.parsing.pieces import cut
from spacy_simplify.parsing.trained import TrainedPipe, batches

# Under these sizes, spaCy's own code is the quicker.
FEW_TOKENS, FEW_DOCS = 128, 8
PARSED_TOGETHER = 3000
"""The parser holds 8 KB for each token of a batch."""


class BundledTok2Vec(TrainedPipe, Tok2Vec):
    def predict(self, docs: Any) -> Any:
        lengths = [len(doc) for doc in docs]
        if sum(lengths) < FEW_TOKENS or not isinstance(self.model.ops, NumpyOps):
            return Tok2Vec.predict(self, docs)
        layers = read_layers(self.model.get_ref("encode"))
        # As in training, rows of zeros keep each Doc out of its neighbours' reach.
        gaps = len(layers) * np.arange(1, len(docs) + 1)
        places = np.arange(sum(lengths)) + np.repeat(gaps, lengths)
        vectors, kinds = self._embed_kinds(docs)
        rows = np.zeros((places[-1] + 1 + len(layers), vectors.shape[1]), np.float32)
        rows[places] = vectors[kinds]
        rows = encode(rows, layers)
        ends = np.cumsum(lengths) + gaps
        return [rows[end - length : end].copy() for end, length in zip(ends.tolist(), lengths, strict=True)]

    def _embed_kinds(self, docs: list[Doc]) -> tuple[np.ndarray, list[int]]:
        """A vector for each different token, and which of them each token has."""
        columns = np.concatenate([doc.to_array([ORTH, NORM, SPACY]) for doc in docs if len(doc)]).T.tolist()
        numbers: dict[tuple[int, ...], int] = {}
        kinds = [numbers.setdefault(kind, len(numbers)) for kind in zip(*columns, strict=True)]
        words, norms, spaces = zip(*numbers, strict=True)
        different = Doc(self.vocab, words=list(words), spaces=list(map(bool, spaces)))
        different.from_array([NORM], np.array(norms, np.uint64))  # type: ignore[arg-type]
        return self.model.get_ref("embed").predict([different])[0], kinds


class BundledTagger(TrainedPipe, Tagger):
    pass


class BundledParser(TrainedPipe, DependencyParser):
    def annotate(self, docs: list[Doc]) -> None:
        pieces = [cut(doc) for doc in docs]
        by_length = sorted((piece for group in pieces for piece in group), key=len)
        for batch in batches(by_length, PARSED_TOGETHER, len(by_length)):
            super().annotate(batch)
        for doc, group in zip(docs, pieces, strict=True):
            if len(group) > 1:
                arcs: Any = np.concatenate([piece.to_array([HEAD, DEP]) for piece in group])
                doc.from_array([HEAD, DEP], arcs)

    def greedy_parse(self, docs: list[Doc], drop: float = 0.0) -> list[Any]:
        """spaCy's loop in C calls BLIS at each step. For a batch, this one in Python takes half as long."""
        if len(docs) < FEW_DOCS or not isinstance(self.model.ops, NumpyOps):
            return super().greedy_parse(docs, drop)
        states, scorer = self.moves.init_batch(docs), self.model.predict(docs)
        unfinished = [state for state in states if not state.is_final()]
        while unfinished:
            unfinished = self.transition_states(unfinished, scorer.predict(unfinished))
        scorer.clear_memory()
        return states
