"""Read syntactic and splitting rules off one pair of phrase trees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from spacy_simplify.alignment.leaves import align_leaves, find_replacements
from spacy_simplify.engines.qg.rules import ANAPHOR, COPULA, EDGE, Item, Pattern, Source, SyntacticRule
from spacy_simplify.lexicon.classes import FUNCTION_WORDS, PERSONAL_PRONOUNS
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.projection import phrase_tree
from spacy_simplify.syntax.sentence import Sentence, Word

DEEPEST = 2
"""A rule may open up children and grandchildren."""
LONGEST_WINDOW = 5
MAIN, AUXILIARY, GONE, MIXED = "main", "auxiliary", "gone", "mixed"


@dataclass(frozen=True)
class Trees:
    """A source tree, with the symbol of each node."""

    sentence: Sentence
    tree: Phrase
    symbols: dict[Phrase, str]


def links_to(source: Sequence[Word], target: Sequence[Word]) -> dict[int, list[int]]:
    """The target words of each source word, through identity or a substitution. Punctuation has none."""
    links = align_leaves(source, target)
    found = {word.index: [other.index] for word, other in links.items() if not word.is_punct}
    for replacement in find_replacements(source, target, links):
        if replacement.source[-1] not in links:
            for word in replacement.source:
                found.setdefault(word.index, [other.index for other in replacement.target])
    return found


def rewriting_rules(trees: Trees, target: Sentence) -> Iterator[tuple[Phrase, list[SyntacticRule]]]:
    """Each source node that explains a target node, with the rules between the two: none if they match."""
    links = links_to(trees.sentence.words, target.words)
    spans = list(phrase_tree(target).walk())
    for node in trees.tree.walk():
        places = _places(node, links)
        if not node.children or not places:
            continue
        aligned = next(
            other for other in reversed(spans) if other.first <= min(places) and max(places) <= other.last
        )
        extra = [
            w
            for w in target.words[aligned.first : aligned.last + 1]
            if w.index not in places and not w.is_punct
        ]
        if any(word.lower not in FUNCTION_WORDS for word in extra):
            continue
        if node.head.index in links:
            yield node, list(_rules_at(node, trees, links, extra))


def _places(node: Phrase, links: dict[int, list[int]]) -> set[int]:
    return {place for index in range(node.first, node.last + 1) for place in links.get(index, ())}


def _rules_at(
    node: Phrase, trees: Trees, links: dict[int, list[int]], extra: list[Word]
) -> Iterator[SyntacticRule]:
    children = node.children
    places = [_places(child, links) for child in children]
    starts = [min(found) for found in places if found]
    if starts != sorted(starts):
        yield from _reordering(node, trees, places)
        return
    for position, child in enumerate(children):
        if _is_mark(child):
            continue
        source = _source(node, position, (Pattern(trees.symbols[child]),), trees)
        earlier = max((place for found in places[:position] for place in found), default=None)
        if not places[position]:
            yield SyntacticRule(source, ())
        elif (inner := _only_survivor(child, links)) is not None:
            # Flattening: "in [the city of] Leeds" keeps a grandchild where its parent stood.
            opened = tuple(Pattern(trees.symbols[other]) for other in child.children[: inner + 1])
            yield SyntacticRule(
                _source(node, position, (Pattern(trees.symbols[child], opened),), trees), (inner, inner + 1)
            )
        elif earlier is not None:
            inserted = [word.lower for word in extra if earlier < word.index < min(places[position])]
            if len(inserted) == 1 and places[position - 1]:
                yield SyntacticRule(source, (inserted[0], 0))


def _only_survivor(node: Phrase, links: dict[int, list[int]]) -> int | None:
    """The one child that is left of a node that lost its head."""
    left = [position for position, child in enumerate(node.children) if _places(child, links)]
    return left[0] if len(left) == 1 and left[0] > 0 and node.head.index not in links else None


def _reordering(node: Phrase, trees: Trees, places: list[set[int]]) -> Iterator[SyntacticRule]:
    kept = [position for position, found in enumerate(places) if found]
    order = sorted(kept, key=lambda position: min(places[position]))
    if any(max(places[left]) > min(places[right]) for left, right in zip(order, order[1:], strict=False)):
        return
    moved = [position for position, expected in zip(order, kept, strict=True) if position != expected]
    first, last = min(moved), max(moved)
    if last - first < LONGEST_WINDOW:
        window = tuple(Pattern(trees.symbols[child]) for child in node.children[first : last + 1])
        main = tuple(position - first for position in order if first <= position <= last)
        yield SyntacticRule(_source(node, first, window, trees), main)


def _source(node: Phrase, position: int, window: tuple[Pattern, ...], trees: Trees) -> Source:
    return Source(node.label, trees.symbols[node.children[position - 1]] if position else EDGE, window)


def _is_mark(node: Phrase) -> bool:
    return not node.children and node.head.is_punct


def splitting_rule(
    trees: Trees, main: Sentence, auxiliary: Sentence, *, auxiliary_first: bool
) -> tuple[SyntacticRule, str | None] | None:
    """The rule that makes both target sentences of one source node, and the pronoun that the editor wrote."""
    words, root = trees.sentence.words, trees.sentence.root
    subject = clauses.own_subject(auxiliary.root) if auxiliary.root else None
    if root is None or subject is None:
        return None
    in_main = links_to(words, _without_anaphor(main, words) if auxiliary_first else main.words)
    own_words = _without_anaphor(auxiliary, words)
    in_auxiliary = links_to(
        [word for word in words if word.index not in in_main or _is_light(word)], own_words
    )
    core = [index for index in in_auxiliary if not _is_light(words[index])]
    if not core or root.index not in in_main:
        return None
    detached = _lowest(trees.tree, min(core), max(core))
    while detached.first == detached.last and detached.children:
        detached = detached.children[0]
    node = _lowest_shared(trees.tree, detached, in_main)
    fates = {
        index: AUXILIARY if min(core) <= index <= max(core) else MAIN
        for index in in_main.keys() | in_auxiliary.keys()
        if min(core) <= index <= max(core) or index in in_main
    }
    fates |= {index: AUXILIARY for index in in_auxiliary if detached.first <= index <= detached.last}
    opening = _opening(
        auxiliary, subject, {p for i in fates if fates[i] == AUXILIARY for p in in_auxiliary.get(i, ())}
    )
    if node is None or opening is None:
        return None
    lead = (
        main.words[0].lower
        if auxiliary_first and main.words[0].lower in ("but", "so", "then", "however")
        else None
    )
    rule = _split_at(node, trees, fates, opening, lead, auxiliary_first)
    pronoun = subject.lower if subject.lower in PERSONAL_PRONOUNS else None
    return (rule, pronoun) if rule else None


def _is_light(word: Word) -> bool:
    return word.is_punct or word.lower in FUNCTION_WORDS


def _without_anaphor(target: Sentence, source: Sequence[Word]) -> list[Word]:
    """A target's words, less a subject that repeats the opening noun of the source."""
    subject = clauses.own_subject(target.root) if target.root else None
    if subject is None or target.root is None:
        return list(target.words)
    verbs = [word for word in source if word.lemma == target.root.lemma and word.is_verb]
    if any((own := clauses.own_subject(verb)) is not None and own.lower == subject.lower for verb in verbs):
        return list(target.words)
    return [word for word in target.words if not subject.first <= word.index <= subject.last]


