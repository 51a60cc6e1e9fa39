"""Choose which of the differences between aligned sentences become rules, and write them."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import lost_a_ligature
from spacy_simplify.engines.sdig.differences import Difference
from spacy_simplify.engines.sdig.elementary_trees import LIST, OLD, Tree
from spacy_simplify.engines.sdig.tally import Pairs, Tally, count
from spacy_simplify.errors import SimplifyError
from spacy_simplify.grammar.grammar import Grammar
from spacy_simplify.grammar.patterns import RuleError
from spacy_simplify.grammar.rule_files import FORMAT_VERSION, read_file
from spacy_simplify.lexicon.tables import commonness
from spacy_simplify.selection.invariants import violation
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.sentence import Sentence

FILE_NAME = "harvested.rules"
FREQUENCY_GAIN, RATING_GAIN = 0.2, 0.3


@dataclass(frozen=True)
class Harvested:
    difference: Difference
    contexts: tuple[str, ...]
    """Empty if it applies in any."""
    made: int
    chances: int

    def __str__(self) -> str:
        difference, listed = self.difference, f"[{', '.join(self.contexts)}]" if self.contexts else ""
        lines = [f"DELETE {' '.join(difference.tree.relations).replace(LIST, listed)}", *difference.lines]
        if difference.is_swap:
            lines.insert(1, f"WHERE not in-term({OLD})")
        heading = f"# seen {self.made} times in {self.chances} chances\nRULE {difference.name}"
        return "\n  ".join([heading, *lines])


def harvest(
    pairs: Pairs,
    *,
    min_count: int = 2,
    min_rate: float = 0.25,
    general_contexts: int = 5,
    easier_only: bool = False,
    complexity: Mapping[str, float] | None = None,
) -> str:
    """The text of a rule file.

    A change must be made `min_count` times, and in the share `min_rate` of its chances. Once made in
    `general_contexts` contexts it loses its list of them. With `easier_only`, a substitute must be more
    frequent, or rated easier by `complexity`, from 1 (easy) to 6.
    """
    if not 0 <= min_rate <= 1:
        raise SimplifyError(f"min_rate is {min_rate!r}. Give a number from 0 to 1.")
    tally = count(pairs)
    for difference in list(tally.made) if easier_only else ():
        if difference.is_swap and not is_easier(difference.new, difference.tree.words, complexity or {}):
            del tally.made[difference]
    return write(tally, min_count, min_rate, general_contexts)


def write(tally: Tally, min_count: int, min_rate: float, general_contexts: int) -> str:
    rules: dict[str, Harvested] = {}
    for rule in sorted(_usual(tally, min_count, min_rate, general_contexts), key=lambda rule: -rule.made):
        if rule.difference.name not in rules and _is_sound(rule, *tally.examples[rule.difference]):
            rules[rule.difference.name] = rule
    heading = f"FORMAT {FORMAT_VERSION}\n# Harvested from sentence pairs. The most often seen come first."
    return "\n\n".join([heading, *map(str, rules.values())]) + "\n"


def _usual(tally: Tally, min_count: int, min_rate: float, general_contexts: int) -> Iterator[Harvested]:
    """Where several differences share a tree, each context goes to the one that was made most."""
    pooled: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for difference, made in tally.made.items():
        pooled[difference.tree.words, difference.new] += made
    left: dict[Tree, Counter[str]] = {tree: chances.copy() for tree, chances in tally.chances.items()}
    for difference, made in sorted(tally.made.items(), key=lambda item: (-item[1].total(), item[0])):
        everywhere, chances = pooled[difference.tree.words, difference.new], left[difference.tree]
        if everywhere.total() < min_count or not chances or _is_accident(difference):
            continue
        is_usual = made.total() >= min_rate * tally.chances[difference.tree].total()
        # The sense of a preposition hangs on the word that governs it, so only swaps lose their contexts.
        if is_usual and difference.is_swap and len(everywhere) >= general_contexts:
            yield Harvested(difference, (), made.total(), tally.chances[difference.tree].total())
            chances.clear()
            continue
        # Among many contexts, some are sure to show a change once by chance.
        least = 1 if is_usual else max(2, min_count)
        contexts = sorted(
            each for each in made if each in chances and made[each] >= max(least, min_rate * chances[each])
        )
        if contexts:
            total = sum(made[each] for each in contexts)
            yield Harvested(difference, tuple(contexts), total, sum(chances.pop(each) for each in contexts))


def _is_accident(difference: Difference) -> bool:
    """A damaged word, or one that stayed while others were added."""
    old, new = difference.tree.words, difference.new
    return lost_a_ligature(old, new) or old in new.split()


def _is_sound(rule: Harvested, source: Sentence, written: tuple[str, ...]) -> bool:
    """Whether the rule does to its own example what the editor did, and breaks no invariant."""
    try:
        grammar = Grammar([read_file(str(Harvested(rule.difference, (), 0, 0)), FILE_NAME)])
    except RuleError:  # Another parser may give labels that rules do not know.
        return False
    task = Task(source)
    for candidate in filter(None, (proposal.candidate for proposal in grammar.propose(task))):
        text = f" {' '.join(piece.text.lower() for piece in candidate.sentences[0])} "
        if " ".join(("", *written, "")) in text and violation(candidate, task) is None:
            return True
    return False


def is_easier(new: str, old: str, complexity: Mapping[str, float]) -> bool:
    if new in complexity and old in complexity:
        return (
            complexity[old] - complexity[new] >= RATING_GAIN
            and commonness(new) > commonness(old) - FREQUENCY_GAIN
        )
    gain = min(map(commonness, new.split())) - min(map(commonness, old.split()))
    return gain >= (-FREQUENCY_GAIN if new.count(" ") < old.count(" ") else FREQUENCY_GAIN)
