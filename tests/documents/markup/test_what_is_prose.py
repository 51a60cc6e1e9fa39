"""In each sample, "utilized" stands in prose, and "utilised" where nothing may change."""

import re

import pytest

from spacy_simplify import SimplifyError

YES, NO = "We utilized the pier.", "We utilised the pier."
SAMPLES = {
    "markdown": [
        f"---\ntitle: {NO}\n---\n# {NO}\n\n*{YES}* **{YES}**\n",
        f"| {NO[:11]} | b |\n|---|---|\n| {YES} | `{NO}` |\n",
        f'!!! note "{NO}"\n\n    {YES}\n\n    ```\n    {NO}\n\n    ```\n\n=== "{NO}"\n\n    {YES}\n',
        f"{{{{< highlight sh >}}}}\n{NO}\n{{{{< /highlight >}}}}\n\n"
        f"{{{{% note %}}}}\n{YES}\n{{{{% /note %}}}}",
        f'{{% highlight sh %}}\n{NO}\n{{% endhighlight %}}\n\n{YES} {{% include a.html b="{NO}" %}}\n',
        f"{YES}[^utilised]\n\n[^utilised]: {YES}\n\n    {YES}\n",
        f"$$\n{NO}\n$$\n\nIf $a utilised b$ then we utilized it.\n",
        f"{YES} See [utilised notes] or ![{NO}](utilised.png).\n\n[utilised notes]: a.html\n",
    ],
    "mdx": [
        f'import utilised from "./a"\n\n<Note title="{NO}">\n    {YES}\n</Note>\n\n{{/* {NO} */}}\n',
        f"export const a = {{\n  b: '{NO}',\n\n}}\n\nWe utilized {{utilised + 1}} piers.\n",
    ],
    "rmarkdown": [
        f"```{{r}}\n# {NO}\n```\n\n::: {{.callout-note}}\n{YES} It is `r utilised`.\n:::\n",
    ],
    "html": [
        f'<title>{NO}</title><h1>{NO}</h1><p title="{NO}">{YES}<p>{YES}<!-- {NO} -->',
        f"<script>a < b; '{NO}'</script><style>/* {NO} */</style><pre><b>{NO}</b></pre><div>{YES}</div>",
        f"<UL><LI>{YES}<LI><em>{YES}</em> Run <code>utilised</code>.</UL>",
        f"<table><tr><td>{YES}</td></tr></table><p>We utilized R&amp;D&nbsp;and {{{{ utilised }}}}.</p>",
    ],
    "rst": [
        f"{NO}\n{'=' * 21}\n\n{YES}\n\n{'-' * 23}\n {NO}\n{'-' * 23}\n",
        f"We utilized this::\n\n    {NO}\n\n    {NO}\n\n{YES}\n\n::\n\n> {NO}\n",
        f"- {YES}\n  {YES} ::\n\n      {NO}\n\n  {YES}\n\n  #. {YES}\n  #. {YES}\n",
        f".. note:: {YES}\n   {YES}\n\n   .. code-block:: sh\n\n      {NO}\n\n   {YES}\n",
        f".. figure:: utilised.png\n   :alt: {NO}\n\n   {YES}\n\n.. {NO}\n\n   {NO}\n\n.. _utilised: a\n",
        f"Term utilised\n    {YES}\n\n:param utilised: {YES}\n\n>>> {NO}\n{NO}\n\n.. [1] {YES}\n",
        f"We utilized ``utilised``, :ref:`utilised <a>`, `utilised <b>`_, |utilised| and utilised_. *{YES}*",
        f".. list-table::\n\n   * - {YES}\n     - {YES} See https://a.example/utilised/b.\n",
    ],
    "latex": [
        f"\\title{{{NO}}} {NO}\n\\begin{{document}}\n"
        f"\\section{{{NO}}}\n{YES} % {NO}\n\\end{{document}}\n{NO}",
        f"\\begin{{lstlisting}}[a]\n{{ $ {NO}\n\\end{{lstlisting}}\n{YES} \\verb|{{ utilised| ran.\n",
        f"\\newcommand{{\\a}}[1]{{\\begin{{a}} {NO}}}\n\\iffalse {NO} \\fi\n{YES}\n",
        "We utilized $utilised$ and \\ref{utilised}~\\cite[utilised]{a}, so\n\\[ utilised. \\]\n",
        f"\\begin{{itemize}}\\item[utilised] {YES} \\item \\emph{{{YES}}}\\end{{itemize}}",
        f"\\begin{{table}}[h]\\caption{{{YES}}}"
        f"\\begin{{tabular}}{{ll}}utilised & {YES}\\end{{tabular}}\\end{{table}}",
        f"{YES}\\footnote{{{YES}}} \\url{{a%utilised}} 5\\% utilized \\texttt{{utilised}}.",
    ],
    "asciidoc": [
        f"= {NO}\n{NO}\n:a: {NO}\n\n== {NO}\n\n.{NO}\n{YES}\n// {NO}\n{YES}\n",
        f"[source,sh]\n----\n{NO}\n\n{NO}\n----\n<1> {YES}\n\n {NO}\n\n[source]\n{NO}\n\n////\n{NO}\n////\n",
        f"NOTE: {YES}\n\n[TIP]\n====\n{YES}\n====\n\n* {YES}\n** {YES}\n+\n{YES}\n\nutilised::\n  {YES}\n",
        f"|===\n|utilised |{YES}\nm|{NO}\na|\n----\n{NO}\n----\n|===\n\nimage::a.png[{NO}]\n",
        f"We utilized `utilised`, {{utilised}}, <<utilised>>, kbd:[utilised] and link:a[utilised]. *{YES}*",
    ],
}


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(("form", "text"), [(form, text) for form in SAMPLES for text in SAMPLES[form]])
def test_only_prose_changes(document, form, text, ending):
    same = text.replace("utilised", "utilized").replace("\n", ending)
    expected = text.replace("utilized", "used").replace("utilised", "utilized").replace("\n", ending)
    assert document(form, same).edited() == expected
    assert document(form, same).prose == document(form, same.replace(ending, "\n")).prose


