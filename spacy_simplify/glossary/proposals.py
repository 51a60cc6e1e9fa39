"""The changes that a glossary makes to one document."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

from spacy_simplify.glossary.entries import Entry, Glossary
from spacy_simplify.glossary.wording import inside_sentence, replacement
from spacy_simplify.lexicon.classes import word_class
from spacy_simplify.lexicon.terms import AS_WRITTEN, PLURAL, Use, key_of
from spacy_simplify.selection.proposal import Proposal
from spacy_simplify.selection.protection import Protection, Stretch
from spacy_simplify.selection.task import Task
from spacy_simplify.syntax import clauses
from spacy_simplify.syntax.candidate import Change, applied
from spacy_simplify.syntax.revisions import Patch, Revision, Run
from spacy_simplify.syntax.sentence import Sentence, Word

EXPLAINS = "glossary:explain:"


class GlossaryEngine:
    """It is given the sentences of its text in order. It leaves what is `protected`."""

    def __init__(self, glossary: Glossary, text: str, protected: Iterable[Stretch]) -> None:
        self._uses = list(glossary.uses(text))
        # "And/or" looks like a path, but a row that names it is the user's last word.
        named = {use[:2] for use, _ in self._uses if "/" in use.term}
        self._protection = Protection(stretches=set(protected) - named)
        self._explained: set[str] = set()

    @property
    def stretches(self) -> list[Stretch]:
        """No other engine may change a term of the glossary."""
        return [use[:2] for use, _ in self._uses]

    def propose(self, task: Task) -> Iterator[Proposal]:
        sentence = task.sentence
        edges = sentence.offset, sentence.offset + len(sentence.text)
        first, last = (bisect_left(self._uses, edge, key=lambda pair: pair[0].start) for edge in edges)
        protected = self._protection.ranges(sentence) if first < last else []
        starts, ends = (
            {getattr(word, side): word.index for word in sentence.words} for side in ("start", "end")
        )
        for use, entry in self._uses[first:last]:
            start, end = starts.get(use.start - sentence.offset), ends.get(use.end - sentence.offset)
            if start is None or end is None:
                continue
            words = sentence.words[start : end + 1]
            runs = [run for run in protected if run.start <= end and start < run.stop]
            if entry.replace:
                yield from _replacement(entry, use, words, sentence, "protected" if runs else None)
            is_open = all(run.stop == end + 1 for run in runs) and not (runs and _is_quoted(words, sentence))
            if entry.explain and entry.term not in self._explained and is_open:
                if not _objection(words, sentence) and (use.form in (AS_WRITTEN, PLURAL) or words[0].is_verb):
                    self._explained.add(entry.term)
                    yield from _explanation(entry, words, sentence)


def _replacement(
    entry: Entry, use: Use, words: Sequence[Word], sentence: Sentence, refused: str | None
) -> Iterator[Proposal]:
    """ "A physician" becomes "a doctor", and "the beneficiaries' share" "the people's share"."""
    new = replacement(entry, use.form, words, sentence)
    refused = refused or _objection(words, sentence) or (None if new else "other-part-of-speech")
    new = new or entry.replace
    if _stands_already(new, words, sentence):
        return
    words, new = _with_following(words, new, use, sentence)
    name = f"glossary:{entry.term}>{entry.replace}".replace(" ", "_")
    proposal = _proposal(name, entry, words, sentence, Patch(words[0].start, words[-1].end, (Run(new),)))
    proposal.refused = refused
    yield proposal


def _with_following(
    words: Sequence[Word], new: str, use: Use, sentence: Sentence
) -> tuple[Sequence[Word], str]:
    """The next word may have to change too: "children's" to "kids'", "reimburse you" to "pay you back"."""
    longer = sentence.words[words[0].index : words[-1].index + 2]
    mark, (verb, _, particle) = _possessive(words, sentence), new.partition(" ")
    if mark and use.form == PLURAL and (len(mark) == 1) != new.endswith("s"):
        return longer, new + mark[0] + "s" * (len(mark) == 1)
    is_object = longer[-1] is not words[-1] and longer[-1].tag == "PRP" and longer[-1].head is words[0]
    if is_object and longer[-1].dep in ("dobj", "dative") and particle in word_class("movable-particles"):
        return longer, f"{verb} {longer[-1].text} {particle}"
    return words, new


def _explanation(entry: Entry, words: Sequence[Word], sentence: Sentence) -> Iterator[Proposal]:
    """ "The excess is £50" becomes "The excess (the part that you pay) is £50"."""
    text = inside_sentence(
        entry.explain.removeprefix("(").removesuffix(")") if entry.explain[0] == "(" else entry.explain
    )
    text = text if "." in text[:-1] else text.removesuffix(".")
    end = sentence.words[words[-1].index + bool(_possessive(words, sentence))].end
    if not _holds(key_of(sentence.text), key_of(text)):
        name = f"{EXPLAINS}{entry.term}".replace(" ", "_")
        yield _proposal(name, entry, words, sentence, Patch(end, end, (Run(f" ({text})"),)))


def _proposal(name: str, entry: Entry, words: Sequence[Word], sentence: Sentence, patch: Patch) -> Proposal:
    change = Change(name, "substitute", tuple(word.index for word in words), (patch.runs[0].text.strip(),))
    revision = Revision((name,), (change.kind,), (patch,))
    return Proposal(
        name, change.kind, partial(applied, change, sentence), entry.place, own=True, order=revision
    )


def _objection(words: Sequence[Word], sentence: Sentence) -> str | None:
    """The term is only a part of "co-payment", or of "Royal College of Physicians"."""
    first, last, row = words[0].index, words[-1].index, sentence.words
    for mark, edge in ((first - 1, first), (last + 1, last + 1)):
        if (
            sentence.lower_at(mark) == "-"
            and sentence.is_joined(edge)
            and sentence.is_joined(2 * mark + 1 - edge)
        ):
            return "part-of-a-word"
    if not words[0].text.istitle() or not any(
        word.text.islower() and len(word.text) > 3 or word.is_verb for word in row
    ):
        return None
    left = first - 1 - (sentence.lower_at(first - 1) == "of")
    neighbours = [row[place] for place in (left, last + 1) if 0 <= place < len(row)]
    return "part-of-a-name" if any(word.is_name and word.text.istitle() for word in neighbours) else None


def _stands_already(new: str, words: Sequence[Word], sentence: Sentence) -> bool:
    """The "fee" of "service fee" is not replaced with "service fee"."""
    old = sentence.text[words[0].start : words[-1].end]
    place = new.lower().find(old.lower())
    if place < 0 or len(new) == len(old):
        return new == old
    return sentence.text[max(words[0].start - place, 0) :].lower().startswith(new.lower())


def _holds(whole: tuple[str, ...], part: tuple[str, ...]) -> bool:
    return any(whole[start : start + len(part)] == part for start in range(len(whole)))


def _possessive(words: Sequence[Word], sentence: Sentence) -> str:
    following = sentence.words[words[-1].index + 1 :][:1]
    return following[0].text if following and following[0].tag == "POS" else ""


def _is_quoted(words: Sequence[Word], sentence: Sentence) -> bool:
    rest = sentence.text[words[-1].end :].lstrip(",.")
    return rest[:1] in clauses.QUOTES and not _possessive(words, sentence)
