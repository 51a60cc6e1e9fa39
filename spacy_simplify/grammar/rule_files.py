"""Read the text format of rules. Every mistake is reported with its file, line and cause."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from typing import TypeVar

from spacy_simplify.errors import ModelError, SimplifyError
from spacy_simplify.grammar import swap_lines
from spacy_simplify.grammar.drafts import KEYWORDS, Draft, read_caveat
from spacy_simplify.grammar.patterns import RuleError
from spacy_simplify.grammar.rules import Caveat, Rule, Swap

FORMAT_VERSION = 2
NAMED_SET = re.compile(r"(\$\w+) = (\S+)")
Read = TypeVar("Read")


@dataclass
class RuleFile:
    rules: list[Rule] = field(default_factory=list)
    swaps: list[tuple[str, Swap, Callable[[], Rule]]] = field(default_factory=list)
    """Each short swap's name and sides, and how to read the rest: few of a long list are ever needed."""

    def every_rule(self) -> list[Rule]:
        return [*self.rules, *(read() for _, _, read in self.swaps)]


def decode(data: bytes, file: str) -> str:
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise SimplifyError(
            f"{file}, line {line}: this is not UTF-8 text. Save the file as UTF-8."
        ) from error


def read_rules(text: str, file: str) -> list[Rule]:
    return read_file(text, file).every_rule()


def read_file(text: str, file: str) -> RuleFile:
    reader = _Reader(file)
    for number, line in enumerate(re.split(r"\r\n?|\n", text), start=1):
        if (line := line.strip()) and not line.startswith("#"):
            _located(file, number, partial(reader.read, line, number))
    reader.found.rules += (draft.finish() for draft in reader.drafts.values())
    return reader.found


def _located(file: str, number: int, read: Callable[[], Read]) -> Read:
    try:
        return read()
    except RuleError as error:
        raise RuleError(f"{file}, line {number}: {error}") from None


class _Reader:
    def __init__(self, file: str) -> None:
        self.found = RuleFile()
        self.drafts: dict[str, Draft] = {}
        self._file, self._prefix = file, "swap"
        self._draft: Draft | None = None
        self._sets: dict[str, str] = {}
        self._caveats: tuple[Caveat, ...] = ()

    def read(self, line: str, number: int) -> None:
        keyword, rest = [*line.split(None, 1), ""][:2]
        if keyword == "FORMAT":
            _check_format(rest, f"{self._file}, line {number}")
        elif keyword in ("RULE", "SWAPS"):
            self._open(keyword, rest, number)
        elif keyword in ("NEVER", "DOUBT") and self._draft is None:
            bound = {swap_lines.WORD, swap_lines.FIRST, swap_lines.LAST}
            self._caveats += (read_caveat(keyword, rest, number, bound),)
        elif keyword in KEYWORDS and self._draft is not None:
            self._draft.read(keyword, rest, number)
        elif keyword in KEYWORDS:
            raise RuleError(f"{keyword} stands outside a rule. Put a line such as RULE my-rule before it.")
        elif found := NAMED_SET.fullmatch(line):
            self._sets[found.group(1)] = found.group(2)
        elif " > " in line:
            self._add_swap(line, number)
        else:
            raise RuleError(
                f"{keyword} is no keyword. Start the line with RULE, {', '.join(KEYWORDS)} or #, "
                "or write a swap such as purchase/V > buy."
            )

    def _open(self, keyword: str, name: str, number: int) -> None:
        if len(name.split()) != 1:
            raise RuleError(f"a rule's name is one word, as in {keyword} my-rule.")
        if keyword == "SWAPS":
            self._draft, self._prefix, self._caveats = None, name, ()
        elif name in self.drafts:
            raise RuleError(f"a rule named {name} exists already. Rename one.")
        else:
            self._draft = self.drafts[name] = Draft(name, self._file, number)

    def _add_swap(self, line: str, number: int) -> None:
        for spelling in swap_lines.spellings(line):
            swap = swap_lines.sides(spelling)
            read = partial(
                swap_lines.read_swap, spelling, self._prefix, self._file, number, self._sets, self._caveats
            )
            self.found.swaps.append(
                (swap_lines.name_of(self._prefix, swap), swap, partial(_located, self._file, number, read))
            )


def _check_format(version: str, place: str) -> None:
    if not version.isdecimal():
        raise RuleError(f"the format is a number. Write FORMAT {FORMAT_VERSION}.")
    if int(version) > FORMAT_VERSION:
        raise ModelError(
            f"{place}: this release reads rules up to format {FORMAT_VERSION}. Upgrade spacy-simplify."
        )
