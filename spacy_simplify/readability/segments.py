"""Find words and sentences in plain text, so that counts do not depend on a tokenizer or a parser."""

import re
from collections.abc import Iterator

from spacy_simplify.readability import abbreviations

_LETTERS = r"[^\W_]++(?:[\u0300-\u036f\u00ad]++[^\W_]*+)*+"
_JOINER = r"""
    [-‐‑'’@_]                        # well-known, don't
  | \.(?: (?=[a-z])                  # a.m, example.org
        | (?<=\b[A-Z]\.)(?=[A-Z]\b)  # U.S
        | (?<=Ph\.)(?=D)
        | (?<=[^\W\d]{3}\.)(?<!Mrs\.)(?<!Prof\.)(?=[A-Z]) )  # ASP.NET
  | [.,:](?<=\d.)(?=\d)              # 3.50, 1,000, 9:30
  | \ (?=n't\b) | \ '(?=(?:s|re|ve|ll|d|m)\b)  # "do n't" in tokenised text
"""
_FOOTNOTE = r"(?<=\[)\d{1,3}\] | (?<=\d)"
WORD = re.compile(
    rf"""https?://[^\s<>"]*[\w/] | (?!{_FOOTNOTE}){_LETTERS}(?:(?:{_JOINER}){_LETTERS})*+""", re.VERBOSE
)
LINE = re.compile(r"[^\n\r\f\u2028\u2029]*(?:\r\n|[\n\r\f\u2028\u2029]|\Z)")
MARKER = re.compile(r"[ \t>]*+(?:[-*+•‣◦▪]|(?P<heading>#{1,6})|(?P<number>\d{1,3}(?:\.\d{1,2})*)[.)])[ \t]+")
_CITATION = r"[1-9¹²³⁴-⁹][\d⁰¹²³⁴-⁹]{0,2}+"
STOP = re.compile(
    rf"""(?P<stop>[.!?…]++) (?:["'”’)\]] | \ ?\[\d{{1,3}}(?:[,–-]\ ?\d{{1,3}})*+\] | \ (?:''|[”)]))*+
    (?P<citation>{_CITATION}(?:[,–-]{_CITATION})*+(?!\S))? (?P<gap>\s*+)""",
    re.VERBOSE,
)
NEXT_WORD = re.compile(r"""["'“‘(\[`\s]{0,6}([^\W_]*)""")
LAST_WORD = re.compile(r"[\w.]*")
# After a capitalised word, these show that it opens no sentence: "System.Text for", "http.Client(".
AFTER_A_NAME = re.compile(
    r"""[._(<\[]|\s*(?:[.:;!?)]|$)|\s+(?:and|or|to|for|in|with|from|as|if|when|that|which|instead|class|method
    |function|module|namespace|package|property|object|type|interface|library|file|API)\b""",
    re.VERBOSE,
)
PRONOUN_OR_ARTICLE = re.compile(r"(?:I|A)(?: [a-z]|['’](?:m|ve|d|ll)\b)")
DETERMINER_BEFORE = re.compile(r"\b(?:[Tt]he|[Aa]n?|[Uu]se|[Uu]sing|[Cc]all|import) $")


# With a capital, these show that the abbreviation before them also ended a sentence.
OPENERS = frozenset(
    """the a an this that these those he she it we they you i his her its our their my your there here in
    on at for from by with after before when while if as but and so however then now some many most all
    what who why how although because since today also""".split()
)


def find_words(text: str) -> list[str]:
    """One word each: don't, well-known, U.S. and 3.50. Punctuation is no word, nor is the footnote [12]."""
    return WORD.findall(text)


def sentence_spans(text: str) -> Iterator[tuple[int, int]]:
    """The start and end of each sentence. Each has a word; a list marker or citation number is in none."""
    for start, end in _blocks(text):
        for stop in STOP.finditer(text, start, end):
            if _ends_sentence(text, start, stop, end):
                yield from _trimmed(text, start, stop.start("citation" if stop["citation"] else "gap"))
                start = stop.end()
        yield from _trimmed(text, start, end)


