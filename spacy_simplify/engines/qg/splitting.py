"""Read a splitting rule off a source tree and the two sentences that an editor made of it."""

from collections.abc import Sequence

from spacy_simplify.engines.qg.extraction import Trees, is_mark, links_to
from spacy_simplify.engines.qg.rules import (
    ANAPHOR,
    COPULA,
    WHOLE,
    Item,
    Pattern,
    Source,
    SyntacticRule,
    is_finite,
)
from spacy_simplify.lexicon.classes import FUNCTION_WORDS
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.phrases import Phrase
from spacy_simplify.syntax.punctuation import PAUSES
from spacy_simplify.syntax.sentence import Sentence, Word

MAIN, AUXILIARY, GONE, MIXED = "main", "auxiliary", "gone", "mixed"
SUBJECTS = (ANAPHOR, "this", "these")


def splitting_rule(
    trees: Trees, main: Sentence, auxiliary: Sentence, *, auxiliary_first: bool
) -> SyntacticRule | None:
    """The rule that makes both target sentences of one source node."""
    words, root = trees.sentence.words, trees.sentence.root
    subject = clauses.own_subject(auxiliary.root) if auxiliary.root else None
    if root is None or subject is None:
        return None
    in_main = links_to(words, _without_anaphor(main, words) if auxiliary_first else main.words)
    if auxiliary_first and (topic := clauses.own_subject(root)) is not None:
        in_main.setdefault(topic.index, [])  # The main sentence may have a pronoun for it.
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
    return _split_at(node, trees, fates, opening, lead, auxiliary_first)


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
        elif word.lower not in FUNCTION_WORDS:
            return None
        elif word.tag not in ("DT", "IN", "TO"):
            opening.append(word.lower)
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
    begin = start = found.index(AUXILIARY)
    stop = end = len(found) - found[::-1].index(AUXILIARY)
    children = node.children
    completed = _completed(opening, children[begin], trees, fates)
    if MAIN in found[begin:end] or completed is None:
        return None
    # The conjunction and the commas beside the phrase go with the cut.
    while start > 0 and (is_mark(children[start - 1]) or children[start - 1].label == "CC"):
        start -= 1
    while start == 0 and stop < len(children) and children[stop].head.text in PAUSES:
        stop += 1
    staying = {child.label for child in (*children[:start], *children[stop:])}
    if node.label in ("S", "ST") and staying.isdisjoint(("S", "NP")):
        return None
    patterns: list[Pattern] = []
    main: list[Item] = [lead] if lead and start == 0 else []
    auxiliary: list[Item] = [*completed]
    number = 0
    for position, child in enumerate(children):
        opener = _dropped_opener(child, trees, fates) if found[position] == AUXILIARY else ()
        patterns.append(Pattern(trees.symbols[child], opener))
        number += len(opener)
        if not start <= position < stop:
            main.append(number)
        elif begin <= position < end:
            auxiliary.append(number)
        number += 1
    return SyntacticRule(Source(node.label, WHOLE, tuple(patterns)), tuple(main), tuple(auxiliary), first)


def _completed(opening: list[str], phrase: Phrase, trees: Trees, fates: dict[int, str]) -> list[str] | None:
    """The opening, if it makes a sentence of the phrase, less a subject or a verb that the phrase has."""
    if phrase.label == "SBAR" and not _dropped_opener(phrase, trees, fates):
        return None
    subject = clauses.own_subject(phrase.head) if phrase.label in ("S", "SBAR") else None
    has_subject = subject is not None and not subject.tag.startswith("W")
    has_tense = phrase.label in ("S", "SBAR", "VP") and is_finite(phrase, trees.sentence)
    if has_subject:
        return [item for item in opening if item not in (*SUBJECTS, COPULA)] if has_tense else None
    if not any(item in SUBJECTS for item in opening):
        return None
    if has_tense:
        return [item for item in opening if item != COPULA]
    return opening if COPULA in opening and trees.symbols[phrase] != "VP:perfect" else None


def _dropped_opener(node: Phrase, trees: Trees, fates: dict[int, str]) -> tuple[Pattern, ...]:
    """The "which" or "although" that a phrase lost, if any."""
    opener = node.children[0] if len(node.children) > 1 else None
    if opener is None or opener.last > opener.first or _fate(opener, fates) != GONE:
        return ()
    return (Pattern(trees.symbols[opener]),) if opener.head.tag.startswith(("W", "IN", "RB")) else ()
