"""A parsed sentence, copied out of spaCy into plain objects that are cheap to walk."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from spacy.tokens import Span

from spacy_simplify.lexicon.inflection import AUXILIARY_LEMMAS, base_form
from spacy_simplify.syntax.repairs import repair
from spacy_simplify.syntax.word import Word

BULLETS = frozenset("-*•–—+>·▪◦")
SPOKEN_SYMBOLS = frozenset("%$£€&#°")


@dataclass(frozen=True, eq=False)
class Sentence:
    """Offsets in `words` count from the start of `text`, which lies at `offset` in the Doc."""

    text: str
    offset: int
    words: tuple[Word, ...]
    root: Word | None
    brackets: tuple[tuple[str, int, int], ...] = ()
    """Labelled word ranges from a constituency parser, outermost first, if there is one."""

    @cached_property
    def bracketed(self) -> frozenset[int]:
        """The indices of all that stands in round or square brackets, these included."""
        inside, depth = set(), 0
        for word in self.words:
            depth += word.text in ("(", "[")
            if depth:
                inside.add(word.index)
                depth -= word.text in (")", "]")
        return frozenset(inside)

    def lower_at(self, index: int) -> str:
        """The word at an index, or "" beyond either end."""
        return self.words[index].lower if 0 <= index < len(self.words) else ""

    def phrase(self, word: Word) -> tuple[Word, ...]:
        return self.words[word.first : word.last + 1]

    def is_joined(self, index: int) -> bool:
        """Whether no space stands between a word and the one before it."""
        return 0 < index < len(self.words) and self.words[index - 1].end == self.words[index].start


@dataclass(frozen=True)
class ParsedPair:
    """A sentence and the simpler sentences that an editor wrote for it."""

    source: Sentence
    targets: tuple[Sentence, ...]


def read_sentence(span: Span, brackets: tuple[tuple[str, int, int], ...] = ()) -> Sentence:
    """Copy a sentence, leaving out white space and a list marker. `brackets` use Doc indices."""
    tokens = [token for token in span if not token.is_space]
    if len(tokens) > 1 and tokens[0].text in BULLETS and tokens[0].whitespace_:
        del tokens[0]
    if not tokens:
        return Sentence("", span.start_char, (), None)
    offset = tokens[0].idx
    by_token: dict[int, Word] = {}
    for index, token in enumerate(tokens):
        text, tag, start = token.text, token.tag_, token.idx - offset
        lower = text.lower()
        # Rule-based lemmatizers take "singing" for a form of "singe".
        lemma = (
            AUXILIARY_LEMMAS.get(lower) or (tag != "VBG" and token.lemma_.lower()) or base_form(lower, tag)
        )
        is_punct = text not in SPOKEN_SYMBOLS and tag != "POS" and not any(map(str.isalnum, text))
        by_token[token.i] = Word(
            index, text, lower, lemma, tag, token.dep_, start, start + len(text), is_punct, index, index
        )
    words = tuple(by_token.values())
    roots = []
    for token, word in zip(tokens, words, strict=True):
        if word.is_punct:
            continue
        head = by_token.get(token.head.i)
        if head is None or head.is_punct:
            above = (by_token.get(ancestor.i) for ancestor in token.ancestors)
            head = next((other for other in above if other is not None and not other.is_punct), None)
        if head is None or head is word:
            roots.append(word)
        else:
            word.head = head
            head.children.append(word)
    for stray in roots[1:]:
        stray.head, stray.dep = roots[0], "dep"
        roots[0].children = sorted([*roots[0].children, stray], key=lambda word: word.index)
    repair(words)
    root = next((word for word in words if word.head is None and not word.is_punct), None)
    for word in reversed(root.subtree() if root else ()):
        if word.head is not None:
            word.head.first = min(word.head.first, word.first)
            word.head.last = max(word.head.last, word.last)
    text = span.doc[tokens[0].i : tokens[-1].i + 1].text
    return Sentence(text, offset, words, root, _renumber(brackets, by_token))


def _renumber(
    brackets: tuple[tuple[str, int, int], ...], by_token: dict[int, Word]
) -> tuple[tuple[str, int, int], ...]:
    ranges = []
    for label, start, end in brackets:
        inside = [by_token[i].index for i in range(start, end) if i in by_token]
        if inside:
            ranges.append((label, inside[0], inside[-1]))
    return tuple(ranges)
