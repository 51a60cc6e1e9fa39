"""Find words and sentences in plain text, so that counts do not depend on a tokenizer or a parser."""

import re
from collections.abc import Iterator

_LETTERS = r"[^\W_]++(?:[\u0300-\u036f\u00ad]++[^\W_]*+)*+"
_JOINER = r"""
    [-‐‑'’@_]                        # well-known, don't
  | \.(?: (?=[a-z])                  # a.m, example.org
        | (?<=\b[A-Z]\.)(?=[A-Z]\b)  # U.S
        | (?<=Ph\.)(?=D) )
  | [.,:](?<=\d.)(?=\d)              # 3.50, 1,000, 9:30
  | \ (?=n't\b) | \ '(?=(?:s|re|ve|ll|d|m)\b)  # "do n't" in tokenised text
"""
_FOOTNOTE = r"(?<=\[)\d{1,3}\] | (?<=\d)"
WORD = re.compile(
    rf"""https?://[^\s<>"]*[\w/] | (?!{_FOOTNOTE}){_LETTERS}(?:(?:{_JOINER}){_LETTERS})*+""", re.VERBOSE
)
LINE = re.compile(r"[^\n\r\f\u2028\u2029]*(?:\r\n|[\n\r\f\u2028\u2029]|\Z)")
MARKER = re.compile(r"[ \t>]*+(?:[-*+•‣◦▪]|(?P<heading>#{1,6})|(?P<number>\d{1,3}(?:\.\d{1,2})*)[.)])[ \t]+")
STOP = re.compile(r"""(?P<stop>[.!?…]++)(?:["'”’)\]]| ?\[\d{1,3}\]| (?:''|[”)]))*+(?P<gap>\s*+)""")
NEXT_WORD = re.compile(r"""["'“‘(\[`\s]{0,6}([^\W_]*)""")
LAST_WORD = re.compile(r"[\w.]*$")
LONGEST_ABBREVIATION = 12


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


NEVER_FINAL = _words("mr mrs ms messrs mme prof e.g i.e cf vs viz")
BEFORE_NUMBERS = _words("no nos fig figs vol vols p pp art sec ch op est ca approx tab eq ref mar")
ABBREVIATIONS = _words(
    """dr st mt ft jr sr rev hon gen col lt sgt capt maj cmdr adm gov sen rep pres fr inc ltd co corp bros
    dept univ ave blvd rd etc al jan feb apr jun jul aug sep sept oct nov dec v ph.d"""
)
# With a capital, these show that the abbreviation before them also ended a sentence.
OPENERS = _words(
    """the a an this that these those he she it we they you i his her its our their my your there here in
    on at for from by with after before when while if as but and so however then now some many most all
    what who why how although because since today also"""
)


def find_words(text: str) -> list[str]:
    """One word each: don't, well-known, U.S. and 3.50. Punctuation is no word, nor is the footnote [12]."""
    return WORD.findall(text)


def sentence_spans(text: str) -> Iterator[tuple[int, int]]:
    """The start and end of each sentence. Each has a word; a list marker is part of none."""
    for start, end in _blocks(text):
        for stop in STOP.finditer(text, start, end):
            if stop.end() < end and _ends_sentence(text, start, stop):
                yield from _trimmed(text, start, stop.start("gap"))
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


def _ends_sentence(text: str, start: int, stop: re.Match[str]) -> bool:
    position, mark = stop.start(), stop["stop"]
    if not stop["gap"] and not text[stop.end()].isupper():
        return False
    last = _group(LAST_WORD.search(text, max(start, position - LONGEST_ABBREVIATION), position), 0)
    following = _group(NEXT_WORD.match(text, stop.end()), 1)
    if not stop["gap"] and not (following.istitle() and len(following) > 1 and last[-1:].isalnum()):
        return False
    if text[stop.end()] in ",;:.":
        return False
    # A capital shows where a sentence starts, unless the text is tokenised or all in lower case.
    uncased = text[start : start + 1].islower() or text[position - 1 : position] == " "
    if following[:1].islower() and (not uncased or len(mark) > 1 or mark == "…"):
        return False
    if mark != ".":
        return True
    word = last.lower()
    if word in NEVER_FINAL or (word in BEFORE_NUMBERS and following[:1].isdigit()):
        return False
    if word in ABBREVIATIONS or _is_initial(word):
        is_initial = len(following) == 1 and text.startswith(".", stop.end() + 1)
        return following[:1].isupper() and following.lower() in OPENERS and not is_initial
    return True


def _is_initial(word: str) -> bool:
    """Whether the word is single letters and full stops, such as "j", "u.s" or "a.m"."""
    return all(len(part) == 1 and part.isalpha() for part in word.split("."))


def _group(match: re.Match[str] | None, number: int) -> str:
    return match[number] if match else ""
