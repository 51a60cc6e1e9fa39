"""All the facts of a text, each with the words around it."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from spacy_simplify.facts.fact import Fact, fact
from spacy_simplify.facts.force import read_force
from spacy_simplify.facts.quantities import read_quantities
from spacy_simplify.facts.vocabulary import phrase_at, spellings
from spacy_simplify.facts.words import Word, Wording, read_words, stem, text_of
from spacy_simplify.lexicon.tables import is_proper

REACH = 5


class Reading:
    def __init__(self, wording: Wording) -> None:
        self.text = text_of(wording)
        self.words = read_words(self.text)
        self.stems = [stem(word.key) for word in self.words]

    @cached_property
    def facts(self) -> list[Fact]:
        facts = list(read_quantities(self.words))
        taken = {
            place for each in facts if each.is_firm or each.end > each.start + 1 for place in _places(each)
        }
        facts += [each for each in read_force(self.words) if each.start not in taken]
        taken.update(place for each in facts if each.is_firm for place in _places(each))
        return facts + [name for name in _names(self.words) if name.start not in taken]

    @cached_property
    def mentioned(self) -> frozenset[str]:
        """All that could be a name, with a capital or without."""
        return frozenset(self.stems).union(*(name.values for name in _names(self.words)))

    def surroundings(self, found: Fact) -> dict[tuple[int, str], float]:
        """The words on each side of a fact, weighted by their nearness."""
        before, after = self.stems[max(found.start - REACH, 0) : found.start], self.stems[found.end :][:REACH]
        weights: dict[tuple[int, str], float] = {}
        for side, stems in ((-1, before[::-1]), (1, after)):
            for distance, word in enumerate([*stems, ""][:REACH], 1):
                weights.setdefault((side, word), 1 / distance)
        return weights


def _places(found: Fact) -> range:
    return range(found.start, found.end)


def _names(words: Sequence[Word]) -> Iterator[Fact]:
    """Each word of a name is a fact, so that "Ms Okafor" may go on as "Okafor"."""
    end = 0
    for place, word in enumerate(words):
        if place < end or word.text == word.text.lower() or word.key == "i":
            continue
        known, end = phrase_at(words, place, spellings("name-spellings"))
        if known:
            yield fact("name", spellings("name-spellings")[known], place, end)
        elif not word.opens or word.text[1:] != word.text[1:].lower() or is_proper(word.key):
            yield fact("name", stem(word.key), place, place + 1)
        else:
            yield fact("name", stem(word.key), place, place + 1, is_firm=False)
