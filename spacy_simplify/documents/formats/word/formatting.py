"""Which formatting new words get. A word that moves keeps its own; a substitute takes the old word's."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import groupby

from spacy_simplify.syntax.edits import Edit

UNIT = re.compile(r"\w+|.", re.DOTALL)
WORD = re.compile(r"\w+")
SENTENCE_END = re.compile(r"""[.!?]["'”’)\]\ufffc]*\s""")
Look = bytes
"""The properties of a run, as XML."""
Stretch = tuple[str, Look]
Place = tuple[int, int]
"""The number of an edit, and an offset in its replacement."""


class Formatter:
    def __init__(self, text: str, looks: Sequence[Look | None]) -> None:
        """`looks` has an entry for each character of a paragraph: None for those that cannot be edited."""
        self.text, self.looks = text, looks
        self.counts = Counter(look for look in looks if look is not None)
        self.usual = max(self.counts, key=self.counts.__getitem__, default=b"")

    def stretches(self, edits: Sequence[Edit]) -> Iterator[list[Stretch]]:
        """Each edit's replacement. "It was cut by a *big* wave" becomes "A *big* wave cut it"."""
        for sentence in self._by_sentence(edits):
            sources = self._sources(sentence)
            for number, edit in enumerate(sentence):
                units = list(UNIT.finditer(edit.replacement))
                starts = [sources.get((number, unit.start())) for unit in units]
                looks = self._fill(edit, [None if start is None else self.looks[start] for start in starts])
                rows = groupby(zip(units, looks, strict=True), key=lambda pair: pair[1])
                yield [("".join(unit[0] for unit, _ in row), look) for look, row in rows]

    def _by_sentence(self, edits: Sequence[Edit]) -> Iterator[list[Edit]]:
        sentence: list[Edit] = []
        for edit in edits:
            if sentence and SENTENCE_END.search(self.text, sentence[-1].end_char, edit.start_char):
                yield sentence
                sentence = []
            sentence.append(edit)
        yield sentence

    def _sources(self, edits: list[Edit]) -> dict[Place, int]:
        """For a new word, where the removed word starts that it repeats or stands for."""
        old = [
            (number, word)
            for number, edit in enumerate(edits)
            for word in WORD.finditer(self.text, edit.start_char, edit.end_char)
        ]
        new = [
            (number, word) for number, edit in enumerate(edits) for word in WORD.finditer(edit.replacement)
        ]
        old_keys: list[object] = [word[0].lower() for _, word in old]
        new_keys: list[object] = [word[0].lower() for _, word in new]
        pairs: dict[int, int] = {}
        while (match := SequenceMatcher(None, old_keys, new_keys, autojunk=False).find_longest_match()).size:
            for step in range(match.size):
                pairs[match.b + step] = match.a + step
                old_keys[match.a + step], new_keys[match.b + step] = object(), object()
        moved = set(pairs.values())
        replaced = {
            number: word for index, (number, word) in reversed(list(enumerate(old))) if index not in moved
        }
        return {
            (number, word.start()): (old[pairs[index]][1] if index in pairs else replaced[number]).start()
            for index, (number, word) in enumerate(new)
            if index in pairs or number in replaced
        }

    def _fill(self, edit: Edit, known: list[Look | None]) -> list[Look]:
        """What has no source looks like its neighbours, or where they differ like the more usual one."""
        removed = set(self.looks[edit.start_char : edit.end_char])
        only = removed.pop() if len(removed) == 1 else None
        edges = [self._look(edit.start_char - 1), *known, self._look(edit.end_char)]
        filled: list[Look] = []
        for is_open, row in groupby(known, key=lambda look: look is None):
            looks = list(row)
            sides = edges[len(filled)], edges[len(filled) + len(looks) + 1]
            if is_open and only is not None and all(look in (None, only) for look in known):
                sides = only, only
            nearby = max(
                (self.usual if side is None else side for side in sides), key=self.counts.__getitem__
            )
            filled += [nearby if look is None else look for look in looks]
        return filled

    def _look(self, position: int) -> Look | None:
        return self.looks[position] if 0 <= position < len(self.looks) else None
