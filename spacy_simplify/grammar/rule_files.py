"""Read the text format of rules. Every mistake is reported with its file, line and cause."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches

from spacy_simplify.errors import ModelError, SimplifyError
from spacy_simplify.grammar.conditions import TESTS
from spacy_simplify.grammar.rules import Operation, Relation, Rule
from spacy_simplify.lexicon.classes import word_set

FORMAT_VERSION = 1
VARIABLE = r"(\?\w+)(?:\[([^\]]*)\])?"
RELATION = re.compile(rf"\s*([\w|*-]+)\(\s*{VARIABLE}\s*,\s*{VARIABLE}\s*\)\s*")
TEST = re.compile(r"\s*(not )?([a-z-]+)\(([^)]*)\)\s*")
TAG = re.compile(
    r"NNP?S?|VB[DGNPZ]?|(JJ|RB)[RS]?|(PRP|WP)\$?|[PW]?DT|WRB|CC|CD|EX|FW|IN|LS|MD|POS|RP|SYM|TO|UH|ADD|AFX|XX"
)
LISTS = ("DELETE", "INSERT", "MATCH", "UNLESS")
KEYWORDS = (*LISTS, "WHERE", "ORDER", "NODE", "SPLIT", "EXAMPLE", "GIVES")
NODE_OPERATIONS = {
    "MOVE": 2,
    "AGR-TENSE": 2,
    "AGR-NUMBER": 2,
    "SUBJECT-CASE": 1,
    "OBJECT-CASE": 1,
    "BARE": 1,
    "PARTICIPLE": 1,
}
LABELS = word_set(
    """acl acomp advcl advmod agent amod appos attr aux auxpass case cc ccomp compound conj csubj csubjpass
    dative dep det dobj expl intj mark meta neg nmod npadvmod nsubj nsubjpass nummod oprd parataxis pcomp
    pobj poss preconj predet prep prt punct quantmod relcl root topic when where xcomp"""
)
COLLAPSED_LABELS = ("prep_", "conj_", "advcl_")


class RuleError(SimplifyError):
    """A mistake in a rule file."""


@dataclass
class _Draft:
    name: str
    line: int
    words: dict[str, tuple[str, ...]] = field(default_factory=dict)
    lists: dict[str, list[Relation]] = field(default_factory=lambda: {name: [] for name in LISTS})
    where: list[Operation] = field(default_factory=list)
    order: list[tuple[str, tuple[str, ...]]] = field(default_factory=list)
    operations: list[Operation] = field(default_factory=list)
    split: tuple[str, bool] | None = None
    examples: list[str] = field(default_factory=list)
    uses: dict[str, int] = field(default_factory=dict)
    """The line on which each variable is first used."""


def read_rules(text: str, file: str, *, vouched: bool = True) -> list[Rule]:
    rules: dict[str, Rule] = {}
    for draft in _drafts(text, file):
        if draft.name in rules:
            raise RuleError(
                f"{file}, line {draft.line}: a rule named {draft.name} exists already. Rename one."
            )
        rules[draft.name] = _finish(draft, file, vouched)
    return list(rules.values())


def _drafts(text: str, file: str) -> Iterator[_Draft]:
    draft = None
    for number, line in enumerate(re.split(r"\r\n?|\n", text), start=1):
        keyword, rest = [*line.split(None, 1), "", ""][:2]
        if not keyword or keyword.startswith("#"):
            continue
        try:
            if keyword == "FORMAT":
                _check_format(rest.strip(), f"{file}, line {number}")
            elif keyword == "RULE":
                if len(rest.split()) != 1:
                    raise RuleError("a rule's name is one word, as in RULE my-rule.")
                if draft is not None:
                    yield draft
                draft = _Draft(rest.strip(), number)
            elif keyword not in KEYWORDS:
                raise RuleError(
                    f"{keyword} is no keyword. Start the line with RULE, {', '.join(KEYWORDS)} or #."
                )
            elif draft is None:
                raise RuleError(
                    f"{keyword} stands outside a rule. Put a line such as RULE my-rule before it."
                )
            else:
                _read_line(draft, keyword, rest.strip(), number)
        except RuleError as error:
            raise RuleError(f"{file}, line {number}: {error}") from None
    if draft is not None:
        yield draft


def _check_format(version: str, place: str) -> None:
    if not version.isdecimal():
        raise RuleError(f"the format is a number. Write FORMAT {FORMAT_VERSION}.")
    if int(version) > FORMAT_VERSION:
        raise ModelError(
            f"{place}: this release reads rules up to format {FORMAT_VERSION}. Upgrade spacy-simplify."
        )


def _read_line(draft: _Draft, keyword: str, rest: str, number: int) -> None:
    if keyword in ("EXAMPLE", "GIVES"):
        if len(draft.examples) % 2 != (keyword == "GIVES"):
            raise RuleError("each EXAMPLE line needs one GIVES line after it.")
        draft.examples.append(rest)
        return
    for variable in re.findall(r"\?\w+", rest):
        draft.uses.setdefault(variable, number)
    if keyword in LISTS:
        for found in _items(RELATION, rest, "a relation such as amod(?noun, ?adjective[big, large])"):
            labels, head, head_words, dependent, dependent_words = found.groups()
            draft.lists[keyword].append(Relation(tuple(map(_label, labels.split("|"))), head, dependent))
            for variable, words in ((head, head_words), (dependent, dependent_words)):
                if words is not None and draft.words.setdefault(variable, new := _word_list(words)) != new:
                    raise RuleError(f"{variable} has a word list already. Give each variable one list.")
    elif keyword == "WHERE":
        for found in _items(TEST, rest, "a test such as set-off(?clause)"):
            negation, name, arguments = found.groups()
            draft.where.append(Operation(name, tuple(arguments.replace(",", " ").split()), bool(negation)))
            _check_call(draft.where[-1], {name: count for name, (count, _) in TESTS.items()})
    elif keyword == "NODE":
        for name, *arguments in filter(None, (part.split() for part in rest.split(";"))):
            draft.operations.append(Operation(name, tuple(arguments)))
            _check_call(draft.operations[-1], NODE_OPERATIONS)
    elif keyword == "ORDER":
        if not re.fullmatch(r"\?\w+:( +\^)?( +\?\w+)+( +\$)?", rest):
            raise RuleError("an order is written as ORDER ?verb: ?subject ?verb ?object.")
        head, *items = rest.split()
        draft.order.append((head.removesuffix(":"), tuple(items)))
    elif draft.split is not None:
        raise RuleError("a rule makes one split. Write a second rule for the other.")
    elif re.fullmatch(r"\?\w+ +(BEFORE|AFTER)", rest):
        draft.split = rest.split()[0], rest.endswith("BEFORE")
    else:
        raise RuleError("a split is written as SPLIT ?verb AFTER, or SPLIT ?verb BEFORE.")


def _label(label: str) -> str:
    if label.endswith("*"):
        is_known = any(known.startswith(label[:-1]) for known in (*LABELS, *COLLAPSED_LABELS))
    else:
        is_known = label in LABELS
    if not is_known and not label.startswith(COLLAPSED_LABELS):
        guess = "".join(f" Did you mean {near}?" for near in get_close_matches(label.lower(), LABELS, 1))
        raise RuleError(f"{label} is no label.{guess} Rules use the labels of spaCy's English pipelines.")
    return label


def _word_list(text: str) -> tuple[str, ...]:
    words = (",",) if text == "," else tuple(word.strip() for word in text.split(","))
    if not all(words):
        raise RuleError(
            f"the word list [{text}] has an empty entry. Remove the extra comma, or the brackets."
        )
    return words


def _as_matched(entry: str) -> str:
    """Tags are matched as they are written, and words in lower case."""
    return entry if TAG.fullmatch(entry) else entry.lower()


def _items(pattern: re.Pattern[str], text: str, expected: str) -> Iterator[re.Match[str]]:
    position = 0
    while position < len(text) or not position:
        found = pattern.match(text, position)
        if found is None:
            raise RuleError(f"cannot read {text[position:]!r}. Write {expected}.")
        yield found
        position = found.end()


def _check_call(call: Operation, known: dict[str, int]) -> None:
    if call.name not in known:
        raise RuleError(f"{call.name} is unknown. Choose from: {', '.join(known)}.")
    if len(call.arguments) != known[call.name] or not all(name.startswith("?") for name in call.arguments):
        raise RuleError(f"{call.name} takes {known[call.name]} variable(s), written as ?name.")


def _finish(draft: _Draft, file: str, vouched: bool) -> Rule:
    def fail(line: int, cause: str) -> RuleError:
        return RuleError(f"{file}, line {line}: in rule {draft.name}, {cause}")

    delete, insert, match, unless = (tuple(draft.lists[name]) for name in LISTS)
    if not delete:
        raise fail(draft.line, "nothing is deleted, so it would apply for ever. Add a DELETE line.")
    if len(draft.examples) % 2:
        raise fail(draft.line, "the last EXAMPLE has no GIVES line. Add one.")
    matched, new, absent = (
        {name for relation in relations for name in (relation.head, relation.dependent)}
        for relations in ((*delete, *match), insert, unless)
    )
    tested = {name for test in draft.where for name in test.arguments}
    acted_on = {name for operation in draft.operations for name in operation.arguments}
    acted_on |= {name for head, items in draft.order for name in (head, *items)} | set(
        (draft.split or ())[:1]
    )
    for variable, line in draft.uses.items():
        if variable in matched:
            continue
        if variable in tested or (variable not in new and (variable in acted_on or variable not in absent)):
            raise fail(line, f"{variable} is never matched. Use it in DELETE or MATCH.")
        if variable in new and len(draft.words.get(variable, ())) != 1:
            raise fail(line, f"the new node {variable} needs its text, as in {variable}[big].")
    examples = tuple(zip(draft.examples[::2], draft.examples[1::2], strict=True))
    details = tuple(draft.where), tuple(draft.order), tuple(draft.operations), draft.split
    words = {
        name: listed if name in new - matched else tuple(map(_as_matched, listed))
        for name, listed in draft.words.items()
    }
    return Rule(draft.name, words, delete, insert, match, unless, *details, examples, vouched)
