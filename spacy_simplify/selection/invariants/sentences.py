"""Invariant 3: each new sentence has a subject and a finite verb that agree, and reads as it was meant to."""

from collections.abc import Iterator

from spacy_simplify.lexicon.classes import QUANTIFIERS, word_class
from spacy_simplify.lexicon.inflection import OBJECT_CASE
from spacy_simplify.selection.eligibility import bracket_depth, is_whole
from spacy_simplify.syntax import auxiliaries, clauses, mentions, referents
from spacy_simplify.syntax.candidate import Change, Origin, Piece
from spacy_simplify.syntax.layout import Layout, Part
from spacy_simplify.syntax.sentence import Sentence, Word

SHORTEST_SPLIT = 11
"""A sentence of fewer words is easy enough as it is."""
SHORTEST_SENTENCE = 4
SINGULAR, PLURAL = ("it", "this", "that", "he", "she"), ("they", "these", "we")
NUMBERS = dict.fromkeys(("is", "was", "has", "does", "includes"), SINGULAR) | dict.fromkeys(
    ("are", "were", "have", "do", "include"), PLURAL
)
DEGREES, PREPOSITIONS = word_class("degree-words"), word_class("prepositions")


def faults(layout: Layout) -> Iterator[str]:
    sentence, changes = layout.sentence, layout.candidate.changes
    for change in changes:
        if change.kind == "substitute":
            yield from _replacement(change, sentence)
    if all(change.kind == "substitute" for change in changes):
        return
    if not is_whole(sentence) or 0 in sentence.bracketed and len(sentence.words) - 1 in sentence.bracketed:
        yield "no-whole-sentence"
    if len(layout.parts) > 1:
        yield from _split(layout)
    for pieces in layout.worded:
        yield from _surface(pieces, sentence, is_new=any(change.kind != "delete" for change in changes))


def _replacement(change: Change, sentence: Sentence) -> Iterator[str]:
    """A substitute must not form another construction with the words beside it."""
    first, last, new = sentence.words[change.words[0]], sentence.words[change.words[-1]], change.substitute
    before, following = (
        sentence.lower_at(first.index - 1),
        sentence.words[min(last.index + 1, len(sentence.words) - 1)],
    )
    if (
        new[-1] in DEGREES
        and last.lower not in DEGREES
        and last.dep == "amod"
        and following.head is last.head
    ):
        if following.tag in ("JJ", "RB", "VBN", "VBG"):
            yield "reads-as-comparative"
    if before in DEGREES and first.tag in ("JJ", "RB") and len(new[0]) < 6:
        yield "reads-as-comparative"
    is_determined = (
        before in ("a", "an", "the")
        or first.index > 0
        and sentence.words[first.index - 1].tag in ("PRP$", "POS")
    )
    if is_determined and (
        new[0] in ("a", "an", "the", "enough")
        or before in ("a", "an")
        and new[0] in QUANTIFIERS | PREPOSITIONS
    ):
        yield "article"
    # "Set up it" and "asked for and got help" do not read.
    if first is last and first.is_verb and len(new) > 1 and new[-1] != "to":
        if (
            following.tag == "CC"
            or following.tag == "PRP"
            and new[-1] in ("up", "out", "down", "off", "back", "on", "in")
        ):
            yield "particle"
    # In "prior to and during the war", or "from gout and from asthma", the second needs the first.
    if last.tag in ("IN", "TO") and last is not first and new[-1] != last.lower:
        later = sentence.words[last.index + 1 :]
        link = next((word for word in later if word.tag == "CC"), sentence.words[-1])
        twins = (word for word in later if word.lower == last.lower and word.index > link.index)
        if any(
            word.dep == "conj" or word.lower == "as" or sentence.words[word.index - 1].tag in ("CC", ",")
            for word in twins
        ):
            yield "stranded-preposition"
    if before == new[0] or following is not last and following.lower == new[-1]:
        yield "word-doubled"


def _split(layout: Layout) -> Iterator[str]:
    sentence, cuts = layout.sentence, layout.cuts
    if len(layout.home) + len(layout.lost) < SHORTEST_SPLIT:
        yield "short-enough"
    if len({layout.home[word.index] for word, _ in cuts}) != len(cuts) or len(cuts) != len(layout.parts) - 1:
        yield "not-one-phrase"
    for top in (sentence.root, *(word for word, _ in cuts)):
        if top is not None:
            yield from _clause(top, layout.part_of(top), sentence)
    for word, _ in cuts:
        if not clauses.is_unbroken(word, sentence):
            yield "not-one-phrase"
    for part in layout.parts:
        if len(part.said) + len(part.added) + bool(part.mention) < SHORTEST_SENTENCE:
            yield "too-short"
        for piece in part.pieces:
            if piece.origin is Origin.MENTION:
                yield from _mention(sentence.words[piece.source or 0], sentence)
        for pronoun in {"he", "she", "him", "her", "his"}.intersection(part.added):
            known = (referents.gendered_pronoun(word) or word.lower for word in sentence.words)
            if not any(pronoun in (each, OBJECT_CASE.get(each)) for each in known):
                yield "gender-guessed"


