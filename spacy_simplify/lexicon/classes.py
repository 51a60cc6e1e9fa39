"""Word classes, named by their role. They are data: each is one entry of a file in `data/classes/`."""

import tomllib
from functools import cache

from spacy_simplify import storage


@cache
def word_classes() -> dict[str, frozenset[str]]:
    """An underscore in a file stands for the space in a phrase."""
    files = (tomllib.loads(path.read_text("utf-8")) for path in (storage.DATA / "classes").glob("*.toml"))
    return {
        name: frozenset(entry.replace("_", " ") for entry in entries.split())
        for file in files
        for name, entries in file.items()
    }


def word_class(name: str) -> frozenset[str]:
    return word_classes()[name]


FUNCTION_WORDS = word_class("function-words")
NEGATIONS = word_class("negations")
QUANTIFIERS = word_class("quantifiers")
HEDGES = word_class("hedges")
CONDITIONALS = word_class("conditionals")
RELATIVE_WORDS = word_class("relative-words")
PERSONAL_PRONOUNS = word_class("personal-pronouns")
SPEECH_VERBS = word_class("speech-verbs")
INTRANSITIVE_VERBS = word_class("intransitive-verbs")
EVENT_VERBS = word_class("event-verbs")
LASTING_VERBS = word_class("lasting-verbs")
PERSON_NOUNS = word_class("people")
THING_NOUNS = word_class("things")
GROUP_NOUNS = word_class("group")
TIME_NOUNS = word_class("time")
PARTITIVE_NOUNS = word_class("partitives")
KIND_NOUNS = word_class("kinds")
