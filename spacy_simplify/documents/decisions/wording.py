"""An editor's own wording of a sentence, as edits that leave its markup in place."""

import hashlib
import re
from difflib import SequenceMatcher
from itertools import accumulate

from spacy_simplify.documents.formats.restoring import Restorer
from spacy_simplify.syntax.edits import Edit

OWN_WORDING = "own-wording"
UNWRITABLE = re.compile("[\x00-\x08\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
UNIT = re.compile(r"\w+|\s+|.", re.DOTALL)
DAMAGES_MARKUP = "would damage markup. Keep the words of links, emphasis, code and fields as they are"


def wording_edits(restorer: Restorer, start: int, end: int, wording: str) -> list[Edit] | None:
    """The narrowest edits of the prose that the file can take. None if it can take none."""
    change = hashlib.sha256(f"{restorer.text[start:end]}\n{wording}".encode()).hexdigest()[:12]
    old, new = UNIT.findall(restorer.text[start:end]), UNIT.findall(wording)
    offsets = list(accumulate(map(len, old), initial=start))
    narrow = _differences([" " if unit.isspace() else unit for unit in old], new)
    whole = [(narrow[0][0], narrow[-1][1], narrow[0][2], narrow[-1][3])] if narrow else []
    for ranges in (narrow, whole, [(0, len(old), 0, len(new))]):
        edits = [
            Edit(offsets[first], offsets[last], "".join(new[i:j]), ("substitute",), (OWN_WORDING,), change)
            for first, last, i, j in ranges
        ]
        if restorer.restore(start, end, edits) is not None:
            return edits
    return None


def _differences(old: list[str], new: list[str]) -> list[tuple[int, int, int, int]]:
    """Two that only a space parts are one."""
    found: list[tuple[int, int, int, int]] = []
    for tag, start, end, new_start, new_end in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        if tag != "equal":
            if found and old[found[-1][1] : start] == [" "]:
                start, _, new_start, _ = found.pop()
            found.append((start, end, new_start, new_end))
    return found
