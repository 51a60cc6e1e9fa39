"""Find the acronyms that a document never spells out."""

import re
from collections.abc import Iterator

from spacy_simplify.lexicon.tables import commonness, is_proper
from spacy_simplify.readability.abbreviations import is_own
from spacy_simplify.readability.acronyms import ROMAN_NUMERAL, is_spelled_out

ACRONYM = re.compile(r"(?<![\w./-])([A-Z]{2,6})s?(?!\w|[./]\w|-\d)")
KNOWN = 4.4
"""Readers know what is as common as this: FBI, DNA, TV."""
SHOUTED = re.compile(r"\b[A-Z]{2,}\b(?:[ ,'’-]{1,3}[A-Z]+\b){2,}+")
SMALL = r"(?:of|and|for|the|in|on|to|&)"
TITLE = re.compile(rf"\b[A-Z][a-z]+(?:['’]s)?(?:[\s,-]+(?:{SMALL}\s+)*[A-Z][a-z]+(?:['’]s)?)++")
GLOSSED = re.compile(
    r"""\( (?:or\s|the\s)? [^\w\s()]* (?P<after>[A-Z]{2,6})s? [^\w\s()]* [),;]
    | ,\s or \s (?P<beside>[A-Z]{2,6})s?\b
    | \b(?P<before>[A-Z]{2,6})s? [*_"”]* (?:\s?[(:–—|]|\s-|,\sor|\s(?:stands\sfor|is\sshort\sfor|means))
      (?=\W{0,4}(?:the\s|an?\s)?(?P<initial>\w))
    | <abbr\b[^<>]*> (?P<tagged>[A-Z]{2,6}) | \*\[ (?P<listed>[A-Z]{2,6}) \]:""",
    re.VERBOSE,
)


def find_acronyms(prose: str) -> Iterator[re.Match[str]]:
    """Group 1 leaves out a plural's s. Words in capitals, such as WARNING and MUST, are none."""
    for match in ACRONYM.finditer(SHOUTED.sub(lambda shout: " " * len(shout[0]), prose)):
        letters = match[1]
        is_known = commonness(letters) >= KNOWN or is_own(letters) or ROMAN_NUMERAL.fullmatch(letters)
        if not is_known and (is_spelled_out(letters) or is_proper(letters.lower())):
            yield match


def explained_acronyms(text: str) -> set[str]:
    """GP in "general practitioner (GP)", "GP stands for general ..." or just "General Practitioner"."""
    found = set()
    for match in GLOSSED.finditer(text):
        if not match["before"] or match["initial"].upper() == match["before"][0]:
            found.add(next(filter(None, match.groups())))
    for title in TITLE.findall(text):
        for initials in (re.findall("[A-Z]", title), re.findall(r"(?<![\w'’])\w", title.upper())):
            letters = "".join(initials)
            found |= {letters[i : i + size] for size in range(2, 7) for i in range(len(letters) - size + 1)}
    return found
