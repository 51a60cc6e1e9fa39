"""Comments that turn rules off and on again, such as `<!-- spacy-simplify: off plain:* -->`."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import replace
from fnmatch import fnmatchcase

from spacy_simplify.documents.formats.passages import Passage, Role, Switch
from spacy_simplify.errors import SimplifyError

EVERYTHING = "*"
OPENER = "spacy-simplify:"
COMMENT = re.compile(
    rf"""(?:<!--|\{{/\*) \s*+ {OPENER} (?P<enclosed>(?s:.){{0,1000}}?) (?:-->|\*/\}})
    | (?:(?<!\\)%|(?<!\S)(?:\.\.|//)) [ \t]*+ {OPENER} (?P<rest_of_line>.*)""",
    re.VERBOSE,
)
# A comment that a document shows as an example does nothing.
LISTING = re.compile(
    r"""(?P<fence>`{3,}+ | (?:\A|(?<=\n\n)|(?<=\]\n))(?:~{3,}+|-{4,}+|\.{4,}+)) .*? (?:(?P=fence)|\Z)
    | \\begin\{(?:[Vv]erbatim|lstlisting|minted) .*? (?:\\end\{|\Z)
    | (?:^(?![ ]*\.\.)[^\n]*::|^[ ]*\.\.[ ]code(?:-block)?::[^\n]*) \n (?:(?:[ \t][^\n]*)?\n)*+""",
    re.VERBOSE | re.DOTALL | re.MULTILINE,
)


def with_switches(passages: Iterable[Passage], name: str) -> Iterator[Passage]:
    """The passages of one document. What a comment turns off stays off until another turns it on."""
    rules: tuple[tuple[str, bool], ...] = ()
    for passage in passages:
        switches, start, opener = [Switch(0, rules)] if rules else [], 0, ""
        for segment in passage.segments:
            if OPENER in segment.raw and segment.role is not Role.CODE:
                raw = opener + re.sub(r"\r\n?", "\n", segment.raw)
                for comment in COMMENT.finditer(LISTING.sub("", raw)):
                    rules = _switched(rules, comment, name)
                    switches.append(Switch(start, rules))
            start += len(segment.shown)
            opener = "::" if segment.raw == "::" else ""
        yield replace(passage, switches=tuple(switches)) if switches else passage


def _switched(
    rules: tuple[tuple[str, bool], ...], comment: re.Match[str], name: str
) -> tuple[tuple[str, bool], ...]:
    """A comma or a space parts two names. A name that holds one stands in quotation marks."""
    words = re.findall(r'"[^"]*"|[^\s,]+', comment["enclosed"] or comment["rest_of_line"] or "")
    verb, *patterns = [word.strip('"') for word in words] or [""]
    if verb.lower() not in ("on", "off"):
        raise SimplifyError(
            f"{name} has the comment {comment[0][:80]!r}. After {OPENER!r}, write on or off, then any rules."
        )
    is_off = verb.lower() == "off"
    if not patterns:
        return ((EVERYTHING, True),) if is_off else ()
    return (*(rule for rule in rules if rule[0] not in patterns), *((one, is_off) for one in patterns))


def is_off(passage: Passage, position: int, rule: str) -> bool:
    """Whether a rule is off at an offset in the passage's prose. The last comment that names it decides."""
    index = bisect_right(passage.switches, position, key=lambda switch: switch.start)
    rules = passage.switches[index - 1].rules if index else ()
    return next((off for pattern, off in reversed(rules) if fnmatchcase(rule, pattern)), False)


def closed_spans(passage: Passage) -> Iterator[tuple[int, int]]:
    """The ranges of prose in which everything is off."""
    starts = [*(switch.start for switch in passage.switches), len(passage.text)]
    for switch, end in zip(passage.switches, starts[1:], strict=True):
        if switch.start < end and (EVERYTHING, True) in switch.rules and all(off for _, off in switch.rules):
            yield switch.start, end
