"""Check that each cut, dropped word, added word and new order of a candidate has a licence."""

from collections.abc import Callable

from spacy_simplify.selection.guard import connectives, voice
from spacy_simplify.selection.guard.layout import Layout, lay_out
from spacy_simplify.selection.guard.wording import START, Wording
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Candidate, Piece, covered
from spacy_simplify.syntax.sentence import Sentence, Word

SHORTEST_SENTENCE = 4
SUBORDINATORS = ("although", "though", "because", "while", "whereas", "when", "where")


class Objection(Exception):
    """Why a candidate is not safe."""


def check_structure(
    candidate: Candidate, sentence: Sentence, wordings: Callable[[Word], list[Wording]]
) -> set[int]:
    """Raise an `Objection`, or return the source words that are gone and that no split accounts for."""
    trusted = {index for c in candidate.changes if c.vouched and c.kind != "substitute" for index in c.words}
    reordered = any(change.kind == "reorder" and not change.vouched for change in candidate.changes)
    drafts = [list(pieces) for pieces in candidate.sentences]
    if reordered:
        drafts[0] = connectives.undo_opening_but(drafts[0], sentence) or drafts[0]
        drafts = [_in_source_order(draft, sentence, alone=len(drafts) == 1) for draft in drafts]
    layouts = [lay_out(draft, sentence) for draft in drafts]
    home = {index: number for number, layout in enumerate(layouts) for index in layout.words}
    if len(home) != sum(len(layout.words) for layout in layouts):
        raise Objection("a word is said twice")
    if len(layouts) > 1 and any(_length(layout) < SHORTEST_SENTENCE for layout in layouts):
        raise Objection("a new sentence is too short")
    if len(layouts) > 1 and any(_is_bare_subordinate(layout, sentence) for layout in layouts):
        raise Objection("a subordinate clause would stand alone")
    openers = [layout.added.get(START, ("",))[0] for layout in layouts]
    openers[0] = openers[0] or sentence.lower_at(0)
    if sum(opener in ("but", "however", "yet") for opener in openers) > 1:
        raise Objection("two contrasts follow each other")
    if any(_is_stranded(sentence.words[index], home) for index in home):
        raise Objection("a conjunction is parted from what it joins")
    missing = {word.index for word in sentence.words if not word.is_punct} - home.keys() - trusted
    moved = set(trusted)
    cuts = _cuts(sentence, home, len(layouts))
    # A fronted clause is matched first, as it accounts for the word that opens its host.
    for word, host in sorted(cuts, key=lambda cut: cut[0].index > cut[1].index):
        if word.index in trusted:
            continue
        if word.dep == "conj" and any(_is_embedded(other, word, home) for other in (host, *host.ancestors())):
            raise Objection("a conjunct leaves a clause that stays embedded")
        wording = next((w for w in wordings(word) if _fits(w, word, host, layouts, home)), None)
        if wording is None:
            raise Objection(f"nothing allows this split at {word.text!r}")
        _settle(wording, layouts[home[word.index]], layouts[home[host.index]])
        missing -= set(wording.dropped)
        moved |= set(wording.moved)
    for layout in layouts:
        order = [index for index in layout.words if index not in moved]
        if layout.added or layout.forms or order != sorted(order):
            raise Objection("words are added, inflected or moved without a licence")
    return missing


def _is_bare_subordinate(layout: Layout, sentence: Sentence) -> bool:
    """Whether a new sentence is like "Although the claim was false." """
    words = [sentence.words[index] for index in layout.words]
    if len(words) < 2 or layout.added or words[0].lower not in SUBORDINATORS:
        return False
    has_subject = words[1].is_noun or words[1].tag in ("DT", "PRP", "PRP$", "EX")
    return has_subject and sum(word.tag in clauses.FINITE_TAGS for word in words) < 2


def _is_stranded(word: Word, home: dict[int, int]) -> bool:
    """Whether a "but" stays in one sentence while the clause that it brings in goes to another."""
    if word.dep != "cc" or word.head is None or word.head.index > word.index:
        return False
    joined = next((other for other in word.head.children if other.index > word.index and other.is_verb), None)
    return joined is not None and home.get(joined.index, home[word.index]) != home[word.index]


def _length(layout: Layout) -> int:
    return len(layout.words) + sum(map(len, layout.added.values()))


def _in_source_order(pieces: list[Piece], sentence: Sentence, *, alone: bool) -> list[Piece]:
    if alone:
        pieces = voice.undo_attribution(pieces, sentence) or pieces
    present = {index for piece in pieces for index in covered(piece)}
    for word in sentence.words:
        if word.dep == "agent" and word.index not in present and word.head and word.head.index in present:
            pieces = voice.undo_active(word.head, pieces, sentence) or pieces
    return pieces


def _cuts(sentence: Sentence, home: dict[int, int], sentences: int) -> list[tuple[Word, Word]]:
    """The head of each detached phrase, with the word that it hung from."""
    if sentence.root is None or sentence.root.index not in home:
        raise Objection("the main verb is gone")
    cuts = []
    for index, number in home.items():
        word = sentence.words[index]
        host = next((other for other in word.ancestors() if other.index in home), None)
        if host is not None and home[host.index] != number:
            cuts.append((word, host))
    tops = {home[word.index] for word, _ in cuts} | {home[sentence.root.index]}
    if len(cuts) != sentences - 1 or len(tops) != sentences:
        raise Objection("a new sentence is not one phrase of the source")
    return cuts


def _is_embedded(verb: Word, conjunct: Word, home: dict[int, int]) -> bool:
    """Whether a conjunct's host is a relative or adverbial clause that is still attached."""
    if verb.head is None:
        return False
    # The last of "A, B and C" leaves only after B has, or "A, B." would be left.
    is_linked = any(word.index < verb.index for word in verb.head.dependents("cc"))
    listed = verb is conjunct.head and verb.dep == "conj" and not is_linked
    if not listed and (verb.dep not in ("relcl", "advcl") or clauses.own_subject(conjunct) is not None):
        return False
    return verb.head.index not in home or home[verb.head.index] == home.get(verb.index)


def _fits(wording: Wording, word: Word, host: Word, layouts: list[Layout], home: dict[int, int]) -> bool:
    own, hosts = home[word.index], home[host.index]
    layout = layouts[own]
    if wording.first != (own < hosts) or any(index in home for index in wording.dropped):
        return False
    if wording.host_opening and layouts[hosts].added.get(START) != wording.host_opening:
        return False
    if wording.moved and tuple(layout.words[-len(wording.moved) :]) != wording.moved:
        return False
    if wording.adjacent:
        later = hosts if wording.first else own
        previous = max((index for index in home if index < min(layouts[later].words)), default=None)
        if previous is None or home[previous] != later - 1:
            return False
    expected: dict[int, tuple[str, ...]] = {}
    for position, words in wording.added:
        anchor = next((index for index in reversed(layout.words) if index < position), START)
        expected[anchor] = (*expected.get(anchor, ()), *words)
    return expected == layout.added and dict(wording.forms) == layout.forms


def _settle(wording: Wording, layout: Layout, host: Layout) -> None:
    """Strike out what a wording accounts for."""
    layout.added, layout.forms = {}, {}
    if wording.host_opening:
        del host.added[START]
