"""Which of the editors' word swaps a trained model makes, and why it leaves out the others."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from spacy_simplify.alignment.leaves import LONGEST_PHRASE, align_leaves, find_replacements
from spacy_simplify.components.results import Simplification
from spacy_simplify.selection.invariants import violation
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Change, applied, substitution
from spacy_simplify.syntax.sentence import Sentence
from spacy_simplify.training.learners import Pairs
from spacy_simplify.training.trial import simplify, source_docs

MOST_TRIED = 200
MOST_SHOWN = 3


@dataclass
class Swap:
    """`change` is its first use, in `sentence`."""

    sentence: Sentence
    change: Change
    made: int = 0
    chances: int = 0

    @property
    def old(self) -> tuple[str, ...]:
        return tuple(self.sentence.words[index].lower for index in self.change.words)

    def __str__(self) -> str:
        old, new = " ".join(self.old), " ".join(self.change.substitute)
        return f'"{old}" to "{new}" ({self.made:,} of {self.chances:,})'


def account(engine: str, model: Path, pairs: Pairs, shards: Sequence[bytes], min_count: int) -> Iterator[str]:
    """Each of the commonest swaps is tried on the first sentence that shows it."""
    swaps = commonest_swaps(pairs)
    wanted = {swap.sentence.text for swap in swaps}
    docs = {doc.text: doc for doc in source_docs(shards) if doc.text in wanted}
    results = dict(zip(docs, simplify(engine, model, docs.values()), strict=True))
    fates = defaultdict(list)
    for swap in swaps:
        if result := results.get(swap.sentence.text):
            fates["" if _is_made(swap, result) else _reason(swap, min_count)].append(swap)
    for reason, found in sorted(fates.items(), key=lambda item: (bool(item[0]), -len(item[1]))):
        fate = f"Swaps left out ({reason})" if reason else "Swaps learned"
        yield f"{fate}: {len(found):,}, such as {', '.join(map(str, found[:MOST_SHOWN]))}"


def commonest_swaps(pairs: Pairs) -> list[Swap]:
    swaps: dict[object, Swap] = {}
    for pair in pairs():
        words, target = pair.source.words, [word for target in pair.targets for word in target.words]
        links = align_leaves(words, target)
        for found in find_replacements(words, target, links):
            if found.source[-1] not in links:
                swap = Swap(
                    pair.source, substitution("", found.source, [word.lower for word in found.target])
                )
                swaps.setdefault((swap.old, swap.change.substitute), swap).made += 1
    commonest = sorted(swaps.values(), key=lambda swap: -swap.made)[:MOST_TRIED]
    phrases, chances = {swap.old for swap in commonest}, Counter[tuple[str, ...]]()
    for pair in pairs():
        forms = tuple(word.lower for word in pair.source.words)
        runs = (
            forms[n : n + size] for size in range(1, LONGEST_PHRASE + 1) for n in range(len(forms) - size + 1)
        )
        chances.update(run for run in runs if run in phrases)
    for swap in commonest:
        swap.chances = chances[swap.old]
    return commonest


def _is_made(swap: Swap, result: Simplification) -> bool:
    first, last = (swap.sentence.words[swap.change.words[end]] for end in (0, -1))
    edits = [edit for edit in result.edits if edit.start_char < last.end and first.start < edit.end_char]
    written = {
        word for edit in edits if "substitute" in edit.kinds for word in edit.replacement.lower().split()
    }
    return bool(written) and written.issuperset(set(swap.change.substitute).difference(swap.old))


def _reason(swap: Swap, min_count: int) -> str:
    if invariant := violation(applied(swap.change, swap.sentence), Task(swap.sentence)):
        return f"against the invariant {invariant}"
    if 2 * swap.made < swap.chances:
        return "editors mostly kept the words"
    return "seen too seldom" if swap.made < min_count else "no rule of this engine fits"
