"""The running prose of a page of wikitext."""

import re

import mwparserfromhell
from mwparserfromhell.nodes import ExternalLink, Heading, HTMLEntity, Node, Tag, Template, Text, Wikilink
from mwparserfromhell.parser import ParserError
from mwparserfromhell.wikicode import Wikicode

GAP = "\ufffc"
"""Stands where words are missing: a formula, a template that prints text, or a person's user name."""
SKIPPED_LINE = "\n\ue000"
UNKNOWN = "\ue001"
"""Markup that is a box or a note between sentences, and stands for words inside one."""
BETWEEN_SENTENCES = re.compile(
    rf"""^[ {UNKNOWN}]*{UNKNOWN}(?=[ ]*$|[A-Z])
    | (?:(?<=[.!?])|(?<=[.!?]["”)])) (?:[ {UNKNOWN}]*{UNKNOWN}(?=[ ]*$) | {UNKNOWN}+(?=[ ]+["“]?[A-Z]))""",
    re.M | re.X,
)
# Removed before parsing, as they are half of a typical article's markup.
NOTES = re.compile(r"<!--.*?(?:-->|\Z)|<ref\b[^<>]*/>|<ref\b[^<>]*>(?:(?!<ref\b).)*?</ref\s*>", re.S | re.I)
EMPHASIS_AND_SWITCHES = re.compile(r"'{2,}|__[A-Z]+__")
SILENT_TAGS = {"ref", "references", "gallery", "table", "timeline", "imagemap", "hr", "includeonly"}
WORDLESS_TAGS = {"math", "chem", "ce", "code", "source", "syntaxhighlight", "pre", "score", "hiero", "sup"}
LIST_TAGS = {"li", "dt", "dd"}
NAMESPACE = re.compile(r"\s*((?i:file|image|category|media)|[a-z]{2,3}(?:-[a-z]+)*|simple)\s*:")
FLOATING_PICTURE = re.compile(r"(?:^|\|)\s*(?:thumb(?:nail)?|framed?|left|right|center)\s*(?:\||$)")
MEASURE = re.compile(r"\d[\d,.]*\|(?:k?[mg]|cm|mm|mi|ft|lb)(?:\|[a-z ]*)?(?:\|-?\d)?")
"""A number and its unit, then at most the units to convert it to and a precision."""
MEASURE_STYLES = {"abbr", "sp", "lk", "sigfig", "round"}
PERSONAL_LINK = re.compile(r"(?:^|:)\s*(?:user(?:[ _]talk)?\s*:|special\s*:\s*contrib)", re.I)
SILENT_TEMPLATE = re.compile(
    r"cn|fact|sfn\w*|efn.*|refn|rp?|.* needed|clarify|when|who|which|by whom|dubious"
)
WRAPPING_TEMPLATES = {"nowrap": 1, "nobr": 1, "small": 1, "em": 1, "lang": 2}
"""How many values each takes. It prints the last."""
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
    text = BETWEEN_SENTENCES.sub("", EMPHASIS_AND_SWITCHES.sub("", text))
    for line in text.replace(UNKNOWN, GAP).split("\n"):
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
    return "".join(map(_node, code.nodes))


def _node(node: Node) -> str:
    if isinstance(node, Text):
        return str(node.value)
    if isinstance(node, HTMLEntity):
        character = node.normalize()
        return character if character.isprintable() or character.isspace() else ""
    if isinstance(node, Template):
        return _template(node)
    if isinstance(node, Wikilink):
        return _link(node)
    if isinstance(node, ExternalLink):
        if not node.brackets or re.search("(?i)^mailto:|user(?:_talk)?:", str(node.url)):
            return GAP
        return _render(node.title) if node.title else UNKNOWN
    if isinstance(node, Tag):
        return _tag(node)
    return SKIPPED_LINE if isinstance(node, Heading) else UNKNOWN


def _link(link: Wikilink) -> str:
    title = str(link.title)
    namespace = match[1].lower() if (match := NAMESPACE.match(title)) else None
    if PERSONAL_LINK.search(title) or namespace == "media":
        return GAP
    if namespace == "category":
        return ""
    if namespace in ("file", "image"):
        return "" if FLOATING_PICTURE.search(str(link.text or "")) else UNKNOWN
    if link.text:
        return _render(link.text)
    return UNKNOWN if namespace else _render(link.title).lstrip(":")


def _tag(tag: Tag) -> str:
    name = str(tag.tag).lower()
    if name in LIST_TAGS:
        return SKIPPED_LINE
    if name in WORDLESS_TAGS:
        return GAP
    if name == "br":
        return " "
    return "" if name in SILENT_TAGS or not tag.contents else _render(tag.contents)


def _template(template: Template) -> str:
    """Only the forms that are known to print nothing else are written out."""
    name = template.name.strip().lower()
    values = [_render(parameter.value).strip() for parameter in template.params if not parameter.showkey]
    options = {parameter.name.strip() for parameter in template.params if parameter.showkey}
    if WRAPPING_TEMPLATES.get(name) == len(values):
        return values[-1]
    if name in ("convert", "cvt"):
        is_plain = options <= MEASURE_STYLES and bool(MEASURE.fullmatch("|".join(values)))
        return " ".join(values[:2]) if is_plain else GAP
    if name == "as of":
        is_plain = len(values) == 1 and options <= {"lc"}
        return f"{'as' if options else 'As'} of {values[0]}" if is_plain else GAP
    if name in PRINTED_TEMPLATES:
        return PRINTED_TEMPLATES[name]
    return "" if SILENT_TEMPLATE.fullmatch(name) else UNKNOWN
