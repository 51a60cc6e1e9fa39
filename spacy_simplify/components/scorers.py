"""The registered scorers that `nlp.evaluate` and `spacy evaluate` call."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from spacy import registry
from spacy.language import Language
from spacy.tokens import Doc
from spacy.training import Example

from spacy_simplify.components import results
from spacy_simplify.errors import SimplifyError
from spacy_simplify.evaluation.inputs import References, check_shapes

Scores = dict[str, float | None]
# spaCy's scores run from 0 to 1. These are not percentages, so they keep their own scale.
UNSCALED_METRICS = ("nist", "readability")
DEFAULT_METRICS = ("sari", "bleu", "changes", "readability")

if not Doc.has_extension("reference_simplifications"):
    Doc.set_extension("reference_simplifications", default=None)


@registry.scorers("spacy_simplify.simplification_scorer.v1")
def make_simplification_scorer(
    metrics: Sequence[str] = DEFAULT_METRICS, lowercase: bool = True, prefix: str = ""
) -> Callable[..., Scores]:
    return partial(score_simplifications, metrics=tuple(metrics), lowercase=lowercase, prefix=prefix)


def score_simplifications(
    examples: Iterable[Example],
    *,
    metrics: Sequence[str] = DEFAULT_METRICS,
    lowercase: bool = True,
    prefix: str = "",
    name: str | None = None,
    **other_settings: Any,
) -> Scores:
    """Score each predicted Doc against `example.reference._.reference_simplifications`.

    `name` is the simplifier to score; the default is the last. Examples without references are left out,
    and every score is None if there is no other.
    """
    from spacy_simplify.evaluation.evaluator import METRICS, Evaluator, choose_metrics

    metrics, rows = choose_metrics(metrics), list(_rows(examples, name))
    found: Scores = {}
    if rows:
        sources, outputs, rewrites = zip(*rows, strict=True)
        sizes = sorted({len(texts) for texts in rewrites})
        if len(sizes) > 1:
            raise SimplifyError(
                f"The examples have from {sizes[0]} to {sizes[-1]} references. Give each the same number."
            )
        references = list(zip(*rewrites, strict=True))
        evaluator = Evaluator(sources, references, metrics=metrics, lowercase=lowercase, samples=0)
        found = evaluator.evaluate(outputs).scores
    scores = {}
    for metric in metrics:
        for key in METRICS[metric].names:
            value = found.get(key)
            scores[prefix + key] = value if value is None or metric in UNSCALED_METRICS else value / 100
    return scores


def make_examples(nlp: Language, sources: Sequence[str], references: References) -> list[Example]:
    """Examples for `nlp.evaluate`. `references` holds one list per reference set."""
    check_shapes(sources, sources, references)
    examples = []
    for source, rewrites in zip(sources, zip(*references, strict=True), strict=True):
        reference = nlp.make_doc(source)
        reference._.reference_simplifications = list(rewrites)
        examples.append(Example(nlp.make_doc(source), reference))
    return examples


def alternatives(doc: Doc) -> list[str]:
    """A simplified Doc's n-best list: its result, then the result with one sentence worded otherwise."""
    result = results.simplification(doc)
    if result is None:
        raise SimplifyError("The pipeline has no simplifier. Add one, such as nlp.add_pipe('simplifier').")
    texts, shift = [result.text], 0
    for sentence in result.sentences:
        start = sentence.start_char + shift
        before, after = result.text[:start], result.text[start + len(sentence.text) :]
        texts += [before + wording + after for wording in sentence.alternatives]
        shift += len(sentence.text) - (sentence.end_char - sentence.start_char)
    return list(dict.fromkeys(texts))


def _rows(examples: Iterable[Example], name: str | None) -> Iterator[tuple[str, str, Sequence[str]]]:
    for number, example in enumerate(examples, 1):
        rewrites = example.reference._.reference_simplifications
        if not rewrites:
            continue
        doc = example.predicted
        result = results.simplification(doc) if name is None else results.simplifications(doc).get(name)
        if result is None:
            raise SimplifyError(
                f"Example {number} has not been simplified. Run the pipeline on it, as nlp.evaluate does."
            )
        yield doc.text, result.text, [rewrites] if isinstance(rewrites, str) else rewrites
