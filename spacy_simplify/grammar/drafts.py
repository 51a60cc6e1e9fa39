"""One `RULE` block, gathered line by line and checked when it is whole."""

import re
from dataclasses import dataclass, field, replace

from spacy_simplify.grammar import patterns
from spacy_simplify.grammar.conditions import LINKS
from spacy_simplify.grammar.patterns import RuleError
from spacy_simplify.grammar.rules import Absence, Caveat, Operation, Pattern, Relation, Rule

LISTS = ("DELETE", "INSERT", "MATCH", "UNLESS")
PROSE = ("ABOUT", "EXAMPLE", "GIVES", "LEAVES")
KEYWORDS = (*LISTS, "WHERE", "ORDER", "NODE", "SPLIT", "NEVER", "DOUBT", *PROSE)
NODE_OPERATIONS = {
    "MOVE": 2,
    "AGR-TENSE": 2,
    "AGR-NUMBER": 2,
    "SUBJECT-CASE": 1,
    "OBJECT-CASE": 1,
    "BARE": 1,
    "PARTICIPLE": 1,
    "KEEP": 1,
    "RESUME": 2,
    "RESUME-ALSO": 2,
}


def read_caveat(keyword: str, text: str, line: int, bound: set[str] | None = None) -> Caveat:
    found = re.fullmatch(r"([\w-]+): +(.+)", text)
    if found is None:
        raise RuleError(f"an exception has a name, as in {keyword} denied: neg(?verb, ?not).")
    caveat = Caveat(found.group(1), patterns.read_pattern(found.group(2)), keyword == "NEVER", line)
    if bound is not None and (name := patterns.unbound(caveat.pattern, bound)):
        raise RuleError(f"{name} is never matched. Use it in a relation first.")
    return caveat


