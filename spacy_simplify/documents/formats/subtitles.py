"""The running text of SRT and WebVTT subtitles, whose sentences go on from one cue to the next."""

import re
from collections.abc import Iterator
from html import unescape

from spacy_simplify.documents.formats.html import ENTITY
from spacy_simplify.documents.formats.inline import marked_segments
from spacy_simplify.documents.formats.lines import Line, lines_of
from spacy_simplify.documents.formats.paragraphs import Paragraph, shown, with_breaks, with_line_feeds
from spacy_simplify.documents.formats.passages import Role, Segment, paragraph_break
from spacy_simplify.errors import SimplifyError

LONGEST_PAUSE = 3.0
"""In seconds. A longer one ends a sentence that has no full stop."""
TIME = r"((?:\d{1,4}:){1,2}\d{1,2}(?:[.,]\d{1,3})?)"
TIMING = re.compile(rf"{TIME}\s*-->\s*{TIME}")
SPEAKER = re.compile(r"(?:<(?!v[ .])[^<>]*>)*(?:[-–]\s*(?=[^\d-])|(?:>|&gt;){2}\s*|[A-Z][A-Z .]{1,30}:\s*)+")
INLINE = re.compile(
    rf"(?P<unseen><[^<>]*>|\{{\\[^{{}}]*\}}|\[[^\[\]]*\]|^\([^()]*\)$|[♪♫])|(?P<space>&nbsp;)|(?P<code>{ENTITY})"
)
NOTE = re.compile(r"(?:NOTE|STYLE|REGION)(?:\s|$)")
VOICE = re.compile(r"<v[ .]([^<>]*)>")


def subtitle_segments(text: str, name: str = "The text") -> Iterator[Segment]:
    """Segments that join to `text` again."""
    if text.strip() and not text.startswith("WEBVTT") and not TIMING.search(text):
        raise SimplifyError(f"{name} has no cue with times, so it is no SRT or WebVTT. Give --input-format.")
    return with_breaks(text, [_running_text(with_line_feeds(text))])


def _running_text(text: str) -> Paragraph:
    segments: list[Segment] = []
    position, previous, voice = 0, "", ""
    for line, follows_pause in _spoken_lines(text):
        speaker, named = SPEAKER.match(line.text), VOICE.search(line.text)
        line = line.after(speaker.end() if speaker else 0)
        own = list(_inline(line))
        words = shown(own).strip()
        if words and (words != previous or words[-1] in ".!?"):  # Captions that roll up repeat each line.
            is_new = speaker or follows_pause or (named and named[1] != voice)
            gap = text[position : line.start]
            segments += [paragraph_break(gap) if is_new else Segment(gap, " ", Role.SPACE), *own]
            position, previous, voice = line.end, words, named[1] if named else voice
    return 0, segments


def _inline(line: Line) -> Iterator[Segment]:
    for one in marked_segments(line.text, INLINE):
        yield one._replace(shown=unescape(one.shown)) if one.role is Role.CODE else one


def _spoken_lines(text: str) -> Iterator[tuple[Line, bool]]:
    """Each line of a cue, and whether a pause comes before it. A stray blank line ends no cue."""
    lines, last_end = lines_of(text), 0.0
    in_cue = follows_pause = follows_blank = False
    for line, following in zip(lines, lines[1:], strict=False):
        if timing := TIMING.match(line.text):
            in_cue, follows_pause = True, _seconds(timing[1]) - last_end > LONGEST_PAUSE
            last_end = _seconds(timing[2])
        elif not line.text:
            follows_blank = True
        elif follows_blank and NOTE.match(line.text):
            in_cue = False
        elif in_cue and not (TIMING.match(following.text) and (follows_blank or line.text.isdigit())):
            yield line, follows_pause
            follows_pause = False
        follows_blank = follows_blank and not line.text


def _seconds(time: str) -> float:
    return sum(float(part) * 60**place for place, part in enumerate(time.replace(",", ".").split(":")[::-1]))
