"""The running prose of a page of wikitext."""

import re

import mwparserfromhell
from mwparserfromhell.nodes import ExternalLink, Heading, HTMLEntity, Node, Tag, Template, Text, Wikilink
from mwparserfromhell.parser import ParserError
from mwparserfromhell.wikicode import Wikicode

GAP = "\ufffc"
"""Stands where words are missing: a formula, a template that prints text, or a person's user name."""
SKIPPED_LINE = "\n\ue000"
# Removed before parsing, as they are half of a typical article's markup.
NOTES = re.compile(r"<!--.*?(?:-->|\Z)|<ref\b[^<>]*/>|<ref\b[^<>]*>(?:(?!<ref\b).)*?</ref\s*>", re.S | re.I)
EMPHASIS_AND_SWITCHES = re.compile(r"'{2,}|__[A-Z]+__")
SILENT_TAGS = {"ref", "references", "gallery", "table", "timeline", "imagemap", "hr", "includeonly"}
WORDLESS_TAGS = {"math", "chem", "ce", "code", "source", "syntaxhighlight", "pre", "score", "hiero", "sup"}
LIST_TAGS = {"li", "dt", "dd"}
UNPRINTED_LINK = re.compile(r"\s*(?:(?i:file|image|category|media)|[a-z]{2,3}(?:-[a-z]+)*|simple)\s*:")
PERSONAL_LINK = re.compile(r"(?:^|:)\s*(?:user(?:[ _]talk)?\s*:|special\s*:\s*contrib)", re.I)
SILENT_TEMPLATE = re.compile(
    r"cn|fact|sfn\w*|efn.*|refn|rp?|.* needed|clarify|when|who|which|by whom|dubious"
)
WRAPPING_TEMPLATES = {"nowrap", "nobr", "lang", "small", "em"}
PRINTED_TEMPLATES = {"ndash": "–", "mdash": "—", "snd": " – ", "spaced ndash": " – ", "nbsp": " ", "'s": "'s"}
ADDRESS = re.compile(
    r"\b\d{1,3}(?:\.\d{1,3}){3}\b|\b[0-9a-f]{1,4}(?::[0-9a-f]{0,4}){2,7}(?<=[0-9a-f])\b(?<!\d\d:\d\d)"
    r"|\b[\w.+-]{1,64}@[\w-]+\.[\w.]*\w|\buser(?: talk)?:\S+|\(UTC\)",
    re.I,
)
BRACKETED_GAP = re.compile(rf" ?\((?:[^()]*{GAP}[^()]*|[\s,;]*)\)")
LEFTOVER_MARKUP = re.compile(r"\{\{|\}\}|\[\[|\]\]|[|<>]|==")


def prose(wikitext: str) -> list[str]:
    """The paragraphs, without headings, lists, tables, pictures or notes.

    "'''Oslo''' is the [[capital city|capital]].<ref>Atlas</ref>" gives "Oslo is the capital."
    """
    try:
        text = _render(mwparserfromhell.parse(NOTES.sub("", wikitext), skip_style_tags=True))
    except (ParserError, RecursionError):
        return []
    paragraphs: list[list[str]] = [[]]
    for line in EMPHASIS_AND_SWITCHES.sub("", text).split("\n"):
        if line.strip() and not line.startswith((SKIPPED_LINE[1], "|", "!", "{|")):
            paragraphs[-1].append(line)
        else:
            paragraphs.append([])
    return [_tidy(" ".join(lines)) for lines in paragraphs if lines]


def is_whole(sentence: str) -> bool:
    """Whether a sentence of `prose` has lost no words and kept no markup."""
    headless = sentence[:1].islower() or sentence.startswith((",", ";", ":"))
    return not headless and GAP not in sentence and not LEFTOVER_MARKUP.search(sentence)


def _tidy(paragraph: str) -> str:
    """Brackets that have lost words, as pronunciations do, go altogether."""
    text = BRACKETED_GAP.sub("", ADDRESS.sub(GAP, " ".join(paragraph.split())))
    return re.sub(r" (?=[,.;](?: |$))", "", text).strip()


def _render(code: Wikicode) -> str:
    pieces = ["\n"]
    for node in code.nodes:
        if isinstance(node, Template):
            pieces.append(_template(node, before=pieces[-1]))
        else:
            pieces.append(_node(node))
        if not pieces[-1]:
            pieces.pop()
    return "".join(pieces[1:])


def _node(node: Node) -> str:
    if isinstance(node, Text):
        return str(node.value)
    if isinstance(node, HTMLEntity):
        character = node.normalize()
        return character if character.isprintable() or character.isspace() else ""
    if isinstance(node, Wikilink):
        title = str(node.title)
        if PERSONAL_LINK.search(title):
            return GAP
        if UNPRINTED_LINK.match(title) and (node.text is None or not re.match("[a-z]{1,3}:", title)):
            return ""
        return _render(node.text) if node.text else _render(node.title).lstrip(":")
    if isinstance(node, ExternalLink):
        if not node.brackets or re.search("(?i)^mailto:|user(?:_talk)?:", str(node.url)):
            return GAP
        return _render(node.title) if node.title else ""
    if isinstance(node, Tag):
        return _tag(node)
    return SKIPPED_LINE if isinstance(node, Heading) else ""


def _tag(tag: Tag) -> str:
    name = str(tag.tag).lower()
    if name in LIST_TAGS:
        return SKIPPED_LINE
    if name in WORDLESS_TAGS:
        return GAP
    if name == "br":
        return " "
    return "" if name in SILENT_TAGS or not tag.contents else _render(tag.contents)


def _template(template: Template, *, before: str) -> str:
    """One that starts a line or follows a sentence is a box or a note. One inside stands for words."""
    name = template.name.strip().lower()
    values = [parameter.value for parameter in template.params if not parameter.showkey]
    if name in WRAPPING_TEMPLATES and values:
        return _render(values[-1])
    if (
        name in ("convert", "cvt")
        and len(values) > 1
        and re.fullmatch(r"k?[mg]|cm|mm|mi|ft|lb", str(values[1]))
    ):
        return f"{_render(values[0])} {values[1]}"
    if name == "as of" and len(values) == 1:
        return f"{'as' if template.has('lc') else 'As'} of {_render(values[0])}"
    if name in PRINTED_TEMPLATES:
        return PRINTED_TEMPLATES[name]
    if SILENT_TEMPLATE.fullmatch(name) or before.endswith(("\n", ".", '."')):
        return ""
    return GAP
