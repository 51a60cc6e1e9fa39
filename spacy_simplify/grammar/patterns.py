"""Read a pattern: relations and tests, any of which `not` may reverse."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from spacy_simplify.errors import SimplifyError
from spacy_simplify.grammar.conditions import LINKS, TESTS
from spacy_simplify.grammar.graph import NAME
from spacy_simplify.grammar.rules import Absence, Operation, Pattern, Relation
from spacy_simplify.lexicon.classes import word_classes

VARIABLE = r"(\?\w+)(?:\[([^\]]*)\])?"
RELATION = re.compile(rf"\s*(not )?([\w|*-]+)\(\s*{VARIABLE}\s*,\s*{VARIABLE}\s*\)\s*")
TEST = re.compile(r"\s*(not )?([a-z-]+)\(([^)]*)\)\s*")
TAG = re.compile(
    r"NNP?S?|VB[DGNPZ]?|(JJ|RB)[RS]?|(PRP|WP)\$?|[PW]?DT|WRB|CC|CD|EX|FW|IN|LS|MD|POS|RP|SYM|TO|UH|ADD|AFX|XX"
    r"|(NN|VB|JJ|RB)\*"
)
LABELS = frozenset(
    """acl acomp advcl advmod agent amod appos attr aux auxpass case cc ccomp compound conj csubj csubjpass
    dative dep det dobj expl intj mark meta neg nmod npadvmod nsubj nsubjpass nummod oprd parataxis pcomp
    pobj poss preconj predet prep prt punct quantmod relcl root topic when where xcomp""".split()
)
COLLAPSED_LABELS = ("prep_", "conj_", "advcl_")
PERSON = "@person"
MARKS = {"COMMA": ",", "SEMICOLON": ";"}


class RuleError(SimplifyError):
    """A mistake in a rule file."""


def read_pattern(text: str, *, tests_only: bool = False) -> Pattern:
    items: list[Relation | Operation | Absence] = []
    position = 0
    while position < len(text) or not position:
        test, found = TEST.match(text, position), RELATION.match(text, position)
        if found and found.group(2) not in TESTS and not tests_only:
            item: Relation | Operation = relation_of(found)
        elif (found := test) is not None:
            item = Operation(found.group(2), tuple(found.group(3).replace(",", " ").split()))
            check_call(item, {name: count for name, (count, _) in TESTS.items()})
        else:
            raise RuleError(f"cannot read {text[position:]!r}. Write a test such as set-off(?clause).")
        items.append(Absence((item,)) if found.group(1) else item)
        position = found.end()
    return tuple(items)


def relation_of(found: re.Match[str]) -> Relation:
    _, labels, head, head_words, dependent, dependent_words = found.groups()
    lists = (None if words is None else matched(word_list(words)) for words in (head_words, dependent_words))
    return Relation(tuple(map(checked_label, labels.split("|"))), head, dependent, *lists)


def checked_label(label: str) -> str:
    link, _, own = label.partition("_")
    if label in LINKS or link in ("head", "child") and (own == "ROOT" or checked_label(own)):
        return label
    if label.endswith("*"):
        is_known = any(known.startswith(label[:-1]) for known in (*LABELS, *COLLAPSED_LABELS))
    else:
        is_known = label in LABELS
    if not is_known and not label.startswith(COLLAPSED_LABELS):
        guess = "".join(f" Did you mean {near}?" for near in get_close_matches(label.lower(), LABELS, 1))
        raise RuleError(f"{label} is no label.{guess} Rules use the labels of spaCy's English pipelines.")
    return label


def word_list(text: str) -> tuple[str, ...]:
    words = (",",) if text == "," else tuple(word.strip() for word in text.split(","))
    if not all(words):
        raise RuleError(
            f"the word list [{text}] has an empty entry. Remove the extra comma, or the brackets."
        )
    return words


def matched(entries: Iterable[str]) -> frozenset[str]:
    """Tags are matched as they are written, words in lower case, and a class by its members."""
    found: set[str] = set()
    for entry in entries:
        if len(entry) == 1 or entry[0] != "@" or entry in (PERSON, NAME):
            found.add(entry if TAG.fullmatch(entry) else MARKS.get(entry, entry.lower()))
        elif entry[1:] in word_classes():
            found |= word_classes()[entry[1:]]
        else:
            nearest = get_close_matches(entry[1:], word_classes(), 1, 0)[0]
            raise RuleError(f"{entry} is no word class. Did you mean @{nearest}?")
    return frozenset(found)


def check_call(call: Operation, known: dict[str, int]) -> None:
    if call.name not in known:
        raise RuleError(f"{call.name} is unknown. Choose from: {', '.join(known)}.")
    if len(call.arguments) != known[call.name] or not all(name.startswith("?") for name in call.arguments):
        raise RuleError(f"{call.name} takes {known[call.name]} variable(s), written as ?name.")


def unbound(pattern: Pattern, bound: set[str]) -> str | None:
    """The first variable that a test uses before any relation has matched it."""
    bound = set(bound)
    for item in pattern:
        if isinstance(item, Relation):
            bound |= {item.head, item.dependent}
        elif isinstance(item, Absence):
            if name := unbound(item.pattern, bound):
                return name
        elif name := next((name for name in item.arguments if name not in bound), None):
            return name
    return None
