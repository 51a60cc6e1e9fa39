"""What LaTeX's usual commands and environments mean for prose."""

import re

from spacy_simplify.documents.formats.inline import balanced

GROUP, OPTION = balanced("{", "}", r"\\", r"\\."), balanced("[", "]", r"\\", r"\\.", depth=2)
VERBATIM = (
    r"\w*(?:[Vv]erbatim|listing|minted|code|picture|input|output)\w*"
    r"|alltt|comment|algorithmic|thebibliography|filecontents|tikzcd|markdown"
)
ACCENT = r"""(?:\\['`^"~=.](?:\{\\?\w\}|\\?\w)|\\[cvuHk]\{\w\}|\\(?:ss|ae|oe|o|l)\{\})"""
# What the parser would misread. It is shown spaces instead.
OPAQUE = rf"""
      (?P<unseen>%[^\n]*+(?:\n[ \t]*+(?!\n))? | \\[-/@!])
    | (?P<break>\\begin\s*\{{(?P<verbatim>(?:{VERBATIM})\*?)\}}.*?(?:\\end\s*\{{(?P=verbatim)\}}|\Z)
        | \\iffalse\b.*?(?:\\fi\b|\Z) | \\end\{{document\}}.* | \\\\\*?(?:{OPTION})?
        | \\(?:[gex]?def|let|(?:new|renew|provide)(?:command|environment)|(?:New|Declare)[A-Z]\w+)\b
          \*?\s*(?:\\[a-zA-Z@]+[\#\d]*)?(?:\s*(?:{GROUP}|{OPTION}))*+ )
    | \\(?:url|path|nolinkurl|lstinline(?:{OPTION})?|mintinline\{{\w+\}})\{{(?P<code>[^{{}}\n]*)\}}
    | \\(?:[vV]erb\*?|lstinline(?:{OPTION})?|mintinline\{{\w+\}})
      (?P<bar>[^a-zA-Z\s])(?P<code1>[^\n]*?)(?P=bar)
    | \\href\{{[^{{}}]*\}}\{{(?P<link>(?:[^{{}}]|{GROUP})*+)\}}
    | (?P<code2>(?<![\w\\])\w*+(?:(?:{ACCENT}|\{{{ACCENT}\}})\w*+)++)
    | \\(?P<code3>[%&$\#_{{}}]) | (?P<space>\\[\s,;:]|~)
"""
HIDDEN = re.compile(OPAQUE, re.VERBOSE | re.DOTALL)
INLINE = re.compile(
    rf"""{OPAQUE} | (?P<break1>\n[ \t]*\n|&) | (?P<code4>``?|''|---?) | (?P<unseen1>[{{}}$\\])""",
    re.VERBOSE | re.DOTALL,
)
CHARACTERS = {"``": "“", "''": "”", "`": "‘", "---": "—", "--": "–"}
ESCAPES = str.maketrans(
    {character: "\\" + character for character in "%&$#_{}"}
    | {character: raw for raw, character in CHARACTERS.items()}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
)

STYLES = re.compile(r"emph|text(?:it|bf|sl|sc|rm|sf|up|md|normal)?|underline|uline|mbox|hl|alert")
CITATION, REFERENCE = re.compile(r"\w*[cC]ite\w*"), re.compile(r"\w*ref")
NOTES = re.compile(r"footnote(?:text)?|endnote|marginpar|sidenote|thanks")
UNSEEN = re.compile(
    r"\w*label|\w*index\w*|nocite|(?:no)?indent|[hv]space|[hv]fill|protect|relax|xspace|phantom|footnotemark"
    r"|(?:no)?linebreak|color|em|it|bf|sl|sc|rm|sf|\w+(?:shape|series|family|size)|tiny|small|[lL]arge|[hH]uge"
)
BREAKS = re.compile(
    r"part|chapter|(?:sub)*(?:section|paragraph)|(?:sub|frame|make)?title|author|date|par|centering|newline"
    r"|documentclass|usepackage|input|include\w*|bibliography\w*|(?:new|clear)\w+|set\w+|add\w+|\w+style"
    r"|tableofcontents|appendix|[hc]line|\w+rule|multi(?:column|row)|\w+skip|lst\w+|\w+setup|tikz\w*"
)
FORMULAS = re.compile(
    r"\w*(?:equation|multline)|align\w*|eqnarray|gather|flalign|(?:display)?math\w*|\w*matrix"
)
PROSE = re.compile(
    r"document|abstract|itemize|enumerate|description|quot\w+|center|flush\w+|minipage|multicols|frame\w*"
    r"|\w*block|columns?|letter|\w*(?:figure|table)|tabular\w*|appendi\w+|acknowledg\w+|proof|theorem|thm"
    r"|lem(?:ma)?|cor(?:ollary)?|prop(?:osition)?|def(?:n|inition)|remark|rmk|ex(?:ample|ercise)?|eg|note|solution"
)
