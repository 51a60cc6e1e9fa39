"""What the bundled parser's three networks share."""

from collections.abc import Callable, Iterable, Iterator
from typing import Any

from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example
from thinc.api import Model, NumpyOps

BATCH_TOKENS = 10_000


class TrainedPipe:
    """Goes before one of spaCy's trainable components among a class's bases."""

    name: str
    model: Model
    predict: Callable[..., Any]
    set_annotations: Callable[..., None]
    get_error_handler: Callable[..., Any]

    def initialize(
        self, get_examples: Callable[[], Iterable[Example]], *, nlp: Language | None = None, **settings: Any
    ) -> None:
        """Weights that are there stay. spaCy would replace them with random ones."""
        if not any(layer.has_param(name) for layer in self.model.walk() for name in layer.param_names):
            super().initialize(get_examples, nlp=nlp, **settings)  # type: ignore[misc]

    def __call__(self, doc: Doc) -> Doc:
        try:
            self.annotate([doc])
        except Exception as error:
            return self.get_error_handler()(self.name, self, [doc], error)
        return doc

    def pipe(self, docs: Iterable[Doc], *, batch_size: int = 256) -> Iterator[Doc]:
        for batch in batches(docs, BATCH_TOKENS, batch_size):
            try:
                self.annotate(batch)
            except Exception as error:
                self.get_error_handler()(self.name, self, batch, error)
            else:
                yield from batch

    def annotate(self, docs: list[Doc]) -> None:
        self.set_annotations(docs, self.predict(docs))


def batches(docs: Iterable[Doc], tokens: int, size: int) -> Iterator[list[Doc]]:
    """A batch ends with the Doc that brings it to either limit."""
    batch, count = [], 0
    for doc in docs:
        batch.append(doc)
        count += len(doc)
        if count >= tokens or len(batch) >= size:
            yield batch
            batch, count = [], 0
    if batch:
        yield batch


def with_numpy_blas(model: Model) -> Model:
    """NumPy's BLAS multiplies these matrices several times faster than spaCy's default, BLIS."""
    if isinstance(model.ops, NumpyOps):
        ops = NumpyOps(use_blis=False)
        for layer in model.walk():
            layer.ops = ops
    return model
