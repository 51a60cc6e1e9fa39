"""Apply every matching rule to a sentence's tree, giving the forest of its rewrites."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property

from spacy_simplify.engines.qg.forest import Choice, Option
from spacy_simplify.engines.qg.grammar import Count, Grammar
from spacy_simplify.engines.qg.rules import ANAPHOR, COPULA, Item, SyntacticRule, symbol
from spacy_simplify.lexicon.inflection import finite_form, inflect
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.guard import OpenGuard
from spacy_simplify.selection.guard.substitutions import trimmed
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Candidate, Change, Origin, Piece, keep, substitute
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import Word

Parts = tuple[Piece | Choice, ...]
LISTED = Count(1, 2)
"""The counts given to an entry of the word list that the pairs did not show."""


class ForestBuilder:
    """Builds one sentence's forest, leaving out each option that the guard refuses even on its own."""

    def __init__(
        self,
        grammar: Grammar,
        guard: OpenGuard,
        *,
        count_unchanged: bool,
        splits: bool = True,
        word_list: bool = False,
    ) -> None:
        self._word_list = word_list
        self._grammar, self._guard, self._count_unchanged = grammar, guard, count_unchanged
        self._sentence, self._splits = guard.sentence, splits
        self._pieces = keep(self._sentence.words)
        self._leaves: list[Parts] = [(piece,) for piece in self._pieces]
        self._inside: set[int] = set()
        """Words that share a substitution with the word before them, so no rule may cut there."""
        self._built: dict[Phrase, Parts] = {}
        self._symbols: dict[Phrase, str] = {}

    def build(self) -> Choice:
        self._add_substitutions()
        if not self._guard.may_restructure():
            return Choice([self._option(tuple(part for parts in self._leaves for part in parts))])
        tree = phrase_tree(self._sentence)
        self._symbols = {node: symbol(node, self._sentence) for node in tree.walk()}
        return Choice([self._option(self._parts(tree))])

    def substitutions(self) -> dict[Change, Count]:
        """The learned substitutions that fit, and with the guard on, the rest of its list."""
        found = self._learned_substitutions()
        if self._guard.is_on and self._word_list:
            taken = {index for change in found for index in change.words}
            for change in self._guard.substitutions:
                if taken.isdisjoint(change.words):
                    found[change] = LISTED
                    taken.update(change.words)
        return found

    def _learned_substitutions(self) -> dict[Change, Count]:
        found: dict[Change, Count] = {}
        is_checked = self._guard.is_on and not self._grammar.vouched
        listed = {index for change in self._guard.substitutions for index in change.words}
        if is_checked and not listed:
            return found
        for rule, words in self._grammar.lexical_matches(self._sentence):
            if is_checked and listed.isdisjoint(word.index for word in words):
                continue
            target = list(rule.target)
            if rule.word_class in ("VB", "NN"):
                head = words[rule.head]
                target[rule.head] = inflect(target[rule.head], clauses.true_tag(head) or head.tag)
            change = trimmed(rule.name, words, target, vouched=self._grammar.vouched)
            if self._guard.permits(change):
                found[change] = self._grammar.lexical[rule]
        return found

    def _add_substitutions(self) -> None:
        found = self.substitutions()
        for group in _overlapping(found):
            first, last = group[0].words[0], max(change.words[-1] for change in group)
            total = sum(found[change].applied for change in group)
            options = [self._option(self._pieces[first : last + 1])]
            for change in group:
                pieces = (
                    *self._pieces[first : change.words[0]],
                    *substitute(change),
                    *self._pieces[change.words[-1] + 1 : last + 1],
                )
                options.append(self._option(pieces, self._log_probability(found[change], total), change))
            self._leaves[first : last + 1] = [(Choice(options),), *[()] * (last - first)]
            self._inside.update(range(first + 1, last + 1))

    def _log_probability(self, count: Count, total: int) -> float:
        return math.log(count.applied / (count.seen if self._count_unchanged else total))

    def _parts(self, node: Phrase) -> Parts:
        if not node.children:
            return self._leaves[node.first]
        if node not in self._built:
            # rests[n] words the children from the nth on, so rules with separate windows combine.
            rests: list[Parts] = [()] * (len(node.children) + 1)
            for position in reversed(range(len(node.children))):
                rests[position] = (*self._parts(node.children[position]), *rests[position + 1])
                if options := self._rewrites(node, position, rests):
                    rests[position] = (Choice([self._option(rests[position]), *options]),)
            self._built[node] = rests[0]
        return self._built[node]

    def _rewrites(self, node: Phrase, position: int, rests: list[Parts]) -> list[Option]:
        if not self._has_licence(node.children[position].first, node.last):
            return []
        matches = list(self._grammar.syntactic_matches(node, position, self._symbols))
        total = sum(self._grammar.syntactic[rule].applied for rules, _ in matches for rule in rules)
        options: dict[object, Option] = {}
        for rules, bound in matches:
            if any(nodes and {nodes[0].first, nodes[-1].last + 1} & self._inside for nodes in bound):
                continue
            spanned = [each for nodes in bound for each in nodes]
            for rule in rules if self._has_licence(spanned[0].first, spanned[-1].last) else ():
                change = self._change(rule, bound)
                # Of the safe ways to make one cut, the editors' favourite is enough.
                key = (
                    (change.kind, change.words[-1:], len(rule.source.window))
                    if change and self._guard.is_on
                    else rule
                )
                if change is None or key in options or not self._guard.permits(change):
                    continue
                if not self._is_safe(rule, node, bound, change):
                    continue
                main, auxiliary = (
                    self._fill(items, rule, node, bound, change, deep=True)
                    for items in (rule.main, rule.auxiliary)
                )
                rest = rests[position + len(rule.source.window)]
                log_probability = self._log_probability(self._grammar.syntactic[rule], total)
                options[key] = self._option(
                    (*main, *rest), log_probability, change, auxiliary, rule.auxiliary_first
                )
        return list(options.values())

    @cached_property
    def _licensed(self) -> list[int]:
        """A word of each phrase that the guard may let go or detach."""
        detachable = (word.index for word in self._sentence.words if self._guard.may_detach(word))
        return [*detachable, *(words[0] for words in self._guard.deletions)]

    def _has_licence(self, first: int, last: int) -> bool:
        """Saves trying rules on a stretch where the guard would refuse them all."""
        return not self._guard.is_on or any(first <= index <= last for index in self._licensed)

    def _change(self, rule: SyntacticRule, bound: list[list[Phrase]]) -> Change | None:
        def words(numbers: Iterable[Item]) -> tuple[int, ...]:
            nodes = (node for number in numbers if isinstance(number, int) for node in bound[number])
            return tuple(index for node in nodes for index in range(node.first, node.last + 1))

        if rule.auxiliary and not self._splits:
            return None
        if rule.auxiliary:
            detached = words(rule.auxiliary)
            top = self._top(detached)
            return Change(rule.name, "split", detached) if top and self._guard.may_detach(top) else None
        gone = words(number for number in range(len(bound)) if number not in rule.main)
        if any(not self._sentence.words[index].is_punct for index in gone):
            return Change(rule.name, "delete", gone)
        return Change(rule.name, "reorder", words(rule.main)) if not self._guard.is_on else None

    def _top(self, indices: Sequence[int]) -> Word | None:
        words = (self._sentence.words[index] for index in indices)
        tops = (
            w
            for w in words
            if not w.is_punct and w.dep != "cc" and (w.head is None or w.head.index not in indices)
        )
        return next(tops, None)

    def _is_safe(self, rule: SyntacticRule, node: Phrase, bound: list[list[Phrase]], change: Change) -> bool:
        nodes = [each for nodes in bound for each in nodes]
        main, auxiliary = (
            tuple(p for p in self._fill(items, rule, node, bound, change, deep=False) if isinstance(p, Piece))
            for items in (rule.main, rule.auxiliary)
        )
        host = (*self._pieces[: nodes[0].first], *main, *self._pieces[nodes[-1].last + 1 :])
        sentences = (
            [host] if not auxiliary else [auxiliary, host] if rule.auxiliary_first else [host, auxiliary]
        )
        return self._guard.objection(Candidate(tuple(sentences), (change,))) is None

    def _fill(
        self,
        items: Sequence[Item],
        rule: SyntacticRule,
        node: Phrase,
        bound: list[list[Phrase]],
        change: Change,
        *,
        deep: bool,
    ) -> Parts:
        """A rule's target, with the choices below it if `deep`, and else with the source's words."""
        parts: list[Piece | Choice] = []
        for item in items:
            if isinstance(item, int):
                for child in bound[item]:
                    parts += self._parts(child) if deep else self._pieces[child.first : child.last + 1]
            else:
                parts += self._written(item, rule, node, change)
        return tuple(parts)

    def _written(self, item: str, rule: SyntacticRule, node: Phrase, change: Change) -> list[Piece]:
        if item not in (ANAPHOR, COPULA):
            comma = [Piece(",", Origin.INSERTED, None, change)] if item == "however" else []
            return [Piece(item, Origin.INSERTED, None, change), *comma]
        top = self._top(change.words) or node.head
        topic = clauses.topic_of(top) or node.head
        if item == COPULA:
            past = clauses.is_past(top) if top.dep == "conj" else clauses.describes_past(top, self._sentence)
            return [
                Piece(
                    finite_form("be", past=past, plural=clauses.is_plural(topic)),
                    Origin.INSERTED,
                    None,
                    change,
                )
            ]
        if not self._guard.is_on and rule in self._grammar.pronouns:
            return [Piece(self._grammar.pronouns[rule], Origin.INSERTED, None, change)]
        return [Piece(topic.text, Origin.MENTION, topic.index, change)]

    def _option(
        self,
        main: Parts,
        log_probability: float = 0.0,
        change: Change | None = None,
        auxiliary: Parts = (),
        first: bool = False,
    ) -> Option:
        spoken = [
            part for part in (*main, *auxiliary) if isinstance(part, Piece) and count_syllables(part.text)
        ]
        words = sum(not self._continues_word(piece) for piece in spoken)
        syllables = sum(count_syllables(piece.text) for piece in spoken if piece.text[0] not in "'’")
        return Option(main, words, syllables, log_probability, change, auxiliary, first)

    def _continues_word(self, piece: Piece) -> bool:
        """Whether a token is the second part of a word such as "don't" or "well-known"."""
        if (
            piece.origin is not Origin.KEPT
            or piece.source is None
            or not self._sentence.is_joined(piece.source)
        ):
            return False
        before = self._sentence.words[piece.source - 1]
        return not before.is_punct or (before.text == "-" and self._sentence.is_joined(before.index))


def _overlapping(changes: Iterable[Change]) -> list[list[Change]]:
    groups: list[list[Change]] = []
    for change in sorted(changes, key=lambda change: change.words[0]):
        if groups and change.words[0] <= max(other.words[-1] for other in groups[-1]):
            groups[-1].append(change)
        else:
            groups.append([change])
    return groups
