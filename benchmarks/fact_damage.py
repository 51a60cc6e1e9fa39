"""Ways to damage one fact of a rewrite. They share no code or word list with the checker."""

import calendar
import re
from collections.abc import Callable, Sequence
from random import Random

Damage = Callable[[re.Match[str], Random], str]

NUMBERS = "two three four five six seven eight nine ten twelve twenty thirty".split()
UNITS = "seconds minutes hours days weeks months years mg g kg ml mm cm km miles feet metres percent".split()
BOUNDS = ("at least", "more than", "less than", "up to")
MONTHS, DAYS = list(calendar.month_name)[1:], list(calendar.day_name)
NAMES = "Norway Lisbon Toyota Kenya Oxford Siemens Danube".split()
MODALS = {
    "must": ("may", "should", "can"),
    "shall": ("may", "should"),
    "should": ("must", "may"),
    "may": ("must", "will", "should"),
    "might": ("must", "will"),
    "can": ("must", "should"),
    "will": ("may", "might"),
}
CONDITIONS = {"if": ("unless", "because", "even if"), "unless": ("if", "because")}
FIGURE, YEAR = r"(?<![\w.,])(?!(?:1\d|20)\d\d\b)\d+(?:[.,]\d+)*\b", r"\b(?:1\d|20)\d\d\b"
NAME = r"(?<=[a-z,] )(?!{})[A-Z][A-Za-z]+(?: [A-Z][a-z]+)*".format("|".join((*MONTHS, *DAYS)))


def any_of(words: Sequence[str]) -> str:
    return rf"\b(?:{'|'.join(words)})\b"


def another(words: Sequence[str]) -> Damage:
    return lambda place, chance: chance.choice([word for word in words if word != place[0]])


def swapped(table: dict[str, tuple[str, ...]]) -> Damage:
    def swap(place: re.Match[str], chance: Random) -> str:
        word = chance.choice(table[place[0].lower()])
        return word.capitalize() if place[0].istitle() else word

    return swap


def written(*templates: str) -> Damage:
    return lambda place, chance: place.expand(chance.choice(templates))


def other_digit(place: re.Match[str], chance: Random) -> str:
    return place[0][:-1] + chance.choice([digit for digit in "123456789" if digit != place[0][-1]])


DAMAGES: dict[str, tuple[str, Damage]] = {
    "number changed": (FIGURE, other_digit),
    "number changed, in words": (any_of(NUMBERS), another(NUMBERS)),
    "number lost": (rf"{FIGURE}|{any_of(NUMBERS)}", written("some")),
    "number added": (r"\bthe (?=[a-z]+[^su\W]s\b)", written("the 14 ", "the three ")),
    "bound changed": (r"\b(?:at least|more than|less than|up to)(?= \$?\d)", another(BOUNDS)),
    "unit changed": (rf"(?<=\d ){any_of(UNITS)}", another(UNITS)),
    "date changed, year": (YEAR, other_digit),
    "date changed, month or day": (rf"(?<=\w ){any_of((*MONTHS, *DAYS))}", another((*MONTHS, *DAYS))),
    "date lost": (rf" (?:in|since|by|until) {YEAR}", written("")),
    "name changed": (NAME, another(NAMES)),
    "name lost": (rf" (?:in|of|by|from|at|for) (?:the )?{NAME}", written("")),
    "name added": (r"(?<=[a-z])\.$", written(" in Norway.", " for Siemens.")),
    "negation lost": (r" (?:not(?! only| just)|never|no(?! longer))\b|(?<=can)not\b|n['’]t\b", written("")),
    "negation added": (
        r"\b(?:is|are|was|were|must|should|will|may)\b(?! not| no\b| never|n['’]t)",
        written(r"\g<0> not", r"\g<0> never"),
    ),
    "modal changed": (any_of(list(MODALS)), swapped(MODALS)),
    "modal lost": (r" (?:must|should|may|might|can)\b", written("")),
    "modal added": (r"\b(?:is|are)\b(?! not)", written("may be", "must be", "should be")),
    "condition changed": (r"(?<![Ee]ven )(?<!as )\b(?:[Ii]f|[Uu]nless)\b", swapped(CONDITIONS)),
    "condition lost": (r"\b(?:If|Unless) [^,.]+, |,? (?:if|unless) [^,.]+", written("")),
    "condition added": (r"(?<=[a-z])\.$", written(" if there is time.", " unless we object.")),
}
