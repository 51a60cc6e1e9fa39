"""Which pages of a wiki are articles worth reading."""

import re

from spacy_simplify.corpus.mining.dumps import Revision

REDIRECT = re.compile(r"\s*#\s*redirect", re.IGNORECASE)
STUB = re.compile(r"\{\{\s*(?:[^{}|]{0,60}[- ])?(?<!sect-)(?<!section-)stub\s*[|}]", re.IGNORECASE)
DISAMBIGUATION = re.compile(
    r"\{\{\s*(?:(?:[a-z -]{0,30} )?disambig(?:uation)?"
    r"|dab|disamb|hndis|geodis|numberdis|set index[a-z ]*)\s*[|}]"
    r"|__DISAMBIG__",
    re.IGNORECASE,
)


def reason_to_skip(revision: Revision) -> str | None:
    if not revision.is_article:
        return "meta page"
    if REDIRECT.match(revision.text):
        return "redirect"
    if revision.title.endswith("(disambiguation)") or DISAMBIGUATION.search(revision.text):
        return "disambiguation page"
    return "stub" if STUB.search(revision.text) else None
