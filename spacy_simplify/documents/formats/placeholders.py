"""Merge fields and placeholders, which are not prose in any format."""

import re
from collections import Counter

PLACEHOLDER = re.compile(
    r"""
      <<[^<>\n]{1,200}>> | <[^\W\d][^<>\n]{0,80}(?<!\s)> | «[^«».,\n]{1,80}»
    | \[\[?[^\[\]\n]{1,120}\]\]?
    | \$?\{\{?[^{}\n]{1,200}\}\}?
    | \*\|[^|\n]{1,80}\|\* | %%?[A-Za-z_]\w{0,80}%%? | %\(\w{1,80}\)[sd]
    """,
    re.VERBOSE,
)


def keeps_placeholders(old: str, new: str) -> bool:
    return Counter(PLACEHOLDER.findall(old)) <= Counter(PLACEHOLDER.findall(new))
