"""Harvest rules from the differences between the parses of aligned sentences."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import align_leaves, find_replacements
from spacy_simplify.grammar.graph import ROOT, Edge, collapse
from spacy_simplify.grammar.rule_files import FORMAT_VERSION
from spacy_simplify.lexicon import classes
from spacy_simplify.lexicon.tables import commonness, word_tables
from spacy_simplify.syntax.sentence import ParsedPair, Word

FILE_NAME = "harvested.rules"
HAND_WRITTEN = (
    "relcl",
    "appos",
    "conj",
    "advcl",
    "acl",
    "agent",
    "nsubjpass",
    "aux",
    "topic",
    "parataxis",
    "dep",
)
LOGICAL_WORDS = classes.NEGATIONS | classes.QUANTIFIERS | classes.HEDGES | classes.FUNCTION_WORDS
FREQUENCY_GAIN, RATING_GAIN = 0.2, 0.3


@dataclass(frozen=True, order=True)
class Difference:
    """One relation that an editor changed, apart from the word at its other end."""

    kind: str
    """A replaced "dependent" or "head", a preposition's "label", or a move to "before" or "after"."""
    label: str
    old: str
    new: str


def harvest(
    pairs: Iterable[ParsedPair],
    *,
    min_count: int = 2,
    general_contexts: int = 5,
    complexity: Mapping[str, float] | None = None,
) -> str:
    """The text of a rule file. A rule seen in `general_contexts` contexts loses its list of them.

    `complexity` rates words from 1 (easy) to 6, and decides with frequency whether a substitute is easier.
    """
    contexts: dict[Difference, Counter[str]] = defaultdict(Counter)
    for pair in pairs:
        for difference, context in _differences(pair):
            contexts[difference][context] += 1
    lines = [f"FORMAT {FORMAT_VERSION}", "# Harvested from sentence pairs. The most often seen come first."]
    for difference, seen in sorted(contexts.items(), key=lambda item: (-item[1].total(), item[0])):
        is_word = difference.kind in ("dependent", "head")
        if difference.kind == "label":
            seen = Counter({context: count for context, count in seen.items() if count >= min_count})
        if seen.total() < min_count or (
            is_word and not is_easier(difference.new, difference.old, complexity or {})
        ):
            continue
        # A preposition's sense hangs on the word that governs it, so those rules always keep their contexts.
        general = len(seen) >= general_contexts and difference.kind != "label"
        lines += [
            "",
            f"# seen {seen.total()} times",
            *_rule(difference, "" if general else f"[{', '.join(sorted(seen))}]"),
        ]
    return "\n".join(lines) + "\n"


def is_easier(new: str, old: str, complexity: Mapping[str, float]) -> bool:
    if new in complexity and old in complexity:
        return (
            complexity[old] - complexity[new] >= RATING_GAIN
            and commonness(new) > commonness(old) - FREQUENCY_GAIN
        )
    return min(map(commonness, new.split())) - commonness(old) >= FREQUENCY_GAIN


def _differences(pair: ParsedPair) -> Iterator[tuple[Difference, str]]:
    words = pair.source.words
    target_words = [word for target in pair.targets for word in target.words]
    if [word.lower for word in words] == [word.lower for word in target_words]:
        return
    links = align_leaves(words, target_words)
    replaced = {
        found.source[0]: found.target
        for found in find_replacements(words, target_words, links)
        if len(found.source) == 1 and _is_swap(found.source[0], found.target)
    }
    counterpart = links | {old: _head_of(new) for old, new in replaced.items()}
    target_edges = {
        (target.words[edge.head], target.words[edge.dependent]): edge
        for target in pair.targets
        for edge in collapse(target).edges
        if edge.head != ROOT
    }
    for edge in collapse(pair.source).edges:
        if edge.head == ROOT or edge.shared or edge.label.startswith(HAND_WRITTEN):
            continue
        head, dependent = words[edge.head], words[edge.dependent]
        if head in counterpart and dependent in counterpart and (head.lemma + dependent.lemma).isalpha():
            if (other := target_edges.get((counterpart[head], counterpart[dependent]))) is not None:
                yield from _compare(edge, other, head, dependent, replaced)


def _head_of(phrase: tuple[Word, ...]) -> Word:
    return phrase[-1] if phrase[-1].is_noun and not phrase[0].is_verb else phrase[0]


def _is_swap(old: Word, new: tuple[Word, ...]) -> bool:
    head = _head_of(new)
    if old.tag[:2] != head.tag[:2] or old.tag[:2] not in ("NN", "VB", "JJ", "RB") or old.lemma == head.lemma:
        return False
    return len(new) <= 2 and LOGICAL_WORDS.isdisjoint(
        (old.lower, *(word.lower for word in new if word is head))
    )


def _compare(
    edge: Edge, other: Edge, head: Word, dependent: Word, replaced: dict[Word, tuple[Word, ...]]
) -> Iterator[tuple[Difference, str]]:
    def lemmas(word: Word) -> tuple[str, str]:
        new = replaced[word]
        if not (word.is_noun or word.is_verb):
            return word.lower, " ".join(each.lower for each in new)
        return word.lemma, " ".join(each.lemma if each is _head_of(new) else each.lower for each in new)

    unchanged = head not in replaced and dependent not in replaced
    if edge.label != other.label:
        if unchanged and edge.label.startswith("prep_") and other.label.startswith("prep_"):
            yield Difference("label", edge.label, edge.label, other.label), head.lemma
    elif dependent in replaced and head not in replaced and not dependent.is_verb:
        if f"{dependent.lower} {head.lemma}" not in word_tables().fixed_terms:
            yield Difference("dependent", edge.label, *lemmas(dependent)), head.lemma
    elif (
        head in replaced
        and dependent not in replaced
        and head.is_verb
        and edge.label in ("dobj", "xcomp", "ccomp")
    ):
        yield Difference("head", edge.label, *lemmas(head)), dependent.lemma
    elif (
        unchanged
        and edge.label == "advmod"
        and (edge.dependent < edge.head) != (other.dependent < other.head)
    ):
        side = "before" if other.dependent < other.head else "after"
        if dependent.lower not in LOGICAL_WORDS and head.is_verb:
            yield Difference(side, edge.label, dependent.lower, dependent.lower), head.lemma


def _rule(difference: Difference, contexts: str) -> list[str]:
    kind, label, old, new = difference.kind, difference.label, difference.old, difference.new
    name = f"RULE harvested:{old}>{new.replace(' ', '_')}:{label}"
    if kind == "label":
        return [
            name.removesuffix(f":{label}"),
            f"  DELETE {old}(?X0{contexts}, ?X1)",
            f"  INSERT {new}(?X0, ?X1)",
        ]
    if kind == "head":
        lists = [f"  DELETE {label}(?X1[{old}], ?X0{contexts})", f"  INSERT {label}(?X2[{new}], ?X0)"]
        return [f"{name}:verb", *lists, "  NODE MOVE ?X1 ?X2"]
    delete = f"  DELETE {label}(?X0{contexts}, ?X1[{old}])"
    if kind == "dependent":
        return [name, delete, f"  INSERT {label}(?X0, ?X2[{new}])", "  NODE MOVE ?X1 ?X2"]
    now, wanted = ("?X0, ?X1", "?X1 ?X0") if kind == "before" else ("?X1, ?X0", "?X0 ?X1")
    return [
        f"RULE harvested:{old}:{kind}",
        delete,
        f"  WHERE before({now})",
        f"  INSERT {label}(?X0, ?X1)",
        f"  ORDER ?X0: {wanted}",
    ]
