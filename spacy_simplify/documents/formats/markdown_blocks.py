"""Rules for markdown-it that know the blocks of MkDocs, Hugo, Jekyll, Pandoc, Quarto and MDX."""

import re
from bisect import bisect_left
from functools import partial

from markdown_it import MarkdownIt
from markdown_it.rules_block import StateBlock

from spacy_simplify.documents.formats.inline import balanced

MAX_NESTING = 100
KEPT_LINES = "spacy_simplify.kept_lines"
"""In the parser's `env`: the lines inside shortcodes whose body may be prose or code."""
UNCLOSED = "spacy_simplify.unclosed"


EXPRESSION = balanced("{", "}", "`", "`[^`]*+`")
ARGUMENTS = balanced("(", ")", "`", "`[^`]*+`")
JSX_TAG = rf"""</?(?:[A-Za-z][\w.:-]*+(?:\s(?:[^<>"'{{]++|"[^"]*+"|'[^']*+'|{EXPRESSION})*+)?)?/?>"""
TEMPLATE_TAG = r"\{\{(?:(?!\{\{)[\s\S])*?\}\}+|\{%(?:(?!\{%)[\s\S])*?%\}"

INDENTED = re.compile(
    r"""(?:!!!|\?\?\?\+?)[ \t]*\w.*|===[!+]*[ \t]+["'].*"""  # an admonition, a tab
    r"|(?P<marker>(?:\[\^[^\]\s]{1,100}\]:|:(?=[ \t]))[ \t]*)"  # a footnote, a definition
)
CODE_NAME = r"(?:[\w-]*(?:code|highlight|mermaid|math|katex|latex|plantuml|graphviz|chart|comment)[\w-]*)"
PROSE_NAME = re.compile(r"note|warn|caution|alert|tip|info|notice|hint|callout|admonition|details|tab|expand")
# The opener of a block that is no prose, and its closer, in which \1 is the opener's name.
VERBATIM = (
    (
        re.compile(rf"\{{\{{[<%]\s*({CODE_NAME}|[\w-]+(?=[^\n]*lang=))(?![^\n]*/\s*[>%]\}}\}})"),
        r"\{\{[<%]\s*/\s*\1\s*[>%]\}\}",
    ),
    (
        re.compile(rf"\{{%-?\s*(?!end)({CODE_NAME}|javascript|schema|style(?:sheet)?)\b"),
        r"\{%-?\s*end\1\s*-?%\}",
    ),
    (re.compile(rf"(:::+)\s*\{{(?:{CODE_NAME}|raw)\}}"), r"\1"),
    (re.compile(r"(\$\$)(?![^\n]*\$\$)"), r"\1"),
    (re.compile(r"\\begin\{(\w+\*?)\}"), r"\\end\{\1\}"),
    (re.compile(r"(\\\[)(?=[ \t]*\n)"), r"\\\]"),
)
VERBATIM_JSX = (
    (re.compile(r"<(pre|script|style|textarea|svg|CodeBlock)(?=[\s>])"), r"</\1>"),
    (re.compile(r"(<!--)"), "-->"),
)
SHORTCODE = re.compile(r"\{\{<\s*([\w-]+)(?![^\n]*/\s*>\}\})")
MARKER = rf"""
      (?::::|///|-{{1,2}}8<-).* | \*\[[^\]\n]+\]:.* | \{{:.*\}}  # fence, snippet, abbreviation, attributes
    | import\s.*\sfrom\s+["'].*
    | (?:(?!\{{\{{[\w.\ -]*\}}\}})(?:{TEMPLATE_TAG})[ \t]*)++
"""
MARKER_JSX = rf"""{MARKER}
    | (?:(?:{JSX_TAG}|{EXPRESSION})[ \t]*)++
"""
MODULE = re.compile(rf"(?:import|export)\s(?:{EXPRESSION}|{ARGUMENTS}|.|\n(?![ \t]*\n))*+")


def block_parser(*, is_mdx: bool) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING}).enable("table").disable("inline")
    marker = re.compile(f"(?:{MARKER_JSX if is_mdx else MARKER})[ \t]*$", re.VERBOSE | re.MULTILINE)
    verbatim = VERBATIM + VERBATIM_JSX if is_mdx else VERBATIM
    ruler = parser.block.ruler
    ruler.before("table", "not_prose", partial(_not_prose, verbatim, marker), {"alt": ["paragraph"]})
    ruler.before("table", "indented", _indented, {"alt": ["paragraph", "reference"]})
    if is_mdx:
        parser.disable(["code", "html_block"])
        ruler.before("table", "module", _module)
    return parser


def _indented(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    """A block whose body is indented by four spaces, which CommonMark would take for code."""
    match = INDENTED.match(state.src, _start(state, line))
    if match is None or state.is_code_block(line):
        return False
    if not silent:
        outer, state.blkIndent = state.blkIndent, state.sCount[line] + 4
        state.push("indented_open", "", 1).map = [line, line + 1]
        if match["marker"]:
            state.bMarks[line], state.tShift[line], state.sCount[line] = match.end(), 0, state.blkIndent
        state.line = line if match["marker"] else line + 1
        state.md.block.tokenize(state, state.line, end)
        state.push("indented_close", "", -1)
        state.blkIndent = outer
    return True


def _not_prose(
    verbatim: tuple[tuple[re.Pattern[str], str], ...],
    marker: re.Pattern[str],
    state: StateBlock,
    line: int,
    end: int,
    silent: bool,
) -> bool:
    start = _start(state, line)
    if state.is_code_block(line):
        return False
    closers = (_closer(state, opener.match(state.src, start), closer) for opener, closer in verbatim)
    found = next(filter(None, closers), None)
    if found is None and (found := marker.match(state.src, start)) and not silent:
        shortcode = SHORTCODE.match(state.src, start)
        if shortcode and not PROSE_NAME.search(shortcode[1]):
            if closer := _closer(state, shortcode, r"\{\{<\s*/\s*\1\s*>\}\}"):
                state.env.setdefault(KEPT_LINES, []).append(range(line, _line_after(state, closer)))
    if found and not silent:
        state.line = min(end, _line_after(state, found))
    return found is not None


def _module(state: StateBlock, line: int, end: int, silent: bool) -> bool:
    match = None if state.level or state.sCount[line] else MODULE.match(state.src, _start(state, line))
    if match:
        state.line = min(end, _line_after(state, match))
    return match is not None


def _closer(state: StateBlock, opener: re.Match[str] | None, closer: str) -> re.Match[str] | None:
    """A closer that is missing is sought only once."""
    if opener is None:
        return None
    pattern, unclosed = closer.replace(r"\1", re.escape(opener[1])), state.env.setdefault(UNCLOSED, set())
    found = None if pattern in unclosed else re.compile(pattern).search(state.src, opener.end())
    if found is None:
        unclosed.add(pattern)
    return found


def _start(state: StateBlock, line: int) -> int:
    return state.bMarks[line] + state.tShift[line]


def _line_after(state: StateBlock, match: re.Match[str]) -> int:
    return bisect_left(state.eMarks, match.end()) + 1