def _clause(top: Word, part: Part, sentence: Sentence) -> Iterator[str]:
    """`top` heads the source phrase that the sentence is made of."""
    words = sentence.words
    own = [
        p
        for p in part.pieces
        if p.origin is Origin.KEPT and p.source is not None and _is_verb_of(words[p.source], top)
    ]
    copied = [words[piece.source or 0] for piece in part.pieces if piece.origin is Origin.COPIED]
    is_inflected = any(piece.tag in clauses.FINITE_TAGS for piece in part.pieces) or any(
        word in NUMBERS for word in part.added
    )
    is_framed = is_inflected or any(word.tag in clauses.FINITE_TAGS for word in copied)
    is_order = (
        top.tag == "VB"
        and sentence.root is not None
        and sentence.root.tag == "VB"
        and not clauses.subject_of(sentence.root)
    )
    if (
        is_order
        and not clauses.own_subject(top)
        and not any(word.tag in ("MD", "TO") for word in top.children)
    ):
        return
    if not is_framed and not any(_is_finite(words[piece.source or 0]) for piece in own):
        yield "no-finite-verb"
    subject = clauses.own_subject(top)
    has_subject = subject is not None and subject.index in part.said and not subject.tag.startswith("W")
    is_added = part.mention is not None or any(
        word in (*SINGULAR, *PLURAL, "examples", "example") for word in part.added
    )
    if not has_subject and not (
        is_added and (subject is None or subject.index not in part.said or is_framed)
    ):
        yield "no-subject"
    if (
        top.dep == "conj"
        and not clauses.own_subject(top)
        and any(word.index not in part.said for word in auxiliaries.shared_auxiliaries(top))
    ):
        yield "shared-auxiliary-lost"
    # "Must be in writing and served on" may borrow "must be" or tell of the past.
    first = auxiliaries.first_verb(top)
    if (
        first is not None
        and top.tag in ("VBD", "VBN")
        and subject is None
        and not copied
        and not clauses.is_past(first)
    ):
        yield from (
            ["shared-auxiliary-lost"] if not top.dependent(*clauses.AUXILIARIES) and top.lemma != "be" else ()
        )
    if (
        has_subject
        and subject is not None
        and subject.first - 1 in part.said
        and words[subject.first - 1].dep == "prep"
    ):
        yield "no-subject"
    opener = words[part.kept[0]]
    is_link = opener.head is top and (
        opener.dep == "mark" and opener.lower != "so" or opener.tag.startswith("W")
    )
    is_relative = any(
        words[index].lower in ("whom", "whose", "which") for index in part.kept[:4] if index < top.index
    )
    if (is_link or is_relative or opener.lower == "how") and not is_framed:
        yield "subordinate-clause"
    noun = next((word for word in part.added[:2] if word in (*SINGULAR, *PLURAL)), None)
    is_plural = noun in PLURAL if noun else part.mention is not None and clauses.is_plural(part.mention)
    is_personal = part.mention is not None and part.mention.lower in ("i", "you")
    if not has_subject and not is_inflected and not copied and not is_personal and (noun or part.mention):
        if clauses.verb_number(top) == ("singular" if is_plural else "plural"):
            yield "agreement"


def _is_verb_of(word: Word, top: Word) -> bool:
    return word is top or word.head is top and word.dep in clauses.AUXILIARIES


def _is_finite(word: Word) -> bool:
    """A tagger takes the second of two past tenses for a participle."""
    if word.tag == "VBN" and word.dep == "conj" and word.lower.endswith("ed"):
        return clauses.is_past(word) and not word.dependent("agent")
    if word.tag == "VB" and word.dep == "conj" and word.head is not None:
        return word.head.tag == "VBP"
    return word.tag in clauses.FINITE_TAGS


def _mention(noun: Word, sentence: Sentence) -> Iterator[str]:
    if (
        noun.dep == "expl"
        or mentions.short_form(noun, sentence) is None
        and mentions.pronoun_for(noun) is None
    ):
        yield "no-sure-mention"
    # Between a subject and its verb stands nothing but its own phrase, or its head was missed.
    verb = noun.head if noun.dep in clauses.SUBJECTS else None
    gap = sentence.words[noun.last + 1 : clauses.predicate_start(verb)] if verb else ()
    if mentions.is_cut_short(noun, sentence) or any(
        word.is_noun and word.index == noun.last + 1 for word in gap
    ):
        yield "head-noun-lost"


def _surface(pieces: list[Piece], sentence: Sentence, *, is_new: bool) -> Iterator[str]:
    texts = [piece.text.lower() for piece in pieces]
    if bracket_depth(texts) is None:
        yield "brackets"
    if is_new and (texts.count('"') % 2 or texts.count("“") != texts.count("”")):
        yield "quotation-marks"
    words = [piece for piece in pieces if piece.text[0].isalnum()]
    last = sentence.words[words[-1].source] if words and words[-1].source is not None else None
    is_end = last is not None and all(word.is_punct for word in sentence.words[last.index + 1 :])
    if (
        last is not None
        and not is_end
        and (
            last.tag == "CC"
            or last.dep in ("mark", "det", "aux", "auxpass")
            or last.dep == "prep"
            and not last.children
        )
    ):
        yield "ends-open"
    for piece, following in zip(pieces, pieces[1:], strict=False):
        if piece.text in ("(", "[") and piece.source is not None and following.origin is not Origin.KEPT:
            yield "brackets"
        pronoun = piece.text.lower() if piece.origin is Origin.INSERTED else ""
        if (
            pronoun in (*SINGULAR, *PLURAL)
            and pronoun != "that"
            and pronoun not in _subjects(following, sentence)
        ):
            yield "agreement"


def _subjects(verb: Piece, sentence: Sentence) -> tuple[str, ...]:
    """The pronouns that may stand before a word."""
    tag = verb.tag or (sentence.words[verb.source].tag if verb.source is not None else "")
    return NUMBERS.get(verb.text) or {"VBZ": SINGULAR, "VBP": PLURAL}.get(tag, (*SINGULAR, *PLURAL))
