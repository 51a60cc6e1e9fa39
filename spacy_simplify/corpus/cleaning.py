"""Restore natural text from the tokenised, re-encoded lines of public corpora."""

import re

import ftfy

PENN_BRACKETS = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
# What is left of a multi-byte character once a tokeniser has cut it up, past repair.
DEBRIS = re.compile(r"[ÃÂâ](?=\s|$|[^\w\s])|\wÃ|\b\wà |[\ufffd\x80-\x9f¢¤¦¨¬¶]|<unk>")
CUT_DASH = re.compile(r"(?<!\w)â(?: ?€)? ?(?:``|''|“|”|\")")
SPACING = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"`` ?", '"'),
        (r" ?''", '"'),
        (r"` ([^`']+?) '(?!\w)", r"'\1'"),
        (r" (n't|'s|'re|'ve|'ll|'d|'m)\b", r"\1"),
        (r"(?<=s) '(?= )", "'"),
        (r" ([,.;:!?%)\]}])(?![0-9])", r"\1"),
        (r"([(\[{$£]) ", r"\1"),
        (r"(?<=\d) -- (?=\d)", "–"),
        (r" -- ", " – "),
        (r"\bcan not\b", "cannot"),
    ]
]


def restore_text(line: str) -> str:
    """Undo Penn tokenisation and mojibake.

    "Oslo -LRB- Norway -RRB- is n't far ." becomes "Oslo (Norway) isn't far."
    """
    text = CUT_DASH.sub("--", line)
    text = " ".join(ftfy.fix_text(text, uncurl_quotes=False).split())
    for name, bracket in PENN_BRACKETS.items():
        text = text.replace(name, bracket)
    text = re.sub(r"(^| )\" (.+?) \"(?= |$)", r'\1"\2"', text.replace("\\/", "/").replace("\\*", "*"))
    for pattern, replacement in SPACING:
        text = pattern.sub(replacement, text)
    return text


def restore_wikisplit(line: str) -> str:
    """Undo WikiSplit's tokenisation, which cuts hyphens and writes both quotes as ''."""
    text = re.sub(r"'' (.+?) ''", r'"\1"', line)
    return restore_text(re.sub(r"(?<=\w) - (?=\w)", "-", text))


def is_damaged(text: str) -> bool:
    """Whether a restored line still holds the debris of a wrong encoding."""
    return bool(DEBRIS.search(text))


def plain_words(text: str) -> list[str]:
    """Lower-cased letters and digits, which no tokenisation affects."""
    return [word for word in re.findall(r"[a-z0-9]+", text.lower()) if word not in ("lrb", "rrb")]
