"""Align the words of a sentence with those of its rewrite, by identity."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz.distance import LCSseq

from spacy_simplify.syntax.sentence import Word

LONGEST_PHRASE = 4


@dataclass(frozen=True)
class Replacement:
    """Source words that gave way to target words, between neighbours that stayed."""

    source: tuple[Word, ...]
    target: tuple[Word, ...]


def align_leaves(source: Sequence[Word], target: Sequence[Word]) -> dict[Word, Word]:
    """From source to target words: the longest common subsequence, then unique words that moved."""
    links: dict[Word, Word] = {}
    for block in LCSseq.editops([w.lower for w in source], [w.lower for w in target]).as_matching_blocks():
        links.update(zip(source[block.a : block.a + block.size], target[block.b :], strict=False))
    linked = set(links.values())
    free = [[w for w in source if w not in links], [w for w in target if w not in linked]]
    counts = [Counter(word.lower for word in words) for words in free]
    moved = {word.lower: word for word in free[1] if counts[0][word.lower] == counts[1][word.lower] == 1}
    return links | {word: moved[word.lower] for word in free[0] if word.lower in moved and _is_content(word)}


def _is_content(word: Word) -> bool:
    return word.tag.startswith(("NN", "JJ", "RB", "CD")) or (word.is_verb and word.lemma != "be")


def find_replacements(
    source: Sequence[Word], target: Sequence[Word], links: dict[Word, Word]
) -> Iterator[Replacement]:
    """Short gaps between linked words. A word that only vanished takes its right neighbour along."""
    place = {word: position for position, word in enumerate(target)}
    anchors = [(position, place[links[word]]) for position, word in enumerate(source) if word in links]
    linked = set(links.values())
    for (left, target_left), (right, target_right) in zip([(-1, -1), *anchors], anchors, strict=False):
        old, new = tuple(source[left + 1 : right]), tuple(target[target_left + 1 : target_right])
        if not old or target_right <= target_left or any(word in linked for word in new):
            continue
        if not new:
            old, new = (*old, source[right]), (target[target_right],)
        if max(len(old), len(new)) <= LONGEST_PHRASE and all(map(_is_vocabulary, (*old, *new))):
            yield Replacement(old, new)
        if len(old) == len(new) > 1:
            for before, after in zip(old, new, strict=True):
                if before.tag == after.tag and before.lemma != after.lemma and _is_content(before):
                    if _is_vocabulary(before) and _is_vocabulary(after):
                        yield Replacement((before,), (after,))


def lost_a_ligature(old: str, new: str) -> bool:
    """Text that was copied from print may have "traf c" for "traffic"."""
    return re.sub("f[il]", " ", old).split() == new.split()


def _is_vocabulary(word: Word) -> bool:
    return word.text.isalpha() and not word.is_name and (word.text.islower() or word.index == 0)
