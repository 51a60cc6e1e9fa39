"""What an editor did to a sentence, found by comparing its words with those of the plain version."""

import re
from collections.abc import Iterator
from difflib import SequenceMatcher

from spacy_simplify.selection.wording import Wording
from spacy_simplify.syntax.candidate import Change
from spacy_simplify.syntax.sentence import Sentence

MADE, LEFT, OTHERWISE = "made", "left", "otherwise"


class Precedent:
    def __init__(self, sentence: Sentence, target: list[str]) -> None:
        """`target` has the plain version's tokens, cut by the same tokenizer."""
        self.sentence, self.target = sentence, [token.lower() for token in target if token.strip()]
        matcher = SequenceMatcher(None, [word.lower for word in sentence.words], self.target, autojunk=False)
        self._blocks = matcher.get_opcodes()
        self._kept = {a + n: b + n for a, b, size in matcher.get_matching_blocks() for n in range(size)}

    def replacements(self) -> Iterator[tuple[range, tuple[str, ...]]]:
        """Runs of source words, each with what stands in its place."""
        for operation, start, end, left, right in self._blocks:
            new = tuple(self.target[left:right])
            if operation == "delete":
                # "In order to" -> "to" and "is located" -> "is" keep a neighbour.
                for run in (range(start, end + 1), range(start - 1, end)):
                    neighbour = end if end in run else start - 1
                    if neighbour in self._kept:
                        yield run, (self.target[self._kept[neighbour]],)
            elif operation == "replace":
                yield range(start, end), new
                if end - start == len(new) == 2:
                    yield from ((range(start + n, start + n + 1), new[n : n + 1]) for n in range(2))

    def verdict_on_swap(self, change: Change) -> str:
        first, last = change.words[0], change.words[-1]
        if all(index in self._kept for index in change.words):
            return LEFT
        start = max((place for index, place in self._kept.items() if index < first), default=-1) + 1
        end = min((place for index, place in self._kept.items() if index > last), default=len(self.target))
        gone = (self.sentence.words[index] for index in change.words if index not in self._kept)
        is_moved = any(
            word.is_noun and word.lower in self.target[max(start - 6, 0) : end + 6] for word in gone
        )
        if (
            end - start < 10
            and not is_moved
            and f" {' '.join(change.substitute)} " in f" {' '.join(self.target[start:end])} "
        ):
            return MADE
        return LEFT if all(self.sentence.words[n].lower in self.target for n in change.words) else OTHERWISE

    def agrees_with(self, wording: Wording) -> bool:
        """Whether the editor too cut the sentence there, or turned it so."""
        parts = wording.layout.parts
        if len(parts) == 1:
            verb = [piece.text.lower() for piece in parts[0].pieces if piece.change or piece.tag]
            return all(word.lower not in self.target for word in wording.layout.lost) and set(verb) <= set(
                self.target
            )
        before = [self._kept[index] for index in parts[0].kept[-4:] if index in self._kept]
        after = [self._kept[index] for index in parts[1].kept[:4] if index in self._kept]
        return bool(before and after) and any(
            re.fullmatch(r"[.!?]", token) for token in self.target[before[-1] : after[0]]
        )
