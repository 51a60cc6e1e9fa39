"""Write any set of a sentence's changes: the edits that they make, and where the source's text goes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from spacy_simplify.lexicon.inflection import indefinite_article, inflect
from spacy_simplify.syntax.edits import Edit, narrow
from spacy_simplify.syntax.revisions import MOVED, NEW, Patch, Respelling, Revision

ARTICLE = re.compile(r"(?:(?<![^\s(\[\"“‘])an?|(?:^|(?<=[.!?:] ))An?)(?=(?:\s+[(\[\"“‘]?)?$)")
NEXT_WORD = re.compile(r"\s+[(\[\"“‘]?\W?([^\W_][\w.-]*)")


@dataclass(frozen=True, slots=True)
class Segment:
    """A stretch of the output."""

    text: str
    owner: Revision | None
    """The change that wrote it. None for text that stands where it stood."""
    start: int
    end: int
    """The source text that an edit with this segment replaces."""
    meaning: tuple[int, int] | None = None
    """The source text that it says."""


def compose(text: str, revisions: Sequence[Revision], offset: int = 0) -> list[Edit]:
    """The edits of a sentence that starts at `offset` in its Doc."""
    edits = []
    for _, group in groupby(segments(text, revisions), key=lambda segment: id(segment.owner)):
        run = list(group)
        if (owner := run[0].owner) is not None:
            blank = Edit(0, 0, "", owner.kinds, owner.rules, owner.change, owner.confidence)
            new = "".join(segment.text for segment in run)
            edits += narrow(text[run[0].start : run[-1].end], new, offset + run[0].start, blank)
    return edits


def segments(text: str, revisions: Sequence[Revision]) -> list[Segment]:
    return _with_articles(text, list(_Writer(text, revisions).write(0, len(text), revisions, respell=True)))


class _Writer:
    def __init__(self, text: str, revisions: Sequence[Revision]) -> None:
        self._text = text
        self._respellings = {word.start: (word, each) for each in revisions for word in each.respellings}

    def write(
        self, start: int, end: int, revisions: Sequence[Revision], *, respell: bool
    ) -> Iterator[Segment]:
        """A stretch of the source, with the patches that lie in it."""
        inside = [(p, each) for each in revisions for p in each.patches if start <= p.start and p.end <= end]
        for patch, owner in sorted(
            inside, key=lambda pair: (pair[0].start, pair[0].start < pair[0].end, -pair[0].end)
        ):
            if patch.start >= start:
                yield from self._kept(start, patch.start, respell)
                others = [each for each in revisions if each is not owner]
                yield from self._patched(patch, owner, others, respell)
                start = patch.end
        yield from self._kept(start, end, respell)

    def _kept(self, start: int, end: int, respell: bool) -> Iterator[Segment]:
        for place in sorted(self._respellings) if respell else ():
            word, owner = self._respellings[place]
            if start <= word.start and word.end <= end:
                yield from self._kept(start, word.start, False)
                yield Segment(word.text, owner, word.start, word.end, word[:2])
                start = word.end
        if start < end:
            yield Segment(self._text[start:end], None, start, end, (start, end))

    def _patched(
        self, patch: Patch, owner: Revision, others: list[Revision], respell: bool
    ) -> Iterator[Segment]:
        if owner.is_swap and all(run.origin == NEW for run in patch.runs):
            text = "".join(run.text for run in patch.runs)
            if respell and patch.start in self._respellings:
                text = _respelled(text, owner.verb, self._respellings[patch.start][0])
            yield Segment(text, owner, patch.start, patch.end, patch[:2])
            return
        yield Segment("", owner, patch.start, patch.end)
        for run in patch.runs:
            if run.origin == NEW:
                yield Segment(run.text, owner, patch.end, patch.end)
                continue
            inner = self.write(run.start, run.end, others, respell=run.origin == MOVED)
            for number, segment in enumerate(inner):
                text = re.sub(r"\s+", " ", segment.text)
                if not number and run.origin != MOVED:
                    text = _cased(text, run.text)
                yield Segment(text, segment.owner or owner, patch.end, patch.end, segment.meaning)


def _respelled(substitute: str, verb: str, word: Respelling) -> str:
    """A substitute takes the form and the capital that another change gives the word that it replaces."""
    if word.tag and verb:
        substitute = " ".join([inflect(verb, word.tag), *substitute.split(" ")[1:]])
    return _cased(substitute, word.text)


def _cased(text: str, model: str) -> str:
    if model[:1].isupper():
        return text[:1].upper() + text[1:]
    return text[:1].lower() + text[1:] if text.split(" ")[0].istitle() and model.islower() else text


def _with_articles(text: str, written: list[Segment]) -> list[Segment]:
    """Mend "a" or "an" before each place where a change has put another word."""
    mended: list[Segment] = []
    for number, segment in enumerate(written):
        last = mended[-1] if mended else None
        if (
            last
            and segment.owner
            and last.owner is not segment.owner
            and (found := ARTICLE.search(last.text))
        ):
            gap = last.text[found.end() :]
            following = NEXT_WORD.match(gap + "".join(each.text for each in written[number:]))
            # In "part a, which ...", the letter is no article.
            if following and (gap or not last.meaning or NEXT_WORD.match(text, last.meaning[1])):
                article = found.group()[0] + indefinite_article(following.group(1))[1:]
                if article != found.group():
                    mended[-1:] = _with_article(last, found.span(), article, segment.owner)
        mended.append(segment)
    return mended


def _with_article(segment: Segment, span: tuple[int, int], article: str, owner: Revision) -> list[Segment]:
    before, after = segment.text[: span[0]], segment.text[span[1] :]
    if segment.owner is not None:
        return [replace(segment, text=before + article + after)]
    cut = segment.start + span[0]
    return [
        Segment(before, None, segment.start, cut, (segment.start, cut)),
        Segment(article + after, owner, cut, segment.end, (cut, segment.end)),
    ]
