"""Find the stretches of a text that are not ours to change."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator

from spacy.tokens import Doc

from spacy_simplify.lexicon.terms import Terms
from spacy_simplify.selection.settings import Settings
from spacy_simplify.syntax.sentence import Sentence

Stretch = tuple[int, int]
"""A start and an end, in characters."""

VERBATIM = re.compile(
    r"(?:https?://|ftp://|www\.)\S*[^\s.,;:!?)\"'”’]"
    r"|(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
    r"|`[^`\n]+`|<code>.{0,2000}?</code>|\{\{?[^{}\n]*\}\}?"
    r"|(?<![\w/\\.])[\w.]*\w[_/\\]\w[\w/\\.]*\w"
)
ABBREVIATION = re.compile(r"\b([A-Z][a-z]?[A-Z][A-Z\d]*)s?\b")
QUOTATION_MARK = re.compile(r"[\"“”«»‘’'„]|\n[^\S\n]*\n")
CLOSERS = {"“": '”"', '"': '"”', "«": "»", "„": "“”", "‘": "’'", "'": "'’"}
LONGEST_SINGLE_QUOTED = 1000


def quotations(text: str) -> Iterator[Stretch]:
    """What stands between quotation marks. A double quote with no partner runs to the paragraph's edge."""
    since = 0
    double: tuple[str, int] | None = None
    single: tuple[str, int] | None = None
    for match in QUOTATION_MARK.finditer(text):
        mark, start, end = match.group(), match.start(), match.end()
        before, after = text[start - 1 : start], text[end : end + 1]
        if len(mark) > 1:
            if double:
                yield double[1], start
            double, single, since = None, None, end
        elif mark in "‘’'":
            if (
                single
                and before.strip()
                and not after.isalnum()
                and start - single[1] < LONGEST_SINGLE_QUOTED
            ):
                yield single[1], start
                # The apostrophe of "the boys' room" may not be the end, so the quotation stays open.
                single = single if before == "s" else None
            elif mark != "’" and not before.isalnum() and after.isalpha():
                single = mark, end
        elif double and mark in CLOSERS[double[0]] and (mark != '"' or before.strip() or not after.strip()):
            yield double[1], start
            double, since = None, start
        elif (
            mark in '"”'
            and before.strip()
            and before not in "(["
            and not (before.isdigit() or after.isalnum())
        ):
            yield since, start
        elif mark in CLOSERS and not (mark == '"' and before.isdigit()):
            if double:
                yield double[1], start
            double = mark, end
    if double:
        yield double[1], len(text)


def abbreviations_in_use(text: str) -> Iterator[Stretch]:
    """Each "(WHO)" that brings in an abbreviation which the text goes on to use."""
    last_use = {match.group(1): match.start() for match in ABBREVIATION.finditer(text)}
    for match in ABBREVIATION.finditer(text):
        if text[match.start() - 1 : match.start()] == "(" and last_use[match.group(1)] > match.start():
            yield match.span()


def protected_stretches(doc: Doc, terms: Terms, settings: Settings) -> Iterator[Stretch]:
    """What the user marked, and with the guard on, quotations and code."""
    text, labels = doc.text, settings.protect_labels
    spans = (span for group in (doc.ents, *doc.spans.values()) for span in group) if labels else ()
    marked = (*doc.spans.get("protected", ()), *(span for span in spans if span.label_ in labels))
    yield from ((span.start_char, span.end_char) for span in marked)
    yield from (use[:2] for use in terms.uses(text))
    for pattern in settings.protect_patterns:
        yield from (match.span() for match in re.finditer(pattern, text) if match[0])
    if settings.guard:
        yield from verbatim_stretches(text, quotes=not settings.rewrite_quotes)


def verbatim_stretches(text: str, *, quotes: bool = True) -> Iterator[Stretch]:
    yield from quotations(text) if quotes else ()
    yield from abbreviations_in_use(text)
    yield from (match.span() for match in VERBATIM.finditer(text))


class Protection:
    """The quotations and code of `text`, and any other stretches, merged where they overlap."""

    def __init__(self, text: str = "", *, stretches: Iterable[Stretch] = ()) -> None:
        found = [*stretches, *verbatim_stretches(text)]
        self._stretches: list[Stretch] = []
        for start, end in sorted(found):
            if self._stretches and start < self._stretches[-1][1]:
                self._stretches[-1] = self._stretches[-1][0], max(end, self._stretches[-1][1])
            else:
                self._stretches.append((start, end))
        self._ends = [end for _, end in self._stretches]

    def ranges(self, sentence: Sentence) -> list[range]:
        """The protected runs of a sentence's words. The comma or stop that ends a run is left free."""
        found = []
        for number in range(bisect_right(self._ends, sentence.offset), len(self._ends)):
            start, end = (edge - sentence.offset for edge in self._stretches[number])
            if start >= len(sentence.text):
                break
            inside = [word for word in sentence.words if word.start < end and word.end > start]
            if len(inside) > 1 and inside[-1].text in (",", "."):
                inside.pop()
            if inside:
                found.append(range(inside[0].index, inside[-1].index + 1))
        return found
