"""How often editors made each difference, and how often they could have."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from spacy_simplify.alignment.leaves import LONGEST_PHRASE
from spacy_simplify.engines.sdig.differences import Difference, adverb_sites, sightings
from spacy_simplify.engines.sdig.elementary_trees import Site, Tree, sites
from spacy_simplify.grammar.graph import collapse
from spacy_simplify.syntax.sentence import ParsedPair, Sentence

Pairs = Callable[[], Iterable[ParsedPair]]


@dataclass
class Tally:
    """The counters are by context."""

    made: dict[Difference, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    chances: dict[Tree, Counter[str]] = field(default_factory=dict)
    examples: dict[Difference, tuple[Sentence, tuple[str, ...]]] = field(default_factory=dict)
    """A source, and the words that its editor wrote."""


def count(pairs: Pairs) -> Tally:
    """Reads the pairs twice."""
    tally = Tally()
    for pair in pairs():
        for seen in sightings(pair):
            example = tally.examples.get(seen.difference)
            # Two rewrites of one source are one piece of evidence.
            if seen.context.isalpha() and not (example and example[0].text == pair.source.text):
                tally.made[seen.difference][seen.context] += 1
                tally.examples.setdefault(seen.difference, (pair.source, seen.written))
    tally.chances = {difference.tree: Counter() for difference in tally.made}
    phrases = {tuple(tree.words.removeprefix("prep_").split()) for tree in tally.chances}
    starts = {phrase[:size] for phrase in phrases for size in range(1, len(phrase) + 1)}
    for pair in pairs():
        for site in _all_sites(pair.source, phrases, starts):
            if site.tree in tally.chances:
                tally.chances[site.tree][site.context_entry] += 1
    return tally


def _all_sites(
    sentence: Sentence, phrases: set[tuple[str, ...]], starts: set[tuple[str, ...]]
) -> Iterator[Site]:
    graph, words = collapse(sentence), sentence.words
    yield from adverb_sites(graph)
    for first in range(len(words)):
        spellings: set[tuple[str, ...]] = {()}
        for word in words[first : first + LONGEST_PHRASE]:
            spellings = starts & {(*start, form) for start in spellings for form in (word.lower, word.lemma)}
            if not spellings:
                break
            if not phrases.isdisjoint(spellings):
                yield from sites(graph, words[first : word.index + 1])