@dataclass
class Draft:
    name: str
    file: str
    line: int
    lines: list[str] = field(default_factory=list)
    words: dict[str, tuple[str, ...]] = field(default_factory=dict)
    lists: dict[str, list[Relation]] = field(default_factory=lambda: {name: [] for name in LISTS})
    prose: dict[str, list[str]] = field(default_factory=lambda: {name: [] for name in PROSE})
    where: Pattern = ()
    caveats: list[Caveat] = field(default_factory=list)
    order: list[tuple[str, tuple[str, ...]]] = field(default_factory=list)
    operations: list[Operation] = field(default_factory=list)
    split: tuple[str, bool] | None = None
    uses: dict[str, int] = field(default_factory=dict)
    """The line on which each variable is first used."""

    def read(self, keyword: str, rest: str, number: int) -> None:
        self.lines.append(f"{keyword:<6} {rest}")
        if keyword in PROSE:
            is_open = len(self.prose["EXAMPLE"]) > len(self.prose["GIVES"])
            if keyword in ("EXAMPLE", "GIVES") and is_open != (keyword == "GIVES"):
                raise RuleError("each EXAMPLE line needs one GIVES line after it.")
            self.prose[keyword].append(rest)
        elif keyword in ("NEVER", "DOUBT"):
            self.caveats.append(read_caveat(keyword, rest, number))
        else:
            self.uses = dict.fromkeys(re.findall(r"\?\w+", rest), number) | self.uses
            self._read_pattern(keyword, rest)

    def _read_pattern(self, keyword: str, rest: str) -> None:
        if keyword in LISTS:
            self._read_relations(keyword, rest)
        elif keyword == "WHERE":
            self.where += patterns.read_pattern(rest, tests_only=True)
        elif keyword == "NODE":
            for name, *arguments in filter(None, (part.split() for part in rest.split(";"))):
                self.operations.append(Operation(name, tuple(arguments)))
                patterns.check_call(self.operations[-1], NODE_OPERATIONS)
        elif keyword == "ORDER":
            if not re.fullmatch(r"\?\w+:( +\^)?( +\?\w+)+( +\$)?", rest):
                raise RuleError("an order is written as ORDER ?verb: ?subject ?verb ?object.")
            head, *items = rest.split()
            self.order.append((head.removesuffix(":"), tuple(items)))
        elif self.split is not None:
            raise RuleError("a rule makes one split. Write a second rule for the other.")
        elif re.fullmatch(r"\?\w+ +(BEFORE|AFTER)", rest):
            self.split = rest.split()[0], rest.endswith("BEFORE")
        else:
            raise RuleError("a split is written as SPLIT ?verb AFTER, or SPLIT ?verb BEFORE.")

    def _read_relations(self, keyword: str, text: str) -> None:
        position = 0
        while position < len(text) or not position:
            found = patterns.RELATION.match(text, position)
            if found is None or found.group(1):
                raise RuleError(
                    f"cannot read {text[position:]!r}. "
                    "Write a relation such as amod(?noun, ?adjective[big, large])."
                )
            relation, position = patterns.relation_of(found), found.end()
            if keyword in ("DELETE", "INSERT") and relation.labels[0].partition("_")[0] in LINKS:
                raise RuleError(f"{relation.labels[0]} can only be matched. Use it in MATCH or UNLESS.")
            self.lists[keyword].append(relation)
            for variable, words in (found.group(3, 4), found.group(5, 6)):
                if (
                    words is not None
                    and self.words.setdefault(variable, new := patterns.word_list(words)) != new
                ):
                    raise RuleError(f"{variable} has a word list already. Give each variable one list.")

    def finish(self) -> Rule:
        delete, insert, match, unless = (tuple(map(self._with_words, self.lists[name])) for name in LISTS)
        if not delete:
            raise self._mistake(
                self.line, "nothing is deleted, so it would apply for ever. Add a DELETE line."
            )
        if len(self.prose["EXAMPLE"]) > len(self.prose["GIVES"]):
            raise self._mistake(self.line, "the last EXAMPLE has no GIVES line. Add one.")
        matched = _variables((*delete, *match))
        self._check_variables(matched, _variables(insert), _variables(unless))
        return Rule(
            name=self.name,
            file=self.file,
            line=self.line,
            pattern=(*delete, *match, *(Absence((relation,)) for relation in unless), *self.where),
            delete=delete,
            insert=insert,
            match=match,
            new_words={name: self.words[name][0] for name in sorted(_variables(insert) - matched)},
            order=tuple(self.order),
            operations=tuple(self.operations),
            split=self.split,
            caveats=tuple(self.caveats),
            about=" ".join(self.prose["ABOUT"]),
            examples=tuple(zip(self.prose["EXAMPLE"], self.prose["GIVES"], strict=True)),
            leaves=tuple(self.prose["LEAVES"]),
            definition="\n".join(self.lines),
        )

    def _with_words(self, relation: Relation) -> Relation:
        """A variable's word list holds wherever the variable stands."""
        head, dependent = (self.words.get(name) for name in (relation.head, relation.dependent))
        return replace(
            relation,
            head_words=patterns.matched(head) if head else None,
            dependent_words=patterns.matched(dependent) if dependent else None,
        )

    def _check_variables(self, matched: set[str], new: set[str], absent: set[str]) -> None:
        acted_on = {name for operation in self.operations for name in operation.arguments}
        acted_on |= {name for head, items in self.order for name in (head, *items)} | set(
            (self.split or ())[:1]
        )
        tested = patterns.unbound(self.where, matched)
        for variable, line in self.uses.items():
            if variable in matched:
                continue
            if variable == tested or (
                variable not in new and (variable in acted_on or variable not in absent)
            ):
                raise self._mistake(line, f"{variable} is never matched. Use it in DELETE or MATCH.")
            if variable in new and len(self.words.get(variable, ())) != 1:
                raise self._mistake(line, f"the new node {variable} needs its text, as in {variable}[big].")
        for caveat in self.caveats:
            if variable_name := patterns.unbound(caveat.pattern, matched):
                raise self._mistake(
                    caveat.line, f"{variable_name} is never matched. Use it in a relation first."
                )

    def _mistake(self, line: int, cause: str) -> RuleError:
        return RuleError(f"{self.file}, line {line}: in rule {self.name}, {cause}")


def _variables(relations: tuple[Relation, ...]) -> set[str]:
    return {name for relation in relations for name in (relation.head, relation.dependent)}
