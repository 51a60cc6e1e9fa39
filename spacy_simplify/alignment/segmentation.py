"""Cut a plain text into paragraphs and sentences without a parser, in any language that spaCy tokenises."""

import re
from collections.abc import Iterator

from spacy.pipeline import Sentencizer
from spacy.tokens import Doc

from spacy_simplify.alignment.text import Text, Tokenizer

LIST_MARKER = re.compile(r"(?:[-*•#]+|\d{1,2}[.)])\s+")
FINISHED = re.compile(r"[.!?:。！？][\"'”’»)]*$")
# A line this long that stops in mid-sentence was wrapped; a shorter one is a heading.
WRAPPED_LENGTH = 55


def segment(text: str, tokenizer: Tokenizer) -> Text:
    numbered = [
        (number, sentence)
        for number, paragraph in enumerate(_paragraphs(text))
        for sentence in _sentences(tokenizer(paragraph))
    ]
    return Text.from_sentences([text for _, text in numbered], tokenizer, [number for number, _ in numbered])


def _paragraphs(text: str) -> list[str]:
    """A line is a paragraph, unless it continues the sentence of the line above."""
    paragraphs: list[list[str]] = []
    above = ""
    for raw in text.splitlines():
        line = " ".join(raw.split())
        marker = LIST_MARKER.match(line)
        unfinished = above and not above.startswith("#") and not FINISHED.search(above)
        if line and not marker and unfinished and (line[0].islower() or len(above) >= WRAPPED_LENGTH):
            paragraphs[-1].append(line)
        elif line:
            paragraphs.append([line[marker.end() if marker else 0 :]])
        above = line
    return [" ".join(lines) for lines in paragraphs]


def _sentences(doc: Doc) -> Iterator[str]:
    """spaCy's sentencizer, which leaves an opening quote or "¿" with the sentence before, put right."""
    begin = 0
    for index, is_start in enumerate(Sentencizer().predict([doc])[0]):
        if not is_start or index == 0 or doc[index].text[0].islower():
            continue
        start = index
        while start > begin and doc[start - 1].is_punct and not doc[start - 1].whitespace_:
            start -= 1
        if start == begin or not doc[start - 1].whitespace_:
            start = index
        yield doc[begin:start].text
        begin = start
    yield doc[begin:].text
