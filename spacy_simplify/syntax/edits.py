"""From realised tokens to the narrowest edits of the source text."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from spacy_simplify.syntax.candidate import OPERATIONS, Change, Origin, Piece
from spacy_simplify.syntax.sentence import Sentence

CLINGS_LEFT = re.compile(r"[,.;:!?%)\]}”»]|['’](s|re|ve|ll|d|m)?$|n['’]t$")
CLINGS_RIGHT = ("(", "[", "{", "“", "‘", "«", "$", "£", "€")
UNITS = re.compile(r"\w+|\s+|.", re.DOTALL)


@dataclass(frozen=True)
class Edit:
    """Replace `doc.text[start_char:end_char]` with `replacement`."""

    start_char: int
    end_char: int
    replacement: str
    kinds: tuple[str, ...]
    rules: tuple[str, ...]
    change: str = ""
    """Shared by the edits that are accepted or rejected together."""
    confidence: float | None = None


def apply_edits(text: str, edits: Iterable[Edit], offset: int = 0) -> str:
    """Apply ordered edits to a text that starts at `offset` in its Doc."""
    parts, position = [], 0
    for edit in edits:
        parts += [text[position : edit.start_char - offset], edit.replacement]
        position = edit.end_char - offset
    return "".join([*parts, text[position:]])


def find_edits(sentence: Sentence, tokens: Sequence[Piece], changes: Sequence[Change]) -> list[Edit]:
    """Keep the longest run of source words that is still in order, and edit what lies between."""
    words, edits = sentence.words, []
    left_token = left_word = -1
    for token, word in [*_anchors(sentence, tokens), (len(tokens), len(words))]:
        if token > left_token + 1 or word > left_word + 1:
            start = words[left_word].end if left_word >= 0 else 0
            end = words[word].start if word < len(words) else len(sentence.text)
            new = "".join(
                _space(sentence, tokens, position) + (tokens[position].text if position < token else "")
                for position in range(left_token + 1, token + 1)
            )
            causes = _causes(tokens[left_token + 1 : token], range(left_word + 1, word), changes)
            edits += _narrow(sentence.text[start:end], new, sentence.offset + start, causes)
        left_token, left_word = token, word
    return edits


def _anchors(sentence: Sentence, tokens: Sequence[Piece]) -> list[tuple[int, int]]:
    kept = [
        (position, piece.source)
        for position, piece in enumerate(tokens)
        if piece.origin is Origin.KEPT
        and piece.source is not None
        and piece.text == sentence.words[piece.source].text
    ]
    tails: list[int] = []
    chains: list[tuple[tuple[int, int], ...]] = []
    for anchor in kept:
        length = bisect_left(tails, anchor[1])
        tails[length : length + 1] = [anchor[1]]
        chains[length : length + 1] = [(*chains[length - 1], anchor) if length else (anchor,)]
    return list(chains[-1]) if chains else []


def _space(sentence: Sentence, tokens: Sequence[Piece], position: int) -> str:
    """The white space before a token."""
    if not 0 < position < len(tokens):
        return ""
    left, right = tokens[position - 1], tokens[position]
    copied = (Origin.KEPT, Origin.COPIED)
    before = left.source if left.origin in copied else None
    after = right.source if right.origin in copied else None
    if before is not None and after == before + 1:
        return "" if sentence.is_joined(before + 1) else " "
    if CLINGS_LEFT.match(right.text) and not right.text[1:2].isdigit() and right.text != "'":
        return ""
    if left.text in CLINGS_RIGHT:
        return ""
    if left.text in ('"', "'") and before is not None and _opens(sentence, before):
        return ""
    return "" if right.text in ('"', "'") and after is not None and not _opens(sentence, after) else " "


def _opens(sentence: Sentence, index: int) -> bool:
    return sentence.is_joined(index + 1) and not sentence.words[index + 1].is_punct


def _causes(written: Sequence[Piece], removed: range, changes: Sequence[Change]) -> list[Change]:
    """The changes that explain one edit: those that wrote or removed a word, or else the nearest."""
    touched = {*removed, *(piece.source for piece in written if piece.origin is Origin.KEPT)}
    writers = [piece.change for piece in written if piece.change is not None]
    causes = [
        change
        for change in changes
        if change in writers or (not touched.isdisjoint(change.words) and _reaches(change, touched, writers))
    ]

    def distance(change: Change) -> int:
        return min((abs(word - removed.start) for word in change.words), default=0)

    # In "; however," -> ". But", the substitute is all that is written, but a split ended the sentence.
    splits = [change for change in changes if change.kind == "split"]
    has_stop = any(piece.text == "." and piece.origin is Origin.INSERTED for piece in written)
    if has_stop and splits and not any(change in causes for change in splits):
        return [min(splits, key=distance), *causes]
    return causes if causes or not changes else [min(changes, key=distance)]


def _reaches(change: Change, touched: set[int | None], writers: list[Change]) -> bool:
    """A substitution inside a clause that was split off is not the split's doing."""
    own = {word for writer in writers if writer.kind == "substitute" for word in writer.words}
    return change.kind != "split" or not touched <= own


def _narrow(old: str, new: str, start: int, causes: list[Change]) -> list[Edit]:
    """Trim what both texts share at either end, and leave line breaks where they stand."""
    before, after = UNITS.findall(old), UNITS.findall(new)
    while before and after and _alike(before[0], after[0]) and not _needed_later(before, after):
        start += len(before.pop(0))
        del after[0]
    while before and after and _alike(before[-1], after[-1]):
        del before[-1], after[-1]
    line_break = next((unit for unit in before if "\n" in unit), None)
    if line_break is not None and " " in after:
        cut, space = before.index(line_break), after.index(" ")
        head = "".join(before[:cut])
        rest = "".join(before[cut + 1 :]), "".join(after[space + 1 :]), start + len(head) + len(line_break)
        return _narrow(head, "".join(after[:space]), start, causes) + _narrow(*rest, causes)
    if not before and not after:
        return []
    kinds = tuple(kind for kind in OPERATIONS if any(change.kind == kind for change in causes))
    rules = tuple(dict.fromkeys(change.rule for change in causes))
    return [Edit(start, start + len("".join(before)), "".join(after), kinds, rules)]


def _alike(old: str, new: str) -> bool:
    return old == new or (old.isspace() and new.isspace())


def _needed_later(before: list[str], after: list[str]) -> bool:
    """Whether the only space left should be a line break that comes further on."""
    return after == [" "] and "\n" not in before[0] and any("\n" in unit for unit in before)
