"""Set a long series as a list.

"Bring a passport, a bill, a photo or a stamp." becomes "Bring:", and then a line each for "- a passport",
"- a bill", "- a photo, or" and "- a stamp". Each format writes these marks in its own way.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import Self

from spacy.tokens import Doc

from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax.candidate import Candidate, Change, all_kept
from spacy_simplify.syntax.revisions import MOVED, Patch, Revision, Run
from spacy_simplify.syntax.sentence import Sentence
from spacy_simplify.syntax.series import Series, final_series

RULE, PLACES = "list", "listable"
"""The rule's name, and that of the group of spans which says where a list may stand."""
FIRST, NEXT, AFTER = "\n\n- ", "\n- ", "\n\n"
MANY_ITEMS, MANY_WORDS = 4, 12
"""A series is long if it has either."""
GAP = re.compile(r"[^\S\n]*+\n?[^\S\n]*+(?=\S)")
IN_A_LIST = re.compile(r"[ \t]*(?:[-*+•>|]|\(?\w{1,3}[.)])[ \t]")


class ListEngine:
    def __init__(self, text: str, places: Sequence[tuple[int, int]] | None = None) -> None:
        """Without `places`, a list may stand anywhere but on a line of another."""
        self._text, self._places = text, places

    @classmethod
    def of(cls, doc: Doc) -> Self:
        spans = doc.spans.get(PLACES)
        return cls(
            doc.text, None if spans is None else sorted((one.start_char, one.end_char) for one in spans)
        )

    def propose(self, task: Task) -> Iterator[Proposal]:
        sentence = task.sentence
        series = final_series(sentence) if self._has_room(sentence) else None
        if series is None or (len(series.items) < MANY_ITEMS and sum(map(len, series.items)) < MANY_WORDS):
            return
        change = Change(RULE, "split", tuple(index for item in series.items for index in item))
        revision = Revision((RULE,), (change.kind,), tuple(self._patches(series, sentence)))
        draft = partial(Candidate, (all_kept(sentence),), (change,))
        is_cut = any(item.start in run[1:] for item in series.items for run in task.protected)
        yield Proposal(
            RULE,
            change.kind,
            draft,
            "the setting lists",
            own=True,
            order=revision,
            refused="protected" if is_cut else None,
        )

    def _has_room(self, sentence: Sentence) -> bool:
        if self._places is None:
            return not IN_A_LIST.match(self._text, self._text.rfind("\n", 0, sentence.offset) + 1)
        place = bisect_right(self._places, sentence.offset, key=lambda span: span[0])
        return place > 0 and sentence.offset + len(sentence.text) <= self._places[place - 1][1]

    def _patches(self, series: Series, sentence: Sentence) -> Iterator[Patch]:
        words, link = sentence.words, series.link
        lead = words[series.items[0].start - 1]
        yield Patch(lead.end - (lead.text == ":"), words[lead.index + 1].start, (Run(f":{FIRST}"),))
        for item, following in pairwise(series.items):
            linked = (
                (Run(", "), Run(link.text, MOVED, link.start, link.end))
                if following is series.items[-1]
                else ()
            )
            yield Patch(words[item[-1]].end, words[following.start].start, (*linked, Run(NEXT)))
        # The rest of the paragraph becomes one of its own, so this patch takes the space after the sentence.
        gap = GAP.match(self._text, sentence.offset + len(sentence.text))
        yield Patch(
            words[-2].end, len(sentence.text) + len(gap[0] if gap else ""), (Run(AFTER if gap else ""),)
        )
