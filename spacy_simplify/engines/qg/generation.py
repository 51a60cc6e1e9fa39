"""Apply every matching rule to a sentence's tree, giving the forest of its rewrites."""

import math
from collections.abc import Iterable, Sequence

from spacy_simplify.engines.qg.forest import Choice, Option
from spacy_simplify.engines.qg.grammar import Count, Grammar
from spacy_simplify.engines.qg.rules import ANAPHOR, COPULA, Item, SyntacticRule, symbol
from spacy_simplify.lexicon.inflection import finite_form, inflect
from spacy_simplify.readability.syllables import count_syllables
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, Origin, Piece, keep, substitute, substitution
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import Sentence, Word

Parts = tuple[Piece | Choice, ...]


class ForestBuilder:
    """Builds one sentence's forest."""

    def __init__(self, grammar: Grammar, task: Task, *, count_unchanged: bool) -> None:
        self._grammar, self._task, self._count_unchanged = grammar, task, count_unchanged
        self._sentence = task.sentence
        self._pieces = keep(self._sentence.words)
        self._leaves: list[Parts] = [(piece,) for piece in self._pieces]
        self._inside = {index for run in task.protected for index in run[1:]}
        """Words that share a substitution or protection with the word before, so no rule may cut there."""
        self._built: dict[Phrase, Parts] = {}
        self._symbols: dict[Phrase, str] = {}

    def build(self) -> Choice:
        self._add_substitutions()
        tree = phrase_tree(self._sentence)
        self._symbols = {node: symbol(node, self._sentence) for node in tree.walk()}
        return Choice([self._option(self._parts(tree))])

    def substitutions(self) -> dict[Change, Count]:
        found: dict[Change, Count] = {}
        for rule, words in self._grammar.lexical_matches(self._sentence):
            target = list(rule.target)
            if rule.word_class in ("VB", "NN"):
                head = words[rule.head]
                target[rule.head] = inflect(target[rule.head], clauses.true_tag(head) or head.tag)
            change = substitution(rule.name, words, target)
            if self._task.permits(change):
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
        matches = list(self._grammar.syntactic_matches(node, position, self._symbols))
        total = sum(self._grammar.syntactic[rule].applied for rules, _ in matches for rule in rules)
        options = []
        for rules, bound in matches:
            if any(nodes and {nodes[0].first, nodes[-1].last + 1} & self._inside for nodes in bound):
                continue
            for rule in rules:
                change = self._change(rule, bound)
                if not self._task.permits(change):
                    continue
                main, auxiliary = (
                    self._fill(items, node, bound, change) for items in (rule.main, rule.auxiliary)
                )
                rest = rests[position + len(rule.source.window)]
                log_probability = self._log_probability(self._grammar.syntactic[rule], total)
                options.append(
                    self._option((*main, *rest), log_probability, change, auxiliary, rule.auxiliary_first)
                )
        return options

    def _change(self, rule: SyntacticRule, bound: list[list[Phrase]]) -> Change:
        def words(numbers: Iterable[Item]) -> tuple[int, ...]:
            nodes = (node for number in numbers if isinstance(number, int) for node in bound[number])
            return tuple(index for node in nodes for index in range(node.first, node.last + 1))

        if rule.auxiliary:
            return Change(rule.name, "split", words(rule.auxiliary))
        gone = words(number for number in range(len(bound)) if number not in rule.main)
        if any(not self._sentence.words[index].is_punct for index in gone):
            return Change(rule.name, "delete", gone)
        return Change(rule.name, "reorder", words(rule.main))

    def _top(self, indices: Sequence[int]) -> Word | None:
        words = (self._sentence.words[index] for index in indices)
        tops = (
            w
            for w in words
            if not w.is_punct and w.dep != "cc" and (w.head is None or w.head.index not in indices)
        )
        return next(tops, None)

    def _fill(self, items: Sequence[Item], node: Phrase, bound: list[list[Phrase]], change: Change) -> Parts:
        parts: list[Piece | Choice] = []
        for item in items:
            if isinstance(item, int):
                for child in bound[item]:
                    parts += self._parts(child)
            else:
                parts += self._written(item, node, change)
        return tuple(parts)

    def _written(self, item: str, node: Phrase, change: Change) -> list[Piece]:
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
        return [Piece(topic.text, Origin.MENTION, topic.index, change)]

    def _option(
        self,
        main: Parts,
        log_probability: float = 0.0,
        change: Change | None = None,
        auxiliary: Parts = (),
        first: bool = False,
    ) -> Option:
        words, syllables = measure((*main, *auxiliary), self._sentence)
        return Option(main, words, syllables, log_probability, change, auxiliary, first)


def measure(parts: Parts, sentence: Sentence) -> tuple[int, int]:
    """The words and the syllables of the pieces among some parts."""
    spoken = [part for part in parts if isinstance(part, Piece) and count_syllables(part.text)]
    words = sum(not _continues_word(piece, sentence) for piece in spoken)
    return words, sum(count_syllables(piece.text) for piece in spoken if piece.text[0] not in "'’")


def _continues_word(piece: Piece, sentence: Sentence) -> bool:
    """Whether a token is the second part of a word such as "don't" or "well-known"."""
    if piece.origin is not Origin.KEPT or piece.source is None or not sentence.is_joined(piece.source):
        return False
    before = sentence.words[piece.source - 1]
    return not before.is_punct or (before.text == "-" and sentence.is_joined(before.index))


def _overlapping(changes: Iterable[Change]) -> list[list[Change]]:
    groups: list[list[Change]] = []
    for change in sorted(changes, key=lambda change: change.words[0]):
        if groups and change.words[0] <= max(other.words[-1] for other in groups[-1]):
            groups[-1].append(change)
        else:
            groups.append([change])
    return groups