def _lowest(tree: Phrase, first: int, last: int) -> Phrase:
    return [node for node in tree.walk() if node.first <= first and last <= node.last][-1]


def _lowest_shared(tree: Phrase, detached: Phrase, in_main: dict[int, list[int]]) -> Phrase | None:
    """The lowest node that gives words to both sentences."""
    for node in reversed([n for n in tree.walk() if n.first <= detached.first and detached.last <= n.last]):
        if (
            node.head.index in in_main
            and node.children
            and not detached.first <= node.head.index <= detached.last
        ):
            return node
    return None


def _opening(auxiliary: Sentence, subject: Word, explained: set[int]) -> list[str] | None:
    """What the editor wrote before the source's words, if that is all that they added."""
    if not explained:
        return None
    added = [word for word in auxiliary.words if word.index not in explained and not word.is_punct]
    opening: list[str] = []
    for word in added:
        if word.index > min(explained):
            if word.lower not in FUNCTION_WORDS:
                return None
        elif subject.first <= word.index <= subject.last and subject.index not in explained:
            opening += [word.lower if word.lower in ("this", "these") and not word.children else ANAPHOR] * (
                word is subject
            )
        elif word.lemma == "be":
            opening.append(COPULA)
        elif word.lower in FUNCTION_WORDS:
            opening.append(word.lower)
        else:
            return None
    return opening


def _fate(node: Phrase, fates: dict[int, str]) -> str:
    found = {fates[index] for index in range(node.first, node.last + 1) if index in fates}
    return GONE if not found else found.pop() if len(found) == 1 else MIXED


def _split_at(
    node: Phrase, trees: Trees, fates: dict[int, str], opening: list[str], lead: str | None, first: bool
) -> SyntacticRule | None:
    found = [_fate(child, fates) for child in node.children]
    if AUXILIARY not in found or MIXED in found:
        return None
    start = found.index(AUXILIARY)
    end = len(found) - found[::-1].index(AUXILIARY)
    # The conjunction and the comma before the phrase go with the cut.
    while start > 0 and (_is_mark(node.children[start - 1]) or node.children[start - 1].label == "CC"):
        start -= 1
    if end - start > LONGEST_WINDOW or MAIN in found[found.index(AUXILIARY) : end]:
        return None
    window: list[Pattern] = []
    kept: list[bool] = []
    for position in range(start, end):
        child = node.children[position]
        inner = position > found.index(AUXILIARY) and _is_mark(child)
        pattern, flags = (
            _open_up(child, trees, fates, 1)
            if found[position] == AUXILIARY
            else (Pattern(trees.symbols[child]), [inner])
        )
        window.append(pattern)
        kept += flags
    auxiliary: list[Item] = [*opening, *(number for number, keep in enumerate(kept) if keep)]
    return SyntacticRule(
        _source(node, start, tuple(window), trees), (lead,) if lead else (), tuple(auxiliary), first
    )


def _open_up(node: Phrase, trees: Trees, fates: dict[int, str], depth: int) -> tuple[Pattern, list[bool]]:
    """A pattern that shows the dropped "which" or "although", and for each variable whether it stays."""
    opener = node.children[0] if len(node.children) > 1 else None
    if opener is None or depth > DEEPEST or _fate(opener, fates) != GONE:
        return Pattern(trees.symbols[node]), [True]
    if not trees.sentence.words[opener.first].tag.startswith(("W", "IN", "RB")) or opener.last > opener.first:
        return Pattern(trees.symbols[node]), [True]
    return Pattern(trees.symbols[node], (Pattern(trees.symbols[opener]),)), [False, True]
