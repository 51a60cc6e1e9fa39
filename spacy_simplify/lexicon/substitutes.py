"""The list of substitutions that keep their meaning, read from `data/substitutions.txt`.

The file's opening comment gives the format.
"""

import re
from dataclasses import dataclass
from functools import cache, cached_property

from spacy_simplify import storage

LIST = storage.DATA / "substitutions.txt"
SLOT = "_"
CONDITION = re.compile(r"(!?)([+^<>@~-])([\w|$]*?)(?:=(\S+))?")


@dataclass(frozen=True)
class Condition:
    relation: str
    """ "+" a dependent, "^" the head, "<" and ">" the neighbours, "~" any word, "@" a property."""
    labels: tuple[str, ...]
    values: frozenset[str]
    negated: bool


@dataclass(frozen=True)
class Substitute:
    source: tuple[str, ...]
    target: tuple[str, ...]
    word_class: str
    """V, N, J or R, or "" for a fixed phrase."""
    head: int
    """The place in `source` of the word that the class and the conditions apply to."""
    conditions: tuple[Condition, ...]
    allows_compound: bool

    @property
    def target_head(self) -> int:
        return len(self.target) - 1 if self.word_class == "N" else 0

    @cached_property
    def fixed_words(self) -> frozenset[str]:
        return frozenset(word for word in self.source if not word.startswith(SLOT))

    @property
    def slot(self) -> int | None:
        """The place in `source` of the word that is carried over to the target."""
        return next((place for place, word in enumerate(self.source) if word.startswith(SLOT)), None)

    @property
    def name(self) -> str:
        return f"plain:{' '.join(self.source)}>{' '.join(self.target)}"


@cache
def listed_substitutes() -> dict[str, tuple[Substitute, ...]]:
    """The entries by their head word, in the order of the file."""
    index: dict[str, tuple[Substitute, ...]] = {}
    sets: dict[str, str] = {}
    for line in LIST.read_text("utf-8").splitlines():
        if line.startswith("$"):
            name, _, words = line.partition(" = ")
            sets[name] = words
        elif line and not line.startswith("#"):
            expanded = re.sub(r"\$[a-z]+", lambda name: sets[name.group()], line)
            for spelling in dict.fromkeys((expanded, re.sub(r"(?<=[iy])ze/V", "se/V", expanded))):
                entry = _entry(spelling)
                head = entry.source[entry.head]
                index[head] = (*index.get(head, ()), entry)
    return index


def _entry(line: str) -> Substitute:
    change, _, tests = line.partition(" : ")
    source, target = (side.split() for side in change.split(" > "))
    head = next((place for place, word in enumerate(source) if "/" in word), 0)
    source[head], _, word_class = source[head].partition("/")
    conditions = tuple(_condition(test) for test in tests.split() if test != "anywhere")
    return Substitute(tuple(source), tuple(target), word_class, head, conditions, "anywhere" in tests.split())


def _condition(test: str) -> Condition:
    match = CONDITION.fullmatch(test)
    if match is None:
        raise ValueError(f"{LIST.name} has a condition that cannot be read: {test}")
    negation, relation, labels, values = match.groups()
    return Condition(
        "+" if relation == "-" else relation,
        tuple(filter(None, labels.split("|"))),
        frozenset(values.split("|") if values else ()),
        bool(negation) or relation == "-",
    )
