"""The short form of a word swap, `comply/V with > follow : +subj=@person`, read into a rule."""

import re
from collections.abc import Mapping, Sequence
from functools import cache

from spacy_simplify.grammar.patterns import TAG, RuleError, checked_label, matched, read_pattern
from spacy_simplify.grammar.rules import Absence, Caveat, Pattern, Relation, Rule, Swap
from spacy_simplify.lexicon.inflection import AUXILIARY_LEMMAS

SLOT = "_"
WORD, FIRST, LAST = "?word", "?first", "?last"
CONDITION = re.compile(r"(!?)([+^<>@~-])([\w|]*?)(?:=(\S+))?")
CLASS_TAGS = {"V": "VB*", "N": "NN*", "J": "JJ", "R": "RB*", "": None}
RELATED = {"obj": "object", "subj": "doer"}
PROPERTIES = {
    "passive": "passive(?top)",
    "first": "not previous(?top, ?x)",
    "early": "head(?top, ?x) before(?top, ?x)",
    "late": "anywhere(?top, ?x) not head(?x, ?y) child(?x, ?z) before(?x, ?top)",
    "object": "head(?top, ?x) head_dobj|head_pobj(?x, ?y)",
    "negated": "earlier(?top, ?x[@negations])",
    "trailing": "head(?top, ?x) clause(?x) final(?x) head(?x, ?y) not head(?y, ?z) before(?y, ?top)",
}


def spellings(line: str) -> list[str]:
    """A verb in -ize also matches -ise."""
    return list(dict.fromkeys((line, re.sub(r"(?<=[iy])ze/V", "se/V", line))))


def sides(line: str) -> Swap:
    halves = line.partition(" : ")[0].split(" > ")
    source, target = (half.split() for half in (*halves, "")[:2])
    if len(halves) != 2 or not source or not target:
        raise RuleError("a swap is written as purchase/V > buy, with any conditions after ' : '.")
    head = next((place for place, word in enumerate(source) if "/" in word), None)
    head = next((n for n, word in enumerate(source) if word[0] != SLOT), 0) if head is None else head
    source[head], _, word_class = source[head].partition("/")
    if word_class not in CLASS_TAGS:
        raise RuleError(f"/{word_class} is no word class. Write /V, /N, /J or /R.")
    lowered = tuple(word if word[:1] == SLOT else word.lower() for word in source)
    return Swap(lowered, tuple(target), word_class, head)


def name_of(prefix: str, swap: Swap) -> str:
    return f"{prefix}:{' '.join(swap.source)}>{' '.join(swap.target)}"


def read_swap(
    line: str, prefix: str, file: str, number: int, sets: Mapping[str, str], caveats: Sequence[Caveat]
) -> Rule:
    """`sets` are the file's named sets of values, and `caveats` hold for all of its swaps."""
    swap, conditions = sides(line), line.partition(" : ")[2].split()
    if sum(word[0] == SLOT for word in swap.target) > min(1, sum(word[0] == SLOT for word in swap.source)):
        raise RuleError("the target has a _ with no word to repeat. Give each side one.")
    top = (
        "main-verb" if len(swap.source) > 1 and AUXILIARY_LEMMAS.get(swap.source[swap.head]) == "be" else "is"
    )
    pattern: list[Relation | Absence] = [*_phrase(swap), Relation((top,), WORD, "?top")]
    for text in conditions:
        if text != "anywhere":
            # The variables of one condition must not bind those of the next.
            is_negated, found = _condition(re.sub(r"\$\w+", lambda name: _set(name.group(), sets), text))
            pattern.append(Absence(found if is_negated else (Absence(found),)))
    return Rule(
        name=name_of(prefix, swap),
        file=file,
        line=number,
        pattern=tuple(pattern),
        swap=swap,
        caveats=tuple(each for each in caveats if "anywhere" not in conditions or "term" not in each.name),
        about=f'Say "{" ".join(swap.target)}" for "{" ".join(swap.source)}".',
        definition=line,
    )


def _set(name: str, sets: Mapping[str, str]) -> str:
    if name not in sets:
        raise RuleError(f"{name} is not defined. Add a line such as {name} = fee|rent before it.")
    return sets[name]


def _phrase(swap: Swap) -> list[Relation]:
    """Each word is found from its neighbour, starting at the marked one."""
    names = [WORD if place == swap.head else f"?{place}" for place in range(len(swap.source))]
    found = [Relation(("is",), WORD, WORD, None, _values(swap, swap.head))]
    if tag := CLASS_TAGS[swap.word_class]:
        found.append(Relation(("is",), WORD, WORD, None, frozenset([tag])))
    for place in range(swap.head + 1, len(names)):
        found.append(Relation(("next",), names[place - 1], names[place], None, _values(swap, place)))
    for place in reversed(range(swap.head)):
        found.append(Relation(("previous",), names[place + 1], names[place], None, _values(swap, place)))
    return [*found, Relation(("is",), names[0], FIRST), Relation(("is",), names[-1], LAST)]


def _values(swap: Swap, place: int) -> frozenset[str] | None:
    word = swap.source[place]
    if word[0] == SLOT:
        return frozenset([word[1:], f"{word[1:]}*"]) if word[1:] else None
    return frozenset([f"~{word}" if place == swap.head and swap.word_class in ("V", "N") else f"={word}"])


@cache
def _property(name: str) -> Pattern:
    if name not in PROPERTIES and not TAG.fullmatch(name):
        raise RuleError(f"@{name} is unknown. Give a tag, or one of: {', '.join(PROPERTIES)}.")
    return read_pattern(PROPERTIES.get(name) or f"is(?top, ?x[{name}])")


def _condition(text: str) -> tuple[bool, Pattern]:
    found = CONDITION.fullmatch(text)
    if found is None or found.group(2) in "+-@" and not found.group(3):
        raise RuleError(f"cannot read the condition {text!r}. Write one such as +dobj=fee|rent.")
    negation, sign, named, listed = found.groups()
    labels, values = named.split("|"), matched(listed.split("|")) if listed else None
    if sign == "@":
        return bool(negation), _property(named)
    if sign == "^" and "ROOT" in labels and not values:
        others = tuple(f"head_{label}" for label in labels if label != "ROOT")
        is_other = (Relation(("head",), "?top", "?x"), Absence((Relation(others, "?top", "?y"),)))
        return not negation, is_other
    if named == "of":
        link = Relation(("child_prep",), "?top", "?y", None, frozenset(["of"]))
        return bool(negation) or sign == "-", (link, Relation(("child_pobj",), "?y", "?x", None, values))
    if sign in "+-":
        links = tuple(
            RELATED.get(label, "child_prep" if label == "of" else f"child_{label}") for label in labels
        )
    else:
        links = (
            tuple(f"head_{label}" for label in labels)
            if named
            else ({"^": "head", "<": "previous", ">": "next", "~": "anywhere"}[sign],)
        )
    start = {"<": FIRST, ">": LAST}.get(sign, "?top")
    return bool(negation) or sign == "-", (
        Relation(tuple(map(checked_label, links)), start, "?x", None, values),
    )
