"""A Word file with edits. A part without edits keeps its bytes."""

import re
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from spacy_simplify.documents.formats.lists import is_mark
from spacy_simplify.documents.formats.word.archive import Archive
from spacy_simplify.documents.formats.word.editing import ParagraphEditor
from spacy_simplify.documents.formats.word.lists import ListWriter, with_marks
from spacy_simplify.documents.formats.word.paragraphs import paragraphs_of
from spacy_simplify.documents.formats.word.parts import Package
from spacy_simplify.documents.formats.word.runs import RunWriter
from spacy_simplify.errors import SimplifyError
from spacy_simplify.syntax.edits import Edit

AUTHOR = "spacy-simplify"
NUMERIC_ID = re.compile(rb""":id\s*=\s*["'](\d{1,10})["']""")
NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def edited_word_file(content: bytes, edits: Sequence[Edit], name: str, /, *, track_changes: bool) -> bytes:
    if not edits:
        return content
    for edit in edits:
        if character := NOT_IN_XML.search(edit.replacement):
            raise SimplifyError(f"Cannot write {character[0]!a} to {name}. Take it out of your own wording.")
    package = Package(content, name)
    ids = _free_ids(package.archive)
    writer, bullets = RunWriter(ids), ListWriter(package, ids)
    waiting = deque(zip(edits, _authors(edits) if track_changes else [""] * len(edits), strict=True))
    start, changed = 0, {}
    for paragraph in list(paragraphs_of(package)):
        end = start + len(paragraph.raw) + 1
        own, authors = [], []
        while waiting and waiting[0][0].start_char < end:
            edit, author = waiting.popleft()
            own.append(replace(edit, start_char=edit.start_char - start, end_char=edit.end_char - start))
            authors.append(author)
        if own:
            ParagraphEditor(paragraph, writer).apply(list(map(with_marks, own)), authors)
            if listed := [author for edit, author in zip(own, authors, strict=True) if is_mark(edit)]:
                bullets.cut(paragraph.element, listed[0])
            changed[paragraph.part.path] = paragraph.part
        start = end
    changed |= {part.path: part for part in bullets.changed}
    return package.archive.rewritten({path: part.to_bytes() for path, part in changed.items()})


def _authors(edits: Sequence[Edit]) -> list[str]:
    """The name on each revision. Word filters by it, so the edits of one change share a number."""
    changes = [edit.change or position for position, edit in enumerate(edits)]
    sizes, numbers = Counter(changes), count(1)
    names: dict[object, str] = {}
    for change, edit in zip(changes, edits, strict=True):
        if change not in names:
            details = [*edit.rules, *([f"change {next(numbers)}"] if sizes[change] > 1 else [])]
            names[change] = f"{AUTHOR} ({NOT_IN_XML.sub('', ', '.join(details))})" if details else AUTHOR
    return [names[change] for change in changes]


def _free_ids(archive: Archive) -> Iterator[int]:
    """Revisions, bookmarks and comments draw on one set of numbers, in all parts."""
    parts = (member for path, member in archive.members.items() if path.endswith(".xml"))
    used = {int(number) for member in parts for number in NUMERIC_ID.findall(archive.read(member))}
    yield from (number for number in count(1) if number not in used)