def _trimmed(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    piece = text[start:end]
    if WORD.search(piece):
        yield end - len(piece.lstrip()), start + len(piece.rstrip())


def _blocks(text: str) -> Iterator[tuple[int, int]]:
    """Paragraphs, headings and list items. A single line break ends none of them."""
    start, in_list, previous = 0, False, ""
    for line in LINE.finditer(text):
        content, marker = line[0].strip(), MARKER.match(line[0])
        # A wrapped line may begin with a number and a full stop: "... at the age of\n12. Then ..."
        if marker and marker["number"] not in (None, "1") and not in_list and previous[-1:].isalnum():
            marker = None
        if marker or not content:
            yield start, line.start()
            start, in_list = line.start() + (marker.end() if marker else 0), bool(marker)
        if (marker and marker["heading"]) or line[0].endswith(("\f", "\u2029")):
            yield start, line.end()
            start = line.end()
        previous = content
    yield start, len(text)


def _ends_sentence(text: str, start: int, stop: re.Match[str], end: int) -> bool:
    position, mark, after = stop.start(), stop["stop"], stop.end()
    is_glued = not stop["gap"] and after < end
    if (after == end and not stop["citation"]) or (is_glued and not _may_open(text[after])):
        return False
    before = text[max(start, position - abbreviations.LONGEST) : position]
    last = _group(LAST_WORD.match(before[::-1]), 0)[::-1]
    if stop["citation"] and not _takes_citation(before, last):
        return False
    if after == end:
        return True
    following = _group(NEXT_WORD.match(text, after), 1)
    if text[after] in ",;:.&" or (is_glued and not _lacks_a_space(text, stop, before, last, following)):
        return False
    # A capital shows where a sentence starts, unless the text is tokenised or all in lower case.
    uncased = text[start : start + 1].islower() or text[position - 1 : position] == " "
    if following[:1].islower() and (not uncased or len(mark) > 1 or mark == "…" or stop["citation"]):
        return False
    if mark != ".":
        return True
    word = last.lower()
    if word in abbreviations.NEVER_FINAL or (
        word in abbreviations.BEFORE_NUMBERS and following[:1].isdigit()
    ):
        return False
    if abbreviations.is_abbreviation(last):
        is_initial = len(following) == 1 and text.startswith(".", after + 1)
        return following[:1].isupper() and following.lower() in OPENERS and not is_initial
    return True


def _may_open(character: str) -> bool:
    return character.isupper() or character in "‘“"


def _takes_citation(before: str, last: str) -> bool:
    """A number after the stop is a citation in "fell.12" and "(2019).12", but not in "3.12" or "Fig.12"."""
    if not last:
        return before.endswith((")", "]", "%", "”", "’", '"'))
    if last[-1].isdigit():
        return False
    word = last.lower()
    return (
        len(word) > 1 and word not in abbreviations.BEFORE_NUMBERS and word not in abbreviations.NEVER_FINAL
    )


def _lacks_a_space(text: str, stop: re.Match[str], before: str, last: str, following: str) -> bool:
    """Two sentences meet in "in May.Riders will", but not in "use System.Text for"."""
    after = stop.end()
    if not (last[-1:].isalnum() or before.endswith((")", "%", "”", "’", '"')) or stop[0] != stop["stop"]):
        return False
    if not text[after].isupper():
        return following[:1].isupper()
    if len(following) == 1:
        return len(last) > 1 and last.isalpha() and bool(PRONOUN_OR_ARTICLE.match(text, after))
    if not following.istitle():
        return False
    rest = after + len(following)
    if stop[0] != "." or (following.lower() in OPENERS and text[rest : rest + 1] not in "._(<["):
        return True
    lead = before.removesuffix(last)
    is_code = "." in last or "_" in last or before.endswith("()") or last[1:] != last[1:].lower()
    opens_name = last.istitle() and (not lead.strip() or DETERMINER_BEFORE.search(lead))
    return not (is_code or opens_name or AFTER_A_NAME.match(text, rest))


def _group(match: re.Match[str] | None, number: int) -> str:
    return match[number] if match else ""
