"""Parses written by hand, so that a test does not depend on a parser's luck."""

import spacy
from spacy.tokens import Doc

from spacy_simplify.syntax.candidate import Candidate, Change, Origin, Piece, keep
from spacy_simplify.syntax.sentence import ParsedPair, read_sentence

VOCAB = spacy.blank("en").vocab
MARKS = {",": ",", ".": ".", "?": ".", ";": ":", "(": "-LRB-", ")": "-RRB-", "“": "``", "”": "''"}
CLOSING = (",", ".", "?", ";", ")", "”", "'s", "n't")


def doc(notation):
    """One sentence of `word/TAG/label/head`. The root is `word/TAG`, and a punctuation mark stands bare.

    A head is named by its text. Of two words that are alike, write one as `word#2` in both places.
    """
    rows = [item.split("/") for item in notation.split()]
    names = [row[0] for row in rows]
    root = next(row[0] for row in rows if len(row) == 2)
    defaults = {
        1: lambda name: [MARKS[name], "punct", root],
        2: lambda name: ["ROOT", name],
        4: lambda name: [],
    }
    _, tags, labels, heads = zip(*(row + defaults[len(row)](row[0]) for row in rows), strict=True)
    assert all(names.count(head) == 1 for head in heads), "a head is missing or ambiguous"
    words = [name.split("#")[0] for name in names]
    spaces = [
        word not in ("(", "“") and after not in CLOSING
        for word, after in zip(words, [*words[1:], "."], strict=True)
    ]
    return Doc(VOCAB, words, spaces, tags=list(tags), deps=list(labels), heads=list(map(names.index, heads)))


def sentence(notation):
    return read_sentence(doc(notation)[:])


def pair(source, *targets):
    return ParsedPair(sentence(source), tuple(map(sentence, targets)))


def word(sentence, text):
    return next(word for word in sentence.words if word.text == text)


def stretch(sentence, text):
    """The source words that a text such as "opened in March" or "hospital ,..March" names."""
    texts = [word.text for word in sentence.words]
    opening, _, closing = text.partition("..")
    wanted = opening.split()
    start = next(n for n in range(len(texts)) if texts[n : n + len(wanted)] == wanted)
    return sentence.words[start : texts.index(closing, start) + 1 if closing else start + len(wanted)]


def change(sentence, kind, text, substitute="", **details):
    indices = tuple(word.index for word in stretch(sentence, text))
    return Change("by-hand", kind, indices, tuple(substitute.split()), **details)


def candidate(sentence, cause, *drafts):
    """A draft lists a sentence's parts: a stretch of source, "+word" added, "=word" or "@noun" again."""

    def pieces(part):
        if part.startswith("+"):
            return (Piece(part[1:], Origin.INSERTED, None, cause),)
        if part.startswith("="):
            return (Piece(part[1:], Origin.COPIED, word(sentence, part[1:]).index, cause),)
        if part.startswith("@"):
            return (Piece(part[1:], Origin.MENTION, word(sentence, part[1:]).index, cause),)
        return keep(stretch(sentence, part))

    return Candidate(
        tuple(tuple(piece for part in draft for piece in pieces(part)) for draft in drafts), (cause,)
    )