@pytest.mark.parametrize(
    ("form", "text", "prose"),
    [
        (
            "html",
            "<p>Caf&eacute; <b>A</b>\n  is<sup>1</sup> shut.<br>Go &lt; 5 km.",
            "Café A is shut.|Go < 5 km.",
        ),
        (
            "rst",
            "It is *old* [1]_, see\n:func:`~a.b` and `the map <u>`_::\n\n  x",
            "It is old, see a.b and the map:",
        ),
        (
            "latex",
            "G\\\"odel said ``no'' % a\n to 5\\%~of $x^2$ in \\ref{a}.",
            "Godel said “no” to 5% of X in 1.",
        ),
        (
            "asciidoc",
            'It is "`old`" and _big_((("a"))), see\nhttps://a.b[the map].',
            'It is "old" and big, see the map.',
        ),
    ],
)
def test_what_the_parser_is_shown(document, form, text, prose):
    assert document(form, text).paragraphs == prose.split("|")


@pytest.mark.parametrize(
    ("form", "text", "reason"),
    [
        ("markdown", f"<div>\n{YES}\n</div>", "HTML block"),
        ("markdown", f"{{{{< odd >}}}}\n{YES}\n{{{{< /odd >}}}}", "inside a shortcode"),
        ("markdown", f"It^[{YES}] fell down.", "footnote"),
        ("html", f'<p><a href="a">{YES}</a></p>', "link"),
        ("html", f'<div translate="no"><p>{YES}</p></div>', "not to be translated"),
        (
            "rst",
            "=== ===========\n1   We utilized\n    the pier.\n\n2   x\n=== ===========\n",
            "aligned table",
        ),
        (
            "rst",
            "+-+-------------+\n|1| We utilized |\n| | the pier.   |\n+-+-------------+\n",
            "aligned table",
        ),
        ("rst", f".. odd::\n\n   {YES}\n\n   x = 1\n", "inside the directive odd"),
        ("rst", "| We utilized\n| the pier.\n", "line block"),
        ("latex", f"\\begin{{odd}}\n{YES}\n\\end{{odd}}", "inside the environment odd"),
        ("latex", f"\\odd{{{YES}}}", "argument of \\odd"),
        ("latex", f"It\\footnote{{{YES}}} fell down.", "footnote"),
        ("asciidoc", f"It.footnote:[{YES}]", "footnote"),
        ("asciidoc", f"++++\n<p>{YES}</p>\n++++", "HTML block"),
        ("asciidoc", f",===\n1,{YES}\n,===", "table of data"),
    ],
)
def test_prose_that_is_left_alone_is_scored_and_listed(document, form, text, reason):
    read = document(form, text)
    assert YES in read.paragraphs and read.edited() == text and reason in read.skipped


@pytest.mark.parametrize(
    ("form", "words", "written"),
    [
        ("html", "R&D <b>", "R&amp;D &lt;b&gt;"),
        ("rst", "*a* b_", r"\*a\* b\_"),
        ("latex", "5% of R&D \\x", r"5\% of R\&D \textbackslash{}x"),
        ("asciidoc", "*a*", "utilized"),
        ("markdown", "*a*", "utilized"),
    ],
)
def test_words_that_we_write_never_become_markup(document, form, words, written):
    assert document(form, YES).edited({"utilized": words}) == YES.replace("utilized", written)


def test_a_repeated_formula_is_the_right_one_or_none(document):
    script = {", which": ". X"}
    assert document("latex", "We like $a$, which is odd.").edited(script) == "We like $a$. $a$ is odd."
    assert document("latex", "We like $a$, which is $b$.").edited(script) == "We like $a$, which is $b$."


@pytest.mark.parametrize(
    ("form", "text", "script"),
    [
        ("rst", "About 5 of us ran it.", {"About 5": "5."}),
        ("rst", "Run it::\n\n  x", {"Run it:": "Run it: now"}),
        ("asciidoc", "* It fell in\nabout 1953 here.", {"about 1953": "1953."}),
        ("latex", "We like \\TeX, too much.", {", ": ""}),
    ],
)
def test_an_edit_that_would_change_the_structure_is_dropped(document, form, text, script):
    assert re.search(re.escape(next(iter(script))), document(form, text).prose)
    assert document(form, text).edited(script) == text


@pytest.mark.parametrize("depth", [60, 5000])
def test_latex_nested_past_the_limit_is_refused(document, depth):
    assert document("latex", "{" * 45 + YES + "}" * 45).prose == YES
    with pytest.raises(SimplifyError, match="nests braces or environments over 50 deep"):
        document("latex", "{" * depth + YES + "}" * depth)
