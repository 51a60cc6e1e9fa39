"""Sentence pairs from the edits that their authors called simplifications (Woodsend and Lapata 2011, §4)."""

import hashlib
import re
from collections import Counter, OrderedDict, deque
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby

from spacy_simplify.corpus.articles import MAX_SENTENCES, ScoredPair
from spacy_simplify.corpus.cleaning import plain_words
from spacy_simplify.corpus.mining.dumps import Revision
from spacy_simplify.corpus.mining.markup import prose
from spacy_simplify.corpus.mining.pages import reason_to_skip
from spacy_simplify.corpus.mining.prose_pairs import ProseAligner
from spacy_simplify.corpus.readers import split_sentences
from spacy_simplify.errors import SimplifyError

KEYWORDS = ("simpl", "clarif", "grammar")
REVERT = re.compile(r"\b(?:revert|rvv?\b|undo\b|undid\b|roll(?:ed|ing)? ?back|vandal)", re.IGNORECASE)
BOT_COMMENT = re.compile(r"^\W*(?:r[\d.]+\W*)?(?:(?:ro)?bot\b|automated\b)", re.IGNORECASE)
# The section's name and link targets are not the author's words: "/* Simple machines */", "[[simple:Air]]".
NOT_AUTHORS_WORDS = re.compile(r"/\*.*?\*/|\[\[.*?\]\]|\bsimple(?::| english wiki| wiki)", re.IGNORECASE)
# How many revisions apart an edit can be from its parent, and from the revert that undoes it.
WINDOW = 15


@dataclass
class _Version:
    digest: bytes
    pairs: list[ScoredPair]


def mine_revisions(
    revisions: Iterable[Revision], tally: Counter[str], keywords: Sequence[str] = KEYWORDS
) -> Iterator[tuple[str, ScoredPair]]:
    """Each pair with its article's title. A keyword matches the start of a word in the comment."""
    if not keywords or not all(keyword.strip() for keyword in keywords):
        raise SimplifyError("A keyword is empty. Give the start of a word, such as 'simpl'.")
    wanted = re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, keywords))})", re.IGNORECASE)
    aligner = ProseAligner()
    for title, history in groupby(revisions, lambda revision: revision.title):
        yield from ((title, pair) for pair in _mine_page(history, wanted, aligner, tally))


def _mine_page(
    history: Iterable[Revision], wanted: re.Pattern[str], aligner: ProseAligner, tally: Counter[str]
) -> Iterator[ScoredPair]:
    """An edit's pairs are held back until it is too old to be reverted."""
    texts: OrderedDict[str, str] = OrderedDict()
    recent: deque[_Version] = deque()
    previous = ""
    for revision in history:
        digest = hashlib.blake2b(revision.text.encode(), digest_size=16).digest()
        restores = bool(revision.text) and _undo_since(digest, recent, tally)
        parent = texts.get(revision.parent_id, "") if revision.parent_id else previous
        reason = _reason_to_pass(revision, wanted, restores) or (None if parent else "no parent")
        tally[reason or "compared"] += 1
        recent.append(_Version(digest, [] if reason else list(_changes(parent, revision.text, aligner))))
        texts[revision.id] = previous = revision.text
        if len(texts) > WINDOW:
            texts.popitem(last=False)
        if len(recent) > WINDOW:
            yield from recent.popleft().pairs
    for version in recent:
        yield from version.pairs


def _undo_since(digest: bytes, recent: deque[_Version], tally: Counter[str]) -> bool:
    """Whether a recent version had this text. If so, the edits made since are dropped."""
    if all(version.digest != digest for version in recent):
        return False
    for version in reversed(recent):
        if version.digest == digest:
            break
        if version.pairs:
            tally.update({"compared": -1, "reverted later": 1})
            version.pairs = []
    return True


def _reason_to_pass(revision: Revision, wanted: re.Pattern[str], restores: bool) -> str | None:
    comment = NOT_AUTHORS_WORDS.sub(" ", revision.comment)
    if not wanted.search(comment):
        return "no keyword"
    if revision.by_bot or BOT_COMMENT.match(comment):
        return "bot"
    if restores or REVERT.search(revision.comment):
        return "revert"
    reason = reason_to_skip(revision)
    return None if reason == "stub" else reason


def _changes(before: str, after: str, aligner: ProseAligner) -> Iterator[ScoredPair]:
    """Diff by sentence, then align each changed stretch. Changes of case or commas alone are dropped."""
    old, new = (split_sentences("\n".join(prose(text)))[:MAX_SENTENCES] for text in (before, after))
    for kind, old_start, old_end, new_start, new_end in SequenceMatcher(None, old, new).get_opcodes():
        if kind == "replace":
            for pair in aligner.pairs(old[old_start:old_end], new[new_start:new_end]):
                if (
                    plain_words(pair.source) != plain_words(pair.target)
                    or len(split_sentences(pair.target)) > 1
                ):
                    yield pair
