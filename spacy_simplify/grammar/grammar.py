"""A set of rules, indexed by what each needs, which proposes every match."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache, partial

from spacy_simplify.grammar import transfer
from spacy_simplify.grammar.generation import generate
from spacy_simplify.grammar.graph import Graph, collapse
from spacy_simplify.grammar.matching import Match, Matcher
from spacy_simplify.grammar.rule_files import RuleFile
from spacy_simplify.grammar.rules import ANY_LABEL, Rule, Swap
from spacy_simplify.grammar.swap_lines import SLOT, WORD
from spacy_simplify.grammar.swaps import swapped
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate, applied


class Grammar:
    def __init__(self, files: Iterable[RuleFile], *, own: bool = False) -> None:
        """`own` says that a user wrote or trained the rules, so that no judge vetoes them."""
        self.files, self._own = list(files), own
        self._rules = [rule for file in self.files for rule in file.rules]
        self._by_key: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(self._rules):
            for key in _triggers(rule):
                self._by_key[key].append(number)
        self._swaps: dict[tuple[str, str], list[tuple[int, Swap, Callable[[], Rule]]]] = defaultdict(list)
        """By the marked word and the fixed word after it, if there is one."""
        for number, (_, swap, read) in enumerate(row for file in self.files for row in file.swaps):
            marked, following = (*swap.source[swap.head :], "")[:2]
            self._swaps[marked, "" if following[:1] == SLOT else following].append(
                (number, swap, cache(read))
            )

    @property
    def names(self) -> list[str]:
        return [*(rule.name for rule in self._rules), *(row[0] for file in self.files for row in file.swaps)]

    def likely(self, graph: Graph) -> list[Rule]:
        """The rules that may match, in the order of their files. Short swaps are not among them."""
        keys = {ANY_LABEL, *(f"({edge.label}" for edge in graph.edges)}
        keys.update(*graph.keys)
        return [self._rules[n] for n in sorted({n for key in keys for n in self._by_key.get(key, ())})]

    def propose(self, task: Task) -> Iterator[Proposal]:
        graph = collapse(task.sentence)
        for rule in self.likely(graph):
            if rule.kind in task.operations:
                matcher = Matcher(rule, graph)
                for match in matcher.matches():
                    yield from self._applications(match, matcher, graph)
        if "substitute" in task.operations:
            yield from self._swap_proposals(graph)

    def _applications(self, match: Match, matcher: Matcher, graph: Graph) -> Iterator[Proposal]:
        if match.rule.kind == "substitute":
            changes = transfer.substitutions(match, graph)
            if changes:
                yield self._proposal(
                    match, matcher, partial(transfer.with_substitutions, changes, graph.sentence)
                )
        elif match.rule.kind == "delete":
            yield self._proposal(match, matcher, partial(_shortened, match, graph))
        else:
            yield self._proposal(match, matcher, partial(_transferred, match, graph))

    def _swap_proposals(self, graph: Graph) -> Iterator[Proposal]:
        sentence = graph.sentence
        lowered = [*(word.lower for word in sentence.words), SLOT]
        for word in sentence.words:
            keys = {
                (form, following)
                for form in (word.lower, word.lemma)
                for following in ("", lowered[word.index + 1])
            }
            for _, swap, read in sorted(row for key in keys for row in self._swaps.get(key, ())):
                if len(swap.source) == 1 or _may_fit(swap, lowered, word.index):
                    matcher = Matcher(read(), graph)
                    for match in matcher.matches({WORD: word.index})[:1]:
                        if change := swapped(swap, match, sentence):
                            yield self._proposal(match, matcher, partial(applied, change, sentence))

    def _proposal(self, match: Match, matcher: Matcher, draft: Callable[[], Candidate | None]) -> Proposal:
        rule, caveats = match.rule, matcher.caveats(match)
        return Proposal(
            rule.name,
            rule.kind,
            draft,
            place=rule.place,
            own=self._own,
            exception=next((caveat.name for caveat in caveats if caveat.refuses), None),
            doubts=tuple(caveat.name for caveat in caveats if not caveat.refuses),
        )


def _may_fit(swap: Swap, lowered: list[str], index: int) -> bool:
    """A quick look at a phrase's other words, to save the matcher work."""
    start = index - swap.head
    pairs = enumerate(zip(swap.source, lowered[start:], strict=False))
    return start >= 0 and all(
        wanted == word or wanted[0] == SLOT or n == swap.head for n, (wanted, word) in pairs
    )


def _shortened(match: Match, graph: Graph) -> Candidate | None:
    change = transfer.deletion(match, graph)
    return applied(change, graph.sentence) if change.words else None


def _transferred(match: Match, graph: Graph) -> Candidate | None:
    rewritten = transfer.apply(match, graph)
    return generate(rewritten) if rewritten else None


def _triggers(rule: Rule) -> Iterable[str]:
    """One of these is in every graph that the rule matches. Words are rarer than labels."""
    first = rule.delete[0]
    lists = [words for words in (first.dependent_words, first.head_words) if words is not None]
    lists = [words for words in lists if all(word.islower() and word[0] != "@" for word in words)]
    if lists:
        return min(lists, key=len)
    is_open = any(label.endswith("*") for label in first.labels)
    return [ANY_LABEL] if is_open else [f"({label}" for label in first.labels]
