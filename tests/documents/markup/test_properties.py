"""Made-up documents, with another parser's view of their structure where there is one."""

import re
import shutil
import subprocess

import docutils.core
import lxml.html
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from markdown_it import MarkdownIt
from pylatexenc.latexwalker import LatexWalker

from spacy_simplify.documents.formats.registry import FORMATS

LISTING = "it utilized, which ran"
MARKDOWN = (
    ["*old utilized*", "`a, which`", "[utilized](u.md)", "![utilized](i.png)", "&amp;"],
    ["@", "- @", "> 1. @", "*@*", f"# {LISTING}", f"```\n{LISTING}\n```", "| a |\n|---|\n| @ |"],
)
# Markup within a sentence, and blocks in which @ stands for a sentence.
PARTS = {
    "markdown": MARKDOWN,
    "mdx": MARKDOWN,
    "rmarkdown": MARKDOWN,
    "html": (
        ["<i>old utilized</i>", "<code>a, which</code>", '<a href="utilized">utilized</a>', "&lt;", "<img>"],
        ["<p>@</p>", "<ul><li>@</ul>", "<div><b>@</b></div>", f"<pre>{LISTING}</pre>", f"<h2>{LISTING}</h2>"],
    ),
    "rst": (
        ["*old utilized*", "``a, which``", "`utilized <u>`__", ":sub:`utilized`", "\\*"],
        ["@", "- @", "#. @", ".. note:: @", "Term\n   @", f"@ ::\n\n    {LISTING}", f"{LISTING}\n{'=' * 22}"]
        + [f"{'=' * 22} =\n{LISTING} 1\n{'=' * 22} ="],
    ),
    "latex": (
        ["\\emph{old utilized}", "$a, which$", "\\ref{utilized}", "\\TeX{}", "5\\%", "% utilized\n"],
        ["@", "\\begin{itemize}\\item @\\end{itemize}", "\\textbf{@}", f"\\section{{{LISTING}}}"]
        + [f"\\begin{{verbatim}}\n{LISTING}\n\\end{{verbatim}}"],
    ),
    "asciidoc": (
        ["_old utilized_", "`a, which`", "link:u[utilized]", "footnote:[utilized]", "{nbsp}"],
        ["@", "* @", "NOTE: @", "====\n@\n====", "|===\n|@\n|===", f"----\n{LISTING}\n----", f"== {LISTING}"],
    ),
}


def elements(html):
    root = lxml.html.fragment_fromstring(html, create_parent=True)
    fixed = ("pre", "code", "h1", "h2", "sub", "tt")
    return [(one.tag, one.get("href"), one.tag in fixed and one.text_content()) for one in root.iter()]


def latex_structure(text):
    def nodes(own):
        for node in own:
            if re.search("Math|Comment|Macro", type(node).__name__) and "textbf" not in node.latex_verbatim():
                yield node.latex_verbatim().strip()
            elif hasattr(node, "nodelist"):
                yield getattr(node, "environmentname", ""), list(nodes(node.nodelist))

    return list(nodes(LatexWalker(text).get_latex_nodes()[0])), text.count("{"), text.count(LISTING)


def rst_structure(text):
    tree = docutils.core.publish_doctree(text, settings_overrides={"report_level": 5})
    fixed = ("literal", "literal_block", "title", "reference", "table")
    return [(node.tagname, node.tagname in fixed and node.astext()) for node in tree.findall()]


def asciidoc_structure(text):
    command = ["asciidoctor", "--quiet", "--embedded", "--safe-mode", "secure", "-"]
    return elements(subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout)


STRUCTURES = dict.fromkeys(PARTS, lambda text: elements(MarkdownIt().enable("table").render(text))) | {
    "html": elements,
    "rst": rst_structure,
    "latex": latex_structure,
    "asciidoc": asciidoc_structure,
}


@st.composite
def documents(draw, form, most=5):
    inline, blocks = PARTS[form]
    words = st.lists(st.sampled_from(["pier", "utilized", "sea, which", *inline]), max_size=4)
    chosen = draw(st.lists(st.sampled_from(blocks), min_size=most // 2, max_size=most))
    filled = [block.replace("@", " ".join(["The", *draw(words), "boat sank."])) for block in chosen]
    return "\n\n".join(["We utilized it, which was good.", *filled]) + "\n"


@pytest.mark.parametrize("form", PARTS)
def test_edits_keep_the_structure_and_none_keep_every_byte(document, form):
    is_slow = form == "asciidoc"
    if is_slow and not shutil.which("asciidoctor"):
        pytest.skip("needs Asciidoctor")

    @settings(max_examples=4 if is_slow else 20)
    @given(documents(form, 40 if is_slow else 5))
    def check(text):
        read = document(form, text)
        assert read.edited({"absent": ""}) == text
        edited = read.edited()
        assert edited.startswith("We used it. It was good.")
        assert STRUCTURES[form](edited) == STRUCTURES[form](text)

    check()


MARKS = [
    *"*_`[](){}<>\\!#|~$%&+:=-./'\" \t\n\r\xa0\x0c",
    "word",
    "It is so. ",
    "\n\n",
    "\r\n",
    "  ",
    "::",
    ".. ",
]
MARKS += [
    "===",
    "----",
    "|===",
    "+---+",
    "\\begin{a}",
    "\\end{a}",
    "\\emph",
    "\\footnote",
    "<p>",
    "</b>",
    "{{",
]


@pytest.mark.parametrize("form", [name for name, form in FORMATS.items() if form.read])
@settings(max_examples=120)
@given(marks=st.lists(st.sampled_from(MARKS), max_size=25))
def test_any_text_is_cut_into_pieces_that_join_to_it(form, marks):
    text = "0:01.0 --> 0:02.0\n" * (form == "subtitles") + "".join(marks)
    assert "".join(segment.raw for segment in FORMATS[form].read(text, "a")) == text
