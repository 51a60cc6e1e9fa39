"""Learn the model from parsed pairs: find the likely substitutes, build the training trees, run EM."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator

from spacy_simplify.alignment.leaves import LONGEST_PHRASE, align_leaves, find_replacements, lost_a_ligature
from spacy_simplify.engines.tsm.derivations import Substitutes
from spacy_simplify.engines.tsm.estimation import fill_tables, maximise_likelihood
from spacy_simplify.engines.tsm.forest import Forest, ForestBuilder
from spacy_simplify.engines.tsm.mapping import Target
from spacy_simplify.engines.tsm.tables import FILE_NAME, Model
from spacy_simplify.engines.tsm.training_tree import TrainingTrees
from spacy_simplify.engines.tsm.trees import text_of
from spacy_simplify.errors import SimplifyError
from spacy_simplify.selection.eligibility import limit_reason
from spacy_simplify.syntax.sentence import ParsedPair, Word

__all__ = ["FILE_NAME", "learn"]


def learn(
    pairs: Callable[[], Iterable[ParsedPair]],
    *,
    vouched: bool = True,
    iterations: int = 8,
    min_count: int = 2,
    min_overlap: float = 0.5,
    unexplained: float = 0.001,
) -> Model:
    """`pairs` is read twice.

    A substitute or a context needs `min_count` occurrences to get a row. A simple sentence is used only if
    the source has at least the share `min_overlap` of its words. `unexplained` is the probability of a
    target word that no row accounts for.
    """
    _check(iterations, min_count, min_overlap, unexplained)
    substitutes, simple_length = survey(pairs(), min_count)
    builder, read = ForestBuilder(), 0
    training_trees = TrainingTrees(builder, substitutes, simple_length, unexplained)
    for pair in pairs():
        read += 1
        if limit_reason(pair.source) is None and (targets := _related_targets(pair, min_overlap)):
            training_trees.add(pair.source, targets)
    if not builder.roots:
        raise SimplifyError(
            f"None of the {read} pairs can be learned from. Give pairs whose simple side shares most of its "
            "words with its source, or lower min_overlap."
        )
    forest = Forest(builder)
    counts, history = maximise_likelihood(forest, iterations)
    filled = fill_tables(forest.entries, counts, min_count)
    return Model(filled, simple_length, vouched, history, read, len(forest.roots))


def _check(iterations: int, min_count: int, min_overlap: float, unexplained: float) -> None:
    for name, count in (("iterations", iterations), ("min_count", min_count)):
        if not isinstance(count, int) or count < 1:
            raise SimplifyError(f"{name} is {count!r}. Give a whole number of 1 or more.")
    if not 0 <= min_overlap <= 1:
        raise SimplifyError(f"min_overlap is {min_overlap}. Give a share from 0 to 1.")
    if not 0 < unexplained < 1:
        raise SimplifyError(f"unexplained is {unexplained}. Give a probability above 0, such as 0.001.")


def survey(pairs: Iterable[ParsedPair], min_count: int) -> tuple[Substitutes, float]:
    """The substitutes seen in `min_count` pairs, and the average length of a simple sentence."""
    seen: Counter[tuple[str, str]] = Counter()
    words = sentences = 0
    for pair in pairs:
        target = [word for sentence in pair.targets for word in sentence.words]
        seen.update(set(_replacements(list(pair.source.words), target)))
        words += sum(not word.is_punct for word in target)
        sentences += len(pair.targets)
    substitutes = defaultdict(set)
    for (origin, substitute), count in seen.items():
        if count >= min_count:
            substitutes[origin].add(substitute)
    return dict(substitutes), max(words, 1) / max(sentences, 1)


def _replacements(source: list[Word], target: list[Word]) -> Iterator[tuple[str, str]]:
    """Each replacement alone, and with a neighbour that may make a phrase of it: "a large number"."""
    links = align_leaves(source, target)
    for found in find_replacements(source, target, links):
        if found.source[-1] in links:
            continue
        origin, substitute = text_of(found.source), text_of(found.target)
        if lost_a_ligature(origin, substitute):
            continue
        yield origin, substitute
        first, last = found.source[0].index, found.source[-1].index
        if 1 < len(found.source) < LONGEST_PHRASE:
            if first and (word := source[first - 1]) in links and not word.is_punct:
                yield f"{word.lower} {origin}", f"{word.lower} {substitute}"
            if last + 1 < len(source) and (word := source[last + 1]) in links and not word.is_punct:
                yield f"{origin} {word.lower}", f"{substitute} {word.lower}"


def _related_targets(pair: ParsedPair, min_overlap: float) -> list[Target]:
    """The simple sentences, without punctuation, leaving out those that say something new."""
    known = {word.lower for word in pair.source.words}
    targets = (tuple(word for word in target.words if not word.is_punct) for target in pair.targets)
    return [
        target
        for target in targets
        if target and sum(word.lower in known for word in target) >= min_overlap * len(target)
    ]
