"""Apply rules until none matches, keeping only the steps that the guard accepts."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from spacy_simplify.grammar import transfer
from spacy_simplify.grammar.generation import generate
from spacy_simplify.grammar.graph import Graph, collapse
from spacy_simplify.grammar.matching import RuleIndex, find_matches
from spacy_simplify.grammar.rules import Rule
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.selection.overlay import ladder
from spacy_simplify.syntax.candidate import Candidate, Change, unchanged


class SDIGEngine:
    def __init__(self, rules: Iterable[Rule], disabled: Sequence[str] = ()) -> None:
        self._disabled = disabled
        self.rules = [rule for rule in rules if self._is_on(rule.name)]
        self._structural = RuleIndex(rule for rule in self.rules if not rule.is_lexical)
        self._lexical = RuleIndex(rule for rule in self.rules if rule.is_lexical)

    def _is_on(self, name: str) -> bool:
        return not any(fnmatchcase(name, pattern) for pattern in self._disabled)

    def propose(self, guard: OpenGuard, limit: int) -> list[Candidate]:
        structures, changes = self.options(guard)
        ranked = [replace(candidate, score=len(candidate.changes)) for candidate in structures]
        return ladder(ranked, [(change, 0.5) for change in changes], guard, limit)

    def options(self, guard: OpenGuard) -> tuple[list[Candidate], list[Change]]:
        """The sentence before and after each structural rule, and the substitutions that fit it."""
        graph = collapse(guard.sentence)
        return [unchanged(guard.sentence), *self._steps(graph, guard)], self._substitutions(graph, guard)

    def _steps(self, graph: Graph, guard: OpenGuard) -> Iterator[Candidate]:
        rules = self._structural.likely(graph)
        while step := self._next_step(rules, graph, guard):
            graph, candidate = step
            yield candidate

    def _next_step(self, rules: list[Rule], graph: Graph, guard: OpenGuard) -> tuple[Graph, Candidate] | None:
        words = guard.sentence.words
        for rule in rules:
            if rule.split and not rule.vouched and not guard.may_restructure():
                continue
            for match in find_matches(rule, graph):
                detached = match.deleted[0].dependent
                is_licensed = detached < len(words) and guard.may_detach(words[detached])
                if rule.split and not rule.vouched and not is_licensed:
                    continue
                rewritten = transfer.apply(match, graph)
                if rewritten is not None and guard.objection(candidate := generate(rewritten)) is None:
                    return rewritten, candidate
        return None

    def _substitutions(self, graph: Graph, guard: OpenGuard) -> list[Change]:
        """A user's own rules come first, then the harvested ones, then the rest of the project's list."""
        changes = [
            change
            for rule in self._lexical.likely(graph)
            for match in find_matches(rule, graph)
            for change in transfer.substitutions(match, graph)
            if guard.permits(change)
        ]
        if guard.is_on:
            best = {listed.words: listed.substitute for listed in reversed(guard.substitutions)}
            changes = [
                change for change in changes if change.vouched or best[change.words] == change.substitute
            ]
        return [change for change in (*changes, *guard.substitutions) if self.admits(change, guard)]

    def admits(self, change: Change, guard: OpenGuard) -> bool:
        """Turning off one name of a substitution, such as its entry in the list, turns off the others."""
        if not self._disabled:
            return True
        same = (
            c for c in guard.substitutions if (c.words, c.substitute) == (change.words, change.substitute)
        )
        return self._is_on(change.rule) and (change.vouched or all(self._is_on(c.rule) for c in same))
